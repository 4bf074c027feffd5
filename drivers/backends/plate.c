// SPDX-License-Identifier: GPL-2.0
/* Adafruit's RGB LCD plate: an MCP23017 with a panel, three LEDs and five keys */

#include <linux/input-event-codes.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/string.h>

#include "drivers.h"
#include "mcp230xx.h"

/* Pins A. The LEDs light when their pins are low. */
#define PLATE_KEYS	GENMASK(4, 0)
#define PLATE_WHITE	BIT(5)	/* a clone's backlight; nothing on the original */
#define PLATE_RED	BIT(6)
#define PLATE_GREEN	BIT(7)

/* The blue LED is among the panel's pins, so each state carries its level. */
struct plate {
	struct mcp230xx_i2c link;
	unsigned int blue;
};

static const struct textlcd_key plate_keys[] = {
	{ 3, BTN_DPAD_UP }, { 2, BTN_DPAD_DOWN }, { 4, BTN_DPAD_LEFT }, { 1, BTN_DPAD_RIGHT },
	{ 0, BTN_SELECT },
};

static void plate_take_colour(struct textlcd_wire *wire)
{
	struct plate *plate = container_of(to_mcp230xx(wire), struct plate, link.mcp);
	bool lit = memchr_inv(wire->colour, 0, sizeof(wire->colour));

	plate->link.mcp.outputs = (wire->colour[TEXTLCD_RED] ? 0 : PLATE_RED) |
				  (wire->colour[TEXTLCD_GREEN] ? 0 : PLATE_GREEN) |
				  (lit ? 0 : PLATE_WHITE);
	plate->blue = wire->colour[TEXTLCD_BLUE];
}

static int plate_recover(struct textlcd_wire *wire)
{
	plate_take_colour(wire);

	return mcp230xx_recover(wire);
}

static int plate_set_backlight(struct textlcd_wire *wire)
{
	int ret;

	/* The queued text is sent first, so that all three LEDs change together. */
	plate_take_colour(wire);
	ret = textlcd_expander_set_backlight(wire);
	if (ret)
		return ret;

	ret = textlcd_expander_finish(wire);
	if (ret)
		return ret;

	return mcp230xx_write_outputs(to_mcp230xx(wire));
}

static const struct textlcd_backend plate_backend = {
	TEXTLCD_EXPANDER_OPERATIONS,
	.recover = plate_recover,
	.release = mcp230xx_release,
	.set_backlight = plate_set_backlight,
	.read_keys = mcp230xx_read_keys,
};

static int plate_probe(struct i2c_client *client)
{
	static const u32 map[TEXTLCD_SIGNALS] = { 7, 6, 5, 0, 4, 3, 2, 1 };
	struct textlcd_expander *expander;
	struct plate *plate;
	int ret;

	plate = devm_kzalloc(&client->dev, sizeof(*plate), GFP_KERNEL);
	if (!plate)
		return -ENOMEM;

	ret = mcp230xx_i2c_init(&plate->link, client);
	if (ret)
		return ret;

	plate->link.mcp.sixteen_pins = true;
	plate->link.mcp.key_pins = PLATE_KEYS;
	plate->link.mcp.output_pins = PLATE_WHITE | PLATE_RED | PLATE_GREEN;

	expander = &plate->link.mcp.expander;
	textlcd_expander_set_pins(expander, map);
	expander->backlight_active_low = true;
	expander->backlight = &plate->blue;
	expander->wire.backend = &plate_backend;
	expander->wire.max_colour = 1;
	expander->wire.keys = plate_keys;
	expander->wire.key_count = ARRAY_SIZE(plate_keys);

	return devm_textlcd_expander_register(expander);
}

static const struct of_device_id plate_of_match[] = {
	{ .compatible = "adafruit,rgb-lcd-plate" },
	{ }
};
MODULE_DEVICE_TABLE(of, plate_of_match);

static const struct i2c_device_id plate_ids[] = {
	{ .name = "rgb-lcd-plate" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, plate_ids);

struct i2c_driver textlcd_plate_driver = {
	.driver = {
		.name = "textlcd-plate",
		.of_match_table = plate_of_match,
	},
	.TEXTLCD_I2C_PROBE = plate_probe,
	.id_table = plate_ids,
};
