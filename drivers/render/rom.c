// SPDX-License-Identifier: GPL-2.0
/* What the controllers' character ROMs show. The maps are in tables/roms.txt. */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/types.h>

#include "../text/search.h"
#include "../text/unicode.h"
#include "rom.h"

#include "rom-table.h"

struct rom_map {
	const u32 *chars;
	const struct textlcd_pair *codes;
	size_t num_codes;
};

#define ROM_MAP(name) { name##_chars, name##_codes, ARRAY_SIZE(name##_codes) }

static const struct rom_map rom_maps[] = {
	[TEXTLCD_ROM_A00] = ROM_MAP(a00),
	[TEXTLCD_ROM_A02] = ROM_MAP(a02),
	[TEXTLCD_ROM_ST7032] = ROM_MAP(st7032),
	[TEXTLCD_ROM_ASCII] = ROM_MAP(ascii),
};

/**
 * textlcd_rom_code() - find a character in a ROM
 * @rom: the ROM
 * @ch: a code point
 *
 * A voiced katakana gives the code of its base: see textlcd_kana_mark().
 *
 * Return: the code, 0x10 or more, that shows @ch or a character that looks the
 * same, or -ENOENT.
 */
int textlcd_rom_code(enum textlcd_rom rom, u32 ch)
{
	const struct rom_map *map = &rom_maps[rom];
	int code;

	if (ch >= ' ' && ch <= '~' && map->chars[ch] == ch)
		return ch;

	code = textlcd_pair_value(map->codes, map->num_codes, ch);
	if (!code)
		code = textlcd_pair_value(map->codes, map->num_codes,
					  textlcd_look_alike(ch));

	return code ?: -ENOENT;
}

/* The character that @code shows, or U+FFFD if that is not known. */
u32 textlcd_rom_char(enum textlcd_rom rom, u8 code)
{
	return rom_maps[rom].chars[code] ?: TEXTLCD_UNKNOWN_CHAR;
}
