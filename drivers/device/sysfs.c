// SPDX-License-Identifier: GPL-2.0
/* /sys/class/textlcd/lcdN/, apart from the messages and the backlight's timeout */

#include <linux/bitmap.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include <textlcd/parse.h>

#include "encoding.h"
#include "textlcd.h"

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_textlcd(dev)->config.geometry.columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_textlcd(dev)->config.geometry.rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t row_offsets_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct textlcd_geometry *geometry = &to_textlcd(dev)->config.geometry;
	unsigned int cells = textlcd_cells(geometry), cell;
	int len = 0;

	for (cell = 0; cell < cells; cell += cells / geometry->parts)
		len += sysfs_emit_at(buf, len, "0x%02x ", geometry->address[cell]);
	buf[len - 1] = '\n';

	return len;
}
static DEVICE_ATTR_RO(row_offsets);

static ssize_t glyph_slots_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_textlcd(dev)->config.slots);
}
static DEVICE_ATTR_RO(glyph_slots);

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_textlcd(dev)->config.label);
}
static DEVICE_ATTR_RO(label);

static ssize_t status_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", textlcd_online(to_textlcd(dev)) ? "online" : "offline");
}
static DEVICE_ATTR_RO(status);

static ssize_t errors_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%lu\n", READ_ONCE(to_textlcd(dev)->worker.errors));
}
static DEVICE_ATTR_RO(errors);

static ssize_t max_contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_textlcd(dev)->contrast.max);
}
static DEVICE_ATTR_RO(max_contrast);

static int textlcd_read_contrast(struct textlcd *lcd)
{
	struct textlcd_wire *wire = lcd->wire;
	int ret;

	scoped_guard(mutex, &lcd->lock)
		if (!wire->backend->get_contrast || lcd->contrast.pending || lcd->contrast.asked)
			return lcd->contrast.value;

	/* The hardware remembers its own, which is known once it has been started. */
	ret = textlcd_wait_started(lcd);
	if (ret)
		return ret;

	return wire->backend->get_contrast(wire);
}

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	int value = textlcd_read_contrast(to_textlcd(dev));

	return value < 0 ? value : sysfs_emit(buf, "%d\n", value);
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t len)
{
	struct textlcd *lcd = to_textlcd(dev);
	unsigned int value;
	int ret;

	ret = textlcd_parse_number(buf, 10, &value);
	if (ret)
		return ret;
	if (value > lcd->contrast.max)
		return -ERANGE;

	scoped_guard(mutex, &lcd->lock) {
		lcd->contrast.value = value;
		lcd->contrast.pending = true;
	}

	return textlcd_sync(lcd) ?: len;
}
static DEVICE_ATTR_RW(contrast);

static ssize_t mode_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct textlcd *lcd = to_textlcd(dev);

	guard(mutex)(&lcd->lock);

	return sysfs_emit(buf, "%s\n", textlcd_mode_name(lcd->screen.scroll));
}

static ssize_t mode_store(struct device *dev, struct device_attribute *attr,
			  const char *buf, size_t len)
{
	int mode = textlcd_parse_mode(buf);
	struct textlcd *lcd = to_textlcd(dev);

	if (mode < 0)
		return mode;

	guard(mutex)(&lcd->lock);
	lcd->screen.scroll = mode;

	return len;
}
static DEVICE_ATTR_RW(mode);

static ssize_t encoding_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct textlcd *lcd = to_textlcd(dev);

	guard(mutex)(&lcd->lock);

	return sysfs_emit(buf, "%s\n", textlcd_encoding_name(lcd->screen.encoding));
}

static ssize_t encoding_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t len)
{
	int encoding = textlcd_parse_encoding(buf);
	const struct textlcd_code_page *code_page;
	struct textlcd *lcd = to_textlcd(dev);

	if (encoding < 0)
		return encoding;

	code_page = textlcd_get_code_page(encoding);
	if (IS_ERR(code_page)) {
		const char *name = textlcd_encoding_name(encoding);

		dev_err_ratelimited(dev, "the encoding %s needs the kernel's module nls_%s\n",
				    name, name);
		return PTR_ERR(code_page);
	}

	guard(mutex)(&lcd->lock);
	lcd->screen.encoding = encoding;
	lcd->screen.code_page = code_page;

	return len;
}
static DEVICE_ATTR_RW(encoding);

static ssize_t rom_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct textlcd *lcd = to_textlcd(dev);

	guard(mutex)(&lcd->lock);

	return sysfs_emit(buf, "%s\n", lcd->rom->name);
}

static ssize_t rom_store(struct device *dev, struct device_attribute *attr,
			 const char *buf, size_t len)
{
	const struct textlcd_rom *rom = textlcd_roms;
	struct textlcd *lcd = to_textlcd(dev);

	while (rom->name && textlcd_parse_name(buf, &rom->name, 1) < 0)
		rom++;
	if (!rom->name || textlcd_check_rom(&lcd->config, lcd->wire, rom))
		return -EINVAL;

	scoped_guard(mutex, &lcd->lock)
		lcd->rom = rom;

	return textlcd_sync(lcd) ?: len;
}
static DEVICE_ATTR_RW(rom);

static ssize_t repair_interval_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct textlcd *lcd = to_textlcd(dev);

	guard(mutex)(&lcd->lock);

	return sysfs_emit(buf, "%u\n", lcd->repair_ms);
}

static ssize_t repair_interval_ms_store(struct device *dev, struct device_attribute *attr,
					const char *buf, size_t len)
{
	struct textlcd *lcd = to_textlcd(dev);
	unsigned int ms;
	int ret;

	ret = textlcd_parse_number(buf, 10, &ms);
	if (ret)
		return ret;
	if (!textlcd_repair_ms_valid(ms))
		return -ERANGE;

	guard(mutex)(&lcd->lock);
	textlcd_set_repair_interval(lcd, ms);

	return len;
}
static DEVICE_ATTR_RW(repair_interval_ms);

static ssize_t farewell_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct textlcd *lcd = to_textlcd(dev);

	guard(mutex)(&lcd->lock);

	return sysfs_emit(buf, "%s\n", lcd->farewell ?: lcd->config.farewell);
}

static ssize_t farewell_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t len)
{
	size_t text_len = textlcd_trim_newline(buf, len);
	struct textlcd *lcd = to_textlcd(dev);
	char *text;

	if (text_len > TEXTLCD_MAX_TEXT)
		return -ERANGE;
	if (memchr(buf, '\0', text_len))
		return -EINVAL;

	text = kmemdup_nul(buf, text_len, GFP_KERNEL);
	if (!text)
		return -ENOMEM;

	scoped_guard(mutex, &lcd->lock)
		swap(lcd->farewell, text);
	kfree(text);

	return len;
}
static DEVICE_ATTR_RW(farewell);

static ssize_t icons_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct textlcd *lcd = to_textlcd(dev);

	guard(mutex)(&lcd->lock);

	return sysfs_emit(buf, "%*pbl\n", TEXTLCD_ICONS, lcd->icons);
}

static ssize_t icons_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t len)
{
	struct textlcd *lcd = to_textlcd(dev);
	DECLARE_BITMAP(icons, TEXTLCD_ICONS);
	int ret;

	ret = textlcd_parse_list(buf, icons, TEXTLCD_ICONS);
	if (ret)
		return ret;

	scoped_guard(mutex, &lcd->lock)
		bitmap_copy(lcd->icons, icons, TEXTLCD_ICONS);

	return textlcd_sync(lcd) ?: len;
}
static DEVICE_ATTR_RW(icons);

static struct attribute *textlcd_attrs[] = {
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_row_offsets.attr,
	&dev_attr_glyph_slots.attr,
	&dev_attr_label.attr,
	&dev_attr_status.attr,
	&dev_attr_errors.attr,
	&dev_attr_max_contrast.attr,
	&dev_attr_contrast.attr,
	&dev_attr_mode.attr,
	&dev_attr_encoding.attr,
	&dev_attr_rom.attr,
	&dev_attr_repair_interval_ms.attr,
	&dev_attr_farewell.attr,
	&dev_attr_icons.attr,
	NULL
};

static umode_t textlcd_attr_is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	struct textlcd *lcd = to_textlcd(kobj_to_dev(kobj));

	if (attr == &dev_attr_contrast.attr || attr == &dev_attr_max_contrast.attr)
		return lcd->contrast.max ? attr->mode : 0;
	if (attr == &dev_attr_icons.attr)
		return lcd->wire->controller->icon_table ? attr->mode : 0;

	return attr->mode;
}

const struct attribute_group textlcd_group = {
	.attrs = textlcd_attrs,
	.is_visible = textlcd_attr_is_visible,
};
