/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_ST7032_BACKEND_H
#define TEXTLCD_ST7032_BACKEND_H

#include <linux/mod_devicetable.h>

#include <textlcd/backend.h>

/* What the SPI and I2C sides share; each embeds it */
struct st7032 {
	struct textlcd_wire wire;
	struct gpio_desc *reset;
};

extern const struct of_device_id textlcd_st7032_of_match[];

int textlcd_st7032_reset(struct textlcd_wire *wire);
void textlcd_st7032_stop(struct textlcd_wire *wire);
int devm_textlcd_st7032_register(struct st7032 *st7032, struct device *dev,
				 const struct textlcd_backend *backend);

#endif
