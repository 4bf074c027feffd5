// SPDX-License-Identifier: GPL-2.0
/* The backlight: one state, which the escapes and the backlight class both set */

#include <linux/backlight.h>
#include <linux/gpio/consumer.h>

#include "textlcd.h"

/* As long as mainline's ESC [ L * */
#define TEXTLCD_FLASH_MS	4000

/* Off, but not BACKLIGHT_POWER_OFF: the class drops a write that leaves bl_power as it is. */
#define TEXTLCD_POWER_STANDBY	1

static unsigned int textlcd_max_brightness(const struct textlcd *lcd)
{
	return lcd->wire->max_brightness ?: 1;
}

/*
 * systemd-backlight saves brightness or actual_brightness, and restores a 0 as
 * barely lit. So a backlight that has levels keeps both while it is switched off.
 */
static bool textlcd_keeps_level(const struct backlight_properties *props)
{
	return props->max_brightness > 1;
}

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

/*
 * The class's own lock is held across update_status(), which waits for the bus,
 * so a writer cannot take it. Ours keeps the two sides in agreement instead.
 */
static void textlcd_backlight_publish(struct textlcd_backlight *backlight,
				      struct backlight_properties *props)
{
	backlight->standby = !backlight->on && textlcd_keeps_level(props);
	backlight->power = backlight->standby ? TEXTLCD_POWER_STANDBY : BACKLIGHT_POWER_ON;

	props->brightness = backlight->on || backlight->standby ? backlight->level : 0;
	props->power = backlight->power;
}

void textlcd_backlight_follow_screen(struct textlcd *lcd)
{
	struct textlcd_backlight *backlight = &lcd->backlight;

	/* Somebody else may have switched an external one since. */
	if (lcd->screen.events & TEXTLCD_EVENT_BACKLIGHT)
		WRITE_ONCE(backlight->applied, -1);
	if (lcd->screen.events & TEXTLCD_EVENT_FLASH)
		backlight->flash_until = ktime_add_ms(ktime_get(), TEXTLCD_FLASH_MS);

	if (backlight->on != lcd->screen.style.backlight) {
		backlight->on = lcd->screen.style.backlight;
		if (backlight->device)
			textlcd_backlight_publish(backlight, &backlight->device->props);
	}
}

unsigned int textlcd_backlight_brightness(const struct textlcd *lcd)
{
	const struct textlcd_backlight *backlight = &lcd->backlight;

	return backlight->on || backlight->flash_until != TEXTLCD_NEVER ? backlight->level : 0;
}

/* The outputs that are not on the panel's bus, and so work while it is offline */
void textlcd_backlight_apply(struct textlcd *lcd, unsigned int brightness, bool repair)
{
	struct textlcd_backlight *backlight = &lcd->backlight;
	bool on = brightness;
	bool changed = xchg(&backlight->applied, on) != on;

	if (changed || repair || backlight->gpio_failed)
		backlight->gpio_failed = textlcd_gpiod_set(backlight->gpio, on);
	if (!changed || !backlight->external)
		return;

	/* Not backlight_disable(), which bl_power in sysfs could not undo */
	if (on) {
		backlight_enable(backlight->external);
	} else {
		backlight->external->props.power = BACKLIGHT_POWER_OFF;
		backlight_update_status(backlight->external);
	}
}

int devm_textlcd_backlight_get(struct textlcd *lcd)
{
	struct textlcd_backlight *backlight = &lcd->backlight;
	struct device *dev = lcd->wire->dev;

	backlight->level = textlcd_max_brightness(lcd);
	backlight->flash_until = TEXTLCD_NEVER;
	backlight->applied = -1;

	/* Of several displays on one node, the first has the node's backlight. */
	if (lcd->wire->index)
		return 0;

	backlight->gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(backlight->gpio))
		return dev_err_probe(dev, PTR_ERR(backlight->gpio), "cannot get backlight-gpios\n");

	backlight->external = devm_of_find_backlight(dev);
	if (IS_ERR(backlight->external))
		return dev_err_probe(dev, PTR_ERR(backlight->external), "cannot get backlight\n");

	return 0;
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

	if (!IS_ENABLED(CONFIG_BACKLIGHT_CLASS_DEVICE) ||
	    (!lcd->backlight.gpio && !lcd->wire->backend->set_backlight))
		return 0;

	scoped_guard(mutex, &lcd->lock)
		textlcd_backlight_publish(&lcd->backlight, &props);

	device = devm_backlight_device_register(dev, dev_name(&lcd->dev), dev, lcd,
						&textlcd_backlight_ops, &props);
	if (IS_ERR(device))
		return dev_err_probe(dev, PTR_ERR(device), "cannot register the backlight\n");

	scoped_guard(mutex, &lcd->lock)
		lcd->backlight.device = device;

	return devm_add_action_or_reset(dev, textlcd_backlight_forget, lcd);
}
