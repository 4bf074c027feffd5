// SPDX-License-Identifier: GPL-2.0
/* The unnamed chip at address 2D on DFRobot's RGB display, version 2.0 */

#include "light.h"

#define SIM_2D_RED		0x01
#define SIM_2D_GREEN		0x02
#define SIM_2D_BLUE		0x03

static void sim_2d_shine(struct sim_panel *panel)
{
	struct sim_light *light = panel->state;
	const struct sim_colour colour = {
		.red = light->reg[SIM_2D_RED],
		.green = light->reg[SIM_2D_GREEN],
		.blue = light->reg[SIM_2D_BLUE],
	};

	sim_panel_set_colour(panel, colour);
}

/* Its first colour is unknown, so the model takes one that nobody would ask for. */
static void sim_2d_power_up(struct sim_panel *panel)
{
	struct sim_light *light = panel->state;

	light->reg[SIM_2D_RED] = 93;
	light->reg[SIM_2D_GREEN] = 171;
	light->reg[SIM_2D_BLUE] = 38;
	sim_2d_shine(panel);
}

static bool sim_2d_write(struct sim_panel *panel, s64 time, u8 value)
{
	struct sim_light *light = panel->state;

	light->reg[light->pointer] = value;
	sim_2d_shine(panel);
	return true;
}

const struct sim_light_chip sim_dfrobot_2d = {
	.address = 0x2d,
	.max_hz = 400000,
	.registers = GENMASK_ULL(SIM_2D_BLUE, SIM_2D_RED),
	.power_up = sim_2d_power_up,
	.write = sim_2d_write,
};
