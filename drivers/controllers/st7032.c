// SPDX-License-Identifier: GPL-2.0
/* Sitronix's ST7032, with a second table for contrast, icons and the supply of the glass */

#include "st7032.h"

static const struct textlcd_table st7032_tables[] = {
	{ .function = 0 },
	{ .function = ST7032_TABLE_1 },
};

static const struct textlcd_register st7032_registers[] = { ST7032_REGISTERS };

static const struct textlcd_field st7032_contrast_low = { ST7032_REG_CONTRAST, ST7032_VALUE };
static const struct textlcd_field st7032_contrast_high = {
	ST7032_REG_POWER, ST7032_POWER_CONTRAST
};

const struct textlcd_field_property textlcd_st7032_properties[] = {
	{ "textlcd,follower-ratio", { ST7032_REG_FOLLOWER, ST7032_FOLLOWER_RATIO } },
	{ }
};

/* The datasheet's own values for 3 V: 1/5 bias, contrast 40 and follower ratio 1.5 */
static unsigned int st7032_init(u32 *steps, const struct textlcd_spec *spec)
{
	/* The booster doubles the supply, which is too much above 3.5 V. */
	u8 booster = spec->high_supply ? 0 : ST7032_POWER_BOOSTER;
	u8 function = spec->function | TEXTLCD_FUNCTION_8BIT;
	const u32 init[] = {
		TEXTLCD_CMD(function),
		TEXTLCD_CMD(function | ST7032_TABLE_1),
		TEXTLCD_CMD(ST7032_BIAS | ST7032_BIAS_183_HZ),
		TEXTLCD_CMD(ST7032_CONTRAST | 8),
		TEXTLCD_CMD(ST7032_POWER | ST7032_POWER_ICONS | booster | 2),
		TEXTLCD_CMD(ST7032_FOLLOWER | ST7032_FOLLOWER_ON | 2),
		TEXTLCD_DELAY_MS(ST7032_SETTLE_MS),
		TEXTLCD_CMD(TEXTLCD_CONTROL | TEXTLCD_CONTROL_DISPLAY),
		TEXTLCD_CMD(TEXTLCD_CLEAR),
		TEXTLCD_CMD(TEXTLCD_ENTRY | TEXTLCD_ENTRY_INCREMENT),
	};

	return textlcd_copy_steps(steps, init, ARRAY_SIZE(init));
}

void textlcd_st7032_apply(u8 *reg, const struct textlcd_request *request)
{
	textlcd_field_set(reg, st7032_contrast_low, request->contrast);
	textlcd_field_set(reg, st7032_contrast_high, request->contrast >> 4);
	if (request->icons)
		reg[ST7032_REG_POWER] |= ST7032_POWER_ICONS;
}

unsigned int textlcd_st7032_contrast(const u8 *reg)
{
	return textlcd_field_get(reg, st7032_contrast_high) << 4 |
	       textlcd_field_get(reg, st7032_contrast_low);
}

const struct textlcd_controller textlcd_st7032 = {
	.init = st7032_init,
	.timing = { .instruction_ns = 28600, .data_ns = 28600, .clear_ns = 1170000 },
	.power_on_ms = 40,
	.rom = "st7032",
	.glyph_slots = TEXTLCD_GLYPHS,
	.double_height = true,
	.tables = st7032_tables,
	.table_count = ARRAY_SIZE(st7032_tables),
	.table_bits = ST7032_TABLE_1,
	.registers = st7032_registers,
	.register_count = ARRAY_SIZE(st7032_registers),
	.properties = textlcd_st7032_properties,
	.apply = textlcd_st7032_apply,
	.max_contrast = 63,
	.contrast = textlcd_st7032_contrast,
	.icon_table = 1,
	.icon_address = ST7032_ICON_ADDRESS,
	.high_voltage = { ST7032_REG_FOLLOWER, ST7032_FOLLOWER_ON },
	.settle_ms = ST7032_SETTLE_MS,
};
