// SPDX-License-Identifier: GPL-2.0
/*
 * The picture fills both lines of the controller's memory, with another letter
 * in every fourth cell. The letters that a row shows give its length and address.
 */

#include <ctype.h>
#include <string.h>

#include "../file.h"
#include "../prompt.h"
#include "ruler.h"

#define LINE_CELLS	40
#define SECOND_LINE	0x40
#define SPACING		4
#define LINE_LETTERS	(LINE_CELLS / SPACING)
#define LETTERS		(2 * LINE_LETTERS)
#define MAX_OFFSETS	16

struct sight {
	int rows;
	/* In each row */
	int letters;
	/* The address of each letter, row by row */
	int address[LETTERS];
};

static void show_ruler(struct trial *trial)
{
	const char *text = "";

	for (int letter = 0; letter < LETTERS; letter++)
		text = format("%s%s%c...", text, letter == LINE_LETTERS ? "\n" : "", 'A' + letter);
	trial_set_size(trial, LINE_CELLS, 2);
	trial_restart(trial);
	trial_show(trial, text);
}

/* Adds a row to @sight. Returns NULL, or why the panel cannot have shown it. */
static const char *take_row(struct sight *sight, const char *answer)
{
	int first = sight->rows * sight->letters, count = first;

	for (; *answer; answer++) {
		int letter = toupper((unsigned char)*answer) - 'A', address;

		if (strchr(". ,", *answer))
			continue;
		if (letter < 0 || letter >= LETTERS)
			return "The picture has only the letters A to T.";

		address = letter / LINE_LETTERS * SECOND_LINE + letter % LINE_LETTERS * SPACING;
		for (int i = 0; i < count; i++)
			if (sight->address[i] == address)
				return "No letter shows twice.";
		sight->address[count++] = address;
	}

	if (count == first || (count - first) * SPACING > MAX_COLUMNS)
		return "A row has from 1 to 16 letters.";
	if (sight->rows && count - first != sight->letters)
		return "Every row has as many letters as the first.";
	sight->letters = count - first;
	sight->rows++;
	return NULL;
}

static bool runs_of(const struct sight *sight, int run)
{
	for (int i = 0; i < sight->rows * sight->letters; i++)
		if (i % run && sight->address[i] != sight->address[i - 1] + SPACING)
			return false;
	return sight->letters % run == 0;
}

/* Returns false if the rows come in more parts than the driver takes. */
static bool take_sight(struct trial *trial, const struct sight *sight)
{
	int columns = sight->letters * SPACING, run = sight->letters, parts;
	const char *offsets = "";
	bool usual = true;

	while (!runs_of(sight, run))
		run--;
	parts = sight->rows * sight->letters / run;

	for (int part = 0; part < parts; part++) {
		int address = sight->address[part * run];

		offsets = format("%s%s0x%02x", offsets, part ? "," : "", address);
		usual &= parts == sight->rows &&
			 address == part % 2 * SECOND_LINE + part / 2 * columns;
	}

	trial_set_size(trial, columns, sight->rows);
	if (!usual)
		description_set(&trial->description, "textlcd,row-offsets", offsets);
	return parts <= MAX_OFFSETS;
}

static struct sight ask_letters(void)
{
	struct sight sight = { };

	puts("The panel now shows letters with dots between them, such as A...B...C...D...");
	while (sight.rows < MAX_ROWS) {
		const char *way_out = sight.rows ? "if there is none" : "to give the size instead";
		const char *answer = ask(format("Type the letters of row %d, or just Enter %s:",
						sight.rows + 1, way_out));
		const char *fault;

		if (!*answer)
			break;
		fault = take_row(&sight, answer);
		if (fault)
			puts(fault);
	}
	return sight;
}

static bool ask_by_picture(struct trial *trial)
{
	struct sight sight;

	show_ruler(trial);
	sight = ask_letters();
	if (!sight.rows)
		return false;
	if (take_sight(trial, &sight) && !trial_try(trial))
		return true;
	puts("No panel has its letters in that order.");
	return false;
}

static bool takes_size(struct trial *trial, int columns, int rows)
{
	trial_set_size(trial, columns, rows);
	return !trial_try(trial);
}

static void ask_numbers(struct trial *trial)
{
	const char *usual = format("%dx%d", USUAL_COLUMNS, USUAL_ROWS);
	int columns, rows;

	for (;;) {
		const char *answer = ask(format("How many columns and rows has the panel? [%s]",
						usual));

		if (sscanf(*answer ? answer : usual, "%3d%*[ xX*]%3d", &columns, &rows) != 2)
			printf("'%s' is no size. Please give one such as 20x4, or q to stop.\n",
			       answer);
		else if (columns < 1 || columns > MAX_COLUMNS || rows < 1 || rows > MAX_ROWS)
			printf("The columns come first, and sizes go from 1x1 to %dx%d.\n",
			       MAX_COLUMNS, MAX_ROWS);
		else if (!takes_size(trial, columns, rows))
			printf("The controller of this board cannot drive %dx%d.\n", columns, rows);
		else
			return;
	}
}

static void show_frame(const struct trial *trial)
{
	FILE *out = display_begin(&trial->lcd);

	fputc('\f', out);
	for (int row = 0; row < trial->lcd.rows; row++) {
		put_goto(out, row, 0);
		fputc('1' + row, out);
		put_goto(out, row, trial->lcd.columns - 1);
		fputc('1' + row, out);
	}
	display_commit(&trial->lcd, out);
}

static bool frame_fits(const struct trial *trial)
{
	show_frame(trial);
	printf("That makes it %dx%d.\n", trial->lcd.columns, trial->lcd.rows);
	return ask_yes_no("Does each row show its number in its first and last cell?", true);
}

bool ask_size(struct trial *trial)
{
	do {
		/* The picture cannot show a width that is no multiple of its spacing. */
		if (trial->board->two_lines && ask_by_picture(trial) && frame_fits(trial))
			return true;
		ask_numbers(trial);
		if (frame_fits(trial))
			return true;
		puts("Count the cells again. If the size is right, the rows are at odd addresses.\n"
		     "Run 'sudo lcdctl setup --size 40x2 --once', then 'lcdctl pattern rows'.");
	} while (ask_consent("Try again?"));
	return false;
}
