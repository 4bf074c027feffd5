// SPDX-License-Identifier: GPL-2.0
/* The kernel's line display ABI, on every row */

#include <linux/overflow.h>
#include <linux/slab.h>
#include <linux/sysfs.h>

#include <textlcd/parse.h>

#include "textlcd.h"

#define TEXTLCD_DEFAULT_STEP_MS	500

/* With its newline, a message fits the smallest page that sysfs can show. */
#define TEXTLCD_MAX_MESSAGE	4094

/* @text is as it was written, and lies after the cells in the same allocation. */
struct textlcd_message {
	char *text;
	size_t len;
	size_t count;
	u32 cell[];
};

/* An attribute's place in one of these is its row. */
static struct device_attribute textlcd_message_attrs[TEXTLCD_MAX_ROWS];
static struct device_attribute textlcd_step_attrs[TEXTLCD_MAX_ROWS];

static struct textlcd_message *textlcd_message_new(const char *text, size_t len)
{
	struct textlcd_message *message;

	message = kvmalloc(size_add(struct_size(message, cell, len), len), GFP_KERNEL);
	if (!message)
		return NULL;

	message->text = memcpy(&message->cell[len], text, len);
	message->len = len;
	message->count = textlcd_text_to_cells(text, len, message->cell);

	return message;
}

static bool textlcd_line_scrolls(const struct textlcd *lcd, const struct textlcd_line *line)
{
	return line->message && line->message->count > lcd->config.geometry.columns &&
	       line->step_ms;
}

static void textlcd_line_draw(struct textlcd *lcd, unsigned int row)
{
	const struct textlcd_message *message = lcd->line[row].message;
	unsigned int columns = lcd->config.geometry.columns;
	u32 *cell = &lcd->screen.cell[row * columns];
	unsigned int x;

	for (x = 0; x < columns; x++)
		cell[x] = x < message->count ?
			  message->cell[(lcd->line[row].position + x) % message->count] : ' ';
}

void textlcd_end_messages(struct textlcd *lcd, unsigned long rows)
{
	unsigned int row;

	for_each_set_bit(row, &rows, TEXTLCD_MAX_ROWS) {
		kvfree(lcd->line[row].message);
		lcd->line[row].message = NULL;
	}
}

void textlcd_step_messages(struct textlcd *lcd, ktime_t now)
{
	unsigned int row;

	/* What is left on the glass at the end stands still. */
	if (lcd->state != TEXTLCD_RUNNING)
		return;

	for (row = 0; row < lcd->config.geometry.rows; row++) {
		struct textlcd_line *line = &lcd->line[row];

		if (!textlcd_line_scrolls(lcd, line) || ktime_before(now, line->step_at))
			continue;

		line->position = (line->position + 1) % line->message->count;
		textlcd_line_draw(lcd, row);

		/* Keep time, but never race to make up for a panel that was too slow. */
		line->step_at = ktime_add_ms(line->step_at, line->step_ms);
		if (ktime_before(line->step_at, now))
			line->step_at = ktime_add_ms(now, line->step_ms);
	}
}

ktime_t textlcd_messages_deadline(const struct textlcd *lcd)
{
	ktime_t deadline = TEXTLCD_NEVER;
	unsigned int row;

	for (row = 0; row < lcd->config.geometry.rows; row++)
		if (textlcd_line_scrolls(lcd, &lcd->line[row]))
			deadline = min(deadline, lcd->line[row].step_at);

	return deadline;
}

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
	struct textlcd_line *line = &lcd->line[row];
	struct textlcd_message *message;

	if (text_len > TEXTLCD_MAX_MESSAGE)
		return -ERANGE;

	message = textlcd_message_new(buf, text_len);
	if (!message)
		return -ENOMEM;

	scoped_guard(mutex, &lcd->lock) {
		textlcd_edit_begin(lcd);
		swap(line->message, message);
		line->position = 0;
		line->step_at = ktime_add_ms(ktime_get(), line->step_ms);
		textlcd_line_draw(lcd, row);
		textlcd_edit_end(lcd);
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

void textlcd_linedisp_init(struct textlcd *lcd)
{
	unsigned int row;

	for (row = 0; row < TEXTLCD_MAX_ROWS; row++)
		lcd->line[row].step_ms = TEXTLCD_DEFAULT_STEP_MS;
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
