// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar and big. */

#include <ctype.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "argument.h"
#include "display.h"

#define ERASE_TO_END	"\033[K"

static int count_characters(const char *utf8)
{
	int count = 0;

	for (; *utf8; utf8++)
		count += (*utf8 & 0xc0) != 0x80;
	return count;
}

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
	int cells = lcd.columns - count_characters(label);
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

/* A big digit is seven segments in 3x2 cells, drawn with four user glyphs. */
#define DIGIT_COLUMNS	3
#define DIGIT_ROWS	2

enum piece {
	PIECE_TOP,
	PIECE_BOTTOM,
	PIECE_BOTH,
	PIECE_FULL,
};

static const unsigned char pieces[][GLYPH_ROWS] = {
	[PIECE_TOP]	= { 0x1f, 0x1f, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00 },
	[PIECE_BOTTOM]	= { 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x1f, 0x1f },
	[PIECE_BOTH]	= { 0x1f, 0x1f, 0x00, 0x00, 0x00, 0x00, 0x1f, 0x1f },
	[PIECE_FULL]	= { 0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f },
};

/* Segments by their usual letters: a on top, then clockwise, and g in the middle */
static const char *segments_of(char c)
{
	static const char *const digits[] = {
		"abcdef", "bc", "abdeg", "abcdg", "bcfg",
		"acdfg", "acdefg", "abc", "abcdefg", "abcdfg",
	};

	if (isdigit((unsigned char)c))
		return digits[c - '0'];
	if (c == '-')
		return "g";
	return c == ' ' ? "" : NULL;
}

static void put_digit_row(FILE *out, const char *segments, bool lower)
{
	bool top = !lower && strchr(segments, 'a');
	bool bottom = strchr(segments, lower ? 'd' : 'g');
	int bars = ' ';

	if (top)
		bars = bottom ? PIECE_BOTH : PIECE_TOP;
	else if (bottom)
		bars = PIECE_BOTTOM;

	fputc(strchr(segments, lower ? 'e' : 'f') ? PIECE_FULL : bars, out);
	fputc(bars, out);
	fputc(strchr(segments, lower ? 'c' : 'b') ? PIECE_FULL : bars, out);
}

/* A colon or a point takes the place of the gap between two digits. */
static bool gap_follows(const char *text)
{
	return segments_of(text[0]) && segments_of(text[1]);
}

static int big_width(const char *text)
{
	int width = 0;

	for (const char *c = text; *c; c++) {
		if (!segments_of(*c) && *c != ':' && *c != '.')
			errx(EXIT_USAGE, "big draws digits, spaces and - : . only, not '%s'", text);
		width += (segments_of(*c) ? DIGIT_COLUMNS : 1) + gap_follows(c);
	}
	return width;
}

static void put_big_row(FILE *out, const char *text, bool lower)
{
	for (; *text; text++) {
		if (segments_of(*text))
			put_digit_row(out, segments_of(*text), lower);
		else
			fputc(*text == ':' || lower ? '.' : ' ', out);
		if (gap_follows(text))
			fputc(' ', out);
	}
}

void cmd_big(const struct request *req)
{
	int width = big_width(req->args[0]), row = 0;
	struct display lcd = display_find(req->display);
	FILE *out;

	if (lcd.rows < DIGIT_ROWS)
		errx(EXIT_FAILURE, "big digits need two rows, and %s has one", lcd.name);
	if (width > lcd.columns)
		errx(EXIT_USAGE, "'%s' needs %d columns, and %s has %d",
		     req->args[0], width, lcd.name, lcd.columns);
	if (req->row)
		row = parse_argument("the row", req->row, lcd.rows - DIGIT_ROWS);

	out = display_begin(&lcd);
	for (size_t slot = 0; slot < ARRAY_SIZE(pieces); slot++)
		put_glyph(out, slot, pieces[slot]);
	for (int y = 0; y < DIGIT_ROWS; y++) {
		put_goto(out, row + y, 0);
		fputs(ERASE_TO_END, out);
		put_big_row(out, req->args[0], y);
	}
	display_commit(&lcd, out);
}
