// SPDX-License-Identifier: GPL-2.0
/* An ST7032 on I2C, where a control byte takes the place of RS */

#include <linux/minmax.h>
#include <linux/module.h>

#include "drivers.h"
#include "i2c-link.h"
#include "st7032.h"

/* Another control byte follows the next byte. */
#define ST7032_CONTROL_MORE	BIT(7)
#define ST7032_CONTROL_DATA	BIT(6)

#define ST7032_I2C_MAX_WRITE	96

struct st7032_i2c {
	struct st7032 st7032;
	struct textlcd_i2c i2c;
};

static struct textlcd_i2c *st7032_link(struct textlcd_wire *wire)
{
	return &container_of(wire, struct st7032_i2c, st7032.wire)->i2c;
}

static int st7032_i2c_send(struct textlcd_wire *wire, const u8 *message, size_t len, u32 busy_ns)
{
	struct textlcd_i2c *i2c = st7032_link(wire);
	int ret;

	/* The address and the control byte go first. */
	textlcd_wait_ready(wire, 2 * i2c->byte_ns);
	ret = textlcd_i2c_write(i2c, message, len);
	textlcd_busy_for(wire, busy_ns);

	return ret;
}

static int st7032_i2c_instruction(struct textlcd_wire *wire, u8 byte, u32 busy_ns)
{
	u8 message[] = { 0, byte };

	return st7032_i2c_send(wire, message, sizeof(message), busy_ns);
}

/*
 * A bus that outruns the controller is slowed by a control byte before each
 * byte of data, and one that is faster still by a transfer for each.
 */
static int st7032_i2c_data(struct textlcd_wire *wire, const u8 *bytes, size_t len)
{
	struct textlcd_i2c *i2c = st7032_link(wire);
	unsigned int spacing = DIV_ROUND_UP(wire->timing.data_ns, i2c->byte_ns);
	size_t room = spacing > 2 ? 2 : min_t(size_t, i2c->max_write, ST7032_I2C_MAX_WRITE);
	u8 message[ST7032_I2C_MAX_WRITE];
	int ret = 0;

	while (len && !ret) {
		size_t part = min(len, spacing > 1 ? room / 2 : room - 1);
		size_t used = 0, i;

		for (i = 0; i < part; i++) {
			if (spacing > 1 && i < part - 1)
				message[used++] = ST7032_CONTROL_DATA | ST7032_CONTROL_MORE;
			else if (spacing > 1 || !i)
				message[used++] = ST7032_CONTROL_DATA;
			message[used++] = *bytes++;
		}

		ret = st7032_i2c_send(wire, message, used, wire->timing.data_ns);
		len -= part;
	}

	return ret;
}

static const struct textlcd_backend st7032_i2c_backend = {
	.instruction = st7032_i2c_instruction,
	.data = st7032_i2c_data,
	.reset = textlcd_st7032_reset,
	.stop = textlcd_st7032_stop,
};

static int st7032_i2c_probe(struct i2c_client *client)
{
	struct st7032_i2c *st;
	int ret;

	st = devm_kzalloc(&client->dev, sizeof(*st), GFP_KERNEL);
	if (!st)
		return -ENOMEM;

	ret = textlcd_i2c_init(&st->i2c, client, 2);
	if (ret)
		return ret;

	st->st7032.wire.location = st->i2c.location;
	st->st7032.wire.byte_ns = st->i2c.byte_ns;
	/* Two more transfers, each with an address and a control byte */
	st->st7032.wire.seek_ns = 4 * st->i2c.byte_ns;

	return devm_textlcd_st7032_register(&st->st7032, &client->dev, &st7032_i2c_backend);
}

static const struct i2c_device_id st7032_i2c_ids[] = {
	{ .name = "st7032" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, st7032_i2c_ids);

struct i2c_driver textlcd_st7032_i2c_driver = {
	.driver = {
		.name = "textlcd-st7032",
		.of_match_table = textlcd_st7032_of_match,
	},
	.TEXTLCD_I2C_PROBE = st7032_i2c_probe,
	.id_table = st7032_i2c_ids,
};
