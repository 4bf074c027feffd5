// SPDX-License-Identifier: GPL-2.0
/* The kernel's line display ABI, on every row */

#include <linux/slab.h>
#include <linux/sysfs.h>

#include <textlcd/parse.h>

#include "textlcd.h"

/* With its newline, a message fits the smallest page that sysfs can show. */
#define TEXTLCD_MAX_MESSAGE	4094

/* An attribute's place in one of these is its row. */
static struct device_attribute textlcd_message_attrs[TEXTLCD_MAX_ROWS];
static struct device_attribute textlcd_step_attrs[TEXTLCD_MAX_ROWS];

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct textlcd *lcd = to_textlcd(dev);
	const struct textlcd_message *message;
	size_t len = 0;

	guard(mutex)(&lcd->lock);

	/* Not sysfs_emit(), which would stop at user glyph 0 */
	message = lcd->line[attr - textlcd_message_attrs].message;
	if (message) {
		len = message->len;
		memcpy(buf, message->text, len);
	}
	buf[len] = '\n';

	return len + 1;
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t len)
{
	size_t text_len = textlcd_trim_newline(buf, len);
	unsigned int row = attr - textlcd_message_attrs;
	struct textlcd *lcd = to_textlcd(dev);
	struct textlcd_message *message;

	if (text_len > TEXTLCD_MAX_MESSAGE)
		return -ERANGE;

	message = textlcd_message_new(buf, text_len);
	if (!message)
		return -ENOMEM;

	scoped_guard(mutex, &lcd->lock) {
		textlcd_edit_begin(lcd);
		textlcd_swap_message(lcd, row, &message);
		textlcd_edit_end(lcd);
		textlcd_changed(lcd);
	}
	kvfree(message);

	return textlcd_sync(lcd) ?: len;
}

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct textlcd *lcd = to_textlcd(dev);

	guard(mutex)(&lcd->lock);

	return sysfs_emit(buf, "%u\n", lcd->line[attr - textlcd_step_attrs].step_ms);
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t len)
{
	struct textlcd *lcd = to_textlcd(dev);
	struct textlcd_line *line = &lcd->line[attr - textlcd_step_attrs];
	unsigned int ms;
	int ret;

	ret = textlcd_parse_number(buf, 10, &ms);
	if (ret)
		return ret;

	guard(mutex)(&lcd->lock);
	line->step_ms = ms;
	line->step_at = ktime_add_ms(ktime_get(), ms);
	textlcd_changed(lcd);

	return len;
}

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_textlcd(dev)->config.geometry.columns);
}
static DEVICE_ATTR_RO(num_chars);

static struct device_attribute textlcd_message_attrs[] = {
	[0 ... TEXTLCD_MAX_ROWS - 1] = __ATTR_RW(message),
};

static struct device_attribute textlcd_step_attrs[] = {
	[0 ... TEXTLCD_MAX_ROWS - 1] = __ATTR_RW(scroll_step_ms),
};

static struct attribute *textlcd_line_attrs[TEXTLCD_MAX_ROWS][4] = {
	{ &textlcd_message_attrs[0].attr, &textlcd_step_attrs[0].attr, &dev_attr_num_chars.attr },
	{ &textlcd_message_attrs[1].attr, &textlcd_step_attrs[1].attr, &dev_attr_num_chars.attr },
	{ &textlcd_message_attrs[2].attr, &textlcd_step_attrs[2].attr, &dev_attr_num_chars.attr },
	{ &textlcd_message_attrs[3].attr, &textlcd_step_attrs[3].attr, &dev_attr_num_chars.attr },
};

const struct attribute_group textlcd_message_group = { .attrs = textlcd_line_attrs[0] };

const struct attribute_group textlcd_linedisp_groups[TEXTLCD_MAX_ROWS] = {
	{ .name = "linedisp.0", .attrs = textlcd_line_attrs[0] },
	{ .name = "linedisp.1", .attrs = textlcd_line_attrs[1] },
	{ .name = "linedisp.2", .attrs = textlcd_line_attrs[2] },
	{ .name = "linedisp.3", .attrs = textlcd_line_attrs[3] },
};

/* The rows of several displays on one parent are numbered straight through. */
static void textlcd_link_name(const struct textlcd *lcd, unsigned int row, char *name, size_t size)
{
	snprintf(name, size, "linedisp.%u", lcd->wire->index * lcd->config.geometry.rows + row);
}

static void textlcd_linedisp_unlink(void *data)
{
	struct textlcd *lcd = data;
	unsigned int row;
	char name[20];

	for (row = 0; row < lcd->config.geometry.rows; row++) {
		textlcd_link_name(lcd, row, name, sizeof(name));
		sysfs_remove_link(&lcd->wire->dev->kobj, name);
	}
}

/* Mainline's clients look for linedisp.N in the device that was probed. */
int devm_textlcd_linedisp_link(struct textlcd *lcd)
{
	struct device *parent = lcd->wire->dev;
	unsigned int row;
	char name[20];
	int ret;

	ret = devm_add_action(parent, textlcd_linedisp_unlink, lcd);

	for (row = 0; row < lcd->config.geometry.rows && !ret; row++) {
		textlcd_link_name(lcd, row, name, sizeof(name));
		ret = compat_only_sysfs_link_entry_to_kobj(&parent->kobj, &lcd->dev.kobj,
							   textlcd_linedisp_groups[row].name, name);
	}

	return ret;
}
