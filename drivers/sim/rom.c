// SPDX-License-Identifier: GPL-2.0
/* Which character each ROM has at each code, after the datasheets' pictures */

#include "glass.h"

#define SIM_CODES_PER_LINE	16

/* A line for each upper nibble. One that is left out is ASCII, or else unknown. */
static const u16 * const sim_roms[SIM_ROM_ASCII + 1][256 / SIM_CODES_PER_LINE] = {
	/* Unicode has no single character for E9 (a raised -1) or F8 (x with a bar). */
	[SIM_ROM_A00] = {
		[0x1] = L"                ",
		[0x5] = L"PQRSTUVWXYZ[¥]^_",
		[0x7] = L"pqrstuvwxyz{|}→←",
		[0x8] = L"                ",
		[0x9] = L"                ",
		[0xa] = L" ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
		[0xb] = L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
		[0xc] = L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
		[0xd] = L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
		[0xe] = L"αäβεµσρg√⁻jˣ¢£ñö",
		[0xf] = L"pqθ∞ΩüΣπẋy千万円÷ █",
	},
	[SIM_ROM_A02] = {
		[0x1] = L"▶◀“”↟↡●↵↑↓→←≤≥▲▼",
		[0x7] = L"pqrstuvwxyz{|}~⌂",
		[0x8] = L"БДЖЗИЙЛПУЦЧШЩЪЫЭ",
		[0x9] = L"α♪ΓπΣσ♬τ⍾ΘΩδ∞♥ε∩",
		[0xa] = L"‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
		[0xb] = L"°±²³₧µ¶·ω¹º»¼½¾¿",
		[0xc] = L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
		[0xd] = L"ÐÑÒÓÔÕÖ×ΦÙÚÛÜÝÞß",
		[0xe] = L"àáâãäåæçèéêëìíîï",
		[0xf] = L"ðñòóôõö÷øùúûüýþÿ",
	},
	[SIM_ROM_ST7032] = {
		[0x0] = L"⌠⌡∞∇↵↑↓→←⌜⌝⌞⌟·®©",
		[0x1] = L"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
		[0x5] = L"PQRSTUVWXYZ[¥]^_",
		[0x7] = L"pqrstuvwxyz{|}→←",
		[0x8] = L"ÇüéâäàåçêëèïîìÄÅ",
		[0x9] = L"ÉæÆôöòûùÿÖÜñÑªº¿",
		[0xa] = L" ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
		[0xb] = L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
		[0xc] = L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
		[0xd] = L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
		[0xe] = L"áíóú¢£¥₧ƒ¡ÃãÕõØø",
		[0xf] = L"˙¨°`´½¼×÷≤≥«»≠√‾",
	},
};

static bool sim_is_printable(u8 code)
{
	return code >= ' ' && code <= '~';
}

/* Returns the Unicode character at a code, or 0 if it is unknown. */
u16 sim_rom_character(enum sim_rom rom, u8 code)
{
	const u16 *line = sim_roms[rom][code / SIM_CODES_PER_LINE];

	if (line)
		return line[code % SIM_CODES_PER_LINE];
	return sim_is_printable(code) ? code : 0;
}

bool sim_rom_is_ascii(enum sim_rom rom, u8 code)
{
	return sim_is_printable(code) && sim_rom_character(rom, code) == code;
}
