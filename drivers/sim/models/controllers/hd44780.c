// SPDX-License-Identifier: GPL-2.0
/* The HD44780 on GPIOs */

#include <linux/device.h>
#include <linux/property.h>

#include "../models.h"
#include "hd44780.h"

int sim_hd44780_probe(struct sim_panel *panel)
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

void sim_hd44780_pins(struct sim_panel *panel, s64 time, u32 old)
{
	sim_parallel_pins(panel, time, old, panel->pins);
}

void sim_hd44780_stray_pulse(struct sim_panel *panel, struct sim_controller *ctl, s64 time)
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
