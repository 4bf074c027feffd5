// SPDX-License-Identifier: GPL-2.0
/* As much of an SSD1306 graphic OLED as a tool sees when it looks for character displays */

#include <linux/device.h>
#include <linux/seq_file.h>

#include "../controllers/control_byte.h"
#include "../models.h"

#define SIM_SSD_MAX_HZ		400000
#define SIM_SSD_DISPLAY_OFF	0xae
#define SIM_SSD_DISPLAY_ON	0xaf

/* Inferred. The low bits are reserved, and differ between modules. */
#define SIM_SSD_STATUS		0x03
#define SIM_SSD_STATUS_OFF	BIT(6)

struct sim_ssd1306 {
	struct sim_control_byte control;
	u32 status;
	bool display;
};

static int sim_ssd_probe(struct sim_panel *panel)
{
	struct sim_ssd1306 *chip = panel->state;

	if (panel->bus != SIM_BUS_I2C)
		return dev_err_probe(panel->dev, -EINVAL, "an SSD1306 needs an i2c property\n");

	chip->status = SIM_SSD_STATUS;
	return sim_panel_read_u32(panel, "status-bits", 0, SIM_SSD_STATUS_OFF - 1, &chip->status);
}

static void sim_ssd_power_up(struct sim_panel *panel, s64 time)
{
	struct sim_ssd1306 *chip = panel->state;

	chip->display = false;
}

static bool sim_ssd_start(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time)
{
	struct sim_ssd1306 *chip = panel->state;

	sim_panel_check_clock(panel, xfer, time, SIM_SSD_MAX_HZ);
	sim_control_byte_start(&chip->control);
	return true;
}

static int sim_ssd_byte(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time, u8 byte)
{
	struct sim_ssd1306 *chip = panel->state;

	if (xfer->read) {
		byte = chip->status | (chip->display ? 0 : SIM_SSD_STATUS_OFF);
		panel->counters.reads++;
		sim_log(panel, time, SIM_LOG_READ, byte, 0);
		return byte;
	}

	switch (sim_control_byte_decode(panel, &chip->control, time, byte)) {
	case SIM_BYTE_CONTROL:
		break;
	case SIM_BYTE_INSTRUCTION:
		panel->counters.instructions++;
		sim_log(panel, time, SIM_LOG_CMD, byte, 0);
		if (byte == SIM_SSD_DISPLAY_OFF || byte == SIM_SSD_DISPLAY_ON)
			chip->display = byte == SIM_SSD_DISPLAY_ON;
		break;
	case SIM_BYTE_DATA:
		panel->counters.data++;
		sim_log(panel, time, SIM_LOG_DATA, byte, 0);
		break;
	}

	return SIM_SILENT;
}

static void sim_ssd_show_registers(struct sim_panel *panel, struct seq_file *s)
{
	struct sim_ssd1306 *chip = panel->state;

	seq_printf(s, "display=%d\n", chip->display);
}

const struct sim_model sim_ssd1306 = {
	.state_size = sizeof(struct sim_ssd1306),
	.stranger = true,
	.probe = sim_ssd_probe,
	.power_up = sim_ssd_power_up,
	.start = sim_ssd_start,
	.byte = sim_ssd_byte,
	.show_registers = sim_ssd_show_registers,
};
