// SPDX-License-Identifier: GPL-2.0
/* What a backend may ask of its display */

#include <linux/slab.h>

#include "textlcd.h"

struct textlcd_port *textlcd_port_of(struct device *class_dev)
{
	return to_textlcd(class_dev)->port;
}

/* Wait for an update, and so for the backend's commit operation. */
int textlcd_port_sync(struct textlcd_port *port)
{
	return textlcd_sync(port->lcd);
}

int textlcd_port_wait_started(struct textlcd_port *port)
{
	return textlcd_wait_started(port->lcd);
}

/* A line of UTF-8 in ROM codes alone. Returns their number, or -ERANGE if they do not fit. */
int textlcd_port_encode(struct textlcd_port *port, const char *text, size_t len,
			u8 *codes, size_t max_codes)
{
	u32 *cells = kmalloc_array(len, sizeof(*cells), GFP_KERNEL);
	size_t count, i;

	if (!cells)
		return -ENOMEM;

	count = textlcd_text_to_cells(text, len, cells);
	scoped_guard(mutex, &port->lcd->lock)
		for (i = 0; i < min(count, max_codes); i++)
			codes[i] = textlcd_plain_code(port->lcd->rom, cells[i], '?');
	kfree(cells);

	return count > max_codes ? -ERANGE : count;
}

bool textlcd_locate(struct textlcd_port *port, u8 address, unsigned int *row, unsigned int *column)
{
	const struct textlcd_geometry *geometry = &port->lcd->config.geometry;
	const u8 *cell = memchr(geometry->address, address, textlcd_cells(geometry));

	if (!cell || port->lcd->config.own_map)
		return false;

	*row = (cell - geometry->address) / geometry->columns;
	*column = (cell - geometry->address) % geometry->columns;

	return true;
}
