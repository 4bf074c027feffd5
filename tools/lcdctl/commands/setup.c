// SPDX-License-Identifier: GPL-2.0
/* lcdctl setup. */

#include <err.h>
#include <stdlib.h>
#include <sys/param.h>

#include "../argument.h"
#include "../detect/scan.h"
#include "../file.h"
#include "../prompt.h"
#include "../setup/interview.h"
#include "../setup/lasting.h"
#include "../system.h"
#include "commands.h"

struct setup {
	const struct request *req;
	const struct board *board;
	/* 0 unless the command line gave them */
	int columns;
	int rows;
};

/* What the user says of a board counts for more than what was detected. */
static void apply_board_option(const struct setup *setup, struct finding *finding)
{
	bool possible = false;

	if (!setup->board || finding->verdict <= NOT_EXAMINED)
		return;

	for (int i = 0; i < MAX_CHOICES; i++)
		possible |= finding->choice[i] == setup->board && finding->verdict != FAULTY;
	if (!possible && setup->req->address == ANY) {
		if (finding->verdict >= MAYBE_DISPLAY)
			printf("0x%02x looks like another board. To insist, give --address.\n",
			       finding->address);
		finding->verdict = NO_DISPLAY;
		return;
	}

	if (finding->choice[0] != setup->board)
		finding->description = (struct description){ };
	finding->verdict = DISPLAY;
	finding->choice[0] = setup->board;
	finding->choice[1] = NULL;
}

static bool is_wanted(const struct setup *setup, const struct finding *finding, bool alone)
{
	const char *place = format("0x%02x on i2c-%d", finding->address, finding->bus->number);

	if (finding->verdict == DISPLAY)
		return setup->req->yes || alone ||
		       ask_yes_no(format("Set up the display at %s?", place), true);
	if (finding->verdict != MAYBE_DISPLAY)
		return false;
	if (!setup->req->yes)
		return ask_yes_no(format("Try %s as a display?", place), finding->choice[1]);

	printf("%s is left alone.\n"
	       "If it is a display, leave out --yes, or give its --address and --board.\n",
	       place);
	return false;
}

static void print_next_steps(const struct display *lcd)
{
	printf("To use it without sudo, join the group lcd, and log in again:\n"
	       "    sudo usermod -aG lcd %s\n"
	       "Then try:\n"
	       "    echo It works > /dev/%s\n", getenv("SUDO_USER") ?: "$USER", lcd->name);
}

/* Options count most, then what is kept for this display, and then what was found. */
static void describe(struct trial *trial, const struct setup *setup,
		     const struct description *found)
{
	struct description kept = recall_additions(trial->bus, trial->address, trial->board);
	struct description *description = &trial->description;
	int columns, rows;

	description_set(description, "compatible", trial->board->compatible);
	trial_set_size(trial, USUAL_COLUMNS, USUAL_ROWS);
	for (int i = 0; i < found->count; i++)
		description_set(description, found->property[i].name, found->property[i].value);
	columns = description_number(description, "display-width-chars", 0);
	rows = description_number(description, "display-height-chars", 0);

	for (int i = 0; i < kept.count; i++)
		description_set(description, kept.property[i].name, kept.property[i].value);
	if (setup->columns) {
		description_set(description, "display-width-chars", format("%d", setup->columns));
		description_set(description, "display-height-chars", format("%d", setup->rows));
	}

	/* The rows' addresses that were found are for the size that was found. */
	if (columns != description_number(description, "display-width-chars", 0) ||
	    rows != description_number(description, "display-height-chars", 0))
		description_unset(description, "textlcd,row-offsets");
}

static bool bring_up(const struct setup *setup, const struct finding *finding)
{
	struct trial trial = {
		.bus = finding->bus,
		.address = finding->address,
		.board = finding->choice[0],
	};

	describe(&trial, setup, &finding->description);
	trial_begin(&trial);
	if (!setup->req->yes && !interview(&trial, finding, setup->columns)) {
		trial_end(false);
		return false;
	}
	trial_restart(&trial);
	trial_show(&trial, "Hello\n");
	trial_end(true);

	printf("/dev/%s is %dx%d and says Hello.\n", trial.lcd.name, trial.lcd.columns,
	       trial.lcd.rows);
	if (setup->req->once || !make_lasting(setup->req, trial.bus, trial.address,
					      &trial.description))
		puts("These settings last until the next boot.");
	print_next_steps(&trial.lcd);
	return true;
}

static bool is_working(const struct finding *finding, struct display *lcd)
{
	return finding->verdict == HELD && live_find(finding->bus, finding->address, lcd) &&
	       !display_is_offline(lcd);
}

/* A display that was made at run time can be made again, with other answers. */
static bool revisit(struct setup setup, struct finding *finding, bool alone)
{
	struct display lcd;
	bool resized;

	if (!is_working(finding, &lcd))
		return false;
	resized = setup.columns && (setup.columns != lcd.columns || setup.rows != lcd.rows);

	if (!live_describe(finding->bus, finding->address, &finding->description)) {
		printf("/dev/%s is %dx%d already, and stays as it is. To start afresh, take out\n"
		       "its overlay, as 'lcdctl setup --remove' does, and reboot.\n",
		       lcd.name, lcd.columns, lcd.rows);
		return !resized;
	}

	/* There is no telling which of several displays the options are meant for. */
	if (setup.req->yes && !alone) {
		if (resized)
			printf("To change the size of %s, give --address 0x%02x.\n", lcd.name,
			       finding->address);
		setup = (struct setup){ .req = setup.req };
	}

	finding->verdict = DISPLAY;
	finding->choice[0] = board_described_by(&finding->description);
	finding->polarity_guessed = description_get(&finding->description, "textlcd,pin-map");
	apply_board_option(&setup, finding);
	return finding->choice[0] && is_wanted(&setup, finding, alone) && bring_up(&setup, finding);
}

static void warn_of_offline(const struct finding *finding)
{
	struct display lcd;

	if (finding->verdict == HELD && live_find(finding->bus, finding->address, &lcd) &&
	    display_is_offline(&lcd))
		printf("%s is still declared at 0x%02x, where nothing answers. If that is wrong,\n"
		       "take out its overlay, or run 'lcdctl setup --remove --address 0x%02x' if setup made it.\n",
		       lcd.name, finding->address, finding->address);
}

/* The most promising finding decides what the user should try next. */
static const char *advice_after(const struct scan *scan)
{
	enum verdict best = NO_DISPLAY;
	bool held = false, declined = false;

	for (int i = 0; i < scan->count; i++) {
		best = MAX(best, scan->finding[i].verdict);
		held |= scan->finding[i].verdict == HELD;
		declined |= scan->finding[i].verdict == NOT_EXAMINED;
	}

	if (best >= MAYBE_DISPLAY)
		return "To try again, run setup and answer y. If the advice above does not help,\n"
		       "ask with the output of 'sudo lcdctl report'.";
	if (best == FAULTY)
		return "Mend the fault that is named above, and run setup again.";
	if (declined)
		return "If a device above is your display, run setup again and allow the write.";
	if (held)
		return format("If yours is at an address that is in use, take out the overlay\n"
			      "that claims it, and reboot. Apart from those, %s", scan->advice);
	return format("It seems that %s", scan->advice);
}

void cmd_setup(const struct request *req)
{
	struct setup setup = { .req = req, .board = req->board ? board_named(req->board) : NULL };
	int done = 0, displays = 0, working = 0;
	struct display lcd;
	const char *fault;
	struct scan scan;

	if (req->size)
		parse_size(req->size, &setup.columns, &setup.rows);
	if (req->remove && (req->size || req->board || req->once))
		errx(EXIT_USAGE, "--remove takes only --bus, --address and --yes");
	need_root("setup");
	if (req->remove) {
		undo_setup(req);
		return;
	}

	fault = load_driver();
	if (fault)
		errx(EXIT_FAILURE, "%s", fault);

	scan = scan_buses(req);
	if (!scan.count)
		errx(EXIT_FAILURE, "%s", scan.advice);
	for (int i = 0; i < scan.count; i++) {
		apply_board_option(&setup, &scan.finding[i]);
		displays += scan.finding[i].verdict == DISPLAY;
		working += is_working(&scan.finding[i], &lcd);
	}

	for (int i = 0; i < scan.count; i++)
		done += is_wanted(&setup, &scan.finding[i], displays == 1) &&
			bring_up(&setup, &scan.finding[i]);

	/* Displays that work are only touched when there is no new one. */
	if (!displays && !done)
		for (int i = 0; i < scan.count; i++)
			done += revisit(setup, &scan.finding[i], working == 1);
	for (int i = 0; i < scan.count; i++)
		warn_of_offline(&scan.finding[i]);

	fflush(stdout);
	if (!done)
		errx(EXIT_FAILURE, "no display has been set up.\n%s", advice_after(&scan));
}
