// SPDX-License-Identifier: GPL-2.0
/* /sys/class/leds/lcdN:rgb:backlight */

#include <linux/async.h>
#include <linux/kmod.h>
#include <linux/led-class-multicolor.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/string.h>

#include "textlcd.h"

struct textlcd_colour {
	struct textlcd *lcd;
	void (*unregister)(struct led_classdev_mc *led);
	struct led_classdev_mc led;
	struct mc_subled channel[TEXTLCD_CHANNELS];
};

static int textlcd_do_without_colour(struct device *dev)
{
	dev_notice(dev, "the backlight stays white without the kernel's led-class-multicolor\n");

	return 0;
}

#if IS_ENABLED(CONFIG_LEDS_CLASS_MULTICOLOR)

#if IS_MODULE(CONFIG_LEDS_CLASS_MULTICOLOR)
MODULE_SOFTDEP("pre: led-class-multicolor");
#endif

/*
 * The class stops its trigger and its work before it removes its files, so a late
 * write could start either again on memory that is about to be freed.
 */
static void textlcd_remove_led(void *data)
{
	struct textlcd_colour *colour = data;
	struct led_classdev *cdev = &colour->led.led_cdev;

	scoped_guard(mutex, &cdev->led_access)
		led_sysfs_disable(cdev);
	colour->unregister(&colour->led);
	cancel_work_sync(&cdev->set_brightness_work);
	symbol_put(led_classdev_multicolor_unregister);
}

/* The class is looked up at run time, so that textlcd.ko loads without it. */
static int devm_textlcd_add_led(struct device *dev, struct textlcd_colour *colour)
{
	typeof(led_classdev_multicolor_register_ext) *add;
	int ret;

	add = symbol_get(led_classdev_multicolor_register_ext);
	/* An asynchronous probe may not wait for a module. */
	if (!add && !current_is_async() && !request_module("led-class-multicolor"))
		add = symbol_get(led_classdev_multicolor_register_ext);
	if (!add)
		return textlcd_do_without_colour(dev);

	ret = add(dev, &colour->led, NULL);
	if (!ret)
		colour->unregister = symbol_get(led_classdev_multicolor_unregister);
	symbol_put(led_classdev_multicolor_register_ext);

	return ret ?: devm_add_action_or_reset(dev, textlcd_remove_led, colour);
}

/* Changes that an LED trigger makes do not restart the backlight's timeout. */
static bool textlcd_has_trigger(const struct led_classdev *cdev)
{
#ifdef CONFIG_LEDS_TRIGGERS
	return READ_ONCE(cdev->trigger);
#else
	return false;
#endif
}

static bool textlcd_colour_restarts_timeout(const struct textlcd *lcd, const u8 *colour)
{
	const u8 *old = lcd->backlight.colour;

	if (lcd->timeout.wake == TEXTLCD_WAKE_WRITE)
		return true;
	if (!memcmp(colour, old, TEXTLCD_CHANNELS))
		return false;

	/* A change from black switches the light on. */
	return lcd->timeout.wake == TEXTLCD_WAKE_CHANGE || !memchr_inv(old, 0, TEXTLCD_CHANNELS);
}

/* It does not wait for the bus, so that a fade or a trigger is gathered into frames. */
static int textlcd_colour_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct textlcd_colour *colour = container_of(cdev, struct textlcd_colour, led.led_cdev);
	unsigned int most = cdev->max_brightness, i;
	struct textlcd *lcd = colour->lcd;
	u8 levels[TEXTLCD_CHANNELS];

	guard(mutex)(&lcd->lock);

	/* The class does not limit an intensity, so its own scaling could overflow. */
	for (i = 0; i < TEXTLCD_CHANNELS; i++) {
		unsigned int intensity = min(READ_ONCE(colour->channel[i].intensity), most);

		levels[i] = DIV_ROUND_CLOSEST(intensity * brightness, most);
	}
	if (!textlcd_has_trigger(cdev) && textlcd_colour_restarts_timeout(lcd, levels))
		textlcd_timeout_restart(&lcd->timeout);
	memcpy(lcd->backlight.colour, levels, sizeof(levels));
	textlcd_changed(lcd);

	return 0;
}

int devm_textlcd_colour_register(struct textlcd *lcd)
{
	static const unsigned int ids[TEXTLCD_CHANNELS] = {
		LED_COLOR_ID_RED, LED_COLOR_ID_GREEN, LED_COLOR_ID_BLUE,
	};
	unsigned int most = lcd->wire->max_colour, i;
	struct device *dev = lcd->wire->dev;
	struct textlcd_colour *colour;
	struct led_classdev *cdev;
	int ret;

	if (!most)
		return 0;

	colour = devm_kzalloc(dev, sizeof(*colour), GFP_KERNEL);
	if (!colour)
		return -ENOMEM;

	colour->lcd = lcd;
	colour->led.subled_info = colour->channel;
	colour->led.num_colors = TEXTLCD_CHANNELS;
	for (i = 0; i < TEXTLCD_CHANNELS; i++) {
		colour->channel[i].color_index = ids[i];
		colour->channel[i].intensity = most;
	}

	cdev = &colour->led.led_cdev;
	cdev->name = devm_kasprintf(dev, GFP_KERNEL, "%s:rgb:backlight", dev_name(&lcd->dev));
	if (!cdev->name)
		return -ENOMEM;
	cdev->max_brightness = most;
	cdev->brightness = most;
	cdev->brightness_set_blocking = textlcd_colour_set;
	/* Unbinding leaves the light as it is, unless a trigger is driving it. */
	cdev->flags = LED_RETAIN_AT_SHUTDOWN;

	ret = devm_textlcd_add_led(dev, colour);
	if (ret)
		return dev_err_probe(dev, ret, "cannot register the backlight's colour\n");

	return 0;
}

#else

int devm_textlcd_colour_register(struct textlcd *lcd)
{
	return lcd->wire->max_colour ? textlcd_do_without_colour(lcd->wire->dev) : 0;
}

#endif
