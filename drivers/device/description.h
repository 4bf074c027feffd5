/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_DESCRIPTION_H
#define TEXTLCD_DESCRIPTION_H

#include <linux/gpio/machine.h>
#include <linux/list.h>
#include <linux/property.h>

#define TEXTLCD_MAX_PROPERTIES	40
#define TEXTLCD_MAX_GPIOS	2

struct i2c_adapter;

/**
 * struct textlcd_description - a display that no firmware node describes
 * @entry: its place in the list of descriptions that have a client
 * @adapter: the adapter of that client, which holds a reference to it
 * @node: its properties, for the same probe code that reads a device tree
 * @property: what @node points to
 * @gpios: its lines, which a software node cannot name on every kernel
 * @device_name: the name of its I2C client, by which @gpios is found
 * @bus: the number of its adapter
 * @address: on that bus
 * @compatible: picks the driver
 * @text: as it was written
 * @words: a copy of @text that has been cut up; the strings above lie in it
 * @used: entries of @cell that are taken
 * @cell: the numbers of all properties
 */
struct textlcd_description {
	struct list_head entry;
	struct i2c_adapter *adapter;
	struct software_node node;
	struct property_entry property[TEXTLCD_MAX_PROPERTIES + 1];
	struct gpiod_lookup_table *gpios;
	char device_name[20];
	u32 bus;
	u32 address;
	const char *compatible;
	char *text;
	char *words;
	unsigned int used;
	u32 cell[];
};

/* Logs the first thing that is wrong, and returns an error pointer. */
struct textlcd_description *textlcd_description_parse(const char *text, size_t len);
void textlcd_description_free(struct textlcd_description *description);

#endif
