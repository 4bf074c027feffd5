// SPDX-License-Identifier: GPL-2.0
/* A controller on I2C, where a control byte takes the place of RS */

#include <linux/minmax.h>

#include "serial.h"

/* Another control byte follows the next byte. */
#define CONTROL_BYTE_MORE	BIT(7)
#define CONTROL_BYTE_DATA	BIT(6)

#define CONTROL_BYTE_MAX_WRITE	96

static struct textlcd_control_byte *to_control_byte(struct textlcd_wire *wire)
{
	return container_of(wire, struct textlcd_control_byte, serial.wire);
}

static int control_byte_send(struct textlcd_wire *wire, const u8 *message, size_t len, u32 busy_ns)
{
	struct textlcd_i2c *i2c = &to_control_byte(wire)->i2c;
	int ret;

	/* The address and the control byte go first. */
	textlcd_wait_ready(wire, 2 * i2c->byte_ns);
	ret = textlcd_i2c_write(i2c, message, len);
	textlcd_busy_for(wire, busy_ns);

	return ret;
}

int textlcd_control_byte_finish(struct textlcd_wire *wire)
{
	struct textlcd_control_byte *cb = to_control_byte(wire);
	u8 message[] = { 0, cb->held };

	if (!cb->held)
		return 0;
	cb->held = 0;

	return control_byte_send(wire, message, sizeof(message), wire->timing.instruction_ns);
}

int textlcd_control_byte_instruction(struct textlcd_wire *wire, u8 byte, u32 busy_ns)
{
	struct textlcd_control_byte *cb = to_control_byte(wire);
	u8 message[] = { 0, byte };
	int ret;

	ret = textlcd_control_byte_finish(wire);
	if (ret)
		return ret;

	/*
	 * An address instruction can go in the same transfer as its data, if the next two
	 * bytes take longer than its busy time.
	 */
	if ((byte & TEXTLCD_SET_DDRAM) && cb->i2c.max_write >= 4 &&
	    max(busy_ns, wire->timing.data_ns) <= 2 * cb->i2c.byte_ns) {
		cb->held = byte;
		return 0;
	}

	return control_byte_send(wire, message, sizeof(message), busy_ns);
}

/*
 * If the bus is faster than the controller, each data byte gets a control byte of its own
 * as a delay. If that is not enough, each gets a transfer of its own.
 */
int textlcd_control_byte_data(struct textlcd_wire *wire, const u8 *bytes, size_t len)
{
	struct textlcd_control_byte *cb = to_control_byte(wire);
	struct textlcd_i2c *i2c = &cb->i2c;
	unsigned int spacing = DIV_ROUND_UP(wire->timing.data_ns, i2c->byte_ns);
	size_t room = spacing > 2 ? 2 : min_t(size_t, i2c->max_write, CONTROL_BYTE_MAX_WRITE);
	u8 message[CONTROL_BYTE_MAX_WRITE];
	int ret = 0;

	while (len && !ret) {
		size_t used = 0, part, i;

		if (cb->held) {
			message[used++] = CONTROL_BYTE_MORE;
			message[used++] = cb->held;
			cb->held = 0;
		}

		part = min(len, spacing > 1 ? (room - used) / 2 : room - used - 1);
		for (i = 0; i < part; i++) {
			if (spacing > 1 && i < part - 1)
				message[used++] = CONTROL_BYTE_DATA | CONTROL_BYTE_MORE;
			else if (spacing > 1 || !i)
				message[used++] = CONTROL_BYTE_DATA;
			message[used++] = *bytes++;
		}

		ret = control_byte_send(wire, message, used, wire->timing.data_ns);
		len -= part;
	}

	return ret;
}

static const struct textlcd_backend control_byte_backend = {
	.instruction = textlcd_control_byte_instruction,
	.data = textlcd_control_byte_data,
	.finish = textlcd_control_byte_finish,
	.reset = textlcd_serial_reset,
	.stop = textlcd_serial_stop,
};

int devm_textlcd_control_byte_init(struct textlcd_control_byte *cb, struct i2c_client *client,
				   const struct textlcd_controller *controller)
{
	struct textlcd_wire *wire = &cb->serial.wire;
	int ret;

	ret = textlcd_i2c_init(&cb->i2c, client, 2);
	if (ret)
		return ret;

	wire->backend = &control_byte_backend;
	wire->location = cb->i2c.location;
	wire->byte_ns = cb->i2c.byte_ns;
	/* A seek costs two more transfers, each with an I2C address and a control byte. */
	wire->seek_ns = 4 * cb->i2c.byte_ns;

	return devm_textlcd_serial_init(&cb->serial, &client->dev, controller);
}

int devm_textlcd_control_byte_register(struct i2c_client *client,
				       const struct textlcd_controller *controller)
{
	struct textlcd_control_byte *cb;
	int ret;

	cb = devm_kzalloc(&client->dev, sizeof(*cb), GFP_KERNEL);
	if (!cb)
		return -ENOMEM;

	ret = devm_textlcd_control_byte_init(cb, client, controller);
	if (ret)
		return ret;

	return devm_textlcd_register(&cb->serial.wire);
}
