// SPDX-License-Identifier: GPL-2.0
/* The AiP31068 on I2C, alone or with a backlight chip */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/seq_file.h>

#include "../lights/light.h"
#include "../models.h"
#include "control_byte.h"

/* The times are for 270 kHz. No slowest oscillator is given, so that is the HD44780's. */
#define SIM_AIP_TYPICAL_KHZ	270
#define SIM_AIP_SLOWEST_KHZ	190
#define SIM_AIP_INSTRUCTION_NS	39000
#define SIM_AIP_DATA_NS		43000
#define SIM_AIP_CLEAR_NS	1530000
#define SIM_AIP_POWER_ON_NS	(30 * NSEC_PER_MSEC)
#define SIM_AIP_MAX_HZ		400000

struct sim_aip31068 {
	struct sim_light light;		/* must be first */
	struct sim_control_byte control;
	bool hung;
};

static int sim_aip_probe_light(struct sim_panel *panel)
{
	static const char * const names[] = {
		"pca9633", "pca9633-mono", "sgm31323", "sn3193", "sn3193-mono", "dfrobot-2d",
	};
	static const struct sim_light_chip * const chips[ARRAY_SIZE(names)] = {
		&sim_pca9633, &sim_pca9633_mono, &sim_sgm31323, &sim_sn3193, &sim_sn3193_mono,
		&sim_dfrobot_2d,
	};
	unsigned int choice = ARRAY_SIZE(names);
	int ret;

	ret = sim_panel_read_choice(panel, "light", names, ARRAY_SIZE(names), &choice);
	if (ret)
		return ret;

	return choice < ARRAY_SIZE(names) ? sim_light_probe(panel, chips[choice]) : 0;
}

static int sim_aip_probe(struct sim_panel *panel)
{
	struct sim_timing *timing = &panel->timing;
	u32 khz = SIM_AIP_SLOWEST_KHZ;
	int ret;

	if (panel->bus != SIM_BUS_I2C)
		return dev_err_probe(panel->dev, -EINVAL, "an AiP31068 needs an i2c property\n");

	ret = sim_panel_read_u32(panel, "oscillator-khz", 10, 100000, &khz);
	if (ret)
		return ret;

	timing->instruction_ns = SIM_AIP_INSTRUCTION_NS * SIM_AIP_TYPICAL_KHZ / khz;
	timing->data_ns = SIM_AIP_DATA_NS * SIM_AIP_TYPICAL_KHZ / khz;
	timing->clear_ns = SIM_AIP_CLEAR_NS * SIM_AIP_TYPICAL_KHZ / khz;
	timing->home_ns = timing->clear_ns;
	return sim_aip_probe_light(panel);
}

static void sim_aip_power_up(struct sim_panel *panel, s64 time)
{
	struct sim_aip31068 *chip = panel->state;

	chip->hung = false;
	panel->controller->busy_until = time + SIM_AIP_POWER_ON_NS;
	if (panel->light)
		sim_light_power_up(panel);
}

static bool sim_aip_start(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time)
{
	struct sim_aip31068 *chip = panel->state;

	if (chip->hung)
		return false;

	sim_panel_check_clock(panel, xfer, time, SIM_AIP_MAX_HZ);
	sim_control_byte_start(&chip->control);
	if (xfer->read) {
		panel->counters.reads++;
		chip->hung = true;
		sim_violation(panel, time, false, "a read, which hangs it until a power cycle");
	}

	return true;
}

static int sim_aip_byte(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time, u8 byte)
{
	struct sim_aip31068 *chip = panel->state;
	enum sim_byte_kind kind;

	if (chip->hung)
		return SIM_SILENT;

	kind = sim_control_byte_decode(panel, &chip->control, time, byte);
	if (kind != SIM_BYTE_CONTROL)
		sim_controller_receive(panel, panel->controller, time, kind == SIM_BYTE_DATA, byte);
	return SIM_SILENT;
}

static bool sim_aip_instruction(struct sim_panel *panel, struct sim_controller *ctl, s64 time,
				u8 byte)
{
	if (sim_opcode(byte) == SIM_FUNCTION)
		sim_controller_synced(ctl);
	return false;
}

static void sim_aip_show_registers(struct sim_panel *panel, struct seq_file *s)
{
	struct sim_aip31068 *chip = panel->state;

	seq_printf(s, "hung=%d\n", chip->hung);
	if (panel->light)
		sim_light_show_registers(panel, s);
}

const struct sim_model sim_aip31068 = {
	.state_size = sizeof(struct sim_aip31068),
	.probe = sim_aip_probe,
	.power_up = sim_aip_power_up,
	.power_down = sim_panel_darken,
	.start = sim_aip_start,
	.byte = sim_aip_byte,
	.instruction = sim_aip_instruction,
	.show_registers = sim_aip_show_registers,
};
