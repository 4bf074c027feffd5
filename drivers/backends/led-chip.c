// SPDX-License-Identifier: GPL-2.0
/* The LED drivers that light the boards with an AiP31068 */

#include <linux/delay.h>
#include <linux/minmax.h>

#include "led-chip.h"

#define PCA9633_MODE1		0x00
#define PCA9633_MODE2		0x01
#define PCA9633_LEDOUT		0x08
#define PCA9633_WAKE_US		500

#define SGM31323_CONTROL	0x00
#define SGM31323_RESET		0x07
#define SGM31323_ENABLE		0x04
#define SGM31323_STEPS		192

#define SN3193_SHUTDOWN		0x00
#define SN3193_MODE		0x02
#define SN3193_CURRENT		0x03
#define SN3193_LEVEL		0x04
#define SN3193_LATCH		0x07
#define SN3193_RESET		0x2f

int textlcd_led_chip_set_up(const struct textlcd_led_chip *leds, struct i2c_client *client)
{
	unsigned int i;
	int ret;

	for (i = 0; i < leds->setup_count; i++) {
		ret = i2c_smbus_write_byte_data(client, leds->setup[i].reg, leds->setup[i].value);
		if (ret)
			return ret;
	}
	fsleep(leds->wake_us);

	return 0;
}

static int textlcd_set_levels(const struct textlcd_led_chip *leds, struct i2c_client *client,
			      const u8 *levels)
{
	unsigned int i;
	int ret = 0;

	for (i = 0; i < leds->channels && !ret; i++)
		ret = i2c_smbus_write_byte_data(client, leds->level_reg[i], levels[i]);

	return ret;
}

/* These wake the chip, and make each output an open drain that follows its own PWM. */
static const struct textlcd_led_setting pca9633_setup[] = {
	{ PCA9633_MODE1, 0x00 }, { PCA9633_MODE2, 0x20 }, { PCA9633_LEDOUT, 0xaa },
};

#define PCA9633_AT(i2c_address, channel_count, ...) {		\
	.name = "PCA9633",					\
	.address = i2c_address,					\
	.setup = pca9633_setup,					\
	.setup_count = ARRAY_SIZE(pca9633_setup),		\
	.wake_us = PCA9633_WAKE_US,				\
	.channels = channel_count,				\
	.level_reg = { __VA_ARGS__ },				\
	.set = textlcd_set_levels,				\
}

const struct textlcd_led_chip textlcd_grove_v4_leds = PCA9633_AT(0x62, 3, 0x04, 0x03, 0x02);
const struct textlcd_led_chip textlcd_pca9633_leds = PCA9633_AT(0x60, 3, 0x04, 0x03, 0x02);
const struct textlcd_led_chip textlcd_dfrobot_v1_0_led = PCA9633_AT(0x60, 1, 0x02);

/* A level is a current, and the lowest is not 0, so a dark channel is switched off. */
static int sgm31323_set(const struct textlcd_led_chip *leds, struct i2c_client *client,
			const u8 *levels)
{
	u8 currents[TEXTLCD_CHANNELS] = {}, enable = 0;
	unsigned int i;
	int ret;

	for (i = 0; i < TEXTLCD_CHANNELS; i++) {
		if (!levels[i])
			continue;
		currents[i] = DIV_ROUND_UP(levels[i] * SGM31323_STEPS, U8_MAX) - 1;
		enable |= BIT(2 * i);
	}

	ret = textlcd_set_levels(leds, client, currents);
	if (ret)
		return ret;

	return i2c_smbus_write_byte_data(client, SGM31323_ENABLE, enable);
}

static const struct textlcd_led_setting sgm31323_reset = { SGM31323_CONTROL, SGM31323_RESET };

const struct textlcd_led_chip textlcd_grove_v5_leds = {
	.name = "SGM31323",
	.address = 0x30,
	.reset = &sgm31323_reset,
	.channels = TEXTLCD_CHANNELS,
	.level_reg = { 0x06, 0x07, 0x08 },
	.set = sgm31323_set,
};

/* Every board with this chip has one colour, which follows the brightest channel. */
static int sn3193_set(const struct textlcd_led_chip *leds, struct i2c_client *client,
		      const u8 *levels)
{
	u8 level = leds->channels == 1 ? levels[0] : max3(levels[0], levels[1], levels[2]);
	int ret = i2c_smbus_write_byte_data(client, SN3193_LEVEL, level);

	if (ret)
		return ret;

	return i2c_smbus_write_byte_data(client, SN3193_LATCH, 0);
}

static const struct textlcd_led_setting sn3193_reset = { SN3193_RESET, 0 };

#define SN3193_SETTINGS	3

/*
 * The chip starts at its highest current, so the board maker's current is set before it is
 * enabled.
 */
static const struct textlcd_led_setting sn3193_10_ma[SN3193_SETTINGS] = {
	{ SN3193_CURRENT, 0x04 }, { SN3193_MODE, 0x00 }, { SN3193_SHUTDOWN, 0x20 },
};

static const struct textlcd_led_setting sn3193_42_ma[SN3193_SETTINGS] = {
	{ SN3193_CURRENT, 0x00 }, { SN3193_MODE, 0x00 }, { SN3193_SHUTDOWN, 0x20 },
};

#define SN3193_WITH(current_setup, channel_count) {		\
	.name = "SN3193",					\
	.address = 0x6b,					\
	.reset = &sn3193_reset,					\
	.setup = current_setup,					\
	.setup_count = SN3193_SETTINGS,				\
	.channels = channel_count,				\
	.set = sn3193_set,					\
}

const struct textlcd_led_chip textlcd_dfrobot_v1_1_led = SN3193_WITH(sn3193_10_ma, 1);
/* The same board under its name with "rgb", whose users expect the files of a colour LED */
const struct textlcd_led_chip textlcd_dfrobot_v1_1_leds = SN3193_WITH(sn3193_10_ma, 3);
const struct textlcd_led_chip textlcd_waveshare_mono_led = SN3193_WITH(sn3193_42_ma, 1);

const struct textlcd_led_chip textlcd_dfrobot_v2_0_leds = {
	.name = "LED chip",
	.address = 0x2d,
	.channels = TEXTLCD_CHANNELS,
	.level_reg = { 0x01, 0x02, 0x03 },
	.set = textlcd_set_levels,
};
