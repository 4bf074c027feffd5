/* SPDX-License-Identifier: GPL-2.0 */
/* A 4-bit panel behind a chip that puts each byte of a transfer on eight pins */

#ifndef TEXTLCD_EXPANDER_H
#define TEXTLCD_EXPANDER_H

#include <textlcd/backend.h>

/*
 * The queue is long enough to make a transfer's header negligible, and short enough not to
 * hog the bus.
 */
#define TEXTLCD_EXPANDER_QUEUE	128

/* In the order of textlcd,pin-map */
enum textlcd_signal {
	TEXTLCD_SIGNAL_RS,
	TEXTLCD_SIGNAL_RW,
	TEXTLCD_SIGNAL_E,
	TEXTLCD_SIGNAL_BACKLIGHT,
	TEXTLCD_SIGNAL_D4,
	TEXTLCD_SIGNALS = TEXTLCD_SIGNAL_D4 + 4
};

/**
 * struct textlcd_expander - the queue of pin states; a backend fills in the first nine
 * @wire: the core's side
 * @write: put @count states on the pins, one after another
 * @max_states: the most that @write takes; a @write that fails may lower it
 * @state_ns: the least time that a state lasts
 * @header_ns: the least time from a call of @write until its first state begins to travel
 * @pin: the bit of each signal in a state
 * @backlight_active_low: the polarity of that pin
 * @backlight: that pin is lit while this is not 0; by default the wire's brightness
 * @no_padding: states are too costly to repeat, so the worker sleeps through every busy time
 * @state: the pins after the last state that was queued
 * @busy_ns: how long the controller is busy after that state
 * @count: states in @queue
 * @first_latch: how many of them it takes until E first falls, or 0 if it does not
 * @queue: states that have not been sent
 */
struct textlcd_expander {
	struct textlcd_wire wire;
	int (*write)(struct textlcd_expander *expander, const u8 *states, size_t count);
	size_t max_states;
	u32 state_ns;
	u32 header_ns;
	u8 pin[TEXTLCD_SIGNALS];
	bool backlight_active_low;
	const unsigned int *backlight;
	bool no_padding;

	u8 state;
	u32 busy_ns;
	size_t count;
	size_t first_latch;
	u8 queue[TEXTLCD_EXPANDER_QUEUE];
};

static inline struct textlcd_expander *to_textlcd_expander(struct textlcd_wire *wire)
{
	return container_of(wire, struct textlcd_expander, wire);
}

/* For &struct textlcd_backend */
int textlcd_expander_instruction(struct textlcd_wire *wire, u8 byte, u32 busy_ns);
int textlcd_expander_data(struct textlcd_wire *wire, const u8 *bytes, size_t len);
int textlcd_expander_nibble(struct textlcd_wire *wire, bool rs, u8 nibble, u32 busy_ns);
int textlcd_expander_finish(struct textlcd_wire *wire);
int textlcd_expander_set_backlight(struct textlcd_wire *wire);

/* What every &struct textlcd_backend on an expander begins with */
#define TEXTLCD_EXPANDER_OPERATIONS				\
	.instruction = textlcd_expander_instruction,		\
	.data = textlcd_expander_data,				\
	.nibble = textlcd_expander_nibble,			\
	.finish = textlcd_expander_finish

int textlcd_expander_rest(struct textlcd_expander *expander, u8 pins, bool just_powered);
void textlcd_expander_set_pins(struct textlcd_expander *expander, const u32 *map);
int textlcd_expander_read_pins(struct textlcd_expander *expander, const u32 *default_map);
int devm_textlcd_expander_register(struct textlcd_expander *expander);

#endif
