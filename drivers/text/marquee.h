/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_MARQUEE_H
#define TEXTLCD_MARQUEE_H

#include <linux/types.h>

#include "screen.h"

/**
 * struct textlcd_window - the cells of one row that a message takes
 * @row: counted from 0
 * @first: the column of its first cell
 * @last: the column of its last cell
 * @gap: blank cells between the end of a moving text and its start
 */
struct textlcd_window {
	unsigned int row;
	unsigned int first;
	unsigned int last;
	unsigned int gap;
};

/**
 * struct textlcd_marquee - a line of text that moves through a window if it is too long for it
 * @position: the index in @cell, or in the gap after it, of what the window's first cell shows
 * @count: the length of @cell
 * @cell: the text
 */
struct textlcd_marquee {
	size_t position;
	size_t count;
	u32 *cell;
};

static inline unsigned int textlcd_window_width(const struct textlcd_window *window)
{
	return window->last - window->first + 1;
}

static inline bool textlcd_marquee_moves(const struct textlcd_marquee *marquee,
					 const struct textlcd_window *window)
{
	return marquee->count > textlcd_window_width(window);
}

bool textlcd_window_touched(const struct textlcd_window *window,
			    const struct textlcd_screen *screen);
void textlcd_window_erase(const struct textlcd_window *window, struct textlcd_screen *screen);
void textlcd_marquee_draw(const struct textlcd_marquee *marquee,
			  const struct textlcd_window *window, struct textlcd_screen *screen);
void textlcd_marquee_step(struct textlcd_marquee *marquee, const struct textlcd_window *window,
			  struct textlcd_screen *screen);

#endif
