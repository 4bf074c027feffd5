/* SPDX-License-Identifier: GPL-2.0 */
/* What the controllers' character ROMs show. */
#ifndef TEXTLCD_ROM_H
#define TEXTLCD_ROM_H

#include <linux/types.h>

enum textlcd_rom {
	TEXTLCD_ROM_A00,
	TEXTLCD_ROM_A02,
	TEXTLCD_ROM_ST7032,
	TEXTLCD_ROM_ASCII,
};

int textlcd_rom_code(enum textlcd_rom rom, u32 ch);
u32 textlcd_rom_char(enum textlcd_rom rom, u8 code);

#endif
