// SPDX-License-Identifier: GPL-2.0
/* The HD44780 on GPIOs, and its relatives: the WS0010 and the NEC NG-87243-001 */

#include <linux/device.h>
#include <linux/property.h>

#include "parallel.h"

#define SIM_WS0010_CLEAR_NS	(6200 * NSEC_PER_USEC)
#define SIM_WS0010_POWER_ON_NS	(500 * NSEC_PER_MSEC)

static int sim_hd44780_probe(struct sim_panel *panel)
{
	struct sim_parallel *bus = panel->state;
	struct device *dev = panel->dev;
	int data = device_property_count_u32(dev, "data-lines");
	int enables = device_property_count_u32(dev, "enable-lines");
	int ret;

	if (data != 4 && data != 8)
		return dev_err_probe(dev, -EINVAL, "data-lines must have 4 or 8 cells\n");
	if (enables != 1 && enables != 2)
		return dev_err_probe(dev, -EINVAL, "enable-lines must have 1 or 2 cells\n");

	bus->eight_lines = data == 8;
	panel->controllers = enables;

	if (device_property_present(dev, "rw-line")) {
		ret = sim_panel_wire_pins(panel, "rw-line", SIM_PIN_RW, 1);
		if (ret)
			return ret;
	}

	ret = sim_panel_wire_pins(panel, "data-lines",
				  bus->eight_lines ? SIM_PIN_D0 : SIM_PIN_D4, data);
	if (ret)
		return ret;

	ret = sim_panel_wire_pins(panel, "enable-lines", SIM_PIN_E, enables);
	if (ret)
		return ret;

	ret = sim_panel_wire_pins(panel, "rs-line", SIM_PIN_RS, 1);
	if (ret)
		return ret;

	return sim_parallel_probe(panel);
}

static void sim_hd44780_pins(struct sim_panel *panel, s64 time, u32 old)
{
	sim_parallel_pins(panel, time, old, panel->pins);
}

static void sim_hd44780_stray_pulse(struct sim_panel *panel, struct sim_controller *ctl, s64 time)
{
	sim_parallel_cycle(panel, ctl, time, panel->pins);
}

const struct sim_model sim_hd44780 = {
	.state_size = sizeof(struct sim_parallel),
	.parallel = true,
	.probe = sim_hd44780_probe,
	.power_up = sim_parallel_power_up,
	.pins = sim_hd44780_pins,
	.stray_pulse = sim_hd44780_stray_pulse,
};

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

/* A function set does not take it back to 8-bit mode. */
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

static const u32 sim_nec_row_offsets[SIM_MAX_ROWS] = { 0x00, 0x20, 0x40, 0x60 };

const struct sim_model sim_nec = {
	.state_size = sizeof(struct sim_parallel),
	.row_offsets = sim_nec_row_offsets,
	.sparse = true,
	.parallel = true,
	.probe = sim_hd44780_probe,
	.power_up = sim_parallel_power_up,
	.pins = sim_hd44780_pins,
	.stray_pulse = sim_hd44780_stray_pulse,
};
