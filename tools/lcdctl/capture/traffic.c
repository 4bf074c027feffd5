// SPDX-License-Identifier: GPL-2.0
/* What the readers of all buses share: the levels that they read, and the lists that they fill. */

#include <err.h>
#include <stdlib.h>

#include "../explain.h"
#include "traffic.h"

#define LIST_GROWTH		4096
#define ROUNDED_WAIT_US		100000
#define LONGEST_WAIT_US		3600000000U

/* The driver waits at least this long after every byte by itself. */
static const int own_wait_us[BUSES] = { [BUS_PARALLEL] = 53, [BUS_SPI] = 28, [BUS_STROBE] = 800 };

/* An edge on one of these could hide in a time without a level. */
#define TIMING_PINS	(PIN_BIT(PIN_E) | PIN_BIT(PIN_CLK) | PIN_BIT(PIN_CS) | PIN_BIT(PIN_STB))

static struct levels levels_of(const struct wiring *wiring, const struct sample *sample)
{
	struct levels levels = { .ns = sample->ns, .line = sample->line };

	for (unsigned int pins = wiring->pins; pins; pins &= pins - 1) {
		int pin = __builtin_ctz(pins);

		levels.high |= (sample->high >> wiring->channel[pin] & 1) << pin;
		levels.known |= (sample->known >> wiring->channel[pin] & 1) << pin;
	}
	return levels;
}

bool next_levels(struct capture *cap)
{
	struct sample sample;

	cap->before = cap->now;
	while (cap->is_csv ? csv_next(&cap->csv, &sample) : vcd_next(&cap->vcd, &sample)) {
		cap->seen_high |= sample.high;
		cap->seen_low |= sample.known & ~sample.high;
		cap->now = levels_of(&cap->wiring, &sample);
		if (cap->now.high == cap->before.high && cap->now.known == cap->before.known)
			continue;
		read_pins(cap, &cap->now, cap->before.known & TIMING_PINS);
		return true;
	}
	return false;
}

bool pin_rose(const struct capture *cap, enum pin pin)
{
	return cap->before.known & ~cap->before.high & cap->now.high & PIN_BIT(pin);
}

bool pin_fell(const struct capture *cap, enum pin pin)
{
	return cap->before.high & ~cap->now.high & PIN_BIT(pin);
}

const char *channel_name(const struct capture *cap, enum pin pin)
{
	return cap->recording.channels[cap->wiring.channel[pin]].name;
}

unsigned int read_pins(const struct capture *cap, const struct levels *levels, unsigned int pins)
{
	unsigned int unknown = pins & cap->wiring.pins & ~levels->known;

	if (unknown)
		input_fail(&cap->in, cap->now.line, "the channel %s is neither 0 nor 1 here",
			   channel_name(cap, __builtin_ctz(unknown)));
	return levels->high & pins;
}

static void *make_room(void *list, int count, size_t size)
{
	if (count % LIST_GROWTH)
		return list;
	list = reallocarray(list, count + LIST_GROWTH, size);
	if (!list)
		err(EXIT_FAILURE, "cannot hold the capture");
	return list;
}

void add_write(struct capture *cap, struct write write)
{
	if (cap->write_count == MAX_WRITES)
		input_fail(&cap->in, write.line,
			   "more than %d writes; export a shorter time, and check the channels",
			   MAX_WRITES);
	cap->writes = make_room(cap->writes, cap->write_count, sizeof(write));
	cap->writes[cap->write_count++] = write;
}

static void append(struct capture *cap, int op, unsigned int arg, int line)
{
	cap->steps = make_room(cap->steps, cap->step_count, sizeof(*cap->steps));
	cap->steps[cap->step_count++] = (struct step){ .op = op, .arg = arg, .line = line };
}

void add_step(struct capture *cap, int op, unsigned int arg, const struct write *first,
	      const struct write *last)
{
	long long us = cap->step_count ? (first->start_ns - cap->step_end_ns + 999) / 1000 : 0;

	if (us > LONGEST_WAIT_US) {
		input_note(&cap->in, first->line, "a wait of over an hour is taken as one hour");
		us = LONGEST_WAIT_US;
	}
	if (us > ROUNDED_WAIT_US)
		us = (us + 999) / 1000 * 1000;
	if (us > own_wait_us[cap->wiring.bus])
		append(cap, TEXTLCD_OP_DELAY, us, first->line);
	append(cap, op, arg, first->line);
	cap->step_end_ns = last->end_ns;
}

/* A start-up is a function set and the instructions that lead up to it. */
void add_byte_steps(struct capture *cap)
{
	int first_instruction = -1;

	for (int i = 0; i < cap->write_count; i++) {
		const struct write *write = &cap->writes[i];

		add_step(cap, write->is_data ? TEXTLCD_OP_DATA : TEXTLCD_OP_CMD, write->value,
			 write, write);
		if (write->is_data)
			first_instruction = -1;
		else if (first_instruction < 0)
			first_instruction = cap->step_count - 1;
		if (cap->start_up < 0 && instruction_of(write->value) == INSTR_FUNCTION)
			cap->start_up = first_instruction;
	}
}
