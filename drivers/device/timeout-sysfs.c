// SPDX-License-Identifier: GPL-2.0
/* backlight_timeout_ms and backlight_wake in /sys/class/textlcd/lcdN/ */

#include <linux/sysfs.h>

#include <textlcd/parse.h>

#include "textlcd.h"

static void textlcd_timeout_reconfigured(struct textlcd *lcd)
{
	textlcd_timeout_restart(&lcd->timeout);
	textlcd_changed(lcd);
	textlcd_keys_start(lcd->keys);
}

static ssize_t backlight_timeout_ms_show(struct device *dev, struct device_attribute *attr,
					 char *buf)
{
	struct textlcd *lcd = to_textlcd(dev);

	guard(mutex)(&lcd->lock);

	return sysfs_emit(buf, "%u\n", lcd->timeout.ms);
}

static ssize_t backlight_timeout_ms_store(struct device *dev, struct device_attribute *attr,
					  const char *buf, size_t len)
{
	struct textlcd *lcd = to_textlcd(dev);
	unsigned int ms;
	int ret;

	ret = textlcd_parse_number(buf, 10, &ms);
	if (ret)
		return ret;
	if (ms > TEXTLCD_MAX_TIMEOUT_MS)
		return -ERANGE;

	guard(mutex)(&lcd->lock);
	lcd->timeout.ms = ms;
	textlcd_timeout_reconfigured(lcd);

	return len;
}
static DEVICE_ATTR_RW(backlight_timeout_ms);

static ssize_t backlight_wake_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct textlcd *lcd = to_textlcd(dev);

	guard(mutex)(&lcd->lock);

	return sysfs_emit(buf, "%s\n", textlcd_wake_name(lcd->timeout.wake));
}

static ssize_t backlight_wake_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t len)
{
	struct textlcd *lcd = to_textlcd(dev);
	int wake = textlcd_parse_wake(buf);

	if (wake < 0)
		return wake;

	guard(mutex)(&lcd->lock);
	lcd->timeout.wake = wake;
	textlcd_timeout_reconfigured(lcd);

	return len;
}
static DEVICE_ATTR_RW(backlight_wake);

static struct attribute *textlcd_timeout_attrs[] = {
	&dev_attr_backlight_timeout_ms.attr,
	&dev_attr_backlight_wake.attr,
	NULL
};

static umode_t textlcd_timeout_is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	struct textlcd *lcd = to_textlcd(kobj_to_dev(kobj));

	if (lcd->backlight.gpio || lcd->backlight.external || lcd->wire->backend->set_backlight)
		return attr->mode;

	return 0;
}

const struct attribute_group textlcd_timeout_group = {
	.attrs = textlcd_timeout_attrs,
	.is_visible = textlcd_timeout_is_visible,
};
