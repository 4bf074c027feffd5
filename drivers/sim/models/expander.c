// SPDX-License-Identifier: GPL-2.0
/* Eight pins of an expander, wired to a parallel panel by a pin map */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/seq_file.h>
#include <linux/string.h>

#include "expander.h"

/* What each cell of pin-map is wired to */
static const u8 sim_expander_roles[SIM_EXPANDER_PINS] = {
	SIM_PIN_RS, SIM_PIN_RW, SIM_PIN_E, SIM_PIN_BACKLIGHT,
	SIM_PIN_D4, SIM_PIN_D4 + 1, SIM_PIN_D4 + 2, SIM_PIN_D4 + 3,
};

static u32 sim_expander_panel_pins(const struct sim_expander *chip)
{
	u32 pins = 0;

	for (unsigned int i = 0; i < SIM_EXPANDER_PINS; i++)
		if (chip->outputs & BIT(chip->pin_map[i]))
			pins |= BIT(sim_expander_roles[i]);
	return pins;
}

/* Returns the panel's pins. */
static u32 sim_expander_set_outputs(struct sim_panel *panel, u8 outputs)
{
	struct sim_expander *chip = panel->state;
	u32 pins;

	chip->outputs = outputs;
	pins = sim_expander_panel_pins(chip);
	sim_panel_set_backlight(panel, !!(pins & BIT(SIM_PIN_BACKLIGHT)) !=
				       panel->backlight_active_low);
	return pins;
}

/* Reads pin-map, and the options of the HD44780. */
int sim_expander_probe(struct sim_panel *panel, const u32 default_map[SIM_EXPANDER_PINS])
{
	struct sim_expander *chip = panel->state;
	unsigned int used = 0;

	memcpy(chip->pin_map, default_map, sizeof(chip->pin_map));
	device_property_read_u32_array(panel->dev, "pin-map", chip->pin_map, SIM_EXPANDER_PINS);

	for (unsigned int i = 0; i < SIM_EXPANDER_PINS; i++)
		if (chip->pin_map[i] < SIM_EXPANDER_PINS)
			used |= BIT(chip->pin_map[i]);
	if (hweight8(used) != SIM_EXPANDER_PINS)
		return dev_err_probe(panel->dev, -EINVAL, "pin-map must hold each of 0 to 7\n");

	panel->has_backlight = true;
	return sim_parallel_probe(panel);
}

void sim_expander_power_up(struct sim_panel *panel, s64 time, u8 outputs)
{
	sim_expander_set_outputs(panel, outputs);
	sim_parallel_power_up(panel, time);
}

/* Logs the new levels of the eight pins, and passes their edges to the panel. */
void sim_expander_drive(struct sim_panel *panel, s64 time, u8 outputs)
{
	u32 old = sim_expander_panel_pins(panel->state);

	sim_log(panel, time, SIM_LOG_PINS, outputs, 0);
	sim_parallel_pins(panel, time, old, sim_expander_set_outputs(panel, outputs));
}

void sim_expander_stray_pulse(struct sim_panel *panel, struct sim_controller *ctl, s64 time)
{
	sim_parallel_cycle(panel, ctl, time, sim_expander_panel_pins(panel->state));
}

void sim_expander_show_registers(struct sim_panel *panel, struct seq_file *s)
{
	struct sim_expander *chip = panel->state;

	seq_printf(s, "pins=%u\n", chip->outputs);
}
