// SPDX-License-Identifier: GPL-2.0
/* A PCF8574 backpack */

#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "drivers.h"
#include "expander.h"
#include "i2c-link.h"

struct pcf8574 {
	struct textlcd_expander expander;
	struct textlcd_i2c i2c;
};

static struct pcf8574 *to_pcf8574(struct textlcd_expander *expander)
{
	return container_of(expander, struct pcf8574, expander);
}

static int pcf8574_write(struct textlcd_expander *expander, const u8 *states, size_t count)
{
	struct textlcd_i2c *i2c = &to_pcf8574(expander)->i2c;
	int ret = textlcd_i2c_write(i2c, states, count);

	expander->max_states = min(expander->max_states, i2c->max_write);

	return ret;
}

/*
 * A high R/W shows a loss of power: power-up leaves every pin high, and the driver never
 * raises R/W.
 */
static int pcf8574_recover(struct textlcd_wire *wire)
{
	struct textlcd_expander *expander = to_textlcd_expander(wire);
	struct i2c_client *client = to_pcf8574(expander)->i2c.client;
	int pins;

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_READ_BYTE))
		return textlcd_expander_rest(expander, 0xff, true);

	pins = i2c_smbus_read_byte(client);
	if (pins < 0)
		return pins;

	wire->lost_power = pins & expander->pin[TEXTLCD_SIGNAL_RW];

	return textlcd_expander_rest(expander, pins, wire->lost_power);
}

static const struct textlcd_backend pcf8574_backend = {
	TEXTLCD_EXPANDER_OPERATIONS,
	.recover = pcf8574_recover,
	.set_backlight = textlcd_expander_set_backlight,
};

static int pcf8574_probe(struct i2c_client *client)
{
	static const u32 usual_map[TEXTLCD_SIGNALS] = { 0, 1, 2, 3, 4, 5, 6, 7 };
	struct pcf8574 *pcf;
	int ret;

	pcf = devm_kzalloc(&client->dev, sizeof(*pcf), GFP_KERNEL);
	if (!pcf)
		return -ENOMEM;

	ret = textlcd_i2c_init(&pcf->i2c, client, 1);
	if (ret)
		return ret;

	pcf->expander.wire.dev = &client->dev;
	pcf->expander.wire.backend = &pcf8574_backend;
	pcf->expander.wire.location = pcf->i2c.location;
	pcf->expander.write = pcf8574_write;
	pcf->expander.max_states = pcf->i2c.max_write;
	pcf->expander.state_ns = pcf->i2c.byte_ns;
	pcf->expander.header_ns = pcf->i2c.byte_ns;

	ret = textlcd_expander_read_pins(&pcf->expander, usual_map);
	if (ret)
		return ret;

	return devm_textlcd_expander_register(&pcf->expander);
}

static const struct of_device_id pcf8574_of_match[] = {
	{ .compatible = "textlcd,pcf8574-backpack" },
	{ }
};
MODULE_DEVICE_TABLE(of, pcf8574_of_match);

static const struct i2c_device_id pcf8574_ids[] = {
	{ .name = "pcf8574-backpack" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, pcf8574_ids);

struct i2c_driver textlcd_pcf8574_driver = {
	.driver = {
		.name = "textlcd-pcf8574",
		.of_match_table = pcf8574_of_match,
	},
	.TEXTLCD_I2C_PROBE = pcf8574_probe,
	.id_table = pcf8574_ids,
};
