/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_SEQUENCE_H
#define TEXTLCD_SEQUENCE_H

#include <linux/bits.h>
#include <linux/types.h>

#include <textlcd/controller.h>

#include "chip.h"

#define TEXTLCD_MAX_STEPS	1024
#define TEXTLCD_MAX_DELAY_US	5000000

static inline unsigned int textlcd_step_op(u32 step)
{
	return step >> 24;
}

static inline u32 textlcd_step_arg(u32 step)
{
	return step & GENMASK(23, 0);
}

/* @bus_width is 4 or 8 on a parallel bus, and 0 on a serial one. */
struct textlcd_sequence {
	const u32 *steps;
	unsigned int count;
	unsigned int bus_width;
};

/**
 * struct textlcd_action - one thing to do on the wire
 * @step: what to do, in the form of a step
 * @slow: it may keep the controller busy for as long as a clear
 * @min_busy_us: it keeps a controller that is waking up busy for this long
 * @switches_on: it switches the display on
 */
struct textlcd_action {
	u32 step;
	bool slow;
	u32 min_busy_us;
	bool switches_on;
};

/**
 * struct textlcd_player - a place in a sequence; set the first two and zero the rest
 * @sequence: what is being played
 * @chip: follows what is sent
 * @next: the next step
 * @mid_step: only the first nibble of that step has gone
 * @pulses: instructions and nibbles sent so far
 * @four_bit: the controller is in 4-bit mode
 * @holding: it holds the first half of a byte
 * @held: that half
 */
struct textlcd_player {
	const struct textlcd_sequence *sequence;
	struct textlcd_chip *chip;
	unsigned int next;
	bool mid_step;
	unsigned int pulses;
	bool four_bit;
	bool holding;
	u8 held;
};

static inline bool textlcd_is_slow(u8 instruction)
{
	return instruction && instruction < TEXTLCD_ENTRY;
}

bool textlcd_player_next(struct textlcd_player *player, struct textlcd_action *action);
bool textlcd_player_before_data(const struct textlcd_player *player);
const char *textlcd_sequence_check(const struct textlcd_sequence *sequence,
				   struct textlcd_chip *chip, unsigned int *bad_step);

#endif
