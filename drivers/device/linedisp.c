// SPDX-License-Identifier: GPL-2.0
/* The kernel's line display ABI, on every row */

#include <linux/slab.h>
#include <linux/sysfs.h>

#include <textlcd/parse.h>

#include "textlcd.h"

/* With its newline, a message fits the smallest page that sysfs can show. */
#define TEXTLCD_MAX_MESSAGE	4094

#define TEXTLCD_LINE_FILES	7

/* Each row has its own attributes, so an attribute's place here tells its row. */
static struct device_attribute textlcd_line_attrs[TEXTLCD_MAX_ROWS][TEXTLCD_LINE_FILES];

static struct textlcd_line *to_line(struct device *dev, struct device_attribute *attr)
{
	return &to_textlcd(dev)->line[(attr - textlcd_line_attrs[0]) / TEXTLCD_LINE_FILES];
}

static ssize_t textlcd_show_number(struct device *dev, const unsigned int *number, char *buf)
{
	guard(mutex)(&to_textlcd(dev)->lock);

	return sysfs_emit(buf, "%u\n", *number);
}

static int textlcd_parse_up_to(const char *buf, unsigned int max, unsigned int *number)
{
	int ret = textlcd_parse_number(buf, 10, number);

	return ret == -ERANGE || (!ret && *number > max) ? -EINVAL : ret;
}

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct textlcd_message *message;
	size_t len = 0;

	guard(mutex)(&to_textlcd(dev)->lock);

	/* sysfs_emit() would stop at user glyph 0. */
	message = to_line(dev, attr)->message;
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
	struct textlcd_line *line = to_line(dev, attr);
	struct textlcd *lcd = to_textlcd(dev);
	struct textlcd_message *message;

	if (text_len > TEXTLCD_MAX_MESSAGE)
		return -ERANGE;

	message = textlcd_message_new(buf, text_len);
	if (!message)
		return -ENOMEM;

	scoped_guard(mutex, &lcd->lock) {
		textlcd_edit_begin(lcd);
		swap(line->message, message);
		textlcd_start_message(lcd, line);
		textlcd_edit_end(lcd);
		textlcd_changed(lcd);
	}
	kvfree(message);

	return textlcd_sync(lcd) ?: len;
}

/* Returns 1 if a message has been drawn again, 0 if none has, or an error. */
static int textlcd_set_window(struct textlcd *lcd, struct textlcd_line *line,
			      unsigned int *member, unsigned int value)
{
	struct textlcd_window old;

	guard(mutex)(&lcd->lock);

	if (*member == value)
		return 0;

	old = line->window;
	*member = value;
	if (line->window.first > line->window.last) {
		line->window = old;
		return -EINVAL;
	}
	if (!line->message || !line->message->marquee.count)
		return 0;

	textlcd_edit_begin(lcd);
	textlcd_window_erase(&old, &lcd->screen);
	textlcd_start_message(lcd, line);
	textlcd_edit_end(lcd);

	return 1;
}

/* @member is a member of @line's window. */
static int textlcd_store_window(struct textlcd *lcd, struct textlcd_line *line,
				unsigned int *member, unsigned int max, const char *buf)
{
	unsigned int value;
	int ret;

	ret = textlcd_parse_up_to(buf, max, &value);
	if (ret)
		return ret;

	ret = textlcd_set_window(lcd, line, member, value);

	return ret > 0 ? textlcd_sync(lcd) : ret;
}

static ssize_t first_column_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return textlcd_show_number(dev, &to_line(dev, attr)->window.first, buf);
}

static ssize_t first_column_store(struct device *dev, struct device_attribute *attr,
				  const char *buf, size_t len)
{
	struct textlcd_line *line = to_line(dev, attr);
	struct textlcd *lcd = to_textlcd(dev);

	return textlcd_store_window(lcd, line, &line->window.first,
				    lcd->config.geometry.columns - 1, buf) ?: len;
}

static ssize_t last_column_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return textlcd_show_number(dev, &to_line(dev, attr)->window.last, buf);
}

static ssize_t last_column_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t len)
{
	struct textlcd_line *line = to_line(dev, attr);
	struct textlcd *lcd = to_textlcd(dev);

	return textlcd_store_window(lcd, line, &line->window.last,
				    lcd->config.geometry.columns - 1, buf) ?: len;
}

static ssize_t scroll_gap_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return textlcd_show_number(dev, &to_line(dev, attr)->window.gap, buf);
}

static ssize_t scroll_gap_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t len)
{
	struct textlcd_line *line = to_line(dev, attr);

	return textlcd_store_window(to_textlcd(dev), line, &line->window.gap, TEXTLCD_MAX_MESSAGE,
				    buf) ?: len;
}

/* @member is @line's step_ms or pause_ms. */
static void textlcd_set_pace(struct textlcd *lcd, struct textlcd_line *line,
			     unsigned int *member, unsigned int ms)
{
	guard(mutex)(&lcd->lock);

	*member = ms;
	textlcd_plan_step(line, ktime_get());
	textlcd_changed(lcd);
}

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return textlcd_show_number(dev, &to_line(dev, attr)->step_ms, buf);
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t len)
{
	struct textlcd_line *line = to_line(dev, attr);
	unsigned int ms;
	int ret;

	ret = textlcd_parse_number(buf, 10, &ms);
	if (ret)
		return ret;

	textlcd_set_pace(to_textlcd(dev), line, &line->step_ms, ms);

	return len;
}

static ssize_t scroll_pause_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return textlcd_show_number(dev, &to_line(dev, attr)->pause_ms, buf);
}

static ssize_t scroll_pause_ms_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t len)
{
	struct textlcd_line *line = to_line(dev, attr);
	unsigned int ms;
	int ret;

	ret = textlcd_parse_up_to(buf, TEXTLCD_MAX_TIMEOUT_MS, &ms);
	if (ret)
		return ret;

	textlcd_set_pace(to_textlcd(dev), line, &line->pause_ms, ms);

	return len;
}

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_textlcd(dev)->config.geometry.columns);
}

static struct device_attribute textlcd_line_attrs[][TEXTLCD_LINE_FILES] = {
	[0 ... TEXTLCD_MAX_ROWS - 1] = {
		__ATTR_RW(message),
		__ATTR_RW(scroll_step_ms),
		__ATTR_RO(num_chars),
		__ATTR_RW(first_column),
		__ATTR_RW(last_column),
		__ATTR_RW(scroll_gap),
		__ATTR_RW(scroll_pause_ms),
	},
};

/* The first three files of row 0 are also in the display's own directory. */
static struct attribute *textlcd_message_files[] = {
	&textlcd_line_attrs[0][0].attr,
	&textlcd_line_attrs[0][1].attr,
	&textlcd_line_attrs[0][2].attr,
	NULL
};

const struct attribute_group textlcd_message_group = { .attrs = textlcd_message_files };

static struct attribute *textlcd_line_files[TEXTLCD_MAX_ROWS][TEXTLCD_LINE_FILES + 1];

const struct attribute_group textlcd_linedisp_groups[TEXTLCD_MAX_ROWS] = {
	{ .name = "linedisp.0", .attrs = textlcd_line_files[0] },
	{ .name = "linedisp.1", .attrs = textlcd_line_files[1] },
	{ .name = "linedisp.2", .attrs = textlcd_line_files[2] },
	{ .name = "linedisp.3", .attrs = textlcd_line_files[3] },
};

void textlcd_linedisp_init(void)
{
	unsigned int row, file;

	for (row = 0; row < TEXTLCD_MAX_ROWS; row++)
		for (file = 0; file < TEXTLCD_LINE_FILES; file++)
			textlcd_line_files[row][file] = &textlcd_line_attrs[row][file].attr;
}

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
