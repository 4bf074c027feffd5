/* SPDX-License-Identifier: GPL-2.0 */
/* The HD44780 instruction set, which every supported controller speaks */

#ifndef TEXTLCD_INSTRUCTIONS_H
#define TEXTLCD_INSTRUCTIONS_H

#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/types.h>

#define TEXTLCD_CLEAR			BIT(0)
#define TEXTLCD_HOME			BIT(1)

#define TEXTLCD_ENTRY			BIT(2)
#define TEXTLCD_ENTRY_INCREMENT		BIT(1)
#define TEXTLCD_ENTRY_SHIFT		BIT(0)

#define TEXTLCD_CONTROL			BIT(3)
#define TEXTLCD_CONTROL_DISPLAY		BIT(2)
#define TEXTLCD_CONTROL_CURSOR		BIT(1)
#define TEXTLCD_CONTROL_BLINK		BIT(0)

#define TEXTLCD_SHIFT			BIT(4)
#define TEXTLCD_SHIFT_DISPLAY		BIT(3)
#define TEXTLCD_SHIFT_RIGHT		BIT(2)

#define TEXTLCD_FUNCTION		BIT(5)
#define TEXTLCD_FUNCTION_8BIT		BIT(4)
#define TEXTLCD_FUNCTION_TWO_LINES	BIT(3)
#define TEXTLCD_FUNCTION_TALL		BIT(2)
#define TEXTLCD_FUNCTION_EXTENDED	BIT(0)

#define TEXTLCD_SET_CGRAM		BIT(6)
#define TEXTLCD_SET_DDRAM		BIT(7)

/* What 1x and 4x-7x mean on an ST7032 while TEXTLCD_FUNCTION_EXTENDED is set */
#define TEXTLCD_EXT_OPCODE		GENMASK(7, 4)
#define TEXTLCD_EXT_BIAS		0x10
#define TEXTLCD_EXT_SET_ICON		0x40
#define TEXTLCD_EXT_POWER		0x50
#define TEXTLCD_EXT_POWER_ICONS		BIT(3)
#define TEXTLCD_EXT_POWER_BOOSTER	BIT(2)
#define TEXTLCD_EXT_POWER_CONTRAST	GENMASK(1, 0)
#define TEXTLCD_EXT_FOLLOWER		0x60
#define TEXTLCD_EXT_FOLLOWER_ON		BIT(3)
#define TEXTLCD_EXT_FOLLOWER_RATIO	GENMASK(2, 0)
#define TEXTLCD_EXT_CONTRAST		0x70
#define TEXTLCD_EXT_CONTRAST_LOW	GENMASK(3, 0)
#define TEXTLCD_EXT_MAX_CONTRAST	63

/* Display memory in two-line mode; one-line mode has one line of twice the length */
#define TEXTLCD_LINE_LENGTH		40
#define TEXTLCD_SECOND_LINE		0x40

#define TEXTLCD_GLYPHS			8
#define TEXTLCD_GLYPH_ROWS		8
#define TEXTLCD_DOT_COLUMNS		5
#define TEXTLCD_DOTS			GENMASK(TEXTLCD_DOT_COLUMNS - 1, 0)

/* The highest bit that is set names the instruction; the rest are its arguments. */
static inline u8 textlcd_opcode(u8 instruction)
{
	return instruction ? BIT(__fls(instruction)) : 0;
}

#endif
