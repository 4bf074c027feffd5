// SPDX-License-Identifier: GPL-2.0
/* The optional reset line of a controller on SPI or I2C */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>

#include "pins.h"
#include "serial.h"

/* The longest reset pulse that a datasheet asks for is 100 us. */
#define TEXTLCD_RESET_US	200

static struct textlcd_serial *to_serial(struct textlcd_wire *wire)
{
	return container_of(wire, struct textlcd_serial, wire);
}

int textlcd_serial_reset(struct textlcd_wire *wire)
{
	struct gpio_desc *reset = to_serial(wire)->reset;
	int ret;

	ret = textlcd_pin_set(reset, 1);
	if (ret)
		return ret;
	fsleep(TEXTLCD_RESET_US);

	return textlcd_pin_set(reset, 0);
}

void textlcd_serial_stop(struct textlcd_wire *wire)
{
	gpiod_set_value_cansleep(to_serial(wire)->reset, 1);
}

int devm_textlcd_serial_init(struct textlcd_serial *serial, struct device *dev,
			     const struct textlcd_controller *controller)
{
	serial->reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_LOW);
	if (IS_ERR(serial->reset))
		return dev_err_probe(dev, PTR_ERR(serial->reset), "cannot get reset-gpios\n");

	serial->wire.dev = dev;
	serial->wire.controller = controller;

	return 0;
}
