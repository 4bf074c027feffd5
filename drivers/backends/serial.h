/* SPDX-License-Identifier: GPL-2.0 */
/* The wires of controllers that have a serial interface of their own */

#ifndef TEXTLCD_SERIAL_H
#define TEXTLCD_SERIAL_H

#include <textlcd/backend.h>

struct i2c_client;
struct spi_device;

/* What those wires share; each embeds it */
struct textlcd_serial {
	struct textlcd_wire wire;
	struct gpio_desc *reset;
};

/* serial.c */
int devm_textlcd_serial_init(struct textlcd_serial *serial, struct device *dev,
			     const struct textlcd_controller *controller);
int textlcd_serial_reset(struct textlcd_wire *wire);
void textlcd_serial_stop(struct textlcd_wire *wire);

/* Each of these makes a display. */
int devm_textlcd_control_byte_register(struct i2c_client *client,
				       const struct textlcd_controller *controller);
int devm_textlcd_rs_spi_register(struct spi_device *spi,
				 const struct textlcd_controller *controller);

#endif
