/* SPDX-License-Identifier: GPL-2.0 */
/* The LED drivers that light the boards with an AiP31068 */

#ifndef TEXTLCD_LED_CHIP_H
#define TEXTLCD_LED_CHIP_H

#include <linux/i2c.h>

#include <textlcd/backend.h>

struct textlcd_led_setting {
	u8 reg;
	u8 value;
};

/**
 * struct textlcd_led_chip - a kind of chip, as it is wired on one board
 * @name: for the log
 * @address: its I2C address
 * @reset: the write that resets it, or NULL
 * @setup: what it needs after a reset; none of it disturbs a chip that is lit
 * @setup_count: entries in @setup
 * @wake_us: the time from @setup until the chip accepts levels
 * @channels: 1, or TEXTLCD_CHANNELS
 * @level_reg: the register of each channel, if @set does not know it
 * @set: sends the levels, each 0 to 255
 */
struct textlcd_led_chip {
	const char *name;
	u8 address;
	const struct textlcd_led_setting *reset;
	const struct textlcd_led_setting *setup;
	unsigned int setup_count;
	unsigned int wake_us;
	unsigned int channels;
	u8 level_reg[TEXTLCD_CHANNELS];
	int (*set)(const struct textlcd_led_chip *leds, struct i2c_client *client,
		   const u8 *levels);
};

extern const struct textlcd_led_chip textlcd_grove_v4_leds;
extern const struct textlcd_led_chip textlcd_grove_v5_leds;
extern const struct textlcd_led_chip textlcd_pca9633_leds;
extern const struct textlcd_led_chip textlcd_dfrobot_v1_0_led;
extern const struct textlcd_led_chip textlcd_dfrobot_v1_1_led;
extern const struct textlcd_led_chip textlcd_dfrobot_v1_1_leds;
extern const struct textlcd_led_chip textlcd_dfrobot_v2_0_leds;
extern const struct textlcd_led_chip textlcd_waveshare_mono_led;

int textlcd_led_chip_set_up(const struct textlcd_led_chip *leds, struct i2c_client *client);

#endif
