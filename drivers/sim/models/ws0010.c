// SPDX-License-Identifier: GPL-2.0
/* The Winstar WS0010 OLED controller on GPIOs */

#include "hd44780.h"
#include "models.h"

#define SIM_WS0010_CLEAR_NS	(6200 * NSEC_PER_USEC)
#define SIM_WS0010_POWER_ON_NS	(500 * NSEC_PER_MSEC)

static int sim_ws0010_probe(struct sim_panel *panel)
{
	struct sim_parallel *bus = panel->state;
	int ret;

	ret = sim_hd44780_probe(panel);
	if (ret)
		return ret;

	bus->zero_sync = !bus->eight_lines;
	panel->timing.clear_ns = SIM_WS0010_CLEAR_NS;
	return 0;
}

static void sim_ws0010_power_up(struct sim_panel *panel, s64 time)
{
	sim_parallel_power_up(panel, time);
	for (unsigned int i = 0; i < panel->controllers; i++)
		panel->controller[i].busy_until = time + SIM_WS0010_POWER_ON_NS;
}

/* In 4-bit mode, the WS0010 ignores a function set that asks for 8-bit mode. */
static bool sim_ws0010_instruction(struct sim_panel *panel, struct sim_controller *ctl, s64 time,
				   u8 byte)
{
	struct sim_parallel *bus = panel->state;

	return bus->zero_sync && !ctl->eight_bit && sim_opcode(byte) == SIM_FUNCTION &&
	       (byte & SIM_FUNCTION_8BIT);
}

const struct sim_model sim_ws0010 = {
	.state_size = sizeof(struct sim_parallel),
	.parallel = true,
	.probe = sim_ws0010_probe,
	.power_up = sim_ws0010_power_up,
	.pins = sim_hd44780_pins,
	.instruction = sim_ws0010_instruction,
	.stray_pulse = sim_hd44780_stray_pulse,
};
