// SPDX-License-Identifier: GPL-2.0
/* Which character each ROM has at each code, after the datasheets' pictures */

#include "glass.h"

#define SIM_CODES_PER_LINE	16

/* A line for each upper nibble. One that is left out is its base's, ASCII, or else unknown. */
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
	/* From here on, a box is a picture that could not be named. */
	[SIM_ROM_US2066_A] = {
		[0x0] = L"                ",
		[0x1] = L"▶◀↟↡«»↖↗↙↘▲▼↵^ˇ█",
		[0x2] = L" !\"#¤%&'()*+,-./",
		[0x4] = L"¡ABCDEFGHIJKLMNO",
		[0x5] = L"PQRSTUVWXYZÄÖÑÜ§",
		[0x6] = L"¿abcdefghijklmno",
		[0x7] = L"pqrstuvwxyzäöñüà",
		[0x8] = L"⁰¹²³⁴⁵⁶⁷⁸⁹½¼±≥≤µ",
		[0x9] = L"♪♬⍾♥◆□⌜⌟“”()αεδ∞",
		[0xa] = L"@£$¥èéùìòÇ□Øø□Åå",
		[0xb] = L"Δ¢ΦτλΩπΨΣΘΞ●ÆæßÉ",
		[0xc] = L"ΓΛΠΥ_ÈÊêçğŞşİı~◇",
		[0xd] = L"■□□□□ƒ█▊▋▍▏₧□·↑→",
		[0xe] = L"↓←ÁÍÓÚÝáíóúýÔôŮů",
		[0xf] = L"ČĚŘŠŽčěřšž[\\]{|}",
	},
	[SIM_ROM_US2066_B] = {
		[0x0] = L"                ",
		[0x1] = L"▶◀↟↡£¿¡□□□✓     ",
		[0x7] = L"pqrstuvwxyz{|}~¦",
		[0x8] = L"АБВГДЕЖЗИЙКЛМНОП",
		[0x9] = L"РСТУФХЦЧШЩЪЫЬЭЮЯ",
		[0xa] = L"ĂąĆČĎĚęĞğıİłŃŇŐŘ",
		[0xb] = L"ŚŞşŠŢŤŮŰŹŻŽ     ",
		[0xc] = L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
		[0xd] = L"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
		[0xe] = L"àáâãäåæçèéêëìíîï",
		[0xf] = L"ðñòóôõö÷øùúûüýþÿ",
	},
	[SIM_ROM_US2066_C] = {
		[0xf] = L"˙¨°`´½¼×÷≥≤«»≠√‾",
	},
	/* The Hebrew letters are escaped, because editors would reverse them. */
	[SIM_ROM_WS0010_JAPANESE] = {
		[0x1] =
			L"\x5d0\x5d1\x5d2\x5d3\x5d4\x5d5\x5d6\x5d7\x5d8\x5d9\x5da\x5db\x5dc\x5dd\x5de\x5df",
		[0x8] =
			L"\x5e0\x5e1\x5e2\x5e3\x5e4\x5e5\x5e6\x5e7\x5e8\x5e9\x5ea□□□□□",
		[0x9] = L"□□□□□□□□□□□□□□□□",
	},
	[SIM_ROM_WS0010_WESTERN1] = {
		[0x1] = L"                ",
		[0x5] = L"PQRSTUVWXYZ[¥]^_",
		[0x7] = L"pqrstuvwxyz{|}→←",
		[0x8] = L"ÛÙÚÜûùúÔÒÓºôòóö¿",
		[0x9] = L"ÊÈÉËêèéëÅÄåâàáäª",
		[0xa] = L"□îìíï¡Ññ□□□□□□□Æ",
		[0xb] = L"§±ĳ↑↓↵ƒ£□□□□¶½⅓¼",
		[0xc] = L"□ĿÐßç□¤□µøÿÃ¢ãÕõ",
		[0xd] = L"˙¨°`´~÷«»ŀ\\×®©□≡",
		[0xe] = L"α⅓½¼⅔¾ρg↕□j□□ЯЮШ",
		[0xf] = L"pqθ∞ΩβΣ□ΦyБ□ЙЦЪ█",
	},
	[SIM_ROM_WS0010_RUSSIAN] = {
		[0x1] = L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
		[0x5] = L"PQRSTUVWXYZ[¢]^_",
		[0x7] = L"pqrstuvwxyz□□□↵□",
		[0x8] = L"ÐÑÒÓÔÕÖ×ΦÙÚÛÜÝÞß",
		[0x9] = L"àáâãäåæçèéêëìíîï",
		[0xa] = L"БГЁЖЗИЙЛПУФЧШЪЫЭ",
		[0xb] = L"ЮЯбвгёжзийклмнпт",
		[0xc] = L"чшъыьэюя«»„”№¿ƒ£",
		[0xd] = L"□□□□□□□□□↑↓□□□□·",
		[0xe] = L"ДЦЩдфцщ´¨~éçĳ⍾□○",
		[0xf] = L"¼⅓½¾□□□□□□□□□§¶█",
	},
	[SIM_ROM_WS0010_WESTERN2] = {
		[0x1] = L"±≡□□□□□□□□≈∫=~²³",
		[0x7] = L"pqrstuvwxyz{|}~Δ",
		[0x8] = L"ÇüéâäàåçêëèïîìÄÅ",
		[0x9] = L"ÉæÆôöòûùÿÖÜñÑªº¿",
		[0xa] = L"áíóú¢£¥₧ƒ¡ÃãÕõØø",
		[0xb] = L"˙¨°`´½¼×÷≤≥«»≠√‾",
		[0xc] = L"⌠⌡∞∇↵↑↓→←⌜⌝⌞⌟·®©",
		[0xd] = L"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
		[0xe] = L"βγδεζηθικλµνξπρσ",
		[0xf] = L"τυχψω▼▶◀□□□□□□□□",
	},
	/* This map comes from the WS0010's datasheet, so codes that an LCD may lack are boxes. */
	[SIM_ROM_CYRILLIC] = {
		[0x1] = L"□□□□□□□□□□□□□□□□",
		[0x5] = L"PQRSTUVWXYZ[□]^_",
		[0x7] = L"pqrstuvwxyz□□□□□",
		[0x8] = L"□□□□□□□□□□□□□□□□",
		[0x9] = L"□□□□□□□□□□□□□□□□",
	},
};

/* The ROM whose lines fill the gaps of another, where the two pictures agree */
static enum sim_rom sim_rom_base(enum sim_rom rom)
{
	switch (rom) {
	case SIM_ROM_ST7036:
	case SIM_ROM_US2066_C:
		return SIM_ROM_ST7032;
	case SIM_ROM_WS0010_JAPANESE:
		return SIM_ROM_A00;
	case SIM_ROM_CYRILLIC:
		return SIM_ROM_WS0010_RUSSIAN;
	default:
		return rom;
	}
}

static bool sim_is_printable(u8 code)
{
	return code >= ' ' && code <= '~';
}

/* Returns the Unicode character at a code, or 0 if it is unknown. */
u16 sim_rom_character(enum sim_rom rom, u8 code)
{
	const u16 *line = sim_roms[rom][code / SIM_CODES_PER_LINE];

	if (!line)
		line = sim_roms[sim_rom_base(rom)][code / SIM_CODES_PER_LINE];
	if (line)
		return line[code % SIM_CODES_PER_LINE];
	return sim_is_printable(code) ? code : 0;
}

bool sim_rom_is_ascii(enum sim_rom rom, u8 code)
{
	return sim_is_printable(code) && sim_rom_character(rom, code) == code;
}
