// SPDX-License-Identifier: GPL-2.0
/* A backlight chip at a second address on a panel's I2C bus */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/seq_file.h>
#include <linux/string.h>

#include "light.h"

static bool sim_light_has_register(const struct sim_light *light, unsigned int address)
{
	return address < SIM_LIGHT_REGISTERS && (light->chip->registers & BIT_ULL(address));
}

static bool sim_light_has_address(struct sim_panel *panel, unsigned int address)
{
	struct sim_light *light = panel->state;
	const struct sim_light_chip *chip = light->chip;

	return address == light->address || (address && address == chip->write_only_address) ||
	       (chip->also_answers && chip->also_answers(light, address));
}

static bool sim_light_start(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time)
{
	struct sim_light *light = panel->state;
	const struct sim_light_chip *chip = light->chip;

	sim_panel_check_clock(panel, xfer, time, chip->max_hz);
	light->written = 0;
	light->addressed_as = xfer->address;
	return !xfer->read || (chip->read && xfer->address != chip->write_only_address);
}

/* For a chip that is not known to advance its pointer. Returns whether it acknowledges. */
static bool sim_light_write_once(struct sim_panel *panel, s64 time, u8 byte)
{
	struct sim_light *light = panel->state;

	if (!light->written)
		light->pointer = byte;
	else if (light->written > 1)
		sim_misuse(panel, time, "%02X was a second value in one write to the light", byte);
	else if (!sim_light_has_register(light, light->pointer))
		sim_misuse(panel, time, "the light has no register %02X", light->pointer);
	else
		return light->chip->write(panel, time, byte);
	return true;
}

static int sim_light_byte(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time,
			  u8 byte)
{
	struct sim_light *light = panel->state;
	const struct sim_light_chip *chip = light->chip;
	bool acked;

	if (xfer->read) {
		byte = chip->read(light);
		sim_log(panel, time, SIM_LOG_READ, byte, 0);
		return byte;
	}

	sim_log(panel, time, SIM_LOG_LIGHT, byte, 0);
	if (!chip->point)
		acked = sim_light_write_once(panel, time, byte);
	else if (!light->written)
		acked = chip->point(panel, time, byte);
	else
		acked = chip->write(panel, time, byte);

	light->written++;
	return acked ? SIM_SILENT : -EIO;
}

static void sim_light_stop(struct sim_panel *panel, s64 time)
{
	struct sim_light *light = panel->state;

	if (light->chip->stop)
		light->chip->stop(panel);
}

static const struct sim_light_port sim_light_port = {
	.has_address = sim_light_has_address,
	.start = sim_light_start,
	.byte = sim_light_byte,
	.stop = sim_light_stop,
};

int sim_light_probe(struct sim_panel *panel, const struct sim_light_chip *chip)
{
	struct sim_light *light = panel->state;
	int ret;

	light->chip = chip;
	light->address = chip->address;
	ret = sim_panel_read_u32(panel, "light-address", 1, BIT(7) - 1, &light->address);
	if (ret)
		return ret;
	if (light->address == panel->bus_address)
		return dev_err_probe(panel->dev, -EINVAL, "light-address is the controller's\n");

	panel->light = &sim_light_port;
	panel->has_backlight = true;
	panel->has_colour = !chip->mono;
	panel->faults.light_absent = device_property_read_bool(panel->dev, "light-absent");
	return 0;
}

void sim_light_power_up(struct sim_panel *panel)
{
	struct sim_light *light = panel->state;

	memset(light->reg, 0, sizeof(light->reg));
	light->pointer = 0;
	light->ready = SIM_LONG_AGO;
	sim_panel_darken(panel);
	light->chip->power_up(panel);
}

void sim_light_show_registers(struct sim_panel *panel, struct seq_file *s)
{
	struct sim_light *light = panel->state;

	for (unsigned int i = 0; i < SIM_LIGHT_REGISTERS; i++)
		if (sim_light_has_register(light, i))
			seq_printf(s, "light_%02x=%u\n", i, light->reg[i]);
}
