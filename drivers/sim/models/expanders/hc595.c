// SPDX-License-Identifier: GPL-2.0
/* An HD44780 behind a 74HC595 shift register, whose latch is the chip select */

#include <linux/device.h>
#include <linux/prandom.h>
#include <linux/property.h>
#include <linux/seq_file.h>

#include "../models.h"
#include "expander.h"

/* Inferred: the usual rating of the family at 4.5 V */
#define SIM_HC595_MAX_HZ	20000000

struct sim_hc595 {
	struct sim_expander expander;	/* must be first */
	struct rnd_state noise;
	bool fixed_outputs;
	u32 first_outputs;
	bool had_power;
	u8 shifted;
};

static int sim_hc595_probe(struct sim_panel *panel)
{
	static const u32 adafruit[SIM_EXPANDER_PINS] = { 1, 0, 2, 7, 6, 5, 4, 3 };
	struct sim_hc595 *chip = panel->state;
	int ret;

	if (panel->bus != SIM_BUS_SPI)
		return dev_err_probe(panel->dev, -EINVAL, "a 74HC595 needs an spi property\n");

	chip->fixed_outputs = device_property_present(panel->dev, "power-up-outputs");
	ret = sim_panel_read_u32(panel, "power-up-outputs", 0, U8_MAX, &chip->first_outputs);
	if (ret)
		return ret;

	/* A fixed seed keeps a failing test repeatable. */
	prandom_seed_state(&chip->noise, 595);
	return sim_expander_probe(panel, adafruit, true);
}

static void sim_hc595_power_up(struct sim_panel *panel, s64 time)
{
	struct sim_hc595 *chip = panel->state;
	u8 outputs = prandom_u32_state(&chip->noise);

	/*
	 * Most tests see only the first power-up, so E is high at that one, which is the
	 * worse case.
	 */
	if (!chip->had_power)
		outputs |= sim_expander_mask(&chip->expander, BIT(SIM_PIN_E));
	chip->had_power = true;

	chip->shifted = prandom_u32_state(&chip->noise);
	sim_push_pull_power_up(panel, time, chip->fixed_outputs ? chip->first_outputs : outputs);
}

static int sim_hc595_byte(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time,
			  u8 byte)
{
	struct sim_hc595 *chip = panel->state;

	sim_panel_check_clock(panel, xfer, time, SIM_HC595_MAX_HZ);
	sim_panel_check_spi_mode(panel, xfer, time);
	chip->shifted = byte;
	return SIM_SILENT;
}

static void sim_hc595_latch(struct sim_panel *panel, s64 time)
{
	struct sim_hc595 *chip = panel->state;

	sim_push_pull_drive(panel, time, chip->shifted, U8_MAX);
}

static void sim_hc595_show_registers(struct sim_panel *panel, struct seq_file *s)
{
	struct sim_hc595 *chip = panel->state;

	sim_expander_show_registers(panel, s);
	seq_printf(s, "shifted=%u\n", chip->shifted);
}

const struct sim_model sim_hc595 = {
	.state_size = sizeof(struct sim_hc595),
	.parallel = true,
	.probe = sim_hc595_probe,
	.power_up = sim_hc595_power_up,
	.power_down = sim_panel_darken,
	.byte = sim_hc595_byte,
	.stop = sim_hc595_latch,
	.instruction = sim_expander_instruction,
	.stray_pulse = sim_expander_stray_pulse,
	.show_registers = sim_hc595_show_registers,
};
