// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "../argument.h"
#include "../display.h"
#include "../encoding.h"
#include "commands.h"

static double parse_percent(const char *text)
{
	char *end;
	double percent = strtod(text, &end);

	if (end == text || (*end && strcmp(end, "%")) || !(percent >= 0 && percent <= 100))
		errx(EXIT_USAGE, "the percentage must be a number from 0 to 100, not '%s'", text);
	return percent;
}

void cmd_bar(const struct request *req)
{
	/* The block element that the font draws with each number of dots */
	static const char *const blocks[GLYPH_COLUMNS] = { "", "▏", "▍", "▌", "▊" };
	double percent = parse_percent(req->args[0]);
	struct display lcd = display_find(req->display);
	int row = req->row ? parse_argument("the row", req->row, lcd.rows - 1) : 0;
	const char *label = req->args[1] ?: "";
	int cells = lcd.columns - count_cells(label);
	int dots = percent * cells * GLYPH_COLUMNS / 100 + 0.5;
	FILE *out;

	if (cells < 1)
		errx(EXIT_USAGE, "the label leaves no room for a bar in %d columns", lcd.columns);

	out = display_begin(&lcd);
	put_goto(out, row, 0);
	fprintf(out, ERASE_TO_END "%s", label);
	for (; dots >= GLYPH_COLUMNS; dots -= GLYPH_COLUMNS)
		fputs("█", out);
	fputs(blocks[dots], out);
	display_commit(&lcd, out);
}
