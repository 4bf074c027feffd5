// SPDX-License-Identifier: GPL-2.0
/* Winstar's WS0010, in OLEDs that are sold as HD44780 displays */

#include <linux/string.h>

#include "ws0010.h"

/* In the function set. The two Western tables have bit 0 set. */
#define WS0010_FONT		GENMASK(1, 0)
#define WS0010_FONT_WESTERN	BIT(0)
#define WS0010_FONT_RUSSIAN	2

/* Character mode, with the internal power supply on */
#define WS0010_POWER_ON		0x17

enum { WS0010_REG_POWER = TEXTLCD_FIRST_OWN_REG };

static const struct textlcd_register ws0010_registers[] = {
	[WS0010_REG_POWER] = { .opcode = WS0010_POWER_ON, .repeat = TEXTLCD_REPEAT_IF_SET },
};

/* The font table that @rom names, or a negative error */
static int ws0010_font(const char *rom)
{
	static const char *const fonts[] = {
		"ws0010-japanese", "ws0010-western1", "ws0010-russian", "ws0010-western2",
	};

	if (!strcmp(rom, "cyrillic"))
		return WS0010_FONT_RUSSIAN;

	return match_string(fonts, ARRAY_SIZE(fonts), rom);
}

static const char *ws0010_check_rom(const char *rom, const struct textlcd_spec *spec)
{
	int font = ws0010_font(rom);

	if (font >= 0 && (font & WS0010_FONT_WESTERN) && spec->bus_width == 4)
		return "the Western tables need eight data lines";

	return NULL;
}

static void ws0010_apply(u8 *reg, const struct textlcd_request *request)
{
	static const struct textlcd_field field = { TEXTLCD_REG_FUNCTION, WS0010_FONT };
	int font = ws0010_font(request->rom);

	/* Any other ROM means the usual table, or the one that a node's own init sequence chose. */
	if (font >= 0)
		textlcd_field_set(reg, field, font);
	else if (ws0010_font(request->first_rom) >= 0)
		textlcd_field_set(reg, field, 0);
}

static unsigned int ws0010_switch_off(u32 *steps, const struct textlcd_spec *spec)
{
	/*
	 * These nibbles contain the instruction 08, display off, whether or not the
	 * controller holds half a byte. They complete such a half as data, since it could
	 * otherwise become a function set.
	 */
	static const u32 four_lines[] = {
		TEXTLCD_NIBBLE(TEXTLCD_NIBBLE_RS | 8), TEXTLCD_NIBBLE(0), TEXTLCD_NIBBLE(8),
		TEXTLCD_NIBBLE(8), TEXTLCD_NIBBLE(0), TEXTLCD_NIBBLE(8),
	};
	static const u32 eight_lines[] = { TEXTLCD_CMD(TEXTLCD_CONTROL) };

	if (spec->bus_width == 4)
		return textlcd_copy_steps(steps, four_lines, ARRAY_SIZE(four_lines));

	return textlcd_copy_steps(steps, eight_lines, ARRAY_SIZE(eight_lines));
}

/* In 4-bit mode only five zero nibbles resynchronise it. The 2 after them is a function set. */
static unsigned int ws0010_resync(u32 *steps, const struct textlcd_spec *spec)
{
	const u32 resync[] = {
		[0 ... 4] = TEXTLCD_NIBBLE(0),
		spec->bus_width == 4 ? TEXTLCD_NIBBLE(2) : TEXTLCD_NO_STEP,
	};

	return textlcd_copy_steps(steps, resync, ARRAY_SIZE(resync));
}

static unsigned int ws0010_init(u32 *steps, const struct textlcd_spec *spec)
{
	int font = ws0010_font(spec->rom);
	const u32 init[] = {
		TEXTLCD_CMD(spec->function | (font < 0 ? 0 : font)),
		TEXTLCD_CMD(WS0010_POWER_ON),
		TEXTLCD_CMD(TEXTLCD_CONTROL),
		TEXTLCD_CMD(TEXTLCD_CLEAR),
		TEXTLCD_CMD(TEXTLCD_ENTRY | TEXTLCD_ENTRY_INCREMENT),
		TEXTLCD_CMD(TEXTLCD_CONTROL | TEXTLCD_CONTROL_DISPLAY),
	};
	unsigned int count = ws0010_resync(steps, spec);

	return count + textlcd_copy_steps(steps + count, init, ARRAY_SIZE(init));
}

const struct textlcd_controller textlcd_ws0010 = {
	.init = ws0010_init,
	.timing = { .instruction_ns = 53000, .data_ns = 61000, .clear_ns = 6200000 },
	.power_on_ms = 500,
	.rom = "a00",
	.glyph_slots = TEXTLCD_GLYPHS,
	.resync = ws0010_resync,
	.switch_off = ws0010_switch_off,
	/* Owners have seen a function set swap the rows of a lit panel. */
	.dark_regs = BIT(TEXTLCD_REG_FUNCTION),
	.long_lines = true,
	.registers = ws0010_registers,
	.register_count = ARRAY_SIZE(ws0010_registers),
	.apply = ws0010_apply,
	.check_rom = ws0010_check_rom,
};
