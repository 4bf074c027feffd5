// SPDX-License-Identifier: GPL-2.0
/* lcdctl glyph: a user glyph from ASCII art. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "../argument.h"
#include "../display.h"
#include "../input.h"
#include "commands.h"

#define DOTS_ON		"#*@XxOo1"
#define DOTS_OFF	"._-0"
/* Listings draw the whole byte, with three unused dots on the left. */
#define BYTE_COLUMNS	8

/* @dotted: the art has a sign for a dot that is off, so spaces are only layout. */
static unsigned char parse_row(const struct input *in, const char *line, bool dotted)
{
	unsigned int dots = 0;
	int width = 0;

	for (; *line; line++) {
		if (dotted && *line == ' ')
			continue;
		if (!strchr(DOTS_ON DOTS_OFF " ", *line))
			input_fail(in, in->line, "'%c' is no dot; draw with # and .", *line);
		dots = dots << 1 | !!strchr(DOTS_ON, *line);
		width++;
	}

	if (!dotted && width < GLYPH_COLUMNS)
		return dots << (GLYPH_COLUMNS - width);
	if (width == GLYPH_COLUMNS || (dotted && width == BYTE_COLUMNS && !(dots >> GLYPH_COLUMNS)))
		return dots;
	input_fail(in, in->line, "this row has %d dots; a glyph is %d wide", width, GLYPH_COLUMNS);
	return 0;
}

static void parse_art(struct input *in, unsigned char rows[GLYPH_ROWS])
{
	bool dotted = strpbrk(in->text, DOTS_OFF), drawn = false;
	int height = 0;
	char *line;

	while ((line = input_next_line(in))) {
		if (!*line) {
			height += !dotted;
			continue;
		}
		if (height >= GLYPH_ROWS)
			input_fail(in, in->line, "a glyph has at most %d rows", GLYPH_ROWS);
		rows[height++] = parse_row(in, line, dotted);
		drawn = true;
	}
	if (!drawn)
		errx(EXIT_BAD_INPUT, "%s: there is no drawing", in->name);
}

void cmd_glyph(const struct request *req)
{
	int slot = parse_argument("the slot", req->args[0], GLYPH_SLOTS - 1);
	struct display lcd = display_find(req->display);
	struct input in = input_read(req->args[1]);
	unsigned char rows[GLYPH_ROWS] = { };
	FILE *out;

	parse_art(&in, rows);
	free(in.text);

	out = display_begin(&lcd);
	put_glyph(out, slot, rows);
	display_commit(&lcd, out);
}
