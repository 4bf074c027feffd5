/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_MARQUEE_H
#define TEXTLCD_MARQUEE_H

#include <linux/types.h>

#include "screen.h"

/**
 * struct textlcd_field - the cells of one row that a message takes
 * @row: counted from 0
 * @first: the column of its first cell
 * @last: the column of its last cell
 * @gap: blank cells between the end of a moving text and its start
 */
struct textlcd_field {
	unsigned int row;
	unsigned int first;
	unsigned int last;
	unsigned int gap;
};

/**
 * struct textlcd_marquee - a line of text that moves through a field if it is too long for it
 * @position: the index in @cell, or in the gap after it, of what the field's first cell shows
 * @count: the length of @cell
 * @cell: the text
 */
struct textlcd_marquee {
	size_t position;
	size_t count;
	u32 *cell;
};

static inline unsigned int textlcd_field_width(const struct textlcd_field *field)
{
	return field->last - field->first + 1;
}

static inline bool textlcd_marquee_moves(const struct textlcd_marquee *marquee,
					 const struct textlcd_field *field)
{
	return marquee->count > textlcd_field_width(field);
}

bool textlcd_field_touched(const struct textlcd_field *field, const struct textlcd_screen *screen);
void textlcd_field_erase(const struct textlcd_field *field, struct textlcd_screen *screen);
void textlcd_marquee_draw(const struct textlcd_marquee *marquee, const struct textlcd_field *field,
			  struct textlcd_screen *screen);
void textlcd_marquee_step(struct textlcd_marquee *marquee, const struct textlcd_field *field,
			  struct textlcd_screen *screen);

#endif
