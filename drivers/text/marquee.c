// SPDX-License-Identifier: GPL-2.0
/* A line of text in one row of the screen, which moves if it does not fit */

#include "marquee.h"

void textlcd_marquee_draw(const struct textlcd_marquee *marquee, struct textlcd_screen *screen,
			  unsigned int row)
{
	unsigned int columns = screen->geometry->columns;
	u32 *cell = &screen->cell[row * columns];
	unsigned int x;

	for (x = 0; x < columns; x++)
		cell[x] = x < marquee->count ?
			  marquee->cell[(marquee->position + x) % marquee->count] : ' ';
}

void textlcd_marquee_step(struct textlcd_marquee *marquee, struct textlcd_screen *screen,
			  unsigned int row)
{
	marquee->position = (marquee->position + 1) % marquee->count;
	textlcd_marquee_draw(marquee, screen, row);
}
