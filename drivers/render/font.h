/* SPDX-License-Identifier: GPL-2.0 */
/* The built-in 5x8 font, for the characters that a ROM lacks. */
#ifndef TEXTLCD_FONT_H
#define TEXTLCD_FONT_H

#include <linux/types.h>

bool textlcd_font_glyph(u32 ch, u8 rows[8]);
u32 textlcd_font_shape(u32 ch);

#endif
