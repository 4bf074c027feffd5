/* SPDX-License-Identifier: GPL-2.0 */
/* The wires of controllers that have a serial interface of their own */

#ifndef TEXTLCD_SERIAL_H
#define TEXTLCD_SERIAL_H

#include <textlcd/backend.h>

#include "i2c-link.h"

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

/* control-byte.c: I2C, with a control byte in place of RS */

/* @held, unless it is 0, is an instruction that waits to go with the data after it. */
struct textlcd_control_byte {
	struct textlcd_serial serial;
	struct textlcd_i2c i2c;
	u8 held;
};

int devm_textlcd_control_byte_register(struct i2c_client *client,
				       const struct textlcd_controller *controller);

/* For a board that has more than a controller, and so a backend of its own */
int devm_textlcd_control_byte_init(struct textlcd_control_byte *cb, struct i2c_client *client,
				   const struct textlcd_controller *controller);
int textlcd_control_byte_instruction(struct textlcd_wire *wire, u8 byte, u32 busy_ns);
int textlcd_control_byte_data(struct textlcd_wire *wire, const u8 *bytes, size_t len);
int textlcd_control_byte_finish(struct textlcd_wire *wire);

/* serial-spi.c */

/**
 * struct textlcd_spi_format - how a controller takes bytes on SPI
 * @min_hz: its slowest clock, or 0
 * @max_hz: its fastest
 * @header: bytes at the start of a transfer
 * @width: bytes that each of the controller's bytes takes
 * @encode: Write the transfer to @buffer. Without it, bytes go as they are and
 *	RS is a GPIO.
 */
struct textlcd_spi_format {
	u32 min_hz;
	u32 max_hz;
	u8 header;
	u8 width;
	void (*encode)(u8 *buffer, bool rs, const u8 *bytes, size_t len);
};

/* Plain bytes and an RS line, within an ST7032's limits */
extern const struct textlcd_spi_format textlcd_rs_format;

int devm_textlcd_spi_register(struct spi_device *spi, const struct textlcd_spi_format *format,
			      const struct textlcd_controller *controller);

#endif
