/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_CHARSET_H
#define TEXTLCD_CHARSET_H

#include <linux/types.h>

#include <textlcd/controller.h>

#include "../text/screen.h"
#include "ranking.h"
#include "rom.h"

/**
 * struct textlcd_charset - the shapes that a panel can show
 * @rom: its fixed characters
 * @slots: how many programmable ones it has
 * @reserved: the slots are for their own user glyphs only
 * @holder: the font shape or user glyph that each slot was last given to, or 0
 * @shown: bit for each slot that the last view showed
 * @ranking: the order in which font shapes get the slots that user glyphs leave
 */
struct textlcd_charset {
	const struct textlcd_rom *rom;
	unsigned int slots;
	bool reserved;
	u32 holder[TEXTLCD_GLYPHS];
	u8 shown;
	struct textlcd_ranking ranking;
};

/**
 * struct textlcd_codes - a view in the controller's own terms
 * @code: the code of each cell
 * @stand_in: a ROM code for each cell to show while its slot is being loaded
 * @glyph: the dots of each slot
 * @slots_used: bit for each slot whose dots matter
 * @in_place: bit for each slot that keeps its user glyph, and so may change while shown
 */
struct textlcd_codes {
	u8 code[TEXTLCD_MAX_CELLS];
	u8 stand_in[TEXTLCD_MAX_CELLS];
	u8 glyph[TEXTLCD_GLYPHS][TEXTLCD_GLYPH_ROWS];
	u8 slots_used;
	u8 in_place;
};

/* In the 5x10 font a character takes two slots, which only a user can arrange. */
static inline bool textlcd_slots_paired(const struct textlcd_controller *controller,
					const struct textlcd_style *style)
{
	return style->large_font && !style->two_lines && !controller->double_height &&
	       controller->function_use == TEXTLCD_FUNCTION_FREE;
}

void textlcd_charset_render(struct textlcd_charset *charset, const struct textlcd_view *view,
			    unsigned int cells, struct textlcd_codes *codes);

#endif
