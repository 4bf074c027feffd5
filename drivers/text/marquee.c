// SPDX-License-Identifier: GPL-2.0
/* A line of text in part of a row, which moves if it does not fit */

#include <linux/bitmap.h>
#include <linux/string.h>

#include "marquee.h"

static unsigned int textlcd_window_start(const struct textlcd_window *window,
					 const struct textlcd_screen *screen)
{
	return window->row * screen->geometry->columns + window->first;
}

bool textlcd_window_touched(const struct textlcd_window *window,
			    const struct textlcd_screen *screen)
{
	unsigned int start = textlcd_window_start(window, screen);
	unsigned int end = start + textlcd_window_width(window);

	return find_next_bit(screen->touched, end, start) < end;
}

void textlcd_window_erase(const struct textlcd_window *window, struct textlcd_screen *screen)
{
	memset32(&screen->cell[textlcd_window_start(window, screen)], ' ',
		 textlcd_window_width(window));
}

void textlcd_marquee_draw(const struct textlcd_marquee *marquee,
			  const struct textlcd_window *window, struct textlcd_screen *screen)
{
	u32 *cell = &screen->cell[textlcd_window_start(window, screen)];
	unsigned int x;

	for (x = 0; x < textlcd_window_width(window); x++) {
		size_t index = marquee->position + x;

		if (textlcd_marquee_moves(marquee, window))
			index %= marquee->count + window->gap;
		cell[x] = index < marquee->count ? marquee->cell[index] : ' ';
	}
}

void textlcd_marquee_step(struct textlcd_marquee *marquee, const struct textlcd_window *window,
			  struct textlcd_screen *screen)
{
	marquee->position = (marquee->position + 1) % (marquee->count + window->gap);
	textlcd_marquee_draw(marquee, window, screen);
}
