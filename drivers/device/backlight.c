// SPDX-License-Identifier: GPL-2.0
/* The backlight: one state, which the escapes and the backlight class both set, and its outputs */

#include <linux/backlight.h>
#include <linux/gpio/consumer.h>

#include "textlcd.h"

/* As long as mainline's ESC [ L * */
#define TEXTLCD_FLASH_MS	4000

/*
 * The bl_power that an escape sets. It differs from BACKLIGHT_POWER_OFF, so that another
 * driver's backlight_disable() is seen as a change.
 */
#define TEXTLCD_POWER_STANDBY	1

/*
 * Copy the state to the backlight class's properties. The display's lock guards
 * them, since the class holds its own while update_status() waits for the bus.
 */
void textlcd_backlight_publish(struct textlcd_backlight *backlight,
			       struct backlight_properties *props)
{
	backlight->standby = !backlight->on && textlcd_keeps_level(props);
	backlight->power = backlight->standby ? TEXTLCD_POWER_STANDBY : BACKLIGHT_POWER_ON;

	props->brightness = backlight->on || backlight->standby ? backlight->level : 0;
	props->power = backlight->power;
}

ktime_t textlcd_backlight_deadline(const struct textlcd *lcd)
{
	return min(lcd->backlight.flash_until, lcd->timeout.expires_at);
}

void textlcd_backlight_expire(struct textlcd *lcd, ktime_t now)
{
	if (!ktime_before(now, lcd->backlight.flash_until))
		lcd->backlight.flash_until = TEXTLCD_NEVER;
	textlcd_timeout_update(&lcd->timeout, &lcd->screen, now);
}

void textlcd_backlight_follow_screen(struct textlcd *lcd)
{
	struct textlcd_backlight *backlight = &lcd->backlight;
	bool switched = lcd->screen.events & TEXTLCD_EVENT_BACKLIGHT;

	if (lcd->screen.style.backlight && (switched || !backlight->on))
		textlcd_timeout_restart(&lcd->timeout);

	/* An external backlight may have been switched through its own files since. */
	if (switched)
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

	if (backlight->flash_until != TEXTLCD_NEVER)
		return backlight->level;

	return backlight->on && !lcd->timeout.expired ? backlight->level : 0;
}

/*
 * Sets the GPIO and the external backlight. They are not on the panel's bus, and so work
 * while it is offline.
 */
void textlcd_backlight_apply(struct textlcd *lcd, unsigned int brightness, bool repair)
{
	struct textlcd_backlight *backlight = &lcd->backlight;
	bool on = brightness;
	bool changed = xchg(&backlight->applied, on) != on;

	if (changed || repair || backlight->gpio_failed)
		backlight->gpio_failed = textlcd_gpiod_set(backlight->gpio, on);
	if (!changed || !backlight->external)
		return;

	/* backlight_disable() is avoided, because a write to bl_power could not undo it. */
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
	int ret;

	backlight->level = textlcd_max_brightness(lcd);
	backlight->flash_until = TEXTLCD_NEVER;
	backlight->applied = -1;
	memset(backlight->colour, lcd->wire->max_colour, sizeof(backlight->colour));

	ret = textlcd_timeout_read(&lcd->timeout, dev);
	if (ret)
		return ret;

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
