// SPDX-License-Identifier: GPL-2.0
/* Turns name=value words into a software node. Probe checks the values, as in any node. */

#define pr_fmt(fmt) KBUILD_MODNAME ": new_display: " fmt

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/string_helpers.h>

#include "description.h"

enum textlcd_type {
	TEXTLCD_FLAG,
	TEXTLCD_STRING,
	TEXTLCD_CELLS,
	TEXTLCD_BYTES,
	TEXTLCD_GPIO,
	TEXTLCD_PHANDLE,
};

struct textlcd_known_property {
	const char *name;
	enum textlcd_type type;
};

/* These three come first in the table, and are required. */
enum { TEXTLCD_BUS, TEXTLCD_REG, TEXTLCD_COMPATIBLE, TEXTLCD_REQUIRED };

static const struct textlcd_known_property textlcd_known[] = {
	[TEXTLCD_BUS]		= { "bus", TEXTLCD_CELLS },
	[TEXTLCD_REG]		= { "reg", TEXTLCD_CELLS },
	[TEXTLCD_COMPATIBLE]	= { "compatible", TEXTLCD_STRING },
	{ "backlight", TEXTLCD_PHANDLE },
	{ "backlight-gpios", TEXTLCD_GPIO },
	{ "display-height-chars", TEXTLCD_CELLS },
	{ "display-width-chars", TEXTLCD_CELLS },
	{ "label", TEXTLCD_STRING },
	{ "linux,keycodes", TEXTLCD_CELLS },
	{ "pwm-names", TEXTLCD_PHANDLE },
	{ "pwms", TEXTLCD_PHANDLE },
	{ "reset-gpios", TEXTLCD_GPIO },
	{ "textlcd,backlight-active-low", TEXTLCD_FLAG },
	{ "textlcd,backlight-timeout-ms", TEXTLCD_CELLS },
	{ "textlcd,backlight-wake", TEXTLCD_STRING },
	{ "textlcd,clear-time-us", TEXTLCD_CELLS },
	{ "textlcd,contrast", TEXTLCD_CELLS },
	{ "textlcd,controller", TEXTLCD_STRING },
	{ "textlcd,encoding", TEXTLCD_STRING },
	{ "textlcd,exec-time-us", TEXTLCD_CELLS },
	{ "textlcd,farewell", TEXTLCD_STRING },
	{ "textlcd,follower-ratio", TEXTLCD_CELLS },
	{ "textlcd,full-repair", TEXTLCD_FLAG },
	{ "textlcd,glyph-slots", TEXTLCD_CELLS },
	{ "textlcd,glyphs", TEXTLCD_BYTES },
	{ "textlcd,greeting", TEXTLCD_STRING },
	{ "textlcd,init-sequence", TEXTLCD_CELLS },
	{ "textlcd,mode", TEXTLCD_STRING },
	{ "textlcd,nibble-gap-us", TEXTLCD_CELLS },
	{ "textlcd,pin-map", TEXTLCD_CELLS },
	{ "textlcd,repair-interval-ms", TEXTLCD_CELLS },
	{ "textlcd,rom", TEXTLCD_STRING },
	{ "textlcd,row-offsets", TEXTLCD_CELLS },
	{ "textlcd,segment-layout", TEXTLCD_CELLS },
	{ "vdd-supply", TEXTLCD_PHANDLE },
};

static_assert(ARRAY_SIZE(textlcd_known) <= TEXTLCD_MAX_PROPERTIES);

static int textlcd_refuse(const char *name, const char *fault)
{
	pr_err("%s %s\n", name, fault);

	return -EINVAL;
}

static int textlcd_parse_numbers(struct textlcd_description *description,
				 const struct textlcd_known_property *known, char *value,
				 struct property_entry *property)
{
	u32 *cells = description->cell + description->used;
	unsigned int count;
	u8 *bytes = (u8 *)cells;

	for (count = 0; value; count++) {
		const char *number = strsep(&value, ",");

		if (known->type == TEXTLCD_CELLS && kstrtou32(number, 0, &cells[count]))
			return textlcd_refuse(known->name, "takes numbers, separated by commas");
		if (known->type == TEXTLCD_BYTES && kstrtou8(number, 0, &bytes[count]))
			return textlcd_refuse(known->name, "takes bytes, separated by commas");
	}
	description->used += count;

	if (known->type == TEXTLCD_CELLS)
		*property = PROPERTY_ENTRY_U32_ARRAY_LEN(known->name, cells, count);
	else
		*property = PROPERTY_ENTRY_U8_ARRAY_LEN(known->name, bytes, count);

	return 0;
}

static int textlcd_parse_gpio(struct textlcd_description *description, char *name, char *value)
{
	struct gpiod_lookup *line = description->gpios->table;
	const char *chip = strsep(&value, ",");
	const char *number = strsep(&value, ",");
	u16 offset;

	if (!*chip || !number || kstrtou16(number, 0, &offset) || offset == U16_MAX ||
	    (value && strcmp(value, "active-low")))
		return textlcd_refuse(name, "takes CHIP-LABEL,LINE or CHIP-LABEL,LINE,active-low");

	while (line->key)
		line++;
	/* A consumer asks for the name without "-gpios". */
	*strrchr(name, '-') = '\0';
	*line = GPIO_LOOKUP(chip, offset, name, value ? GPIO_ACTIVE_LOW : GPIO_ACTIVE_HIGH);

	return 0;
}

static int textlcd_parse_value(struct textlcd_description *description,
			       const struct textlcd_known_property *known, char *name, char *value,
			       struct property_entry *property)
{
	if (known->type == TEXTLCD_PHANDLE)
		return textlcd_refuse(name, "points to another node, so it needs a device tree");
	if (known->type == TEXTLCD_FLAG && value)
		return textlcd_refuse(name, "takes no value");
	if (known->type != TEXTLCD_FLAG && !value)
		return textlcd_refuse(name, "needs a value");

	switch (known->type) {
	case TEXTLCD_FLAG:
		*property = PROPERTY_ENTRY_BOOL(name);
		return 0;
	case TEXTLCD_STRING:
		string_unescape_any_inplace(value);
		*property = PROPERTY_ENTRY_STRING(name, value);
		return 0;
	case TEXTLCD_GPIO:
		return textlcd_parse_gpio(description, name, value);
	default:
		return textlcd_parse_numbers(description, known, value, property);
	}
}

static int textlcd_take_required(struct textlcd_description *description, unsigned int index,
				 const struct property_entry *property)
{
	const u32 *cell = property->pointer;

	if (index == TEXTLCD_COMPATIBLE)
		description->compatible = property->value.str[0];
	else if (property->length != sizeof(*cell))
		return textlcd_refuse(property->name, "takes one number");
	else if (index == TEXTLCD_BUS)
		description->bus = *cell;
	else
		description->address = *cell;

	return 0;
}

static int textlcd_parse_words(struct textlcd_description *description)
{
	struct property_entry *property = description->property;
	DECLARE_BITMAP(given, ARRAY_SIZE(textlcd_known)) = { };
	char *rest = skip_spaces(description->words);
	unsigned int i;
	int ret;

	while (*rest) {
		char *name, *value;

		rest = next_arg(rest, &name, &value);
		for (i = 0; i < ARRAY_SIZE(textlcd_known); i++)
			if (!strcmp(name, textlcd_known[i].name))
				break;
		if (i == ARRAY_SIZE(textlcd_known))
			return textlcd_refuse(name, "is not a property of a display on I2C");
		if (__test_and_set_bit(i, given))
			return textlcd_refuse(name, "is given twice");

		ret = textlcd_parse_value(description, &textlcd_known[i], name, value, property);
		if (!ret && i < TEXTLCD_REQUIRED)
			ret = textlcd_take_required(description, i, property);
		if (ret)
			return ret;
		if (property->name)
			property++;
	}

	i = find_first_zero_bit(given, TEXTLCD_REQUIRED);

	return i < TEXTLCD_REQUIRED ? textlcd_refuse(textlcd_known[i].name, "is missing") : 0;
}

/* next_arg() would take the rest of the text into a value whose quotes are not closed. */
static bool textlcd_quotes_pair(const char *text)
{
	bool open = false;

	while (*text)
		open ^= *text++ == '"';

	return !open;
}

void textlcd_description_free(struct textlcd_description *description)
{
	kfree(description->gpios);
	kfree(description->words);
	kfree(description->text);
	kfree(description);
}

struct textlcd_description *textlcd_description_parse(const char *text, size_t len)
{
	struct textlcd_description *description;
	struct gpiod_lookup_table *gpios;
	int ret;

	/* A number takes at least a digit and what comes before it. */
	description = kzalloc(struct_size(description, cell, len / 2), GFP_KERNEL);
	if (!description)
		return ERR_PTR(-ENOMEM);

	description->node.properties = description->property;
	description->text = kmemdup_nul(text, len, GFP_KERNEL);
	description->words = kmemdup_nul(text, len, GFP_KERNEL);
	gpios = kzalloc(struct_size(gpios, table, TEXTLCD_MAX_GPIOS + 1), GFP_KERNEL);
	description->gpios = gpios;

	if (!description->text || !description->words || !gpios)
		ret = -ENOMEM;
	else if (strlen(description->text) != len)
		ret = textlcd_refuse("the text", "has a NUL in it");
	else if (!textlcd_quotes_pair(description->text))
		ret = textlcd_refuse("the text", "has a quotation mark that is not closed");
	else
		ret = textlcd_parse_words(description);
	if (ret) {
		textlcd_description_free(description);
		return ERR_PTR(ret);
	}

	snprintf(description->device_name, sizeof(description->device_name), "%u-%04x",
		 description->bus, description->address);
	gpios->dev_id = description->device_name;

	return description;
}
