// SPDX-License-Identifier: GPL-2.0
/* The ROM maps, the font and the Unicode tables: invariants and spot facts. */

#include <kunit/test.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../drivers/render/charset.h"
#include "../drivers/render/font.h"
#include "../drivers/render/resolve.h"
#include "../drivers/render/rom.h"
#include "../drivers/text/unicode.h"

#define ROM(name)	textlcd_rom_find(name)
#define UNKNOWN		0xfffd
#define NO_BREAK_SPACE	0x00a0
/* The tables hold nothing beyond the first two planes. */
#define NUM_CHARS	0x20000

/* Take a character from valid UTF-8, or 0 at its end. */
static u32 next_char(const char **text)
{
	u32 ch = (u8)*(*text)++;

	if (ch < 0x80)
		return ch;

	ch &= ch < 0xe0 ? 0x1f : ch < 0xf0 ? 0x0f : 0x07;
	while ((**text & 0xc0) == 0x80)
		ch = ch << 6 | (*(*text)++ & 0x3f);

	return ch;
}

static u32 first_char(const char *text)
{
	return next_char(&text);
}

static u32 first_stand_in(u32 ch)
{
	struct textlcd_reading reading = textlcd_first_reading(ch);

	textlcd_next_reading(&reading);

	return reading.ch;
}

/* The code that shows @ch on a panel with no free slot, or -ENOENT. */
static int code_without_slots(const struct textlcd_rom *rom, u32 ch)
{
	return textlcd_plain_code(rom, ch, 0) ?: -ENOENT;
}

static void expect_codes(struct kunit *test, int (*find)(const struct textlcd_rom *, u32),
			 const struct textlcd_rom *rom, const char *text, const char *codes)
{
	u32 ch;

	while ((ch = next_char(&text))) {
		KUNIT_ASSERT_NE(test, *codes, '\0');
		KUNIT_EXPECT_EQ_MSG(test, find(rom, ch), (int)(u8)*codes,
				    "U+%04X in ROM %s", ch, rom->name);
		codes++;
	}
	KUNIT_EXPECT_EQ(test, *codes, '\0');
}

static void expect_in_rom(struct kunit *test, const struct textlcd_rom *rom,
			  const char *text, const char *codes)
{
	expect_codes(test, textlcd_rom_code, rom, text, codes);
}

static void expect_not_in_rom(struct kunit *test, const struct textlcd_rom *rom, const char *text)
{
	u32 ch;

	while ((ch = next_char(&text)))
		KUNIT_EXPECT_EQ_MSG(test, textlcd_rom_code(rom, ch), -ENOENT,
				    "U+%04X in ROM %s", ch, rom->name);
}

static void rom_a00(struct kunit *test)
{
	const struct textlcd_rom *rom = ROM("a00");

	expect_in_rom(test, rom, "°äöüßñµΩ¥→←█",
		      "\xdf\xe1\xef\xf5\xe2\xee\xe4\xf4\x5c\x7e\x7f\xff");
	expect_in_rom(test, rom, "ｱアンカガパ。・ーﾞﾟ",
		      "\xb1\xb1\xdd\xb6\xb6\xca\xa1\xa5\xb0\xde\xdf");
	expect_not_in_rom(test, rom, "\\~＼～Äéąćęłńóśźż€あ");
	KUNIT_EXPECT_EQ(test, textlcd_rom_char(rom, 0xdf), first_char("°"));
	KUNIT_EXPECT_EQ(test, textlcd_rom_char(rom, 0xe7), 'g');
	KUNIT_EXPECT_EQ(test, textlcd_rom_char(rom, 0x80), UNKNOWN);
}

static void rom_a02(struct kunit *test)
{
	const struct textlcd_rom *rom = ROM("a02");

	expect_in_rom(test, rom, "°äöü\\~¥→", "\xb0\xe4\xf6\xfc\x5c\x7e\xa5\x1a");
	expect_in_rom(test, rom, "БЖЭГПΠЁФ▶🔔",
		      "\x80\x82\x8f\x92\x87\x87\xcb\xd8\x10\x98");
	/* Where it parts from Latin-1 */
	expect_in_rom(test, rom, "⏸ƒЮЯ‘₧ω", "\xa0\xa8\xac\xad\xaf\xb4\xb8");
	expect_not_in_rom(test, rom, "¨¬¯´¸Ø█ア");
}

static void rom_st7032(struct kunit *test)
{
	const struct textlcd_rom *rom = ROM("st7032");

	expect_in_rom(test, rom, "°äöüéÑ¥→Ω½ア",
		      "\xdf\x84\x94\x81\x82\x9c\x5c\x7e\x1e\xf5\xb1");
	expect_not_in_rom(test, rom, "\\~ß█↑");
}

static void expect_same_codes(struct kunit *test, const struct textlcd_rom *rom,
			      const char *other, int first, int last)
{
	for (int code = first; code <= last; code++)
		KUNIT_EXPECT_EQ_MSG(test, textlcd_rom_char(rom, code),
				    textlcd_rom_char(textlcd_rom_find(other), code),
				    "code %02X of ROM %s", code, rom->name);
}

static void rom_st7036(struct kunit *test)
{
	const struct textlcd_rom *rom = ROM("st7036");

	expect_in_rom(test, rom, "°äÑΩ≤≥ア", "\xdf\x84\x9c\x1e\xf9\xfa\xb1");
	expect_same_codes(test, rom, "st7032", 0x00, 0xff);
}

static void rom_us2066_a(struct kunit *test)
{
	const struct textlcd_rom *rom = ROM("us2066-a");

	expect_in_rom(test, rom, "$@[\\]^_{|}~", "\xa2\xa0\xfa\xfb\xfc\x1d\xc4\xfd\xfe\xff\xce");
	expect_in_rom(test, rom, "¤¡ÄÖÑÜ§¿äöñüà", "$@[\\]^_`{|}~\x7f");
	expect_in_rom(test, rom, "＄²ßğ▌→Čž█", "\xa2\x82\xbe\xc9\xd8\xdf\xf0\xf9\x1f");
	expect_not_in_rom(test, rom, "`°ア");
	KUNIT_EXPECT_EQ(test, textlcd_rom_char(rom, '$'), first_char("¤"));
}

static void rom_us2066_b(struct kunit *test)
{
	const struct textlcd_rom *rom = ROM("us2066-b");

	expect_in_rom(test, rom, "\\~£АБЬЯ", "\x5c\x7e\x14\x80\x81\x9c\x9f");
	expect_in_rom(test, rom, "ĄłŽžÀØßÿ", "\xa1\xab\xba\xba\xc0\xd8\xdf\xff");
	expect_not_in_rom(test, rom, "°бя█");
	expect_codes(test, code_without_slots, rom, "șȚ", "\xb2\xb4");
}

static void rom_us2066_c(struct kunit *test)
{
	const struct textlcd_rom *rom = ROM("us2066-c");

	expect_in_rom(test, rom, "°ä¥ア≥≤", "\xdf\x84\x5c\xb1\xf9\xfa");
	expect_same_codes(test, rom, "st7032", 0x00, 0xf8);
	expect_same_codes(test, rom, "st7032", 0xfb, 0xff);
}

static void rom_ws0010_japanese(struct kunit *test)
{
	const struct textlcd_rom *rom = ROM("ws0010-japanese");

	/* Alef, final nun, nun and tav */
	expect_in_rom(test, rom, "\xd7\x90\xd7\x9f\xd7\xa0\xd7\xaa", "\x10\x1f\x80\x8a");
	expect_same_codes(test, rom, "a00", 0x20, 0x7f);
	expect_same_codes(test, rom, "a00", 0x8b, 0xff);
}

static void rom_ws0010_western1(struct kunit *test)
{
	const struct textlcd_rom *rom = ROM("ws0010-western1");

	expect_in_rom(test, rom, "\\~¥→Üöéä", "\xda\xd5\x5c\x7e\x83\x8e\x96\x9e");
	expect_in_rom(test, rom, "ñ½ß°Ω█", "\xa7\xbd\xc3\xd2\xf4\xff");
	expect_not_in_rom(test, rom, "üÖ¾ア");
	expect_in_rom(test, rom, "øÇØ⇥", "\xc0\xc4\xc9\xb8");
}

static void rom_ws0010_western2(struct kunit *test)
{
	const struct textlcd_rom *rom = ROM("ws0010-western2");

	expect_in_rom(test, rom, "\\~±²üÑ£°", "\x5c\x7e\x10\x1e\x81\x9c\xa5\xb2");
	expect_in_rom(test, rom, "≤→ΘΩαθω▶", "\xb9\xc7\xd6\xde\xdf\xe6\xf4\xf6");
	expect_not_in_rom(test, rom, "ßς█ア");
}

static void rom_ws0010_russian(struct kunit *test)
{
	const struct textlcd_rom *rom = ROM("ws0010-russian");
	const struct textlcd_rom *common = ROM("cyrillic");

	expect_in_rom(test, rom, "ÀÏÐßàï¢↵~", "\x10\x1f\x80\x8f\x90\x9f\x5c\x7e\xe9");
	expect_not_in_rom(test, rom, "\\{|}ЬØöü");

	for (int code = 0; code <= 0xff; code++)
		if (textlcd_rom_char(common, code) != UNKNOWN)
			expect_same_codes(test, rom, "cyrillic", code, code);
}

static void rom_cyrillic(struct kunit *test)
{
	const struct textlcd_rom *rom = ROM("cyrillic");

	expect_in_rom(test, rom, "Привет", "\xa8p\xb8\xb3\x65\xbf");
	expect_in_rom(test, rom, "БЁЭЮЯёкя", "\xa0\xa2\xaf\xb0\xb1\xb5\xba\xc7");
	expect_in_rom(test, rom, "Дщ«№↑█", "\xe0\xe6\xc8\xcc\xd9\xff");
	expect_not_in_rom(test, rom, "\\{|}~ЬÀßà");
	expect_codes(test, code_without_slots, rom, "{|}│｛", "(!)!(");

	for (u32 ch = first_char("А"); ch <= first_char("я"); ch++)
		if (ch != first_char("Ь"))
			KUNIT_EXPECT_GE_MSG(test, textlcd_rom_code(rom, ch), 0, "U+%04X", ch);
}

static void rom_ascii(struct kunit *test)
{
	for (u32 code = 0; code <= 0xff; code++) {
		bool trusted = code >= ' ' && code < '~' && code != '\\';

		KUNIT_EXPECT_EQ(test, textlcd_rom_char(ROM("ascii"), code),
				trusted ? code : UNKNOWN);
		if (!trusted || strchr("$@[]^_`{|}", code))
			continue;
		for (const struct textlcd_rom *rom = textlcd_roms; rom->name; rom++)
			KUNIT_EXPECT_EQ(test, textlcd_rom_code(rom, code), (int)code);
	}
	expect_not_in_rom(test, ROM("ascii"), "\\~°¥ア");
}

static void every_rom_shows_all_of_ascii(struct kunit *test)
{
	struct textlcd_charset *charset = kunit_kzalloc(test, sizeof(*charset), GFP_KERNEL);
	struct textlcd_codes *codes = kunit_kzalloc(test, sizeof(*codes), GFP_KERNEL);
	struct textlcd_view *view = kunit_kzalloc(test, sizeof(*view), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, charset);
	KUNIT_ASSERT_NOT_NULL(test, codes);
	KUNIT_ASSERT_NOT_NULL(test, view);

	for (const struct textlcd_rom *rom = textlcd_roms; rom->name; rom++) {
		for (u32 ch = ' '; ch <= '~'; ch++) {
			int code = textlcd_rom_code(rom, ch);

			memset(charset, 0, sizeof(*charset));
			charset->rom = rom;
			charset->slots = 1;
			view->cell[0] = ch;
			textlcd_charset_render(charset, view, 1, codes);
			KUNIT_EXPECT_EQ_MSG(test, codes->code[0], max(code, 0),
					    "%c in ROM %s", ch, rom->name);
			KUNIT_EXPECT_EQ(test, charset->holder[0], code < 0 ? ch : 0);
			KUNIT_EXPECT_NE(test, textlcd_plain_code(rom, ch, 0), 0);
		}
	}
}

/* A ROM may have a cell for the twin as well as for the Latin letter. */
static void expect_twins(struct kunit *test, const struct textlcd_rom *rom,
			 const char *text, const char *latin)
{
	u32 ch;

	while ((ch = next_char(&text))) {
		int code = textlcd_rom_code(rom, ch);

		KUNIT_ASSERT_GE_MSG(test, code, 0, "U+%04X in ROM %s", ch, rom->name);
		if (textlcd_rom_char(rom, code) != ch)
			KUNIT_EXPECT_EQ_MSG(test, code, *latin, "U+%04X in ROM %s", ch, rom->name);
		latin++;
	}
}

static void rom_look_alikes(struct kunit *test)
{
	static const char * const plain[] = { "a00", "a02", "st7032", "ascii" };

	for (const struct textlcd_rom *rom = textlcd_roms; rom->name; rom++) {
		expect_twins(test, rom, "АВЕКМНОРСТХаеорсухі",
			     "ABEKMHOPCTXaeopcyxi");
		expect_twins(test, rom, "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο", "ABEZHIKMNOPTYXo");
		expect_in_rom(test, rom, "Ａｚ１！", "Az1!");
		KUNIT_EXPECT_EQ(test, textlcd_rom_code(rom, NO_BREAK_SPACE), ' ');
	}

	for (size_t i = 0; i < ARRAY_SIZE(plain); i++)
		expect_not_in_rom(test, textlcd_rom_find(plain[i]), "вгимнтьηγ");
}

static void rom_round_trip(struct kunit *test)
{
	for (const struct textlcd_rom *rom = textlcd_roms; rom->name; rom++) {
		for (int code = 0; code <= 0xff; code++) {
			u32 ch = textlcd_rom_char(rom, code);
			int found = textlcd_rom_code(rom, ch);

			if (ch == UNKNOWN)
				continue;
			KUNIT_ASSERT_GE(test, found, 0x10);
			KUNIT_EXPECT_LE(test, found, code);
			KUNIT_EXPECT_EQ(test, textlcd_rom_char(rom, found), ch);
			KUNIT_EXPECT_GE(test, code_without_slots(ROM("ascii"), ch), ' ');
		}
	}
}

/* Either would leave an unreadable cell on some panel. */
static void no_character_is_stranded_or_looped(struct kunit *test)
{
	for (u32 ch = 0; ch < NUM_CHARS; ch++) {
		if (!first_stand_in(ch) && !textlcd_font_shape(ch))
			continue;

		KUNIT_EXPECT_FALSE_MSG(test, textlcd_is_zero_width(ch), "U+%04X", ch);
		for (const struct textlcd_rom *rom = textlcd_roms; rom->name; rom++)
			KUNIT_EXPECT_GE_MSG(test, code_without_slots(rom, ch), 0x10,
					    "U+%04X in ROM %s", ch, rom->name);
	}
}

static void stand_ins(struct kunit *test)
{
	const struct textlcd_rom *rom = ROM("ascii");

	expect_codes(test, code_without_slots, rom, "ąćęłńóśźżŁệ", "acelnoszzLe");
	expect_codes(test, code_without_slots, rom, "“”‘’–—…\\~╔═║",
		     "\"\"''--./-+-|");
	expect_codes(test, code_without_slots, rom, "ЖΛさサ", "*LSS");
	expect_codes(test, code_without_slots, rom, "нмтвьпдг", "HMTBbngr");
	expect_codes(test, code_without_slots, ROM("a00"), "あがん", "\xb1\xb6\xdd");
	expect_codes(test, code_without_slots, ROM("a02"), "жя", "\x82\xad");

	for (u32 ch = 0x3041; ch <= 0x3096; ch++)
		KUNIT_EXPECT_EQ(test, first_stand_in(ch), ch + 0x60);
	KUNIT_EXPECT_EQ(test, first_stand_in('a'), 0);
	KUNIT_EXPECT_EQ(test, first_stand_in(first_char("漢")), 0);
	KUNIT_EXPECT_EQ(test, first_stand_in(first_char("🦀")), 0);
	expect_codes(test, code_without_slots, rom, "😂😭👉❗📧🇩🇪", ")(>!@DE");
}

static void sentences_need_no_slot(struct kunit *test)
{
	static const char * const sentences[] = {
		"„Größe“ – zwölf Äpfel für 3 €",
		"« Où est l’œuf de Noël, garçon… »",
		"¡El pingüino comió ñoquis! ¿Él también",
		"Zażółć gęślą jaźń",
		"Příliš žluťoučký kůň úpěl ďábelské ódy",
		"İğne, ılık çay ve şeker",
		"Съешь же ещё этих мягких французских булок",
		"— да выпей чаю № 5",
		"Ґанок, їжак і пʼять єнотів",
		"Ξεσκεπάζω την ψυχοφθόρα βδελυγμία· προϊόν, καΐκι;",
		"「きょうは、コーヒーとパンをどうぞ！」・ヴ〜。",
	};

	for (size_t i = 0; i < ARRAY_SIZE(sentences); i++) {
		const char *text = sentences[i];
		u32 ch;

		while ((ch = next_char(&text))) {
			int code = code_without_slots(ROM("a00"), ch);

			KUNIT_EXPECT_TRUE_MSG(test, code >= 0 && code != '?', "U+%04X", ch);
		}
	}
}

static void expect_glyphs(struct kunit *test, u32 first, u32 last)
{
	u8 rows[8];

	for (u32 ch = first; ch <= last; ch++)
		KUNIT_EXPECT_TRUE_MSG(test, textlcd_font_glyph(ch, rows), "U+%04X", ch);
}

static void expect_glyphs_for(struct kunit *test, const char *text)
{
	u32 ch;

	while ((ch = next_char(&text)))
		expect_glyphs(test, ch, ch);
}

static void font_coverage(struct kunit *test)
{
	expect_glyphs(test, 0x00c0, 0x017f);	/* Latin-1 and Extended-A */
	expect_glyphs(test, 0x0218, 0x021b);	/* Romanian */
	expect_glyphs(test, 0x0390, 0x03a1);	/* Greek */
	expect_glyphs(test, 0x03a3, 0x03ce);
	expect_glyphs(test, 0x0400, 0x045f);	/* Cyrillic */
	expect_glyphs(test, 0x05d0, 0x05ea);	/* Hebrew */
	expect_glyphs(test, 0x05be, 0x05be);
	expect_glyphs(test, 0x05f3, 0x05f4);
	expect_glyphs(test, 0x2580, 0x259f);	/* blocks */
	expect_glyphs_for(test, "ΆΈΉΊΌΎΏҐґẞ\\~°€£¥₽₴");
	expect_glyphs_for(test, "←↑→↓▶⏸⏹⏭─│┌┐└┘├┤┬┴┼");
	expect_glyphs_for(test, "₪₫");
	expect_glyphs_for(test, "ƠơƯưẠẸỊỌỤỴẢẺỈỎỦỶẼỸ");
	for (u32 ch = first_char("ạ"); ch <= first_char("ỹ"); ch += 2)
		expect_glyphs(test, ch, ch);
	expect_glyphs_for(test, "年月日火水木金土分円千万");
	expect_glyphs_for(test, "一二三十上下中大小");
	expect_glyphs(test, 0x2074, 0x207b);	/* raised digits and signs */
	expect_glyphs(test, TEXTLCD_X_BAR, TEXTLCD_X_BAR);
	expect_glyphs_for(test, "⅓⅔⅛⅜⅝⅞ﬀﬁﬂ♠♣♥♦♩♭♮♯🎵🎶");
	expect_glyphs_for(test, "☁⛅🌧⛈☂☔❄☾🌙");
	expect_glyphs_for(test, "⚠✉☎🕒⌛📶🏠😀😐👍👎");
}

static u64 dots_of(u32 ch)
{
	u8 rows[8] = {};
	u64 dots = 0;

	textlcd_font_glyph(ch, rows);
	for (int row = 0; row < 8; row++)
		dots = dots << 8 | rows[row];

	return dots;
}

static void two_marks_on_a_capital(struct kunit *test)
{
	u8 code;

	KUNIT_EXPECT_EQ(test, textlcd_resolve(ROM("a00"), first_char("Ệ"), &code),
			first_char("ệ"));
	/* With no slot, it is still a capital, and keeps the mark of its vowel. */
	expect_codes(test, code_without_slots, ROM("a02"), "ỆệẤỚ", "\xca\xea\xc2O");
}

static void font_dots(struct kunit *test)
{
	static const u8 left_columns[] = { 0x1f, 0x1e, 0x1e, 0x1c, 0x1c, 0x18, 0x10, 0x10 };

	KUNIT_EXPECT_EQ(test, dots_of('\\'), 0x0010080402010000ULL);
	KUNIT_EXPECT_EQ(test, dots_of(first_char("é")), 0x02040e111f100e00ULL);

	for (int i = 0; i < 8; i++) {
		KUNIT_EXPECT_EQ(test, dots_of(first_char("█") - i),
				0x1f1f1f1f1f1f1f1fULL >> 8 * i);
		KUNIT_EXPECT_EQ(test, dots_of(first_char("█") + i),
				0x0101010101010101ULL * left_columns[i]);
	}
}

static void font_shapes_match_dots(struct kunit *test)
{
	const size_t room = 1024;
	u64 *seen = kunit_kcalloc(test, room, sizeof(*seen), GFP_KERNEL);
	size_t count = 0;

	KUNIT_ASSERT_NOT_NULL(test, seen);

	for (u32 ch = 0; ch < NUM_CHARS; ch++) {
		u32 shape = textlcd_font_shape(ch);
		u64 dots = dots_of(ch);

		if (!shape && !dots)
			continue;

		KUNIT_EXPECT_TRUE_MSG(test, shape && dots, "U+%04X", ch);
		KUNIT_EXPECT_EQ(test, dots & 0xe0e0e0e0e0e0e0e0ULL, 0);
		KUNIT_EXPECT_EQ(test, dots_of(shape), dots);
		KUNIT_EXPECT_EQ(test, textlcd_font_shape(shape), shape);
		if (shape != ch)
			continue;

		for (size_t i = 0; i < count; i++)
			KUNIT_EXPECT_NE_MSG(test, seen[i], dots, "U+%04X", ch);
		KUNIT_ASSERT_LT(test, count, room);
		seen[count++] = dots;
	}

	KUNIT_EXPECT_EQ(test, textlcd_font_shape(first_char("П")), first_char("Π"));
}

static void alphabets_are_unambiguous(struct kunit *test)
{
	static const u32 scripts[][2] = {
		{ 0x00d1, 0x017f }, { 0x0386, 0x03ce }, { 0x0400, 0x045f },
	};

	for (size_t i = 0; i < ARRAY_SIZE(scripts); i++) {
		for (u32 a = scripts[i][0]; a < scripts[i][1]; a++) {
			u32 shape = textlcd_font_shape(a);

			for (u32 b = a + 1; shape && b <= scripts[i][1]; b++)
				KUNIT_EXPECT_NE_MSG(test, textlcd_font_shape(b), shape,
						    "U+%04X and U+%04X", a, b);
		}
	}
}

static void composition(struct kunit *test)
{
	static const struct {
		const char *base;
		u32 marks[3];
		const char *result;
	} cases[] = {
		{ "e", { 0x0301 }, "é" },
		{ "A", { 0x030a }, "Å" },
		{ "a", { 0x0328 }, "ą" },
		{ "s", { 0x0326 }, "ș" },
		{ "s", { 0x0327 }, "ş" },
		{ "I", { 0x0307 }, "İ" },
		{ "o", { 0x030b }, "ő" },
		{ "t", { 0x030c }, "ť" },
		{ "и", { 0x0306 }, "й" },
		{ "і", { 0x0308 }, "ї" },
		{ "ω", { 0x0301 }, "ώ" },
		{ "ι", { 0x0308, 0x0301 }, "ΐ" },
		{ "υ", { 0x0344 }, "ΰ" },
		{ "a", { 0x0340 }, "à" },
		{ "e", { 0x0323, 0x0302 }, "ệ" },
		{ "e", { 0x0302, 0x0323 }, "ệ" },
		{ "a", { 0x0323, 0x0302 }, "ậ" },
		{ "Ă", { 0x0323 }, "Ặ" },
		{ "ê", { 0x0309 }, "ể" },
		{ "ô", { 0x0341 }, "ố" },
		{ "o", { 0x031b, 0x0301 }, "ớ" },
		{ "o", { 0x0301, 0x031b }, "ớ" },
		{ "U", { 0x0323, 0x031b }, "Ự" },
		{ "か", { 0x3099 }, "が" },
		{ "ハ", { 0x309a }, "パ" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		u32 ch = first_char(cases[i].base);

		for (const u32 *mark = cases[i].marks; *mark; mark++) {
			KUNIT_EXPECT_TRUE(test, textlcd_is_zero_width(*mark));
			ch = textlcd_compose(ch, *mark);
		}
		KUNIT_EXPECT_EQ(test, ch, first_char(cases[i].result));
	}

	KUNIT_EXPECT_EQ(test, textlcd_compose('q', 0x0301), 0);
	KUNIT_EXPECT_EQ(test, textlcd_compose('q', 0x0344), 0);
	KUNIT_EXPECT_EQ(test, textlcd_compose('e', 'e'), 0);
	KUNIT_EXPECT_EQ(test, textlcd_compose(0x10000 + 'e', 0x0301), 0);
	KUNIT_EXPECT_EQ(test, textlcd_compose('d', 0x10301), 0);
}

static void kana_marks(struct kunit *test)
{
	int voiced = 0;

	for (u32 base = 0x3041; base <= 0x30ff; base++) {
		for (int semi = 0; semi <= 1; semi++) {
			u32 ch = textlcd_compose(base, 0x3099 + semi);

			if (!ch)
				continue;
			voiced++;
			KUNIT_EXPECT_EQ(test, textlcd_kana_mark(ch), 0xff9eU + semi);
			KUNIT_EXPECT_EQ(test, textlcd_kana_mark(base), 0);
			KUNIT_EXPECT_EQ(test, code_without_slots(ROM("a00"), ch),
					code_without_slots(ROM("a00"), base));
		}
	}
	KUNIT_EXPECT_EQ(test, voiced, 58);

	for (u32 ch = 0; ch <= 0xffff; ch++)
		KUNIT_ASSERT_EQ_MSG(test, textlcd_is_voiced_kana(ch), !!textlcd_kana_mark(ch),
				    "U+%04X", ch);
}

static void zero_width(struct kunit *test)
{
	static const u32 hidden[] = {
		0x80, 0x9f, 0xad, 0x300, 0x36f, 0x200b, 0x200d, 0x200f, 0x202e,
		0x2060, 0xfe0f, 0xfeff, 0xe0100,
		0x591, 0x5b0, 0x5bd, 0x5bf, 0x5c1, 0x5c2, 0x5c4, 0x5c5, 0x5c7, 0xfb1e,
	};
	static const u32 shown[] = {
		' ', 'a', 0xa0, 0x370, 0x200a, 0x202f, 0xff9e, UNKNOWN,
		0x5be, 0x5c0, 0x5c3, 0x5c6, 0x5d0,
	};

	for (size_t i = 0; i < ARRAY_SIZE(hidden); i++)
		KUNIT_EXPECT_TRUE_MSG(test, textlcd_is_zero_width(hidden[i]), "U+%04X", hidden[i]);
	for (size_t i = 0; i < ARRAY_SIZE(shown); i++)
		KUNIT_EXPECT_FALSE_MSG(test, textlcd_is_zero_width(shown[i]), "U+%04X", shown[i]);
}

static void cp1252(struct kunit *test)
{
	/* From 0x80, with a full stop for each unassigned byte */
	const char *text =
		"€.‚ƒ„…†‡ˆ‰Š‹Œ.Ž..‘’“”•–—˜™š›œ.žŸ";

	for (u32 byte = 0; byte <= 0xff; byte++) {
		u32 listed = byte >= 0x80 && byte <= 0x9f ? next_char(&text) : '.';
		u32 ch = textlcd_from_cp1252(byte);

		KUNIT_EXPECT_EQ(test, ch, listed == '.' ? byte : listed);
		if (byte >= 0x80 && !textlcd_is_zero_width(ch))
			KUNIT_EXPECT_NE_MSG(test, first_stand_in(ch), 0, "U+%04X", ch);
	}
}

static struct kunit_case tables_cases[] = {
	KUNIT_CASE(rom_a00),
	KUNIT_CASE(rom_a02),
	KUNIT_CASE(rom_st7032),
	KUNIT_CASE(rom_st7036),
	KUNIT_CASE(rom_us2066_a),
	KUNIT_CASE(rom_us2066_b),
	KUNIT_CASE(rom_us2066_c),
	KUNIT_CASE(rom_ws0010_japanese),
	KUNIT_CASE(rom_ws0010_western1),
	KUNIT_CASE(rom_ws0010_western2),
	KUNIT_CASE(rom_ws0010_russian),
	KUNIT_CASE(rom_cyrillic),
	KUNIT_CASE(rom_ascii),
	KUNIT_CASE(every_rom_shows_all_of_ascii),
	KUNIT_CASE(rom_look_alikes),
	KUNIT_CASE(rom_round_trip),
	KUNIT_CASE(no_character_is_stranded_or_looped),
	KUNIT_CASE(stand_ins),
	KUNIT_CASE(sentences_need_no_slot),
	KUNIT_CASE(font_coverage),
	KUNIT_CASE(two_marks_on_a_capital),
	KUNIT_CASE(font_dots),
	KUNIT_CASE(font_shapes_match_dots),
	KUNIT_CASE(alphabets_are_unambiguous),
	KUNIT_CASE(composition),
	KUNIT_CASE(kana_marks),
	KUNIT_CASE(zero_width),
	KUNIT_CASE(cp1252),
	{}
};

static struct kunit_suite tables_suite = {
	.name = "textlcd-tables",
	.test_cases = tables_cases,
};

kunit_test_suite(tables_suite);
