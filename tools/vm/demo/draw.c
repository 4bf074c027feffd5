// SPDX-License-Identifier: GPL-2.0
/* A glass as lines of Unicode text: a title, and then the dots. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "draw.h"

#define MARGIN		2	/* dots to the left and right */
#define FOREGROUND	38
#define BACKGROUND	48

int draw_width(const struct glass *glass, enum style style)
{
	int dots = glass->width + 2 * MARGIN;

	return style == STYLE_BRAILLE ? (dots + 1) / 2 : dots;
}

int draw_height(const struct glass *glass, enum style style)
{
	if (style == STYLE_BRAILLE)
		return 1 + (glass->height + 1) / CELL_HEIGHT * 2;
	return 1 + (glass->height + 3) / 2;
}

/* The nearest of the levels in xterm's colour cube: 0, 95, 135, ... 255 */
static int cube_level(double value)
{
	return value < 48 ? 0 : fmax(1, round((value - 55) / 40));
}

static void set_colour(int layer, struct colour c)
{
	const char *depth = getenv("COLORTERM");

	if (depth && (!strcmp(depth, "truecolor") || !strcmp(depth, "24bit")))
		printf("\033[%d;2;%d;%d;%dm", layer, (int)c.red, (int)c.green, (int)c.blue);
	else
		printf("\033[%d;5;%dm", layer,
		       16 + 36 * cube_level(c.red) + 6 * cube_level(c.green) + cube_level(c.blue));
}

static void draw_title(const struct glass *glass, int number, enum style style)
{
	char contrast[40] = "", backlight[32] = "", title[160];
	int width = draw_width(glass, style);

	if (glass->contrast != ABSENT)
		sprintf(contrast, "  contrast %d/%d", glass->contrast, glass->max_contrast);
	if (glass->colour > 0)
		sprintf(backlight, "  light #%06x", glass->colour);
	else if (glass->backlight == 0 || glass->backlight == 255)
		sprintf(backlight, "  light %s", glass->backlight ? "on" : "off");
	else if (glass->backlight != ABSENT)
		sprintf(backlight, "  light %d", glass->backlight);
	snprintf(title, sizeof(title), "lcd%d  %s%s%s", number, glass->name, contrast, backlight);

	if (style == STYLE_PLAIN)
		fputs(title, stdout);
	else
		printf("\033[0;1m%-*.*s\033[m", width, width, title);
}

/* Two lines hold a row of text exactly, so the gap between rows is left out. */
static void draw_braille(const struct glass *glass, int line, bool blink)
{
	static const unsigned char bits[4][2] = { { 1, 8 }, { 2, 16 }, { 4, 32 }, { 64, 128 } };
	int top = line / 2 * CELL_HEIGHT + line % 2 * 4;
	struct colour colours[DOT_KINDS];

	glass_colours(glass, colours);
	set_colour(FOREGROUND, colours[DOT_ON]);
	set_colour(BACKGROUND, colours[DOT_OFF]);

	for (int x = -MARGIN; x < glass->width + MARGIN; x += 2) {
		int pattern = 0;

		for (int i = 0; i < 8; i++)
			if (glass_dot(glass, x + i % 2, top + i / 2, blink) == DOT_ON)
				pattern |= bits[i / 2][i % 2];
		/* U+2800 and up. Some fonts give the blank one hollow dots. */
		if (pattern)
			printf("\xe2%c%c", 0xa0 | pattern >> 6, 0x80 | (pattern & 0x3f));
		else
			putchar(' ');
	}
	fputs("\033[m", stdout);
}

static void draw_blocks(const struct glass *glass, int line, bool blink)
{
	enum dot foreground = DOT_KINDS, background = DOT_KINDS;
	struct colour colours[DOT_KINDS];

	glass_colours(glass, colours);
	for (int x = -MARGIN; x < glass->width + MARGIN; x++) {
		enum dot upper = glass_dot(glass, x, 2 * line - 1, blink);
		enum dot lower = glass_dot(glass, x, 2 * line, blink);

		if (upper != background) {
			background = upper;
			set_colour(BACKGROUND, colours[upper]);
		}
		if (lower != upper && lower != foreground) {
			foreground = lower;
			set_colour(FOREGROUND, colours[lower]);
		}
		fputs(lower == upper ? " " : "▄", stdout);
	}
	fputs("\033[m", stdout);
}

static void draw_plain(const struct glass *glass, int line)
{
	static const char * const blocks[2][2] = { { " ", "▄" }, { "▀", "█" } };

	fputs("│", stdout);
	for (int x = -1; x <= glass->width; x++)
		fputs(blocks[glass_dot(glass, x, 2 * line - 1, false) == DOT_ON]
			    [glass_dot(glass, x, 2 * line, false) == DOT_ON], stdout);
	fputs("│", stdout);
}

void draw_line(const struct glass *glass, int number, enum style style, int line, bool blink)
{
	if (line == 0)
		draw_title(glass, number, style);
	else if (style == STYLE_BRAILLE)
		draw_braille(glass, line - 1, blink);
	else if (style == STYLE_BLOCKS)
		draw_blocks(glass, line - 1, blink);
	else
		draw_plain(glass, line - 1);
}
