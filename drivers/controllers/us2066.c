// SPDX-License-Identifier: GPL-2.0
/* WiseChip's US2066 and Solomon's SSD1311, in character OLEDs */

#include <linux/string.h>

#include "us2066.h"

/* In the function set. IS selects instructions that are never needed, and stays clear. */
#define US2066_RE		BIT(1)
#define US2066_IS		BIT(0)

/* With RE set */
#define US2066_DIRECTION	0x04
#define US2066_DIRECTION_USUAL	0x06
#define US2066_LAYOUT		0x08
#define US2066_LAYOUT_3_OR_4	BIT(0)
#define US2066_HEIGHT		0x10
#define US2066_REGULATOR	0x71
#define US2066_REGULATOR_ON	0x5c
#define US2066_CHARACTERS	0x72
#define US2066_CHARACTERS_ROM	GENMASK(3, 2)
#define US2066_OLED_LEAVE	0x78
#define US2066_OLED_ENTER	0x79
#define US2066_SCROLL		0x80

/* In the OLED command set, where each takes a second instruction as its value */
#define US2066_FADE		0x23
#define US2066_CONTRAST		0x81
#define US2066_CLOCK		0xd5
#define US2066_PHASE		0xd9
#define US2066_SEGMENTS		0xda
#define US2066_SEGMENTS_LAYOUT	GENMASK(5, 4)
#define US2066_VCOMH		0xdb
#define US2066_VSL		0xdc

/* From display-on until the glass lights */
#define US2066_LIGHT_MS		100
#define US2066_LIGHT_5V_MS	200

enum { US2066_TEXT, US2066_EXTENDED, US2066_OLED };

static const struct textlcd_table us2066_tables[] = {
	[US2066_TEXT]	  = { 0 },
	[US2066_EXTENDED] = { US2066_RE },
	[US2066_OLED]	  = { US2066_RE, US2066_OLED_ENTER, US2066_OLED_LEAVE },
};

/*
 * A repair sends them in this order. The layout register sets the character width, so it
 * has to come before any data.
 */
enum {
	US2066_REG_LAYOUT = TEXTLCD_FIRST_OWN_REG,
	US2066_REG_REGULATOR,
	US2066_REG_DIRECTION,
	US2066_REG_HEIGHT,
	US2066_REG_SCROLL,
	US2066_REG_CHARACTERS,
	US2066_REG_CLOCK,
	US2066_REG_SEGMENTS,
	US2066_REG_VSL,
	US2066_REG_CONTRAST,
	US2066_REG_PHASE,
	US2066_REG_VCOMH,
	US2066_REG_FADE,
};

#define IN_OPCODE(opcode, bits, reset)	{ US2066_EXTENDED, opcode, bits, reset }
#define IN_DATA(opcode, reset)		{ US2066_EXTENDED, opcode, 0, reset, TEXTLCD_IN_NEXT_DATA }
#define IN_PAIR(opcode, reset)	{ US2066_OLED, opcode, 0, reset, TEXTLCD_IN_NEXT_INSTRUCTION }

/* One stray function set turns ordinary bytes into any of these, so a repair sends them. */
static const struct textlcd_register us2066_registers[] = {
	[US2066_REG_LAYOUT]	= IN_OPCODE(US2066_LAYOUT, 0x07, US2066_LAYOUT),
	[US2066_REG_REGULATOR]	= IN_DATA(US2066_REGULATOR, US2066_REGULATOR_ON),
	[US2066_REG_DIRECTION]	= IN_OPCODE(US2066_DIRECTION, 0x03, US2066_DIRECTION_USUAL),
	[US2066_REG_HEIGHT]	= IN_OPCODE(US2066_HEIGHT, 0x0f, 0x1c),
	[US2066_REG_SCROLL]	= IN_OPCODE(US2066_SCROLL, 0x7f, US2066_SCROLL),
	[US2066_REG_CHARACTERS]	= IN_DATA(US2066_CHARACTERS, 0x00),
	[US2066_REG_CLOCK]	= IN_PAIR(US2066_CLOCK, 0x70),
	[US2066_REG_SEGMENTS]	= IN_PAIR(US2066_SEGMENTS, 0x10),
	[US2066_REG_VSL]	= IN_PAIR(US2066_VSL, 0x00),
	[US2066_REG_CONTRAST]	= IN_PAIR(US2066_CONTRAST, 0x7f),
	[US2066_REG_PHASE]	= IN_PAIR(US2066_PHASE, 0x78),
	[US2066_REG_VCOMH]	= IN_PAIR(US2066_VCOMH, 0x20),
	[US2066_REG_FADE]	= IN_PAIR(US2066_FADE, 0x00),
};

static const struct textlcd_field_property us2066_properties[] = {
	{ "textlcd,segment-layout", { US2066_REG_SEGMENTS, US2066_SEGMENTS_LAYOUT } },
	{ }
};

/*
 * The first of these may be taken as the value of a pair, which the repair then
 * sets again. The second leaves the OLED command set. A sound panel takes both
 * as a glyph's address.
 */
static unsigned int us2066_resync(u32 *steps, const struct textlcd_spec *spec)
{
	static const u32 resync[] = { [0 ... 1] = TEXTLCD_CMD(US2066_OLED_LEAVE) };

	return textlcd_copy_steps(steps, resync, ARRAY_SIZE(resync));
}

/* The values are those that Newhaven gives for its modules. */
static unsigned int us2066_init(u32 *steps, const struct textlcd_spec *spec)
{
	/* The bit for two lines also turns three rows into four. */
	u8 function = spec->rows == 3 ? TEXTLCD_FUNCTION : spec->function;
	const u32 init[] = {
		TEXTLCD_CMD(function | US2066_RE),
		TEXTLCD_CMD(US2066_REGULATOR),
		TEXTLCD_DATA(spec->high_supply ? US2066_REGULATOR_ON : 0),
		/* The previous byte takes longer if the characters were still six dots wide. */
		TEXTLCD_DELAY_US(100),
		TEXTLCD_CMD(function),
		TEXTLCD_CMD(TEXTLCD_CONTROL),
		TEXTLCD_CMD(function | US2066_RE),
		TEXTLCD_CMD(US2066_LAYOUT | (spec->rows > 2 ? US2066_LAYOUT_3_OR_4 : 0)),
		TEXTLCD_CMD(US2066_DIRECTION_USUAL),
		TEXTLCD_CMD(US2066_CHARACTERS), TEXTLCD_DATA(0x00),
		TEXTLCD_CMD(US2066_OLED_ENTER),
		TEXTLCD_CMD(US2066_CLOCK), TEXTLCD_CMD(0x70),
		TEXTLCD_CMD(US2066_SEGMENTS), TEXTLCD_CMD(0x10),
		TEXTLCD_CMD(US2066_VSL), TEXTLCD_CMD(0x00),
		TEXTLCD_CMD(US2066_CONTRAST), TEXTLCD_CMD(0x7f),
		TEXTLCD_CMD(US2066_PHASE), TEXTLCD_CMD(0xf1),
		TEXTLCD_CMD(US2066_VCOMH), TEXTLCD_CMD(0x40),
		TEXTLCD_CMD(US2066_OLED_LEAVE),
		TEXTLCD_CMD(function),
		TEXTLCD_CMD(TEXTLCD_CLEAR),
		TEXTLCD_CMD(TEXTLCD_ENTRY | TEXTLCD_ENTRY_INCREMENT),
		TEXTLCD_CMD(TEXTLCD_CONTROL | TEXTLCD_CONTROL_DISPLAY),
		TEXTLCD_DELAY_MS(spec->high_supply ? US2066_LIGHT_5V_MS : US2066_LIGHT_MS),
	};
	/* Without a reset line, it may be in any mode. */
	unsigned int count = us2066_resync(steps, spec);

	return count + textlcd_copy_steps(steps + count, init, ARRAY_SIZE(init));
}

static void us2066_apply(u8 *reg, const struct textlcd_request *request)
{
	static const struct textlcd_field rom = { US2066_REG_CHARACTERS, US2066_CHARACTERS_ROM };
	static const char *const roms[] = { "us2066-a", "us2066-b", "us2066-c" };
	int index = match_string(roms, ARRAY_SIZE(roms), request->rom);

	reg[US2066_REG_CONTRAST] = request->contrast;
	if (index >= 0)
		textlcd_field_set(reg, rom, index);
}

static unsigned int us2066_contrast(const u8 *reg)
{
	return reg[US2066_REG_CONTRAST];
}

const struct textlcd_controller textlcd_us2066 = {
	.init = us2066_init,
	/*
	 * The datasheet gives no times, so these are inferred from the HD44780's. An
	 * instruction gets a fifth more, which it needs while a fault has made the
	 * characters six dots wide.
	 */
	.timing = { .instruction_ns = 64000, .data_ns = 61000, .clear_ns = 2160000 },
	.power_on_ms = 40,
	.rom = "us2066-a",
	.glyph_slots = TEXTLCD_GLYPHS,
	.resync = us2066_resync,
	.dark_regs = BIT(US2066_REG_CHARACTERS),
	.row_stride = 0x20,
	.function_use = TEXTLCD_FUNCTION_FIXED,
	.tables = us2066_tables,
	.table_count = ARRAY_SIZE(us2066_tables),
	.table_bits = US2066_RE | US2066_IS,
	.registers = us2066_registers,
	.register_count = ARRAY_SIZE(us2066_registers),
	.properties = us2066_properties,
	.apply = us2066_apply,
	.max_contrast = 255,
	.contrast = us2066_contrast,
	.light_ms = US2066_LIGHT_5V_MS,
};
