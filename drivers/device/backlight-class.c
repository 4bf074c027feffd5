// SPDX-License-Identifier: GPL-2.0
/* /sys/class/backlight/lcdN */

#include <linux/backlight.h>

#include "textlcd.h"

static int textlcd_backlight_update_status(struct backlight_device *device)
{
	struct textlcd *lcd = bl_get_data(device);
	struct textlcd_backlight *backlight = &lcd->backlight;
	bool power_changed;
	int ret;

	mutex_lock(&lcd->lock);
	power_changed = backlight->power != device->props.power;
	/* A write to brightness undoes an escape, though not a write to bl_power. */
	if (backlight->standby && !power_changed)
		device->props.power = BACKLIGHT_POWER_ON;
	backlight->standby = false;
	backlight->power = device->props.power;
	backlight->level = device->props.brightness ?: backlight->level;
	backlight->on = device->props.brightness && backlight->power == BACKLIGHT_POWER_ON;
	backlight->flash_until = TEXTLCD_NEVER;
	lcd->screen.style.backlight = backlight->on;
	textlcd_timeout_restart(&lcd->timeout);
	mutex_unlock(&lcd->lock);

	/* Other drivers call this too, and a resume waits for the class's lock. */
	ret = textlcd_sync_unless_suspended(lcd);

	/* On an error the class takes bl_power back, though it will still be applied. */
	return power_changed ? 0 : ret;
}

static int textlcd_backlight_get_brightness(struct backlight_device *device)
{
	struct textlcd *lcd = bl_get_data(device);
	unsigned int brightness;

	guard(mutex)(&lcd->lock);

	brightness = textlcd_backlight_brightness(lcd);
	if (!brightness && textlcd_keeps_level(&device->props))
		return device->props.brightness;

	return brightness;
}

static const struct backlight_ops textlcd_backlight_ops = {
	.update_status = textlcd_backlight_update_status,
	.get_brightness = textlcd_backlight_get_brightness,
	TEXTLCD_NO_FRAMEBUFFER,
};

static ssize_t bl_power_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(to_backlight_device(dev)->props.power));
}

static ssize_t bl_power_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t len)
{
	struct backlight_device *device = to_backlight_device(dev);
	struct textlcd *lcd = bl_get_data(device);
	unsigned long power;
	bool changed;
	int ret;

	ret = kstrtoul(buf, 0, &power);
	if (ret)
		return ret;

	guard(mutex)(&device->ops_lock);

	if (!device->ops)
		return -ENXIO;

	mutex_lock(&lcd->lock);
	changed = device->props.power != power;
	device->props.power = power;
	lcd->backlight.standby = false;
	mutex_unlock(&lcd->lock);

	/* A panel that is offline gets the change when it comes back. */
	if (changed)
		backlight_update_status(device);

	return len;
}
static DEVICE_ATTR_RW(bl_power);

/*
 * The class's own file ignores a write of the value that it reads. After an escape
 * that value is 1, and a user who writes it means the light to stay off.
 */
static int textlcd_replace_bl_power(struct backlight_device *device)
{
	device_remove_file(&device->dev, &dev_attr_bl_power);

	return device_create_file(&device->dev, &dev_attr_bl_power);
}

static void textlcd_backlight_forget(void *data)
{
	struct textlcd *lcd = data;

	guard(mutex)(&lcd->lock);
	lcd->backlight.device = NULL;
}

int devm_textlcd_backlight_register(struct textlcd *lcd)
{
	struct backlight_properties props = {
		.type = BACKLIGHT_RAW,
		.max_brightness = textlcd_max_brightness(lcd),
	};
	struct device *dev = lcd->wire->dev;
	struct backlight_device *device;
	int ret;

	if (!IS_ENABLED(CONFIG_BACKLIGHT_CLASS_DEVICE) ||
	    (!lcd->backlight.gpio && !lcd->wire->backend->set_backlight))
		return 0;

	scoped_guard(mutex, &lcd->lock)
		textlcd_backlight_publish(&lcd->backlight, &props);

	device = devm_backlight_device_register(dev, dev_name(&lcd->dev), dev, lcd,
						&textlcd_backlight_ops, &props);
	if (IS_ERR(device))
		return dev_err_probe(dev, PTR_ERR(device), "cannot register the backlight\n");

	ret = textlcd_keeps_level(&props) ? textlcd_replace_bl_power(device) : 0;
	if (ret)
		return ret;

	scoped_guard(mutex, &lcd->lock)
		lcd->backlight.device = device;

	return devm_add_action_or_reset(dev, textlcd_backlight_forget, lcd);
}
