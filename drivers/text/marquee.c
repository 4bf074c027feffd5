// SPDX-License-Identifier: GPL-2.0
/* A line of text in part of a row, which moves if it does not fit */

#include <linux/bitmap.h>
#include <linux/string.h>

#include "marquee.h"

static unsigned int textlcd_field_start(const struct textlcd_field *field,
					const struct textlcd_screen *screen)
{
	return field->row * screen->geometry->columns + field->first;
}

bool textlcd_field_touched(const struct textlcd_field *field, const struct textlcd_screen *screen)
{
	unsigned int start = textlcd_field_start(field, screen);
	unsigned int end = start + textlcd_field_width(field);

	return find_next_bit(screen->touched, end, start) < end;
}

void textlcd_field_erase(const struct textlcd_field *field, struct textlcd_screen *screen)
{
	memset32(&screen->cell[textlcd_field_start(field, screen)], ' ',
		 textlcd_field_width(field));
}

void textlcd_marquee_draw(const struct textlcd_marquee *marquee, const struct textlcd_field *field,
			  struct textlcd_screen *screen)
{
	u32 *cell = &screen->cell[textlcd_field_start(field, screen)];
	unsigned int x;

	for (x = 0; x < textlcd_field_width(field); x++) {
		size_t index = marquee->position + x;

		if (textlcd_marquee_moves(marquee, field))
			index %= marquee->count + field->gap;
		cell[x] = index < marquee->count ? marquee->cell[index] : ' ';
	}
}

void textlcd_marquee_step(struct textlcd_marquee *marquee, const struct textlcd_field *field,
			  struct textlcd_screen *screen)
{
	marquee->position = (marquee->position + 1) % (marquee->count + field->gap);
	textlcd_marquee_draw(marquee, field, screen);
}
