/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_MARQUEE_H
#define TEXTLCD_MARQUEE_H

#include <linux/types.h>

#include "screen.h"

/**
 * struct textlcd_marquee - a line of text that moves through a row if it is too long for it
 * @position: the cell that is in column 0
 * @count: the number of @cell
 * @cell: the text
 */
struct textlcd_marquee {
	size_t position;
	size_t count;
	u32 *cell;
};

static inline bool textlcd_marquee_moves(const struct textlcd_marquee *marquee,
					 const struct textlcd_screen *screen)
{
	return marquee->count > screen->geometry->columns;
}

void textlcd_marquee_draw(const struct textlcd_marquee *marquee, struct textlcd_screen *screen,
			  unsigned int row);
void textlcd_marquee_step(struct textlcd_marquee *marquee, struct textlcd_screen *screen,
			  unsigned int row);

#endif
