// SPDX-License-Identifier: GPL-2.0
/* Turns characters into ROM codes and glyphs, and shares out the glyph slots */

#include <linux/limits.h>
#include <linux/string.h>

#include "../text/unicode.h"
#include "charset.h"
#include "font.h"

/* The code of a cell that is still waiting for a slot; no ROM code is this low. */
#define TEXTLCD_UNPLACED	TEXTLCD_GLYPHS

/* The nearest that the ROM alone comes to @cell */
u8 textlcd_plain_code(const struct textlcd_rom *rom, u32 cell, u8 fallback)
{
	if (cell & TEXTLCD_RAW)
		return textlcd_is_user_glyph(cell) ? fallback : cell;

	for (; cell; cell = textlcd_stand_in(cell)) {
		int code = textlcd_rom_code(rom, cell);

		if (code >= 0)
			return code;
	}

	return fallback;
}

/* Returns the shape that @cell needs a slot for, or else 0 and its ROM code. */
static u32 textlcd_resolve(const struct textlcd_rom *rom, u32 cell, u8 *code)
{
	*code = TEXTLCD_UNPLACED;

	if (textlcd_is_user_glyph(cell))
		return TEXTLCD_RAW | cell % TEXTLCD_GLYPHS;
	if (cell & TEXTLCD_RAW) {
		*code = cell;
		return 0;
	}

	for (; cell; cell = textlcd_stand_in(cell)) {
		int rom_code = textlcd_rom_code(rom, cell);
		u32 shape;

		if (rom_code >= 0) {
			*code = rom_code;
			return 0;
		}
		shape = textlcd_font_shape(cell);
		if (shape)
			return shape;
	}

	*code = '?';
	return 0;
}

static int textlcd_find_slot(const struct textlcd_charset *charset, u32 shape)
{
	unsigned int slot;

	for (slot = 0; slot < charset->slots; slot++)
		if (charset->holder[slot] == shape)
			return slot;

	return -1;
}

/*
 * An empty slot is best, and one that the glass still shows is worst. Among
 * equals take the highest, since users define their glyphs from 0 up.
 */
static int textlcd_spare_slot(const struct textlcd_charset *charset, u8 claimed)
{
	unsigned int slot, best_cost = UINT_MAX;
	int best = -1;

	for (slot = 0; slot < charset->slots && !charset->reserved; slot++) {
		u32 holder = charset->holder[slot];
		unsigned int cost = !!holder + !!(holder & TEXTLCD_RAW) +
				    (charset->shown & BIT(slot) ? 2 : 0);

		if (!(claimed & BIT(slot)) && cost <= best_cost) {
			best = slot;
			best_cost = cost;
		}
	}

	return best;
}

/* The order in which visible cells get their slots */
enum textlcd_round {
	TEXTLCD_OWNERS,		/* user glyph n has a right to slot n */
	TEXTLCD_USER_KEEPS,	/* user glyphs beyond the last slot borrow one */
	TEXTLCD_USER_TAKES,
	TEXTLCD_FONT_KEEPS,	/* a glyph that is loaded stays where it is */
	TEXTLCD_FONT_TAKES,
	TEXTLCD_ROUNDS
};

static int textlcd_pick_slot(const struct textlcd_charset *charset, enum textlcd_round round,
			     u32 shape, u8 claimed)
{
	bool user_round = round < TEXTLCD_FONT_KEEPS;
	bool user = shape & TEXTLCD_RAW;
	int slot;

	if (user != user_round)
		return -1;
	if (round == TEXTLCD_OWNERS)
		return (u8)shape < charset->slots ? (u8)shape : -1;

	slot = textlcd_find_slot(charset, shape);
	if (slot < 0 && (round == TEXTLCD_USER_TAKES || round == TEXTLCD_FONT_TAKES))
		slot = textlcd_spare_slot(charset, claimed);

	return slot;
}

/* Returns a bit for each slot that a cell shows. */
static u8 textlcd_place(struct textlcd_charset *charset, const struct textlcd_view *view,
			unsigned int cells, struct textlcd_codes *codes)
{
	u8 waiting[TEXTLCD_MAX_CELLS], claimed = 0;
	u32 shape[TEXTLCD_MAX_CELLS];
	unsigned int count = 0, cell, i;
	const struct textlcd_rom *rom = charset->rom;
	enum textlcd_round round;

	for (cell = 0; cell < cells; cell++) {
		shape[count] = textlcd_resolve(rom, view->cell[cell], &codes->code[cell]);
		if (shape[count])
			waiting[count++] = cell;
	}

	for (round = 0; round < TEXTLCD_ROUNDS; round++) {
		for (i = 0; i < count; i++) {
			u8 *code = &codes->code[waiting[i]];
			int slot;

			if (*code != TEXTLCD_UNPLACED)
				continue;
			slot = textlcd_pick_slot(charset, round, shape[i], claimed);
			if (slot < 0)
				continue;
			charset->holder[slot] = shape[i];
			claimed |= BIT(slot);
			*code = slot;
		}
	}

	for (i = 0; i < count; i++) {
		cell = waiting[i];
		codes->stand_in[cell] = textlcd_plain_code(rom, view->cell[cell], ' ');
		if (codes->code[cell] == TEXTLCD_UNPLACED)
			codes->code[cell] = textlcd_plain_code(rom, view->cell[cell], '?');
	}

	return claimed;
}

void textlcd_charset_render(struct textlcd_charset *charset, const struct textlcd_view *view,
			    unsigned int cells, struct textlcd_codes *codes)
{
	u32 before[TEXTLCD_GLYPHS];
	unsigned int slot;

	memcpy(before, charset->holder, sizeof(before));
	memset(codes, 0, sizeof(*codes));
	if (charset->reserved)
		memset(charset->holder, 0, sizeof(charset->holder));

	/* A user glyph is loaded before anything shows it, unless its slot has been lent. */
	for (slot = 0; slot < charset->slots; slot++)
		if (!charset->holder[slot] && (view->style.glyphs_defined & BIT(slot)))
			charset->holder[slot] = TEXTLCD_RAW | slot;

	charset->shown = textlcd_place(charset, view, cells, codes);
	codes->slots_used = charset->shown;

	for (slot = 0; slot < charset->slots; slot++) {
		u32 holder = charset->holder[slot];

		if (holder & TEXTLCD_RAW) {
			memcpy(codes->glyph[slot], view->style.glyph[(u8)holder],
			       TEXTLCD_GLYPH_ROWS);
			codes->slots_used |= BIT(slot);
			if (holder == before[slot])
				codes->in_place |= BIT(slot);
		} else if (charset->shown & BIT(slot)) {
			textlcd_font_glyph(holder, codes->glyph[slot]);
		}
	}
}
