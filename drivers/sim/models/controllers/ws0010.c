// SPDX-License-Identifier: GPL-2.0
/*
 * The Winstar WS0010 OLED controller on GPIOs, and the differences that the expander
 * models share
 */

#include <linux/property.h>
#include <linux/seq_file.h>

#include "../models.h"
#include "hd44780.h"
#include "ws0010.h"

#define SIM_WS0010_LINE_LENGTH	64
#define SIM_WS0010_CLEAR_NS	(6200 * NSEC_PER_USEC)
#define SIM_WS0010_POWER_ON_NS	(500 * NSEC_PER_MSEC)

/* The function set's own bits. Tables 1 and 3 are the Western ones. */
#define SIM_WS0010_FONT		GENMASK(1, 0)
#define SIM_WS0010_WESTERN	BIT(0)

/* Turns a probed HD44780 into a WS0010. */
void sim_ws0010_convert(struct sim_panel *panel)
{
	struct sim_parallel *bus = panel->state;

	bus->zero_sync = !bus->eight_lines;
	bus->font_picks_rom = !device_property_present(panel->dev, "rom") ||
			      (panel->rom >= SIM_ROM_WS0010_JAPANESE &&
			       panel->rom <= SIM_ROM_WS0010_WESTERN2);
	panel->timing.clear_ns = SIM_WS0010_CLEAR_NS;

	/* One page of the datasheet gives the HD44780's length instead. */
	if (!device_property_read_bool(panel->dev, "short-lines"))
		panel->line_length = SIM_WS0010_LINE_LENGTH;
}

static int sim_ws0010_probe(struct sim_panel *panel)
{
	int ret;

	ret = sim_hd44780_probe(panel);
	if (ret)
		return ret;

	sim_ws0010_convert(panel);
	return 0;
}

static void sim_ws0010_set_font(struct sim_panel *panel, u8 font)
{
	struct sim_parallel *bus = panel->state;

	bus->font = font;
	if (bus->font_picks_rom)
		panel->rom = SIM_ROM_WS0010_JAPANESE + font;
}

void sim_ws0010_power_up(struct sim_panel *panel, s64 time)
{
	sim_parallel_power_up(panel, time);
	sim_ws0010_set_font(panel, 0);
	for (unsigned int i = 0; i < panel->controllers; i++)
		panel->controller[i].busy_until = time + SIM_WS0010_POWER_ON_NS;
}

bool sim_ws0010_instruction(struct sim_panel *panel, struct sim_controller *ctl, s64 time, u8 byte)
{
	struct sim_parallel *bus = panel->state;
	bool in_halves = bus->zero_sync && !ctl->eight_bit;

	if (sim_opcode(byte) != SIM_FUNCTION)
		return false;

	if (ctl->display)
		sim_misuse(panel, time, "function set %02X while the display is on", byte);

	/* In 4-bit mode, the WS0010 ignores a function set that asks for 8-bit mode. */
	if (in_halves && (byte & SIM_FUNCTION_8BIT))
		return true;

	/* The font bits of a lone nibble come from unwired pins, which no driver can set. */
	if (in_halves && (byte & SIM_WS0010_WESTERN))
		sim_misuse(panel, time, "function set %02X: a Western font on a 4-bit bus", byte);

	sim_ws0010_set_font(panel, byte & SIM_WS0010_FONT);
	return false;
}

void sim_ws0010_show_registers(struct sim_panel *panel, struct seq_file *s)
{
	struct sim_parallel *bus = panel->state;

	seq_printf(s, "font=%u\n", bus->font);
}

const struct sim_model sim_ws0010 = {
	.state_size = sizeof(struct sim_parallel),
	.parallel = true,
	.probe = sim_ws0010_probe,
	.power_up = sim_ws0010_power_up,
	.pins = sim_hd44780_pins,
	.instruction = sim_ws0010_instruction,
	.stray_pulse = sim_hd44780_stray_pulse,
	.show_registers = sim_ws0010_show_registers,
};
