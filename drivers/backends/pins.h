/* SPDX-License-Identifier: GPL-2.0 */
/* GPIO writes that have reached the pin when they return, so that a delay can be timed from them */

#ifndef TEXTLCD_PINS_H
#define TEXTLCD_PINS_H

#include <linux/delay.h>
#include <linux/gpio/consumer.h>

#include <textlcd/compat.h>

/* ndelay() can end two counter ticks early, and a Raspberry Pi 3's counter runs at 19.2 MHz. */
#define TEXTLCD_DELAY_SLACK_NS	105

/*
 * Wait until the writes to a line's chip have reached its pins. A chip behind
 * PCIe, like a Raspberry Pi 5's, posts them, and a read returns only after they
 * have landed. A chip that sleeps has finished its transfer already.
 */
static inline void textlcd_pin_flush(struct gpio_desc *gpio)
{
	if (!gpiod_cansleep(gpio))
		gpiod_get_raw_value(gpio);
}

/* The pin has its new level when this returns. */
static inline int textlcd_pin_set(struct gpio_desc *gpio, bool value)
{
	int ret = textlcd_gpiod_set(gpio, value);

	textlcd_pin_flush(gpio);

	return ret;
}

/*
 * Waits for a time too short to measure with the system's clock, which may tick only once
 * in a microsecond.
 */
static inline void textlcd_pin_hold(unsigned int ns)
{
	ndelay(ns + TEXTLCD_DELAY_SLACK_NS);
}

#endif
