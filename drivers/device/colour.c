// SPDX-License-Identifier: GPL-2.0
/* /sys/class/leds/lcdN:rgb:backlight */

#include <linux/led-class-multicolor.h>
#include <linux/minmax.h>

#include "textlcd.h"

struct textlcd_colour {
	struct textlcd *lcd;
	struct led_classdev_mc led;
	struct mc_subled channel[TEXTLCD_CHANNELS];
};

#if IS_REACHABLE(CONFIG_LEDS_CLASS_MULTICOLOR)

/* A trigger's changes are no user's, so they do not put off the backlight's timeout. */
static bool textlcd_has_trigger(const struct led_classdev *cdev)
{
#ifdef CONFIG_LEDS_TRIGGERS
	return READ_ONCE(cdev->trigger);
#else
	return false;
#endif
}

/* It does not wait for the bus, so that a fade or a trigger is gathered into frames. */
static int textlcd_colour_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct textlcd_colour *colour = container_of(cdev, struct textlcd_colour, led.led_cdev);
	unsigned int most = cdev->max_brightness, i;
	struct textlcd *lcd = colour->lcd;

	guard(mutex)(&lcd->lock);

	/* The class does not limit an intensity, so its own scaling could overflow. */
	for (i = 0; i < TEXTLCD_CHANNELS; i++) {
		unsigned int intensity = min(READ_ONCE(colour->channel[i].intensity), most);

		lcd->backlight.colour[i] = DIV_ROUND_CLOSEST(intensity * brightness, most);
	}
	if (!textlcd_has_trigger(cdev))
		textlcd_backlight_wake(lcd);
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

	ret = devm_led_classdev_multicolor_register(dev, &colour->led);
	if (ret)
		return dev_err_probe(dev, ret, "cannot register the backlight's colour\n");

	return 0;
}

#else

int devm_textlcd_colour_register(struct textlcd *lcd)
{
	return 0;
}

#endif
