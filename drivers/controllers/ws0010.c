// SPDX-License-Identifier: GPL-2.0
/* Winstar's WS0010, in OLEDs that are sold as HD44780 displays */

#include "ws0010.h"

/* Character mode, with the internal power supply on */
#define WS0010_POWER_ON		0x17

enum { WS0010_REG_POWER = TEXTLCD_FIRST_OWN_REG };

static const struct textlcd_register ws0010_registers[] = {
	[WS0010_REG_POWER] = { .opcode = WS0010_POWER_ON, .repeat = TEXTLCD_REPEAT_IF_SET },
};

/* Once in 4-bit mode, it takes nothing but five zeroes as a new start. */
static unsigned int ws0010_resync(u32 *steps, const struct textlcd_spec *spec)
{
	const u32 resync[] = {
		[0 ... 4] = TEXTLCD_NIBBLE(0),
		spec->bus_width == 4 ? TEXTLCD_NIBBLE(2) : TEXTLCD_NO_STEP,
	};

	return textlcd_copy_steps(steps, resync);
}

static unsigned int ws0010_init(u32 *steps, const struct textlcd_spec *spec)
{
	const u32 init[] = {
		TEXTLCD_CMD(spec->function),
		TEXTLCD_CMD(WS0010_POWER_ON),
		TEXTLCD_CMD(TEXTLCD_CONTROL),
		TEXTLCD_CMD(TEXTLCD_CLEAR),
		TEXTLCD_CMD(TEXTLCD_ENTRY | TEXTLCD_ENTRY_INCREMENT),
		TEXTLCD_CMD(TEXTLCD_CONTROL | TEXTLCD_CONTROL_DISPLAY),
	};
	unsigned int count = ws0010_resync(steps, spec);

	return count + textlcd_copy_steps(steps + count, init);
}

const struct textlcd_controller textlcd_ws0010 = {
	.init = ws0010_init,
	.timing = { .instruction_ns = 53000, .data_ns = 61000, .clear_ns = 6200000 },
	.power_on_ms = 500,
	.rom = "a00",
	.glyph_slots = TEXTLCD_GLYPHS,
	.resync = ws0010_resync,
	.registers = ws0010_registers,
	.register_count = ARRAY_SIZE(ws0010_registers),
};
