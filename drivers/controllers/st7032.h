/* SPDX-License-Identifier: GPL-2.0 */
/* The ST7032, and what the ST7036 shares with it */

#ifndef TEXTLCD_ST7032_H
#define TEXTLCD_ST7032_H

#include <textlcd/controller.h>

/* In the function set */
#define ST7032_TABLE_1		BIT(0)

/* The instructions 1x and 4x-7x of table 1 */
#define ST7032_BIAS		0x10
#define ST7032_BIAS_183_HZ	4
#define ST7032_ICON_ADDRESS	0x40
#define ST7032_POWER		0x50
#define ST7032_POWER_ICONS	BIT(3)
#define ST7032_POWER_BOOSTER	BIT(2)
#define ST7032_POWER_CONTRAST	GENMASK(1, 0)
#define ST7032_FOLLOWER		0x60
#define ST7032_FOLLOWER_ON	BIT(3)
#define ST7032_FOLLOWER_RATIO	GENMASK(2, 0)
#define ST7032_CONTRAST		0x70
#define ST7032_VALUE		GENMASK(3, 0)

#define ST7032_SETTLE_MS	200

/* In the order of the datasheet's start-up */
enum {
	ST7032_REG_BIAS = TEXTLCD_FIRST_OWN_REG,
	ST7032_REG_CONTRAST,
	ST7032_REG_POWER,
	ST7032_REG_FOLLOWER,
	ST7032_REGS
};

/* The table, the opcode, its bits that vary, and the value after reset */
#define ST7032_REGISTERS \
	[ST7032_REG_BIAS]	= { 1, ST7032_BIAS, ST7032_VALUE, 0x14 }, \
	[ST7032_REG_CONTRAST]	= { 1, ST7032_CONTRAST, ST7032_VALUE, 0x70 }, \
	[ST7032_REG_POWER]	= { 1, ST7032_POWER, ST7032_VALUE, 0x52 }, \
	[ST7032_REG_FOLLOWER]	= { 1, ST7032_FOLLOWER, ST7032_VALUE, 0x62 }

extern const struct textlcd_controller textlcd_st7032;
extern const struct textlcd_field_property textlcd_st7032_properties[];

void textlcd_st7032_apply(u8 *reg, const struct textlcd_request *request);
unsigned int textlcd_st7032_contrast(const u8 *reg);

#endif
