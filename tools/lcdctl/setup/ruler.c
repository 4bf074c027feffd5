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
		const char *way_out = sight.rows ? ", or just Enter if there is none" : "";
		const char *answer = ask(format("Type the letters of row %d%s:", sight.rows + 1,
						way_out));
		const char *fault;

		if (!*answer && sight.rows)
			break;
		fault = take_row(&sight, answer);
		if (fault)
			puts(fault);
	}
	return sight;
}

static void ask_numbers(struct trial *trial)
{
	int columns = 16, rows = 2;

	for (;;) {
		const char *answer = ask("How many columns and rows has the panel? [16x2]");

		if (!*answer ||
		    (sscanf(answer, "%d%*[ xX*]%d", &columns, &rows) == 2 && columns > 0 &&
		     columns <= MAX_COLUMNS && rows > 0 && rows <= MAX_ROWS))
			break;
		puts("Please answer with a size such as 20x4.");
		columns = 16;
		rows = 2;
	}
	trial_set_size(trial, columns, rows);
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

void ask_size(struct trial *trial)
{
	bool by_picture = trial->board->two_lines;

	/* A panel whose width is no multiple of the spacing gets its second chance by numbers. */
	for (;; by_picture = trial->board->two_lines && !by_picture) {
		if (by_picture) {
			struct sight sight;

			show_ruler(trial);
			sight = ask_letters();
			if (!take_sight(trial, &sight))
				continue;
		} else {
			ask_numbers(trial);
		}

		trial_restart(trial);
		show_frame(trial);
		printf("That makes it %dx%d.\n", trial->lcd.columns, trial->lcd.rows);
		if (ask_yes_no("Does each row show its number in its first and last cell?", true))
			return;
	}
}
