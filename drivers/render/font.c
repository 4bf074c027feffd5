// SPDX-License-Identifier: GPL-2.0
/* The built-in 5x8 font. The drawings are in tables/font.txt. */

#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/types.h>

#include "../text/search.h"
#include "../text/unicode.h"
#include "font.h"

struct glyph {
	u32 ch;
	u8 rows[8];
};

#include "font-table.h"

static const struct glyph *find_glyph(u32 ch)
{
	u32 key = textlcd_look_alike(ch);

	return bsearch(&key, glyphs, ARRAY_SIZE(glyphs), sizeof(*glyphs),
		       textlcd_compare_keys);
}

/**
 * textlcd_font_glyph() - get the dots of a character
 * @ch: a code point
 * @rows: filled top row first, with the left dot in bit 4
 *
 * Return: false, leaving @rows alone, if the font lacks @ch.
 */
bool textlcd_font_glyph(u32 ch, u8 rows[8])
{
	const struct glyph *glyph = find_glyph(ch);

	if (!glyph)
		return false;

	memcpy(rows, glyph->rows, sizeof(glyph->rows));

	return true;
}

/*
 * One character that stands for all those with the dots of @ch, so that they
 * can share a slot, or 0 if the font lacks @ch.
 */
u32 textlcd_font_shape(u32 ch)
{
	const struct glyph *glyph = find_glyph(ch);

	return glyph ? glyph->ch : 0;
}
