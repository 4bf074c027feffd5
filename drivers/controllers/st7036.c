// SPDX-License-Identifier: GPL-2.0
/* Sitronix's ST7036: an ST7032 with a third table, and three rows if its pin N3 is high */

#include "st7032.h"
#include "st7036.h"

/* In the function set */
#define ST7036_TABLE_2		BIT(1)

/* In table 2: which two of three rows a double-height line takes */
#define ST7036_POSITION		0x10

enum { ST7036_REG_POSITION = ST7032_REGS };

static const struct textlcd_table st7036_tables[] = {
	{ .function = 0 },
	{ .function = ST7032_TABLE_1 },
	{ .function = ST7036_TABLE_2 },
};

static const struct textlcd_register st7036_registers[] = {
	ST7032_REGISTERS,
	[ST7036_REG_POSITION] = {
		.table = 2,
		.opcode = ST7036_POSITION,
		.bits = ST7032_VALUE,
		.repeat = TEXTLCD_REPEAT_IF_SET,
	},
};

/* Electronic Assembly's values for its DOGM panels of one, two and three rows */
static const struct st7036_supply {
	u8 bias, power, follower, contrast;
} st7036_supplies[][2] = {
	/* 3.3 V			5 V */
	{ { 0x14, 0x55, 0x6d, 0x7c },	{ 0x1c, 0x51, 0x6a, 0x74 } },
	{ { 0x14, 0x55, 0x6d, 0x78 },	{ 0x1c, 0x52, 0x69, 0x74 } },
	{ { 0x15, 0x55, 0x6e, 0x72 },	{ 0x1d, 0x50, 0x6c, 0x7c } },
};

static unsigned int st7036_init(u32 *steps, const struct textlcd_spec *spec)
{
	const struct st7036_supply *supply = &st7036_supplies[spec->rows - 1][spec->high_supply];
	u8 function = spec->function | TEXTLCD_FUNCTION_8BIT;
	const u32 init[] = {
		TEXTLCD_CMD(function | ST7032_TABLE_1),
		TEXTLCD_CMD(supply->bias),
		TEXTLCD_CMD(supply->power),
		TEXTLCD_CMD(supply->follower),
		TEXTLCD_CMD(supply->contrast),
		TEXTLCD_CMD(function),
		TEXTLCD_CMD(TEXTLCD_CONTROL | TEXTLCD_CONTROL_DISPLAY),
		TEXTLCD_CMD(TEXTLCD_CLEAR),
		TEXTLCD_CMD(TEXTLCD_ENTRY | TEXTLCD_ENTRY_INCREMENT),
	};

	return textlcd_copy_steps(steps, init, ARRAY_SIZE(init));
}

const struct textlcd_controller textlcd_st7036 = {
	.init = st7036_init,
	.timing = { .instruction_ns = 28600, .data_ns = 28600, .clear_ns = 1170000 },
	.power_on_ms = 40,
	.rom = "st7036",
	.glyph_slots = TEXTLCD_GLYPHS,
	.max_rows = ARRAY_SIZE(st7036_supplies),
	.row_stride = 0x10,
	.double_height = true,
	.tables = st7036_tables,
	.table_count = ARRAY_SIZE(st7036_tables),
	.table_bits = ST7032_TABLE_1 | ST7036_TABLE_2,
	.registers = st7036_registers,
	.register_count = ARRAY_SIZE(st7036_registers),
	.properties = textlcd_st7032_properties,
	.apply = textlcd_st7032_apply,
	.max_contrast = 63,
	.contrast = textlcd_st7032_contrast,
	.icon_table = 1,
	.icon_address = ST7032_ICON_ADDRESS,
	.high_voltage = { ST7032_REG_FOLLOWER, ST7032_FOLLOWER_ON },
	.settle_ms = ST7032_SETTLE_MS,
};
