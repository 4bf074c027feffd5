// SPDX-License-Identifier: GPL-2.0
/* The N of /dev/lcdN, which an alias textlcdN in the device tree may fix */

#include <linux/idr.h>
#include <linux/of.h>

#include "textlcd.h"

/* An alias that an overlay adds at run time is found by trying each name below this. */
#define TEXTLCD_RUN_TIME_ALIASES	1000

static DEFINE_IDA(textlcd_numbers);

/* The result holds no reference, so it may be compared but not used. */
static const struct device_node *textlcd_aliased_node(const struct device_node *aliases,
						      unsigned int number)
{
	struct device_node *node;
	const char *path;
	char alias[20];

	snprintf(alias, sizeof(alias), "textlcd%u", number);
	if (of_property_read_string(aliases, alias, &path))
		return NULL;

	node = of_find_node_by_path(path);
	of_node_put(node);

	return node;
}

static int textlcd_alias_of(const struct device_node *aliases, struct device_node *node)
{
	int number = of_alias_get_id(node, "textlcd");

	if (number >= 0)
		return number;

	for (number = 0; number < TEXTLCD_RUN_TIME_ALIASES; number++)
		if (textlcd_aliased_node(aliases, number) == node)
			return number;

	return -ENODEV;
}

/* The alias's number, or else the lowest that is neither in use nor promised to another node */
static int textlcd_take_number(const struct device_node *aliases, struct textlcd_wire *wire)
{
	struct device_node *node = dev_of_node(wire->dev);
	int number = aliases && node && !wire->index ? textlcd_alias_of(aliases, node) : -ENODEV;

	if (number >= TEXTLCD_MINORS)
		return -ERANGE;
	if (number >= 0)
		return ida_alloc_range(&textlcd_numbers, number, number, GFP_KERNEL);

	for (number = 0;; number++) {
		number = ida_alloc_range(&textlcd_numbers, number, TEXTLCD_MINORS - 1, GFP_KERNEL);
		if (number < 0 || !textlcd_aliased_node(aliases, number))
			return number;
		ida_free(&textlcd_numbers, number);
	}
}

static void textlcd_free_number(void *number)
{
	ida_free(&textlcd_numbers, (uintptr_t)number);
}

/* Returns the number, or a negative error. */
int devm_textlcd_number_get(struct textlcd_wire *wire)
{
	struct device_node *aliases = of_find_node_by_path("/aliases");
	int number = textlcd_take_number(aliases, wire);
	int ret;

	of_node_put(aliases);
	if (number < 0)
		return number;

	ret = devm_add_action_or_reset(wire->dev, textlcd_free_number, (void *)(uintptr_t)number);
	if (ret)
		return ret;

	return number;
}
