// SPDX-License-Identifier: GPL-2.0
/* An HD44780 behind an MCP23008, wired by default as on Adafruit's backpack */

#include "../models.h"
#include "mcp230xx.h"

static const struct sim_mcp_board sim_mcp23008_board = {
	.bus = SIM_BUS_I2C,
	.ports = 1,
	.pin_map = { 1, 0, 2, 7, 3, 4, 5, 6 },
	.rw_grounded = true,
};

static int sim_mcp23008_probe(struct sim_panel *panel)
{
	return sim_mcp_probe(panel, &sim_mcp23008_board);
}

const struct sim_model sim_mcp23008 = {
	SIM_MCP_MODEL,
	.probe = sim_mcp23008_probe,
};
