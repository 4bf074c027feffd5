// SPDX-License-Identifier: GPL-2.0
/*
 * The Sitronix ST7036 on SPI or I2C. It has the ST7032's pins, busy times and
 * supply circuits, and adds a third instruction table and a third row.
 */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/seq_file.h>

#include "../../glass.h"
#include "../models.h"
#include "st7032.h"

#define SIM_ST7036_I2C_MAX_HZ		300000
#define SIM_ST7036_I2C_MAX_HZ_5V	400000
#define SIM_ST7036_HIGH_SUPPLY_MV	4500
#define SIM_ST7036_BOOSTER_MAX_MV	3500

#define SIM_ST7036_TABLE		GENMASK(1, 0)

/* The bias instruction of table 1 */
#define SIM_ST7036_QUARTER_BIAS		BIT(3)
#define SIM_ST7036_BIAS_FIXED		GENMASK(2, 1)
#define SIM_ST7036_BIAS_PATTERN		BIT(2)
#define SIM_ST7036_FX			BIT(0)

/* The one instruction of table 2 */
#define SIM_ST7036_UD			BIT(3)

static const struct sim_grid sim_st7036_three_rows = { .lines = 3, .length = 16, .stride = 0x10 };

struct sim_st7036 {
	struct sim_st7032 base;		/* must be first */
	u32 millivolts;			/* 0 if the supply is not given */
	u8 table;
	bool fx;
	bool doubled;			/* two of three rows show one line */
	bool upper_doubled;
};

/* The glass's maker straps pin N3. */
static bool sim_st7036_has_three_rows(const struct sim_panel *panel)
{
	return panel->rows == sim_st7036_three_rows.lines;
}

static int sim_st7036_probe(struct sim_panel *panel)
{
	struct sim_st7036 *chip = panel->state;
	int ret;

	if (panel->rows > sim_st7036_three_rows.lines ||
	    (sim_st7036_has_three_rows(panel) && panel->columns > sim_st7036_three_rows.length))
		return dev_err_probe(panel->dev, -EINVAL, "an ST7036 cannot drive this glass\n");

	if (device_property_present(panel->dev, "supply-millivolts")) {
		ret = sim_panel_read_u32(panel, "supply-millivolts", 2700, 5500, &chip->millivolts);
		if (ret)
			return ret;
	}

	panel->maps_own_rows = sim_st7036_has_three_rows(panel);
	return sim_st7032_probe(panel);
}

static void sim_st7036_reset_own(struct sim_panel *panel)
{
	struct sim_st7036 *chip = panel->state;

	chip->table = 0;
	chip->doubled = false;
	chip->upper_doubled = false;
	chip->fx = sim_st7036_has_three_rows(panel);
	if (sim_st7036_has_three_rows(panel))
		panel->controller->grid = sim_st7036_three_rows;
}

static void sim_st7036_power_up(struct sim_panel *panel, s64 time)
{
	sim_st7032_reset(panel, time);
	sim_st7036_reset_own(panel);
}

static void sim_st7036_pins(struct sim_panel *panel, s64 time, u32 old)
{
	sim_st7032_pins(panel, time, old);
	if ((old ^ panel->pins) & BIT(SIM_PIN_RESET))
		sim_st7036_reset_own(panel);
}

static int sim_st7036_byte(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time,
			   u8 byte)
{
	struct sim_st7036 *chip = panel->state;
	bool high = chip->millivolts >= SIM_ST7036_HIGH_SUPPLY_MV;

	return sim_st7032_take_byte(panel, xfer, time, byte,
				    high ? SIM_ST7036_I2C_MAX_HZ_5V : SIM_ST7036_I2C_MAX_HZ);
}

static void sim_st7036_function(struct sim_panel *panel, struct sim_controller *ctl, s64 time,
				u8 byte)
{
	struct sim_st7036 *chip = panel->state;
	bool three_rows = sim_st7036_has_three_rows(panel);
	bool tall = byte & SIM_FUNCTION_TALL;

	ctl->eight_bit = byte & SIM_FUNCTION_8BIT;
	ctl->two_lines = byte & SIM_FUNCTION_TWO_LINES;
	ctl->tall = tall && !ctl->two_lines && !three_rows;
	chip->doubled = tall && three_rows;
	chip->table = byte & SIM_ST7036_TABLE;
	chip->base.extended = chip->table == 1;

	if (chip->table == 3)
		sim_misuse(panel, time, "function set %02X: table 3 is for tests", byte);
	if (!ctl->eight_bit)
		sim_misuse(panel, time, "function set %02X: four bits on a serial bus", byte);
	if (three_rows && !ctl->two_lines)
		sim_misuse(panel, time, "function set %02X: three rows need N set", byte);
	if (!three_rows && ctl->two_lines && tall)
		sim_misuse(panel, time, "function set %02X: two lines of double height", byte);
	sim_controller_synced(ctl);
}

static void sim_st7036_bias(struct sim_panel *panel, s64 time, u8 byte)
{
	struct sim_st7036 *chip = panel->state;

	chip->base.quarter_bias = byte & SIM_ST7036_QUARTER_BIAS;
	chip->fx = byte & SIM_ST7036_FX;

	if ((byte & SIM_ST7036_BIAS_FIXED) != SIM_ST7036_BIAS_PATTERN)
		sim_misuse(panel, time, "bias %02X: bits 2 and 1 must be 1 and 0", byte);
	if (chip->fx != sim_st7036_has_three_rows(panel))
		sim_misuse(panel, time, "bias %02X: FX must be set for three rows only", byte);
}

/* A low supply cannot drive the glass without the booster, and a high one overloads that. */
static void sim_st7036_check_booster(struct sim_panel *panel, s64 time, bool was_on)
{
	struct sim_st7036 *chip = panel->state;

	if (chip->millivolts > SIM_ST7036_BOOSTER_MAX_MV) {
		if (chip->base.booster && !was_on)
			sim_misuse(panel, time, "the booster went on at %u mV", chip->millivolts);
	} else if (chip->millivolts) {
		panel->unbiased = !chip->base.follower || !chip->base.booster;
	}
}

static bool sim_st7036_instruction(struct sim_panel *panel, struct sim_controller *ctl, s64 time,
				   u8 byte)
{
	struct sim_st7036 *chip = panel->state;
	unsigned int opcode = sim_opcode(byte);
	bool boosted = chip->base.booster, taken = true;

	if (opcode == SIM_FUNCTION) {
		sim_st7036_function(panel, ctl, time, byte);
	} else if (opcode == SIM_SHIFT && chip->table == 1) {
		sim_st7036_bias(panel, time, byte);
	} else if (opcode == SIM_SHIFT && chip->table == 2) {
		chip->upper_doubled = byte & SIM_ST7036_UD;
	} else if ((opcode == SIM_SHIFT || opcode == SIM_SET_CGRAM) && chip->table >= 2) {
		sim_misuse(panel, time, "%02X is reserved in table %u", byte, chip->table);
	} else {
		taken = sim_st7032_instruction(panel, ctl, time, byte);
		sim_st7036_check_booster(panel, time, boosted);
	}

	return taken;
}

static int sim_st7036_cell_address(struct sim_panel *panel, unsigned int row, unsigned int column)
{
	const struct sim_grid *grid = &sim_st7036_three_rows;
	struct sim_st7036 *chip = panel->state;
	unsigned int line = row;

	if (chip->doubled)
		line = chip->upper_doubled ? row / 2 : min(row, 1U);
	return line * grid->stride + (column + panel->controller->shift) % grid->length;
}

/* The datasheet does not say what a forbidden setting shows. */
static u16 sim_st7036_distortion(struct sim_panel *panel, unsigned int address)
{
	struct sim_st7036 *chip = panel->state;
	bool three_rows = sim_st7036_has_three_rows(panel);

	if (chip->fx != three_rows || (three_rows && !panel->controller->two_lines))
		return SIM_CELL_GARBLED;
	return 0;
}

static void sim_st7036_show_registers(struct sim_panel *panel, struct seq_file *s)
{
	struct sim_st7036 *chip = panel->state;

	seq_printf(s, "is=%u\n", chip->table);
	seq_printf(s, "n=%d\n", panel->controller->two_lines);
	seq_printf(s, "dh=%d\n", chip->doubled || panel->controller->tall);
	seq_printf(s, "ud=%d\n", chip->upper_doubled);
	seq_printf(s, "fx=%d\n", chip->fx);
	seq_printf(s, "bias=%d\n", chip->base.quarter_bias ? 4 : 5);
	sim_st7032_show_supply(panel, s);
}

const struct sim_model sim_st7036 = {
	.state_size = sizeof(struct sim_st7036),
	.rom = SIM_ROM_ST7036,
	.double_height = true,
	.has_icons = true,
	.probe = sim_st7036_probe,
	.power_up = sim_st7036_power_up,
	.pins = sim_st7036_pins,
	.start = sim_st7032_start,
	.byte = sim_st7036_byte,
	.instruction = sim_st7036_instruction,
	.cell_address = sim_st7036_cell_address,
	.distortion = sim_st7036_distortion,
	.show_registers = sim_st7036_show_registers,
};
