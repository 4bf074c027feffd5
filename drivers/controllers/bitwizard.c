// SPDX-License-Identifier: GPL-2.0
/*
 * An HD44780 as BitWizard's firmware presents it: the firmware has initialised it and
 * chosen its mode
 */

#include "bitwizard.h"
#include "hd44780.h"

static unsigned int bitwizard_init(u32 *steps, const struct textlcd_spec *spec)
{
	static const u32 init[] = {
		TEXTLCD_CMD(TEXTLCD_CLEAR),
		TEXTLCD_CMD(TEXTLCD_ENTRY | TEXTLCD_ENTRY_INCREMENT),
		TEXTLCD_CMD(TEXTLCD_CONTROL | TEXTLCD_CONTROL_DISPLAY),
	};

	return textlcd_copy_steps(steps, init, ARRAY_SIZE(init));
}

const struct textlcd_controller textlcd_bitwizard = {
	.init = bitwizard_init,
	.timing = HD44780_TIMING,
	.power_on_ms = 500,
	.rom = "a00",
	.glyph_slots = TEXTLCD_GLYPHS,
	.function_use = TEXTLCD_FUNCTION_HIDDEN,
	.rows_apart = true,
};
