// SPDX-License-Identifier: GPL-2.0
/* lcdctl big. */

#include <ctype.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "../argument.h"
#include "../display.h"
#include "commands.h"

/* A big digit is seven segments in three columns, drawn with user glyphs. */
#define DIGIT_COLUMNS	3
#define LEAST_HEIGHT	2
#define BAR_LINES	2
#define LIT_LINE	0x1f

/* A piece has a bit for each of a cell's lines that is lit, with the top line lowest. */
static const unsigned char even_pieces[] = { 0x03, 0xc0, 0xc3, 0xff, 0 };
/* Here the middle bar lies halfway down a row. */
static const unsigned char odd_pieces[] = { 0x03, 0xc0, 0x18, 0xff, 0x1f, 0xf8, 0 };

static const unsigned char *pieces_for(int height)
{
	return height % 2 ? odd_pieces : even_pieces;
}

static int slot_of(unsigned char piece, int height)
{
	int slot = 0;

	while (pieces_for(height)[slot] != piece)
		slot++;
	return slot;
}

static void put_pieces(FILE *out, const unsigned char *pieces)
{
	for (int slot = 0; pieces[slot]; slot++) {
		unsigned char rows[GLYPH_ROWS];

		for (int y = 0; y < GLYPH_ROWS; y++)
			rows[y] = pieces[slot] >> y & 1 ? LIT_LINE : 0;
		put_glyph(out, slot, rows);
	}
}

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

/* The lines of dots from @first up to @end, if the digit has that segment */
static unsigned int lines_of(const char *segments, char segment, int first, int end)
{
	return strchr(segments, segment) ? (1ULL << end) - (1ULL << first) : 0;
}

static void put_digit_row(FILE *out, const char *segments, int height, int y)
{
	int end = height * GLYPH_ROWS, waist = end / 2 + height % 2;
	int lower = height % 2 ? waist - BAR_LINES : waist;
	unsigned int bars = lines_of(segments, 'a', 0, BAR_LINES) |
			    lines_of(segments, 'g', waist - BAR_LINES, waist) |
			    lines_of(segments, 'd', end - BAR_LINES, end);
	unsigned int columns[DIGIT_COLUMNS] = {
		lines_of(segments, 'f', 0, waist) | lines_of(segments, 'e', lower, end),
		0,
		lines_of(segments, 'b', 0, waist) | lines_of(segments, 'c', lower, end),
	};

	for (int x = 0; x < DIGIT_COLUMNS; x++) {
		unsigned char piece = (columns[x] | bars) >> y * GLYPH_ROWS;

		fputc(piece ? slot_of(piece, height) : ' ', out);
	}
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

/* A full stop lies at the foot of its row. */
static bool has_dot(char sign, int height, int y)
{
	if (sign == '.')
		return y == height - 1;
	return y == 0 || y == height / 2;
}

static void put_big_row(FILE *out, const char *text, int height, int y)
{
	for (; *text; text++) {
		if (segments_of(*text))
			put_digit_row(out, segments_of(*text), height, y);
		else
			fputc(has_dot(*text, height, y) ? '.' : ' ', out);
		if (gap_follows(text))
			fputc(' ', out);
	}
}

static int parse_height(const char *text)
{
	if (!text)
		return LEAST_HEIGHT;
	if (*text < '0' + LEAST_HEIGHT || *text > '0' + MAX_ROWS || text[1])
		errx(EXIT_USAGE, "the height must be 2, 3 or 4, not '%s'", text);
	return *text - '0';
}

void cmd_big(const struct request *req)
{
	static const char *const numbers[MAX_ROWS + 1] = { "", "one", "two", "three", "four" };
	int width = big_width(req->args[0]), height = parse_height(req->height), row = 0;
	struct display lcd = display_find(req->display);
	FILE *out;

	if (lcd.rows < height)
		errx(EXIT_FAILURE, "these digits need %s rows, and %s has %s", numbers[height],
		     lcd.name, numbers[lcd.rows]);
	if (width > lcd.columns)
		errx(EXIT_USAGE, "'%s' needs %d columns, and %s has %d",
		     req->args[0], width, lcd.name, lcd.columns);
	if (req->row)
		row = parse_argument("the row", req->row, lcd.rows - height);

	out = display_begin(&lcd);
	put_pieces(out, pieces_for(height));
	for (int y = 0; y < height; y++) {
		put_goto(out, row + y, 0);
		fputs(ERASE_TO_END, out);
		put_big_row(out, req->args[0], height, y);
	}
	display_commit(&lcd, out);
}
