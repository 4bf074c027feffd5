// SPDX-License-Identifier: GPL-2.0
/* The little of Unicode that a character display needs. */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/types.h>

#include "search.h"
#include "unicode.h"

#include "unicode-table.h"

/* In stand_ins[], the grade lies above the character. */
#define GRADE_SHIFT			24

#define FIRST_NON_ASCII			0x80
#define FIRST_KANA			0x3041
#define COMBINING_GRAVE			0x0300
#define COMBINING_ACUTE			0x0301
#define COMBINING_DIAERESIS		0x0308
#define COMBINING_GRAVE_TONE		0x0340
#define COMBINING_ACUTE_TONE		0x0341
#define COMBINING_DIALYTIKA_TONOS	0x0344

/* The character that stands for all that look like @ch, which may be @ch. */
u32 textlcd_look_alike(u32 ch)
{
	if (ch < FIRST_NON_ASCII)
		return ch;

	return textlcd_pair_value(look_alikes, ARRAY_SIZE(look_alikes), ch) ?: ch;
}

/* Step to the next best, or to 0 after the last. A chain ends in what every ROM has. */
void textlcd_next_reading(struct textlcd_reading *reading)
{
	enum textlcd_grade grade = TEXTLCD_SAME;
	u32 next = 0;

	if (reading->ch == reading->link)
		next = textlcd_pair_value(capitals, ARRAY_SIZE(capitals), reading->link);

	if (!next) {
		next = textlcd_pair_value(stand_ins, ARRAY_SIZE(stand_ins), reading->link);
		grade = next >> GRADE_SHIFT;
		next &= BIT(GRADE_SHIFT) - 1;
		reading->link = next;
	}

	reading->ch = next;
	reading->grade = max(reading->grade, grade);
}

static u32 compose(u32 base, u32 mark)
{
	return textlcd_pair_value(compositions, ARRAY_SIZE(compositions), base << 16 | mark);
}

/* The one character that is @base with the combining @mark, or 0. */
u32 textlcd_compose(u32 base, u32 mark)
{
	if (mark < COMBINING_GRAVE || mark > 0xffff || base > 0xffff)
		return 0;

	/* These three are other spellings of the common marks. */
	switch (mark) {
	case COMBINING_GRAVE_TONE:
		return compose(base, COMBINING_GRAVE);
	case COMBINING_ACUTE_TONE:
		return compose(base, COMBINING_ACUTE);
	case COMBINING_DIALYTIKA_TONOS:
		return compose(compose(base, COMBINING_DIAERESIS), COMBINING_ACUTE);
	default:
		return compose(base, mark);
	}
}

/*
 * The ROMs have no voiced kana, only the two marks. This gives the one that
 * belongs in the cell after @ch, U+FF9E or U+FF9F, or 0 if @ch needs none.
 */
u32 textlcd_kana_mark(u32 ch)
{
	if (ch < FIRST_KANA)
		return 0;

	return textlcd_pair_value(kana_marks, ARRAY_SIZE(kana_marks), ch);
}

/* Windows-1252. Its five unassigned bytes give the C1 control of that value. */
u32 textlcd_from_cp1252(u8 byte)
{
	static const u16 from_0x80[] = {
		0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
		0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008d, 0x017d, 0x008f,
		0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
		0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178,
	};

	return byte >= 0x80 && byte <= 0x9f ? from_0x80[byte - 0x80] : byte;
}
