// SPDX-License-Identifier: GPL-2.0
/* An MCP23008 backpack, such as Adafruit's in its I2C mode */

#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "drivers.h"
#include "mcp230xx.h"

static const struct textlcd_backend mcp23008_backend = {
	TEXTLCD_EXPANDER_OPERATIONS,
	.recover = mcp230xx_recover,
	.release = mcp230xx_release,
	.set_backlight = textlcd_expander_set_backlight,
};

static int mcp23008_probe(struct i2c_client *client)
{
	/* The board grounds R/W, so the map gives that signal the unconnected pin. */
	static const u32 adafruit_map[TEXTLCD_SIGNALS] = { 1, 0, 2, 7, 3, 4, 5, 6 };
	struct textlcd_expander *expander;
	struct mcp230xx_i2c *link;
	int ret;

	link = devm_kzalloc(&client->dev, sizeof(*link), GFP_KERNEL);
	if (!link)
		return -ENOMEM;

	ret = mcp230xx_i2c_init(link, client);
	if (ret)
		return ret;

	expander = &link->mcp.expander;
	expander->wire.backend = &mcp23008_backend;
	ret = textlcd_expander_read_pins(expander, adafruit_map);
	if (ret)
		return ret;

	return devm_textlcd_expander_register(expander);
}

static const struct of_device_id mcp23008_of_match[] = {
	{ .compatible = "textlcd,mcp23008-backpack" },
	{ }
};
MODULE_DEVICE_TABLE(of, mcp23008_of_match);

static const struct i2c_device_id mcp23008_ids[] = {
	{ .name = "mcp23008-backpack" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, mcp23008_ids);

struct i2c_driver textlcd_mcp23008_driver = {
	.driver = {
		.name = "textlcd-mcp23008",
		.of_match_table = mcp23008_of_match,
	},
	.TEXTLCD_I2C_PROBE = mcp23008_probe,
	.id_table = mcp23008_ids,
};
