// SPDX-License-Identifier: GPL-2.0
/* Prints what a panel shows at the end of a capture. */

#include <err.h>

#include "../argument.h"
#include "replay.h"
#include "screen.h"

struct screen_size screen_size(const char *option)
{
	struct screen_size size = { USUAL_COLUMNS, USUAL_ROWS };

	if (option)
		parse_size(option, &size.columns, &size.rows);
	if (size.columns > (size.rows > 1 ? LINE_LENGTH : CELLS) / (size.rows > 2 ? 2 : 1))
		errx(EXIT_USAGE,
		     "%s does not fit one controller's two lines of %d; --size 40x2 shows them whole",
		     option, LINE_LENGTH);
	return size;
}

/* Rows 2 and 3 continue rows 0 and 1. Returns -1 for a row that is not driven. */
static int address_of(const struct replay *screen, int columns, int row, int column)
{
	int place = row / 2 * columns + column + screen->shift;

	if (screen->one_line)
		return row % 2 ? -1 : place % CELLS;
	return row % 2 * SECOND_LINE + place % LINE_LENGTH;
}

/* Only the HD44780 is known to repeat its glyphs in the codes 8 to 15. */
static void print_cell(const struct capture *cap, unsigned int code)
{
	if (code < (cap->bus_width ? 2 * GLYPH_SLOTS : GLYPH_SLOTS))
		printf("{%u}", code % GLYPH_SLOTS);
	else if (code >= ' ' && code <= '}' && code != '\\')
		putchar(code);
	else
		printf("<%02X>", code);
}

/* Returns the number of characters that are in memory but on no row. */
static int print_rows(const struct capture *cap, const struct replay *screen,
		      struct screen_size size)
{
	bool shown[MEMORY_SIZE] = { };
	int hidden = 0;

	for (int row = 0; row < size.rows; row++) {
		fputs("# |", stdout);
		for (int column = 0; column < size.columns; column++) {
			int address = address_of(screen, size.columns, row, column);

			print_cell(cap, address < 0 ? ' ' : screen->text[address]);
			if (address >= 0)
				shown[address] = true;
		}
		puts("|");
	}
	for (int address = 0; address < MEMORY_SIZE; address++)
		hidden += !shown[address] && screen->text[address] != ' ';
	return hidden;
}

void print_screen(const struct capture *cap, struct screen_size size, bool plain_hd44780)
{
	struct replay screen;
	int hidden;

	replay_start(&screen, cap, plain_hd44780);
	for (int i = 0; i < cap->step_count; i++)
		replay_step(&screen, &cap->steps[i]);

	printf("\n# The screen at the end, as a %dx%d:\n", size.columns, size.rows);
	hidden = print_rows(cap, &screen, size);
	if (screen.off)
		puts("# The display is off, so this text is only in its memory.");
	else if (!screen.switched && cap->start_up >= 0)
		puts("# Nothing switches the display on, so after power-on the display is off.");
	if (hidden)
		printf("# Characters outside these rows: %d. Another --size may show them.\n",
		       hidden);
	if (screen.nowhere)
		printf("# Characters sent to addresses that an HD44780 lacks, and not shown: %d.\n",
		       screen.nowhere);
	if (screen.unplaced)
		printf("# Characters that came before any address, and are not shown: %d.\n",
		       screen.unplaced);
	if (!screen.cleared)
		puts("# Nothing clears the screen, so cells that look blank may hold older text.");
}
