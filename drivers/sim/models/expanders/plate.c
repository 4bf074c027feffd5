// SPDX-License-Identifier: GPL-2.0
/* Adafruit's RGB plate: an MCP23017 with an HD44780, three LEDs and five keys */

#include <linux/property.h>

#include "../models.h"
#include "mcp230xx.h"

/* Each LED lights while its pin is driven low. */
static u8 sim_plate_led(const struct sim_mcp *chip, unsigned int port, unsigned int pin)
{
	const u8 *reg = chip->reg[port];

	return (reg[SIM_MCP_IODIR] | reg[SIM_MCP_OLAT]) & BIT(pin) ? 0 : U8_MAX;
}

static struct sim_colour sim_plate_colour(const struct sim_mcp *chip)
{
	return (struct sim_colour) {
		.red = sim_plate_led(chip, SIM_MCP_PORT_A, 6),
		.green = sim_plate_led(chip, SIM_MCP_PORT_A, 7),
		.blue = sim_plate_led(chip, SIM_MCP_PORT_B, 0),
	};
}

static void sim_plate_light(struct sim_panel *panel)
{
	sim_panel_set_colour(panel, sim_plate_colour(panel->state));
}

/* A clone's colour pins drive an LED beside the glass, and A5 lights the glass. */
static void sim_plate_clone_light(struct sim_panel *panel)
{
	panel->colour = sim_plate_colour(panel->state);
	sim_panel_set_backlight(panel, !!sim_plate_led(panel->state, SIM_MCP_PORT_A, 5));
}

static const char * const sim_plate_keys[] = { "select", "right", "down", "up", "left" };

#define SIM_PLATE_BOARD(light) {			\
	.bus = SIM_BUS_I2C,				\
	.ports = 2,					\
	.pin_map = { 7, 6, 5, 0, 4, 3, 2, 1 },		\
	.key_names = sim_plate_keys,			\
	.keys = ARRAY_SIZE(sim_plate_keys),		\
	.outputs_changed = light,			\
}

static int sim_plate_probe(struct sim_panel *panel)
{
	static const struct sim_mcp_board original = SIM_PLATE_BOARD(sim_plate_light);
	static const struct sim_mcp_board clone = SIM_PLATE_BOARD(sim_plate_clone_light);
	bool is_clone = device_property_read_bool(panel->dev, "clone");

	panel->has_colour = true;
	panel->backlight_active_low = true;
	return sim_mcp_probe(panel, is_clone ? &clone : &original);
}

const struct sim_model sim_plate = {
	SIM_MCP_MODEL,
	.probe = sim_plate_probe,
};
