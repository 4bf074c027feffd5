// SPDX-License-Identifier: GPL-2.0
/* What a backend may ask of its display */

#include <linux/slab.h>

#include "../render/resolve.h"
#include "textlcd.h"

struct textlcd_wire *textlcd_wire_of(struct device *class_dev)
{
	return to_textlcd(class_dev)->wire;
}

/* Wait for an update, and so for the backend's commit operation. */
int textlcd_wire_sync(struct textlcd_wire *wire)
{
	return textlcd_sync(wire->lcd);
}

int textlcd_wire_wait_started(struct textlcd_wire *wire)
{
	return textlcd_wait_started(wire->lcd);
}

/* A line of UTF-8 in ROM codes alone. Returns their number, or -ERANGE if they do not fit. */
int textlcd_wire_encode(struct textlcd_wire *wire, const char *text, size_t len,
			u8 *codes, size_t max_codes)
{
	u32 *cells = kmalloc_array(len, sizeof(*cells), GFP_KERNEL);
	size_t count, i;

	if (!cells)
		return -ENOMEM;

	count = textlcd_text_to_cells(text, len, cells);
	scoped_guard(mutex, &wire->lcd->lock)
		for (i = 0; i < min(count, max_codes); i++)
			codes[i] = textlcd_plain_code(wire->lcd->rom, cells[i], '?');
	kfree(cells);

	return count > max_codes ? -ERANGE : count;
}

bool textlcd_locate(struct textlcd_wire *wire, u8 address, unsigned int *row, unsigned int *column)
{
	const struct textlcd_geometry *geometry = &wire->lcd->config.geometry;
	const u8 *cell = memchr(geometry->address, address, textlcd_cells(geometry));

	if (!cell || wire->lcd->config.own_map)
		return false;

	*row = (cell - geometry->address) / geometry->columns;
	*column = (cell - geometry->address) % geometry->columns;

	return true;
}
