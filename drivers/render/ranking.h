/* SPDX-License-Identifier: GPL-2.0 */
/* Which letters deserve a slot most */

#ifndef TEXTLCD_RANKING_H
#define TEXTLCD_RANKING_H

#include <linux/bitmap.h>
#include <linux/types.h>

#include <textlcd/instructions.h>

#include "../text/geometry.h"
#include "rom.h"

/* Any more shapes on one screen get their stand-ins, whatever their grades. */
#define TEXTLCD_MAX_WANTS	48
#define TEXTLCD_MAX_LOSERS	TEXTLCD_GLYPHS

/**
 * struct textlcd_want - a shape of the font that a view needs
 * @shape: the character that stands for the shape
 * @grade: how bad its best stand-in is, if the other wants may serve as stand-ins
 * @plain_grade: how bad its best stand-in from the ROM is
 * @cells: how many cells need it
 * @holds: a cell that has not changed shows it from a slot now
 * @placed: it has been given a slot
 * @barred: it has to do without a slot, so as not to flicker
 */
struct textlcd_want {
	u32 shape;
	u8 grade;
	u8 plain_grade;
	u8 cells;
	bool holds : 1;
	bool placed : 1;
	bool barred : 1;
};

/**
 * struct textlcd_ranking - the wants of one view, and what is kept from one view to the next
 * @want: with the most deserving first
 * @count: entries in @want
 * @last: the low half of the shape that each cell needed in the last view, or 0
 * @had_slot: bit for each of those cells that got one
 * @loser: shapes that have lost their slot and stayed on the screen, or 0
 * @barred: bit for each of those that does not get it back
 */
struct textlcd_ranking {
	struct textlcd_want want[TEXTLCD_MAX_WANTS];
	unsigned int count;
	u16 last[TEXTLCD_MAX_CELLS];
	DECLARE_BITMAP(had_slot, TEXTLCD_MAX_CELLS);
	u32 loser[TEXTLCD_MAX_LOSERS];
	u8 barred;
};

/* @shapes has what each of the @count @cells needs a slot for, or 0. */
void textlcd_rank(struct textlcd_ranking *ranking, const struct textlcd_rom *rom,
		  const u32 *cells, const u32 *shapes, unsigned int count);
struct textlcd_want *textlcd_find_want(struct textlcd_ranking *ranking, u32 shape);
/* Call this after the wants have been given their slots. */
void textlcd_note_losers(struct textlcd_ranking *ranking, const u32 *shapes, unsigned int count);

#endif
