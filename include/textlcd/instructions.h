/* SPDX-License-Identifier: GPL-2.0 */
/* The instructions that every controller shares. What one adds is in drivers/controllers. */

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

#define TEXTLCD_SET_CGRAM		BIT(6)
#define TEXTLCD_SET_DDRAM		BIT(7)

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
