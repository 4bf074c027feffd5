// SPDX-License-Identifier: GPL-2.0
/* The questions of lcdctl setup. */

#include <stdlib.h>
#include <string.h>

#include "../contrast.h"
#include "../file.h"
#include "../prompt.h"
#include "../rom.h"
#include "interview.h"
#include "ruler.h"

#define ACTIVE_LOW	"textlcd,backlight-active-low"
#define FOLLOWER_RATIO	"textlcd,follower-ratio"
/* What most modules need that are too faint with the built-in ratio */
#define STRONG_FOLLOWER	"4"

static void show_hello(struct trial *trial)
{
	trial_restart(trial);
	trial_show(trial, "Hello");
}

static void flip_polarity(struct trial *trial)
{
	if (description_get(&trial->description, ACTIVE_LOW))
		description_unset(&trial->description, ACTIVE_LOW);
	else
		description_set(&trial->description, ACTIVE_LOW, NULL);
}

/* Some panels show nothing without their light, so it comes first. */
static void ask_polarity(struct trial *trial)
{
	show_hello(trial);
	if (ask_yes_no("Is the backlight on, or has the panel none?", true))
		return;

	flip_polarity(trial);
	show_hello(trial);
	if (ask_yes_no("Is it on now?", true))
		return;

	flip_polarity(trial);
	puts("The light is off either way, so the first setting stays. Check that the jumper\n"
	     "on the edge of the backpack is fitted, and that the board has 5 V.");
}

static bool can_read_hello(struct trial *trial)
{
	char max[VALUE_SIZE];

	show_hello(trial);
	if (display_get(&trial->lcd, "max_contrast", max)) {
		int contrast;

		puts("The panel should say Hello. Set the contrast so that it reads best.");
		fflush(stdout);
		contrast = tune_contrast(&trial->lcd);
		exit_at_next_question();
		if (contrast >= 0)
			description_set(&trial->description, "textlcd,contrast",
					format("%d", contrast));
	} else if (trial->board->expander) {
		puts("The panel should say Hello.\n"
		     "If it is blank or shows blocks, turn the trimmer on its board.");
	}
	return ask_yes_no("Can you read Hello?", true);
}

static bool works_as(struct trial *trial, const struct board *board)
{
	trial->board = board;
	if (can_read_hello(trial))
		return true;

	if (board->has_follower && !description_get(&trial->description, FOLLOWER_RATIO)) {
		puts("Trying a higher contrast voltage.");
		description_set(&trial->description, FOLLOWER_RATIO, STRONG_FOLLOWER);
		description_unset(&trial->description, "textlcd,contrast");
		if (can_read_hello(trial))
			return true;
	}
	description_unset(&trial->description, FOLLOWER_RATIO);
	description_unset(&trial->description, "textlcd,contrast");
	return false;
}

static bool find_board(struct trial *trial, const struct finding *finding)
{
	for (int i = 0; i < MAX_CHOICES && finding->choice[i]; i++) {
		const struct board *board = finding->choice[i];

		/* Text would show whatever the other chip is, so only the user can tell. */
		if (finding->choice[1] && board->has_light_chip &&
		    !ask_yes_no(format("Is it %s?", board->title), true))
			continue;
		if (finding->choice[1])
			printf("Trying it as %s.\n", board->title);
		if (works_as(trial, board))
			return true;
	}
	return false;
}

static void ask_rom(struct trial *trial)
{
	int choice;

	trial_restart(trial);
	show_rom_codes(&trial->lcd);
	puts("Panels differ in their built-in characters. A dot stands for any shape.");
	for (int i = 0; i < ROM_LOOKS; i++)
		printf("  %d  %s\n", i + 1, rom_looks[i].look);

	for (;;) {
		const char *answer = ask("Which of these does the panel show? [1]");

		choice = *answer ? *answer - '0' : 1;
		if (choice >= 1 && choice <= ROM_LOOKS && strlen(answer) <= 1)
			break;
		printf("'%s' is not on the list. Please answer 1 to %d, or q to stop.\n", answer,
		       ROM_LOOKS);
	}

	/* The first is the driver's default on these boards. */
	if (choice == 1)
		description_unset(&trial->description, "textlcd,rom");
	else
		description_set(&trial->description, "textlcd,rom", rom_looks[choice - 1].name);
}

static void explain_blank_panel(const struct finding *finding)
{
	if (finding->proved)
		puts("The panel works, since its memory reads back. It lacks contrast or light.");
	if (finding->choice[0]->expander)
		puts("- Turn the trimmer on its board slowly, from one end to the other.\n"
		     "- Give it 5 V, with a level shifter on a Pi. Most panels stay blank at 3.3 V.\n"
		     "- Check that the backlight's jumper is fitted.");
	else
		puts("Check the panel's supply, and that its reset pin is high if it has one.");
	if (!finding->proved)
		printf("If you know the board, give --address 0x%02x and --board.\n",
		       finding->address);
}

static bool shows_hello(struct trial *trial, const struct finding *finding)
{
	do {
		if (finding->polarity_guessed)
			ask_polarity(trial);
		if (find_board(trial, finding))
			return true;
		explain_blank_panel(finding);
	} while (ask_consent("Try again?"));
	return false;
}

bool interview(struct trial *trial, const struct finding *finding, bool size_known)
{
	puts("To stop, answer q to any question.");
	if (!shows_hello(trial, finding) || !(size_known || ask_size(trial)))
		return false;
	/* A WS0010 has all its tables, and the property switches between them. */
	if (trial->board->any_rom && !description_get(&trial->description, "textlcd,controller"))
		ask_rom(trial);
	return true;
}
