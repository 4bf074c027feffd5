// SPDX-License-Identifier: GPL-2.0

#include "rom.h"

const struct rom_look rom_looks[ROM_LOOKS] = {
	{ "ROM ¥→ｱα", "a00" },
	{ "ROM \\~±à", "a02" },
	{ "ROM ¥→ｱá", "st7032" },
	{ "ROM ..ЯД", "cyrillic" },
	{ "all else", "ascii" },
};

void show_rom_codes(const struct display *lcd)
{
	FILE *out = display_begin(lcd);
	char encoding[VALUE_SIZE];

	display_get(lcd, "encoding", encoding);
	display_set(lcd, "encoding", "raw");
	fputs("\fROM \x5c\x7e\xb1\xe0", out);
	fflush(out);
	display_set(lcd, "encoding", encoding);
	display_commit(lcd, out);
}
