/* SPDX-License-Identifier: GPL-2.0 */
/* The little of Unicode that a character display needs. */
#ifndef TEXTLCD_UNICODE_H
#define TEXTLCD_UNICODE_H

#include <linux/types.h>

#define TEXTLCD_UNKNOWN_CHAR	0xfffd

u32 textlcd_look_alike(u32 ch);
u32 textlcd_stand_in(u32 ch);
u32 textlcd_compose(u32 base, u32 mark);
bool textlcd_is_zero_width(u32 ch);
u32 textlcd_kana_mark(u32 ch);
u32 textlcd_from_cp1252(u8 byte);

#endif
