// SPDX-License-Identifier: GPL-2.0
/* Adafruit's RGB plate: an MCP23017 with an HD44780, three LEDs and five keys */

#include "mcp230xx.h"
#include "models.h"

/* Each LED lights while its pin is driven low. */
static u8 sim_plate_led(const struct sim_mcp *chip, unsigned int port, unsigned int pin)
{
	const u8 *reg = chip->reg[port];

	return (reg[SIM_MCP_IODIR] | reg[SIM_MCP_OLAT]) & BIT(pin) ? 0 : U8_MAX;
}

static void sim_plate_light(struct sim_panel *panel)
{
	const struct sim_colour colour = {
		.red = sim_plate_led(panel->state, SIM_MCP_PORT_A, 6),
		.green = sim_plate_led(panel->state, SIM_MCP_PORT_A, 7),
		.blue = sim_plate_led(panel->state, SIM_MCP_PORT_B, 0),
	};

	sim_panel_set_colour(panel, colour);
}

static const char * const sim_plate_keys[] = { "select", "right", "down", "up", "left" };

static const struct sim_mcp_board sim_plate_board = {
	.bus = SIM_BUS_I2C,
	.ports = 2,
	.pin_map = { 7, 6, 5, 0, 4, 3, 2, 1 },
	.key_names = sim_plate_keys,
	.keys = ARRAY_SIZE(sim_plate_keys),
	.outputs_changed = sim_plate_light,
};

static int sim_plate_probe(struct sim_panel *panel)
{
	panel->has_colour = true;
	panel->backlight_active_low = true;
	return sim_mcp_probe(panel, &sim_plate_board);
}

const struct sim_model sim_plate = {
	SIM_MCP_MODEL,
	.probe = sim_plate_probe,
};
