// SPDX-License-Identifier: GPL-2.0
/* The AiP31068: an HD44780 with an I2C interface of its own */

#include "aip31068.h"

static unsigned int aip31068_init(u32 *steps, const struct textlcd_spec *spec)
{
	const u32 init[] = {
		TEXTLCD_CMD(spec->function | TEXTLCD_FUNCTION_8BIT),
		TEXTLCD_CMD(TEXTLCD_CONTROL | TEXTLCD_CONTROL_DISPLAY),
		TEXTLCD_CMD(TEXTLCD_CLEAR),
		TEXTLCD_CMD(TEXTLCD_ENTRY | TEXTLCD_ENTRY_INCREMENT),
	};

	return textlcd_copy_steps(steps, init, ARRAY_SIZE(init));
}

const struct textlcd_controller textlcd_aip31068 = {
	.init = aip31068_init,
	/* The datasheet's times are for 270 kHz. These are for an HD44780's slowest, 190 kHz. */
	.timing = { .instruction_ns = 56000, .data_ns = 62000, .clear_ns = 2180000 },
	/* The datasheet says 30, and the makers of the boards wait 50. */
	.power_on_ms = 50,
	.rom = "a00",
	.glyph_slots = TEXTLCD_GLYPHS,
};
