/* SPDX-License-Identifier: GPL-2.0 */
/* What the controllers' character ROMs show */

#ifndef TEXTLCD_ROM_H
#define TEXTLCD_ROM_H

#include <linux/types.h>

/**
 * struct textlcd_rom - one ROM
 * @name: as in sysfs and the device tree
 * @chars: what each code shows, or 0
 * @codes: the code of each character that it can show
 * @code_count: entries in @codes
 */
struct textlcd_rom {
	const char *name;
	const u32 *chars;
	const struct textlcd_pair *codes;
	size_t code_count;
};

/* It ends with an entry that has no name. */
extern const struct textlcd_rom textlcd_roms[];

const struct textlcd_rom *textlcd_rom_find(const char *name);
int textlcd_rom_code(const struct textlcd_rom *rom, u32 ch);
u32 textlcd_rom_char(const struct textlcd_rom *rom, u8 code);
size_t textlcd_cells_to_text(const u32 *cells, size_t count, const struct textlcd_rom *rom,
			     char *text);

#endif
