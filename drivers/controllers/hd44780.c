// SPDX-License-Identifier: GPL-2.0
/* Hitachi's HD44780 and its clones, which have the shared instructions and no more */

#include "hd44780.h"

static unsigned int hd44780_init(u32 *steps, const struct textlcd_spec *spec)
{
	const u32 init[] = {
		TEXTLCD_NIBBLE(3), TEXTLCD_NIBBLE(3), TEXTLCD_NIBBLE(3),
		spec->bus_width == 4 ? TEXTLCD_NIBBLE(2) : TEXTLCD_NO_STEP,
		TEXTLCD_CMD(spec->function),
		TEXTLCD_CMD(TEXTLCD_CONTROL),
		TEXTLCD_CMD(TEXTLCD_CLEAR),
		TEXTLCD_CMD(TEXTLCD_ENTRY | TEXTLCD_ENTRY_INCREMENT),
		TEXTLCD_CMD(TEXTLCD_CONTROL | TEXTLCD_CONTROL_DISPLAY),
	};

	return textlcd_copy_steps(steps, init, ARRAY_SIZE(init));
}

static unsigned int hd44780_resync(u32 *steps, const struct textlcd_spec *spec)
{
	/*
	 * A controller that is in step takes these as the addresses 83 and 82. One that is
	 * out of step is in 8-bit mode after the 3, and so takes the 2 as the function set
	 * for 4-bit mode.
	 */
	static const u32 four_lines[] = {
		TEXTLCD_NIBBLE(8), TEXTLCD_NIBBLE(3), TEXTLCD_NIBBLE(8), TEXTLCD_NIBBLE(2),
	};
	/*
	 * On an 8-bit bus the present function set is sent three times; its upper nibble
	 * is the 3 of the datasheet's reset.
	 */
	const u32 eight_lines[] = { [0 ... 2] = TEXTLCD_CMD(spec->function) };

	if (spec->bus_width == 4)
		return textlcd_copy_steps(steps, four_lines, ARRAY_SIZE(four_lines));

	return textlcd_copy_steps(steps, eight_lines, ARRAY_SIZE(eight_lines));
}

const struct textlcd_controller textlcd_hd44780 = {
	.init = hd44780_init,
	.timing = HD44780_TIMING,
	.power_on_ms = 40,
	.rom = "a00",
	.glyph_slots = TEXTLCD_GLYPHS,
	.resync = hd44780_resync,
};
