// SPDX-License-Identifier: GPL-2.0
/* The kernel's line display ABI, on every row */

#include <linux/slab.h>
#include <linux/sysfs.h>

#include <textlcd/parse.h>

#include "textlcd.h"

/* With its newline, a message fits the smallest page that sysfs can show. */
#define TEXTLCD_MAX_MESSAGE	4094

struct textlcd_line_attribute {
	struct device_attribute attr;
	unsigned int row;
};

static struct textlcd_line *to_line(struct device *dev, struct device_attribute *attr)
{
	return &to_textlcd(dev)->line[container_of(attr, struct textlcd_line_attribute, attr)->row];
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
static DEVICE_ATTR_RO(num_chars);

#define TEXTLCD_LINE_ATTR(_name, _row) \
	(&(struct textlcd_line_attribute){ __ATTR_RW(_name), _row }.attr.attr)

#define TEXTLCD_LINEDISP_GROUP(_row) {					\
	.name = "linedisp." #_row,					\
	.attrs = (struct attribute *[]){				\
		TEXTLCD_LINE_ATTR(message, _row),			\
		TEXTLCD_LINE_ATTR(first_column, _row),			\
		TEXTLCD_LINE_ATTR(last_column, _row),			\
		TEXTLCD_LINE_ATTR(scroll_gap, _row),			\
		TEXTLCD_LINE_ATTR(scroll_step_ms, _row),		\
		TEXTLCD_LINE_ATTR(scroll_pause_ms, _row),		\
		&dev_attr_num_chars.attr,				\
		NULL							\
	},								\
}

const struct attribute_group textlcd_linedisp_groups[TEXTLCD_MAX_ROWS] = {
	TEXTLCD_LINEDISP_GROUP(0),
	TEXTLCD_LINEDISP_GROUP(1),
	TEXTLCD_LINEDISP_GROUP(2),
	TEXTLCD_LINEDISP_GROUP(3),
};

static struct attribute *textlcd_message_attrs[] = {
	TEXTLCD_LINE_ATTR(message, 0),
	TEXTLCD_LINE_ATTR(scroll_step_ms, 0),
	&dev_attr_num_chars.attr,
	NULL
};

const struct attribute_group textlcd_message_group = { .attrs = textlcd_message_attrs };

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
