// SPDX-License-Identifier: GPL-2.0
/* The PiFace Control and Display: an MCP23S17 with an HD44780 and eight keys */

#include "../models.h"
#include "mcp230xx.h"

/* Five plain buttons come before the rocker. */
static const char * const sim_piface_keys[] = { [5] = "select", "left", "right" };

static const struct sim_mcp_board sim_piface_board = {
	.bus = SIM_BUS_SPI,
	.ports = 2,
	.pin_map = { 6, 5, 4, 7, 0, 1, 2, 3 },
	.key_names = sim_piface_keys,
	.keys = ARRAY_SIZE(sim_piface_keys),
};

static int sim_piface_probe(struct sim_panel *panel)
{
	return sim_mcp_probe(panel, &sim_piface_board);
}

const struct sim_model sim_piface = {
	SIM_MCP_MODEL,
	.probe = sim_piface_probe,
};
