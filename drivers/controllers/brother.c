// SPDX-License-Identifier: GPL-2.0
/*
 * The controller of the Brother FAX-645's panel. There is no datasheet, so it
 * gets the bytes and the times that the fax machine gives it.
 */

#include "brother.h"

/* The fax machine sends this once at start; what it does is not known. */
#define BROTHER_UNEXPLAINED	0xf8

enum { BROTHER_REG_UNEXPLAINED = TEXTLCD_FIRST_OWN_REG };

static const struct textlcd_register brother_registers[] = {
	[BROTHER_REG_UNEXPLAINED] = {
		.opcode = BROTHER_UNEXPLAINED,
		.repeat = TEXTLCD_REPEAT_NEVER,
	},
};

static unsigned int brother_init(u32 *steps, const struct textlcd_spec *spec)
{
	const u32 init[] = {
		TEXTLCD_CMD(TEXTLCD_CONTROL),
		TEXTLCD_CMD(spec->function),
		TEXTLCD_CMD(BROTHER_UNEXPLAINED),
		TEXTLCD_CMD(TEXTLCD_CLEAR),
		TEXTLCD_CMD(TEXTLCD_ENTRY | TEXTLCD_ENTRY_INCREMENT),
		TEXTLCD_CMD(TEXTLCD_CONTROL | TEXTLCD_CONTROL_DISPLAY),
	};

	return textlcd_copy_steps(steps, init, ARRAY_SIZE(init));
}

const struct textlcd_controller textlcd_brother = {
	.init = brother_init,
	.timing = { .instruction_ns = 800000, .data_ns = 800000, .clear_ns = 20000000 },
	.power_on_ms = 40,
	.rom = "ascii",
	.glyph_slots = 4,
	.function_use = TEXTLCD_FUNCTION_ONCE,
	.no_home = true,
	.registers = brother_registers,
	.register_count = ARRAY_SIZE(brother_registers),
};
