// SPDX-License-Identifier: GPL-2.0
/* SG Micro's SGM31323, inferred from the KTD2026, whose registers it has */

#include <linux/bitfield.h>
#include <linux/math.h>

#include "light.h"

#define SIM_SGM_CONTROL		0x00
#define SIM_SGM_ENABLE		GENMASK(4, 3)
#define SIM_SGM_ONLY_IN_TRAFFIC	1
#define SIM_SGM_COMMAND		GENMASK(2, 0)
#define SIM_SGM_RESET_REGISTERS	5
#define SIM_SGM_RESET_CHIP	7
#define SIM_SGM_TIMER1		0x02
#define SIM_SGM_CHANNELS	0x04
#define SIM_SGM_CURRENT		0x06
#define SIM_SGM_LAST		0x08

#define SIM_SGM_STEPS		192
#define SIM_SGM_RESET_NS	(200 * NSEC_PER_USEC)

enum sim_sgm_output {
	SIM_SGM_OFF,
	SIM_SGM_ON,
	SIM_SGM_FLASHING,	/* by the first timer; one more is the second */
};

static void sim_sgm_reset(struct sim_panel *panel)
{
	static const u8 defaults[SIM_SGM_LAST + 1] = {
		[SIM_SGM_TIMER1] = 0x01, 0x01,
		[SIM_SGM_CURRENT] = 0x4f, 0x4f, 0x4f,
	};
	struct sim_light *light = panel->state;

	memcpy(light->reg, defaults, sizeof(defaults));
}

/* The lowest current still glows. A flashing channel counts as its average. */
static u8 sim_sgm_level(const u8 *reg, unsigned int channel)
{
	unsigned int output = (reg[SIM_SGM_CHANNELS] >> (2 * channel)) & 3;
	unsigned int steps = min(reg[SIM_SGM_CURRENT + channel] + 1, SIM_SGM_STEPS);
	unsigned int duty = U8_MAX;

	if (output == SIM_SGM_OFF ||
	    FIELD_GET(SIM_SGM_ENABLE, reg[SIM_SGM_CONTROL]) == SIM_SGM_ONLY_IN_TRAFFIC)
		return 0;
	if (output >= SIM_SGM_FLASHING)
		duty = reg[SIM_SGM_TIMER1 + output - SIM_SGM_FLASHING];
	return DIV_ROUND_CLOSEST(steps * duty, SIM_SGM_STEPS);
}

static void sim_sgm_shine(struct sim_panel *panel)
{
	struct sim_light *light = panel->state;
	const struct sim_colour colour = {
		.red = sim_sgm_level(light->reg, 0),
		.green = sim_sgm_level(light->reg, 1),
		.blue = sim_sgm_level(light->reg, 2),
	};

	sim_panel_set_colour(panel, colour);
}

static bool sim_sgm_write(struct sim_panel *panel, s64 time, u8 value)
{
	struct sim_light *light = panel->state;
	u8 command = light->pointer == SIM_SGM_CONTROL ? value & SIM_SGM_COMMAND : 0;

	if (time < light->ready) {
		sim_misuse(panel, time, "%02X came %lld ns early, while the light reset",
			   value, light->ready - time);
		return true;
	}

	light->reg[light->pointer] = value;
	if (command == SIM_SGM_RESET_REGISTERS || command == SIM_SGM_RESET_CHIP)
		sim_sgm_reset(panel);
	sim_sgm_shine(panel);
	if (command != SIM_SGM_RESET_CHIP)
		return true;

	/* The reset takes the bus interface with it, before that can acknowledge. */
	light->ready = time + SIM_SGM_RESET_NS;
	return false;
}

const struct sim_light_chip sim_sgm31323 = {
	.address = 0x30,
	.max_hz = 400000,
	.registers = GENMASK_ULL(SIM_SGM_LAST, 0),
	.power_up = sim_sgm_reset,
	.write = sim_sgm_write,
};
