// SPDX-License-Identifier: GPL-2.0
/* An HD44780 behind a PCF8574 expander */

#include <linux/device.h>

#include "../models.h"
#include "expander.h"
#include "pcf8574.h"

/* The chip is rated for 100 kHz, but is known to work at 400 kHz. */
#define SIM_PCF8574_MAX_HZ	400000

static int sim_pcf8574_probe(struct sim_panel *panel)
{
	static const u32 pin_map[SIM_EXPANDER_PINS] = { 0, 1, 2, 3, 4, 5, 6, 7 };

	if (panel->bus != SIM_BUS_I2C)
		return dev_err_probe(panel->dev, -EINVAL, "a PCF8574 needs an i2c property\n");

	return sim_expander_probe(panel, pin_map, false);
}

static void sim_pcf8574_power_up(struct sim_panel *panel, s64 time)
{
	struct sim_expander *chip = panel->state;

	sim_expander_power_up(panel, time, 0xff);
	/* The first pulse is then a write, which no driver can avoid. */
	chip->enable_adrift = chip->rw_grounded;
}

bool sim_pcf8574_start(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time)
{
	sim_panel_check_clock(panel, xfer, time, SIM_PCF8574_MAX_HZ);
	return true;
}

static int sim_pcf8574_byte(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time,
			    u8 byte)
{
	struct sim_expander *chip = panel->state;

	/* A pin that is written high has only a weak pull-up. */
	if (xfer->read)
		return sim_expander_sense(panel, chip->outputs, ~chip->outputs);

	sim_expander_drive(panel, time, byte);
	return SIM_SILENT;
}

const struct sim_model sim_pcf8574 = {
	.state_size = sizeof(struct sim_expander),
	.parallel = true,
	.probe = sim_pcf8574_probe,
	.power_up = sim_pcf8574_power_up,
	.start = sim_pcf8574_start,
	.byte = sim_pcf8574_byte,
	.instruction = sim_expander_instruction,
	.stray_pulse = sim_expander_stray_pulse,
	.show_registers = sim_expander_show_registers,
};
