// SPDX-License-Identifier: GPL-2.0
/* NXP's PCA9548, whose one register connects any of eight buses to its own */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/seq_file.h>

#include "../models.h"

#define SIM_MUX_MAX_HZ	400000

struct sim_pca9548 {
	struct sim_wire *channels;
	u8 control;
};

static int sim_mux_probe(struct sim_panel *panel)
{
	struct sim_pca9548 *chip = panel->state;

	if (panel->bus != SIM_BUS_I2C)
		return dev_err_probe(panel->dev, -EINVAL, "a PCA9548 needs an i2c property\n");

	chip->channels = devm_sim_wire_get(panel->dev, dev_fwnode(panel->dev));
	return chip->channels ? 0 : -ENOMEM;
}

/* A new choice of channels takes effect at the stop. */
static void sim_mux_stop(struct sim_panel *panel, s64 time)
{
	struct sim_pca9548 *chip = panel->state;

	WRITE_ONCE(chip->channels->connected, chip->control);
}

static void sim_mux_power_up(struct sim_panel *panel, s64 time)
{
	struct sim_pca9548 *chip = panel->state;

	chip->control = 0;
	sim_mux_stop(panel, time);
}

static bool sim_mux_start(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time)
{
	sim_panel_check_clock(panel, xfer, time, SIM_MUX_MAX_HZ);
	return true;
}

static int sim_mux_byte(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time, u8 byte)
{
	struct sim_pca9548 *chip = panel->state;

	if (xfer->read)
		return chip->control;

	chip->control = byte;
	return SIM_SILENT;
}

static void sim_mux_show_registers(struct sim_panel *panel, struct seq_file *s)
{
	struct sim_pca9548 *chip = panel->state;

	seq_printf(s, "channels=%u\n", chip->control);
}

const struct sim_model sim_pca9548 = {
	.state_size = sizeof(struct sim_pca9548),
	.stranger = true,
	.probe = sim_mux_probe,
	.power_up = sim_mux_power_up,
	.start = sim_mux_start,
	.byte = sim_mux_byte,
	.stop = sim_mux_stop,
	.show_registers = sim_mux_show_registers,
};
