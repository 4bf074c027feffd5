// SPDX-License-Identifier: GPL-2.0
/* The Sitronix ST7032, on either bus */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/module.h>

#include "../controllers/st7032.h"
#include "pins.h"
#include "st7032.h"

/* The datasheet asks for more than 100. */
#define ST7032_RESET_US		200

const struct of_device_id textlcd_st7032_of_match[] = {
	{ .compatible = "sitronix,st7032" },
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_st7032_of_match);

int textlcd_st7032_reset(struct textlcd_wire *wire)
{
	struct st7032 *st7032 = container_of(wire, struct st7032, wire);
	int ret;

	ret = textlcd_pin_set(st7032->reset, 1);
	fsleep(ST7032_RESET_US);

	return ret ?: textlcd_pin_set(st7032->reset, 0);
}

void textlcd_st7032_stop(struct textlcd_wire *wire)
{
	gpiod_set_value_cansleep(container_of(wire, struct st7032, wire)->reset, 1);
}

int devm_textlcd_st7032_register(struct st7032 *st7032, struct device *dev,
				 const struct textlcd_backend *backend)
{
	st7032->reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_LOW);
	if (IS_ERR(st7032->reset))
		return dev_err_probe(dev, PTR_ERR(st7032->reset), "cannot get reset-gpios\n");

	st7032->wire.dev = dev;
	st7032->wire.backend = backend;
	st7032->wire.controller = &textlcd_st7032;

	return devm_textlcd_register(&st7032->wire);
}
