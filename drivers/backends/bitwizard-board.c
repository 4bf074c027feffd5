// SPDX-License-Identifier: GPL-2.0
/*
 * board/ in sysfs: what a BitWizard board keeps in its EEPROM.
 *
 * A write to a file only records the new value. The worker sends it, so it is retried like
 * anything else, and waits for a board that is offline.
 */

#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include <textlcd/parse.h>

#include "bitwizard.h"

#define BITWIZARD_KEY_1		0x55
#define BITWIZARD_KEY_2		0xaa
#define BITWIZARD_LINE_NS	((BITWIZARD_LINE_LENGTH + 1) * BITWIZARD_EEPROM_NS)

/* What the cursor port can address */
#define BITWIZARD_MAX_COLUMNS	32

static const struct {
	u8 port;
	u8 min;
	u8 max;
} bitwizard_settings[BITWIZARD_SETTINGS] = {
	[BITWIZARD_SET_BACKLIGHT] = { BITWIZARD_STARTUP_BACKLIGHT, 0, BITWIZARD_MAX_VALUE },
	[BITWIZARD_SET_ROWS]	  = { BITWIZARD_ROWS, 1, BITWIZARD_LINES },
	[BITWIZARD_SET_COLUMNS]	  = { BITWIZARD_COLUMNS, 1, BITWIZARD_MAX_COLUMNS },
	[BITWIZARD_SET_ADDRESS]	  = { BITWIZARD_ADDRESS, 1, BITWIZARD_MAX_VALUE },
};

/* An attribute's index in these arrays is the number of its line or setting. */
static struct device_attribute bitwizard_line_attrs[BITWIZARD_LINES];
static struct device_attribute bitwizard_setting_attrs[BITWIZARD_SETTINGS];

static struct bitwizard *bitwizard_of(struct device *dev)
{
	return to_bitwizard(textlcd_wire_of(dev));
}

static int bitwizard_check_lines(struct bitwizard *bw)
{
	if (bitwizard_older_than_1_6(bw))
		dev_warn_ratelimited(bw->wire.dev,
				     "start-up lines need firmware 1.6, and this is \"%s\"\n",
				     bw->ident);
	else if (bw->max_payload < BITWIZARD_LINE_LENGTH)
		dev_warn_ratelimited(bw->wire.dev,
				     "start-up lines need longer transfers than this adapter has\n");
	else
		return 0;

	return -EOPNOTSUPP;
}

static int bitwizard_send_line(struct bitwizard *bw, unsigned int index)
{
	static const u8 erased = BITWIZARD_ERASED;
	struct bitwizard_line *line = &bw->line[index];
	int ret;

	ret = bitwizard_write(bw, BITWIZARD_STARTUP_LINE + index, line->len ? line->codes : &erased,
			      line->len ?: 1, BITWIZARD_LINE_NS);
	textlcd_wait_ready(&bw->wire, 0);
	if (ret || line->len < BITWIZARD_LINE_LENGTH || index == BITWIZARD_LINES - 1)
		return ret;

	/* The end marker of a full line lands on the first byte of the next. */
	if (line[1].text)
		line[1].pending |= line[1].len > 0;
	else
		dev_notice_ratelimited(bw->wire.dev,
				       "a full start-up line erases the next: write startup_line%u again if it had text\n",
				       index + 1);

	return 0;
}

static int bitwizard_send_address(struct bitwizard *bw, u8 address)
{
	u8 byte = address << bw->bus->address_shift;
	int ret;

	ret = bitwizard_write_byte(bw, BITWIZARD_UNLOCK_1, BITWIZARD_KEY_1, 0);
	if (ret)
		return ret;

	ret = bitwizard_write_byte(bw, BITWIZARD_UNLOCK_2, BITWIZARD_KEY_2, 0);
	if (ret)
		return ret;

	ret = bitwizard_write_byte(bw, BITWIZARD_ADDRESS, byte, BITWIZARD_EEPROM_NS);
	if (ret)
		return ret;

	textlcd_wait_ready(&bw->wire, 0);
	bw->bus->move(bw, address);
	dev_notice(bw->wire.dev,
		   "the board has a new address: in the device tree, change 0x%02x to 0x%02x in %s\n",
		   bw->stored[BITWIZARD_SET_ADDRESS], address, bw->bus->property);

	return 0;
}

static int bitwizard_send_setting(struct bitwizard *bw, enum bitwizard_setting setting, u8 value)
{
	if (setting == BITWIZARD_SET_ADDRESS)
		return bitwizard_send_address(bw, value);
	if (setting == BITWIZARD_SET_BACKLIGHT)
		bw->backlight = -1;

	return bitwizard_write(bw, bitwizard_settings[setting].port, &value, 1,
			       BITWIZARD_EEPROM_NS);
}

int bitwizard_board_commit(struct bitwizard *bw)
{
	unsigned int i;
	int ret;

	guard(mutex)(&bw->lock);

	for (i = 0; i < BITWIZARD_LINES; i++) {
		if (!bw->line[i].pending)
			continue;
		/* The line may have been written before the firmware's version was known. */
		if (bitwizard_check_lines(bw)) {
			kfree(bw->line[i].text);
			bw->line[i] = (struct bitwizard_line){};
			continue;
		}

		ret = bitwizard_send_line(bw, i);
		if (ret)
			return ret;
		bw->line[i].pending = false;
	}

	for (i = 0; i < BITWIZARD_SETTINGS; i++) {
		if (bw->wanted[i] >= 0 && bw->wanted[i] != bw->stored[i]) {
			ret = bitwizard_send_setting(bw, i, bw->wanted[i]);
			if (ret)
				return ret;
			bw->stored[i] = bw->wanted[i];
		}
		bw->wanted[i] = -1;
	}

	return 0;
}

static ssize_t ident_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct bitwizard *bw = bitwizard_of(dev);
	int ret = textlcd_wire_wait_started(&bw->wire);

	if (ret)
		return ret;

	guard(mutex)(&bw->lock);

	return *bw->ident ? sysfs_emit(buf, "%s\n", bw->ident) : -ENODATA;
}
static DEVICE_ATTR_RO(ident);

static ssize_t serial_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct bitwizard *bw = bitwizard_of(dev);
	int ret = textlcd_wire_wait_started(&bw->wire);

	if (ret)
		return ret;

	guard(mutex)(&bw->lock);

	return *bw->ident ? sysfs_emit(buf, "%*phN\n", BITWIZARD_SERIAL_LENGTH, bw->serial) :
			    -ENODATA;
}
static DEVICE_ATTR_RO(serial);

static ssize_t bitwizard_setting_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	enum bitwizard_setting setting = attr - bitwizard_setting_attrs;
	struct bitwizard *bw = bitwizard_of(dev);
	int value;

	/* An error is ignored here, since a known value can be shown while the board is offline. */
	textlcd_wire_wait_started(&bw->wire);

	guard(mutex)(&bw->lock);

	value = bw->wanted[setting] >= 0 ? bw->wanted[setting] : bw->stored[setting];
	if (value < 0 || value == BITWIZARD_ERASED)
		return -ENODATA;

	return sysfs_emit(buf, setting == BITWIZARD_SET_ADDRESS ? "0x%02x\n" : "%d\n", value);
}

static ssize_t bitwizard_setting_store(struct device *dev, struct device_attribute *attr,
				       const char *buf, size_t len)
{
	enum bitwizard_setting setting = attr - bitwizard_setting_attrs;
	struct bitwizard *bw = bitwizard_of(dev);
	unsigned int value;
	int ret;

	ret = textlcd_parse_number(buf, setting == BITWIZARD_SET_ADDRESS ? 0 : 10, &value);
	if (ret)
		return ret;
	if (value < bitwizard_settings[setting].min || value > bitwizard_settings[setting].max)
		return -ERANGE;

	scoped_guard(mutex, &bw->lock) {
		if (setting == BITWIZARD_SET_ADDRESS && value != bw->stored[setting])
			ret = bw->bus->claim(bw, value);
		if (!ret)
			bw->wanted[setting] = value;
	}
	if (ret)
		return ret;

	return textlcd_wire_sync(&bw->wire) ?: len;
}

static ssize_t bitwizard_line_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct bitwizard *bw = bitwizard_of(dev);
	const char *text;

	guard(mutex)(&bw->lock);

	text = bw->line[attr - bitwizard_line_attrs].text;

	return text ? sysfs_emit(buf, "%s\n", text) : -ENODATA;
}

static int bitwizard_want_line(struct bitwizard *bw, struct bitwizard_line *line,
			       struct bitwizard_line *new)
{
	int ret;

	guard(mutex)(&bw->lock);

	ret = bitwizard_check_lines(bw);
	if (ret)
		return ret;

	new->pending = !line->text || line->pending || line->len != new->len ||
		       memcmp(line->codes, new->codes, new->len);
	swap(*line, *new);

	return 0;
}

static ssize_t bitwizard_line_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t len)
{
	struct bitwizard *bw = bitwizard_of(dev);
	size_t text_len = strcspn(buf, "\r\n");
	struct bitwizard_line line = {};
	int ret;

	/* A line ends at its newline, and only one fits in a file. */
	if (strspn(buf + text_len, " \t\r\n") != len - text_len)
		return -EINVAL;

	ret = textlcd_wire_encode(&bw->wire, buf, text_len, line.codes, sizeof(line.codes));
	if (ret < 0)
		return ret;
	line.len = ret;

	/* That code would end the line early. */
	if (memchr(line.codes, BITWIZARD_ERASED, line.len))
		return -EINVAL;

	line.text = kmemdup_nul(buf, text_len, GFP_KERNEL);
	if (!line.text)
		return -ENOMEM;

	/* The first update finds out what firmware this is. */
	textlcd_wire_wait_started(&bw->wire);
	ret = bitwizard_want_line(bw, &bw->line[attr - bitwizard_line_attrs], &line);
	kfree(line.text);
	if (ret)
		return ret;

	return textlcd_wire_sync(&bw->wire) ?: len;
}

#define BITWIZARD_LINE_ATTR(name) __ATTR(name, 0644, bitwizard_line_show, bitwizard_line_store)
#define BITWIZARD_SETTING_ATTR(name) \
	__ATTR(name, 0644, bitwizard_setting_show, bitwizard_setting_store)

static struct device_attribute bitwizard_line_attrs[] = {
	BITWIZARD_LINE_ATTR(startup_line0),
	BITWIZARD_LINE_ATTR(startup_line1),
	BITWIZARD_LINE_ATTR(startup_line2),
	BITWIZARD_LINE_ATTR(startup_line3),
};

static struct device_attribute bitwizard_setting_attrs[] = {
	[BITWIZARD_SET_BACKLIGHT] = BITWIZARD_SETTING_ATTR(startup_backlight),
	[BITWIZARD_SET_ROWS]	  = BITWIZARD_SETTING_ATTR(rows),
	[BITWIZARD_SET_COLUMNS]	  = BITWIZARD_SETTING_ATTR(columns),
	[BITWIZARD_SET_ADDRESS]	  = BITWIZARD_SETTING_ATTR(address),
};

static struct attribute *bitwizard_board_attrs[] = {
	&dev_attr_ident.attr,
	&dev_attr_serial.attr,
	&bitwizard_line_attrs[0].attr,
	&bitwizard_line_attrs[1].attr,
	&bitwizard_line_attrs[2].attr,
	&bitwizard_line_attrs[3].attr,
	&bitwizard_setting_attrs[BITWIZARD_SET_BACKLIGHT].attr,
	&bitwizard_setting_attrs[BITWIZARD_SET_ROWS].attr,
	&bitwizard_setting_attrs[BITWIZARD_SET_COLUMNS].attr,
	&bitwizard_setting_attrs[BITWIZARD_SET_ADDRESS].attr,
	NULL
};

const struct attribute_group bitwizard_board_group = {
	.name = "board",
	.attrs = bitwizard_board_attrs,
};

static void bitwizard_board_free(void *data)
{
	struct bitwizard *bw = data;
	unsigned int i;

	for (i = 0; i < BITWIZARD_LINES; i++)
		kfree(bw->line[i].text);
	mutex_destroy(&bw->lock);
}

int devm_bitwizard_board_init(struct bitwizard *bw, u8 address)
{
	unsigned int i;

	mutex_init(&bw->lock);
	for (i = 0; i < BITWIZARD_SETTINGS; i++) {
		bw->stored[i] = -ENODATA;
		bw->wanted[i] = -1;
	}
	bw->stored[BITWIZARD_SET_ADDRESS] = address;

	return devm_add_action_or_reset(bw->wire.dev, bitwizard_board_free, bw);
}
