// SPDX-License-Identifier: GPL-2.0
/* Turns a view into ROM codes and glyphs, and shares out the glyph slots */

#include <linux/bitops.h>
#include <linux/limits.h>
#include <linux/string.h>

#include "charset.h"
#include "font.h"
#include "resolve.h"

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

/* The order in which user glyphs get their slots */
enum textlcd_round {
	TEXTLCD_OWNERS,		/* user glyph n has a right to slot n */
	TEXTLCD_KEEPERS,	/* those beyond the last slot keep one that they have borrowed */
	TEXTLCD_TAKERS,		/* or borrow one now */
	TEXTLCD_ROUNDS
};

/* Returns the slot, which is then among the @claimed, or -1. */
static int textlcd_claim(struct textlcd_charset *charset, enum textlcd_round round, u32 shape,
			 u8 *claimed)
{
	int slot = textlcd_find_slot(charset, shape);

	if (round == TEXTLCD_OWNERS)
		slot = (u8)shape < charset->slots ? (u8)shape : -1;
	if (slot < 0 && round == TEXTLCD_TAKERS)
		slot = textlcd_spare_slot(charset, *claimed);

	if (slot >= 0) {
		charset->holder[slot] = shape;
		*claimed |= BIT(slot);
	}

	return slot;
}

static void textlcd_place_user_glyphs(struct textlcd_charset *charset, const u32 *shapes,
				      unsigned int cells, u8 *codes, u8 *claimed)
{
	enum textlcd_round round;
	unsigned int cell;
	int slot;

	for (round = 0; round < TEXTLCD_ROUNDS; round++) {
		for (cell = 0; cell < cells; cell++) {
			if (!(shapes[cell] & TEXTLCD_RAW) || codes[cell] != TEXTLCD_UNPLACED)
				continue;
			slot = textlcd_claim(charset, round, shapes[cell], claimed);
			if (slot >= 0)
				codes[cell] = slot;
		}
	}
}

/*
 * The highest-ranked shapes get the remaining slots. A shape that is already loaded keeps
 * its slot.
 */
static void textlcd_place_wants(struct textlcd_charset *charset, u8 *claimed)
{
	struct textlcd_ranking *ranking = &charset->ranking;
	unsigned int left = charset->slots - hweight8(*claimed), chosen = 0, i;
	struct textlcd_want *want[TEXTLCD_GLYPHS];

	for (i = 0; i < ranking->count && chosen < left; i++)
		if (!ranking->want[i].barred)
			want[chosen++] = &ranking->want[i];

	for (i = 0; i < chosen; i++)
		textlcd_claim(charset, TEXTLCD_KEEPERS, want[i]->shape, claimed);
	for (i = 0; i < chosen; i++)
		want[i]->placed = textlcd_claim(charset, TEXTLCD_TAKERS, want[i]->shape,
						claimed) >= 0;
}

/* Returns the code that shows @cell best, from the ROM or the @claimed slots. */
static u8 textlcd_best_code(const struct textlcd_charset *charset, u32 cell, u8 claimed)
{
	struct textlcd_reading reading;

	for (reading = textlcd_first_reading(cell); reading.ch; textlcd_next_reading(&reading)) {
		int code = textlcd_rom_code(charset->rom, reading.ch);

		if (code >= 0)
			return code;
		code = textlcd_find_slot(charset, textlcd_font_shape(reading.ch));
		if (code >= 0 && (claimed & BIT(code)))
			return code;
	}

	return '?';
}

/* Returns a bit for each slot that a cell shows. */
static u8 textlcd_place(struct textlcd_charset *charset, const struct textlcd_view *view,
			unsigned int cells, struct textlcd_codes *codes)
{
	const struct textlcd_rom *rom = charset->rom;
	u32 shapes[TEXTLCD_MAX_CELLS] = { };
	u8 *code = codes->code, claimed = 0;
	unsigned int cell;
	u32 needy = 0;

	for (cell = 0; cell < cells; cell++) {
		shapes[cell] = textlcd_resolve(rom, view->cell[cell], &code[cell]);
		if (cell && view->cell[cell] >= 0x80 &&
		    textlcd_joins_next(rom, view->cell + cell - 1, code + cell - 1)) {
			shapes[cell - 1] = 0;
			shapes[cell] = 0;
		}
		needy |= shapes[cell];
	}

	/* In the usual case, neither this screen nor the last one needs a slot. */
	if (!needy && !charset->ranking.count)
		return 0;

	textlcd_place_user_glyphs(charset, shapes, cells, code, &claimed);
	textlcd_rank(&charset->ranking, rom, view->cell, shapes, cells);
	textlcd_place_wants(charset, &claimed);

	for (cell = 0; cell < cells; cell++) {
		if (!shapes[cell])
			continue;
		codes->stand_in[cell] = textlcd_plain_code(rom, view->cell[cell], ' ');
		if (code[cell] == TEXTLCD_UNPLACED)
			code[cell] = textlcd_best_code(charset, view->cell[cell], claimed);
	}
	textlcd_note_losers(&charset->ranking, shapes, cells);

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

	/*
	 * A user glyph is loaded before anything shows it, unless a font shape is using
	 * its slot.
	 */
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
