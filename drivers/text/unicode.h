/* SPDX-License-Identifier: GPL-2.0 */
/* The little of Unicode that a character display needs. */
#ifndef TEXTLCD_UNICODE_H
#define TEXTLCD_UNICODE_H

#include <linux/types.h>

#include <textlcd/width.h>

#define TEXTLCD_UNKNOWN_CHAR	0xfffd

/* ROM A00 has these two and Unicode does not, so they take code points for internal use. */
#define TEXTLCD_X_BAR		0xfdd0
#define TEXTLCD_RAISED_MINUS_1	0xfdd1

/* How much is lost when one character is shown for another; see tables/stand-ins.txt. */
enum textlcd_grade {
	TEXTLCD_EXACT,
	TEXTLCD_SAME,
	TEXTLCD_PLAINER,
	TEXTLCD_UNCLEAR,
	TEXTLCD_OTHER,
};

/**
 * struct textlcd_reading - one of the characters that can be shown for another
 * @ch: the one to show
 * @link: its place in the chain of stand-ins; @ch is this, or its capital
 * @grade: how much is lost by showing it
 */
struct textlcd_reading {
	u32 ch;
	u32 link;
	enum textlcd_grade grade;
};

static inline struct textlcd_reading textlcd_first_reading(u32 ch)
{
	return (struct textlcd_reading){ .ch = ch, .link = ch, .grade = TEXTLCD_EXACT };
}

u32 textlcd_look_alike(u32 ch);
void textlcd_next_reading(struct textlcd_reading *reading);
u32 textlcd_compose(u32 base, u32 mark);
u32 textlcd_kana_mark(u32 ch);
u32 textlcd_from_cp1252(u8 byte);

#endif
