// SPDX-License-Identifier: GPL-2.0
/* An HD44780 behind a PCF8574 expander */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/seq_file.h>

#include "parallel.h"

#define SIM_PCF8574_PINS	8
/* It is rated for 100 kHz, but is known to work at this. */
#define SIM_PCF8574_MAX_HZ	400000

struct sim_pcf8574 {
	struct sim_parallel bus;	/* must be first */
	u32 pin_map[SIM_PCF8574_PINS];
	u8 outputs;
};

/* What each cell of pin-map is wired to */
static const u8 sim_pcf8574_roles[SIM_PCF8574_PINS] = {
	SIM_PIN_RS, SIM_PIN_RW, SIM_PIN_E, SIM_PIN_BACKLIGHT,
	SIM_PIN_D4, SIM_PIN_D4 + 1, SIM_PIN_D4 + 2, SIM_PIN_D4 + 3,
};

static u32 sim_pcf8574_panel_pins(const struct sim_pcf8574 *chip)
{
	u32 pins = 0;

	for (unsigned int i = 0; i < SIM_PCF8574_PINS; i++)
		if (chip->outputs & BIT(chip->pin_map[i]))
			pins |= BIT(sim_pcf8574_roles[i]);
	return pins;
}

/* Returns the panel's pins. */
static u32 sim_pcf8574_set_outputs(struct sim_panel *panel, u8 outputs)
{
	struct sim_pcf8574 *chip = panel->state;
	u32 pins;

	chip->outputs = outputs;
	pins = sim_pcf8574_panel_pins(chip);
	sim_panel_set_backlight(panel, !!(pins & BIT(SIM_PIN_BACKLIGHT)) !=
				       panel->backlight_active_low);
	return pins;
}

static int sim_pcf8574_probe(struct sim_panel *panel)
{
	struct sim_pcf8574 *chip = panel->state;
	unsigned int used = 0;

	if (panel->bus != SIM_BUS_I2C)
		return dev_err_probe(panel->dev, -EINVAL, "a PCF8574 needs an i2c property\n");

	for (unsigned int i = 0; i < SIM_PCF8574_PINS; i++)
		chip->pin_map[i] = i;
	device_property_read_u32_array(panel->dev, "pin-map", chip->pin_map, SIM_PCF8574_PINS);

	for (unsigned int i = 0; i < SIM_PCF8574_PINS; i++)
		if (chip->pin_map[i] < SIM_PCF8574_PINS)
			used |= BIT(chip->pin_map[i]);
	if (hweight8(used) != SIM_PCF8574_PINS)
		return dev_err_probe(panel->dev, -EINVAL, "pin-map must hold each of 0 to 7\n");

	panel->has_backlight = true;
	return sim_parallel_probe(panel);
}

static void sim_pcf8574_power_up(struct sim_panel *panel, s64 time)
{
	sim_pcf8574_set_outputs(panel, 0xff);
	sim_parallel_power_up(panel, time);
}

static bool sim_pcf8574_start(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time)
{
	if (xfer->hz > SIM_PCF8574_MAX_HZ)
		sim_violation(panel, time, false, "clock was %u Hz, above %u",
			      xfer->hz, SIM_PCF8574_MAX_HZ);
	return true;
}

static int sim_pcf8574_byte(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time,
			    u8 byte)
{
	struct sim_pcf8574 *chip = panel->state;
	u32 old = sim_pcf8574_panel_pins(chip);

	if (xfer->read)
		return chip->outputs;

	sim_log(panel, time, SIM_LOG_PINS, byte, 0);
	sim_parallel_pins(panel, time, old, sim_pcf8574_set_outputs(panel, byte));
	return SIM_SILENT;
}

static void sim_pcf8574_stray_pulse(struct sim_panel *panel, struct sim_controller *ctl, s64 time)
{
	sim_parallel_cycle(panel, ctl, time, sim_pcf8574_panel_pins(panel->state));
}

static void sim_pcf8574_show_registers(struct sim_panel *panel, struct seq_file *s)
{
	struct sim_pcf8574 *chip = panel->state;

	seq_printf(s, "pins=%u\n", chip->outputs);
}

const struct sim_model sim_pcf8574 = {
	.state_size = sizeof(struct sim_pcf8574),
	.parallel = true,
	.probe = sim_pcf8574_probe,
	.power_up = sim_pcf8574_power_up,
	.start = sim_pcf8574_start,
	.byte = sim_pcf8574_byte,
	.stray_pulse = sim_pcf8574_stray_pulse,
	.show_registers = sim_pcf8574_show_registers,
};
