// SPDX-License-Identifier: GPL-2.0
/* Finds the best that a ROM and the font have for a character */

#include <textlcd/instructions.h>

#include "../text/text.h"
#include "font.h"
#include "resolve.h"

#define RAISED_MINUS	0x207b
#define RAISED_ONE	0x00b9

/* Returns the shape that @cell needs a slot for, or else 0 and its ROM code. */
u32 textlcd_resolve(const struct textlcd_rom *rom, u32 cell, u8 *code)
{
	struct textlcd_reading reading;

	*code = TEXTLCD_UNPLACED;

	if (textlcd_is_user_glyph(cell))
		return TEXTLCD_RAW | cell % TEXTLCD_GLYPHS;
	if (cell & TEXTLCD_RAW) {
		*code = cell;
		return 0;
	}

	for (reading = textlcd_first_reading(cell); reading.ch; textlcd_next_reading(&reading)) {
		int rom_code = textlcd_rom_code(rom, reading.ch);
		u32 shape;

		if (rom_code >= 0) {
			*code = rom_code;
			return 0;
		}
		shape = textlcd_font_shape(reading.ch);
		if (shape)
			return shape;
	}

	*code = '?';
	return 0;
}

/* Returns the ROM code that is nearest to @cell, or @fallback if there is none. */
u8 textlcd_plain_code(const struct textlcd_rom *rom, u32 cell, u8 fallback)
{
	struct textlcd_reading reading;

	if (cell & TEXTLCD_RAW)
		return textlcd_is_user_glyph(cell) ? fallback : cell;

	for (reading = textlcd_first_reading(cell); reading.ch; textlcd_next_reading(&reading)) {
		int code = textlcd_rom_code(rom, reading.ch);

		if (code >= 0)
			return code;
	}

	return fallback;
}

/* Fills two @codes if the ROM has the first two @cells in one, which leaves the second blank. */
bool textlcd_joins_next(const struct textlcd_rom *rom, const u32 *cells, u8 *codes)
{
	int code;

	if (cells[0] != RAISED_MINUS || cells[1] != RAISED_ONE)
		return false;

	code = textlcd_rom_code(rom, TEXTLCD_RAISED_MINUS_1);
	if (code < 0)
		return false;

	codes[0] = code;
	codes[1] = ' ';

	return true;
}
