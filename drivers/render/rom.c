// SPDX-License-Identifier: GPL-2.0
/* What the controllers' character ROMs show. The maps are in tables/roms/. */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/nls.h>
#include <linux/string.h>
#include <linux/types.h>

#include <textlcd/instructions.h>

#include "../text/search.h"
#include "../text/text.h"
#include "../text/unicode.h"
#include "rom.h"

#include "rom-table.h"

/* Returns NULL if no ROM has that name. */
const struct textlcd_rom *textlcd_rom_find(const char *name)
{
	const struct textlcd_rom *rom;

	for (rom = textlcd_roms; rom->name; rom++)
		if (!strcmp(rom->name, name))
			return rom;

	return NULL;
}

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
int textlcd_rom_code(const struct textlcd_rom *rom, u32 ch)
{
	int code;

	if (ch >= ' ' && ch <= '~' && rom->chars[ch] == ch)
		return ch;

	code = textlcd_pair_value(rom->codes, rom->code_count, ch);
	if (!code)
		code = textlcd_pair_value(rom->codes, rom->code_count,
					  textlcd_look_alike(ch));

	return code ?: -ENOENT;
}

/* The character that @code shows, or U+FFFD if that is not known. */
u32 textlcd_rom_char(const struct textlcd_rom *rom, u8 code)
{
	return rom->chars[code] ?: TEXTLCD_UNKNOWN_CHAR;
}

static size_t textlcd_spell(u32 ch, char *text)
{
	static const char x_bar[] = "x\xcc\x84";

	if (ch == TEXTLCD_X_BAR) {
		memcpy(text, x_bar, strlen(x_bar));
		return strlen(x_bar);
	}

	/* As text this is two characters, which would take two cells if it were written back. */
	if (ch == TEXTLCD_RAISED_MINUS_1)
		ch = TEXTLCD_UNKNOWN_CHAR;

	return utf32_to_utf8(ch, (u8 *)text, TEXTLCD_UTF8_MAX);
}

/* @text needs room for TEXTLCD_UTF8_MAX bytes a cell. Returns its length. */
size_t textlcd_cells_to_text(const u32 *cells, size_t count, const struct textlcd_rom *rom,
			     char *text)
{
	size_t len = 0, i;

	for (i = 0; i < count; i++) {
		u32 ch = cells[i];

		/* A voiced kana takes two cells, and is one character. */
		if (i && ch == textlcd_kana_mark(cells[i - 1]))
			continue;

		if (textlcd_is_user_glyph(ch))
			text[len++] = ch % TEXTLCD_GLYPHS;
		else
			len += textlcd_spell(ch & TEXTLCD_RAW ? textlcd_rom_char(rom, ch) : ch,
					     text + len);
	}

	return len;
}
