// SPDX-License-Identifier: GPL-2.0
/* The parallel controllers: Hitachi's HD44780 with its clones, and Winstar's WS0010 OLED */

#include "hd44780.h"

/* Character mode, with the internal power supply on */
#define WS0010_POWER_ON		0x17

static const u32 hd44780_init[] = {
	TEXTLCD_NIBBLE(3), TEXTLCD_NIBBLE(3), TEXTLCD_NIBBLE(3), TEXTLCD_NIBBLE(2),
	TEXTLCD_CMD(TEXTLCD_FUNCTION),
	TEXTLCD_CMD(TEXTLCD_CONTROL),
	TEXTLCD_CMD(TEXTLCD_CLEAR),
	TEXTLCD_CMD(TEXTLCD_ENTRY | TEXTLCD_ENTRY_INCREMENT),
	TEXTLCD_CMD(TEXTLCD_CONTROL | TEXTLCD_CONTROL_DISPLAY),
};

/*
 * A controller that is in step takes these as the addresses 83 and 82. Any other
 * is in 8-bit mode after the 3, and so takes the 2 as a function set.
 */
static const u32 hd44780_resync[] = {
	TEXTLCD_NIBBLE(8), TEXTLCD_NIBBLE(3), TEXTLCD_NIBBLE(8), TEXTLCD_NIBBLE(2),
};

static const u32 ws0010_init[] = {
	TEXTLCD_NIBBLE(0), TEXTLCD_NIBBLE(0), TEXTLCD_NIBBLE(0), TEXTLCD_NIBBLE(0),
	TEXTLCD_NIBBLE(0), TEXTLCD_NIBBLE(2),
	TEXTLCD_CMD(TEXTLCD_FUNCTION),
	TEXTLCD_CMD(WS0010_POWER_ON),
	TEXTLCD_CMD(TEXTLCD_CONTROL),
	TEXTLCD_CMD(TEXTLCD_CLEAR),
	TEXTLCD_CMD(TEXTLCD_ENTRY | TEXTLCD_ENTRY_INCREMENT),
	TEXTLCD_CMD(TEXTLCD_CONTROL | TEXTLCD_CONTROL_DISPLAY),
};

const struct textlcd_controller textlcd_hd44780 = {
	.init = hd44780_init,
	.init_len = ARRAY_SIZE(hd44780_init),
	.resync = hd44780_resync,
	.resync_len = ARRAY_SIZE(hd44780_resync),
	.timing = HD44780_TIMING,
	.power_on_ms = 40,
	.rom = "a00",
	.glyph_slots = TEXTLCD_GLYPHS,
};

const struct textlcd_controller textlcd_ws0010 = {
	.init = ws0010_init,
	.init_len = ARRAY_SIZE(ws0010_init),
	.timing = { .instruction_ns = 53000, .data_ns = 61000, .clear_ns = 6200000 },
	.power_on_ms = 500,
	.rom = "a00",
	.glyph_slots = TEXTLCD_GLYPHS,
	.vendor_instruction = WS0010_POWER_ON,
};
