// SPDX-License-Identifier: GPL-2.0
/*
 * Reads SPI with an RS line, and the Brother's strobe bus. Both take a bit as the clock
 * rises, within a frame during which the select or the strobe is low.
 */

#include <string.h>

#include "serial.h"

#define BYTE_BITS	8
/* A gap this many times the clock's period is a pause. */
#define PAUSE_PERIODS	4

struct frame {
	bool start_seen;
	bool has_byte;
	int count;		/* of the bits of this byte */
	bool bits[BYTE_BITS];
	long long bit_ns[BYTE_BITS];
};

static long long gap_before(const struct frame *frame, int bit)
{
	return frame->bit_ns[bit] - frame->bit_ns[bit - 1];
}

static long long clock_period(const struct frame *frame)
{
	long long period = gap_before(frame, 1);

	for (int bit = 2; bit < BYTE_BITS; bit++)
		if (gap_before(frame, bit) < period)
			period = gap_before(frame, bit);
	return period;
}

/* Without the start of the frame, only the clock's pauses show where a byte begins. */
static bool is_whole_byte(const struct capture *cap, struct frame *frame)
{
	int longest = 1;

	for (int bit = 2; bit < BYTE_BITS; bit++)
		if (gap_before(frame, bit) > gap_before(frame, longest))
			longest = bit;
	if (gap_before(frame, longest) <= PAUSE_PERIODS * clock_period(frame))
		return true;

	if (cap->write_count) {
		if (gap_before(frame, longest) <=
		    frame->bit_ns[0] - cap->writes[cap->write_count - 1].end_ns)
			return true;
		input_fail(&cap->in, cap->now.line,
			   "the clock pauses inside a byte, and no select shows where bytes begin; record CS too");
	}

	input_note(&cap->in, cap->now.line, "skipped %d bit(s) before the first whole byte",
		   longest);
	frame->count -= longest;
	memmove(frame->bits, frame->bits + longest, frame->count * sizeof(*frame->bits));
	memmove(frame->bit_ns, frame->bit_ns + longest, frame->count * sizeof(*frame->bit_ns));
	return false;
}

/* The level of a line that changes with the clock could be either. */
static bool read_steady_pin(const struct capture *cap, enum pin pin)
{
	if (pin_rose(cap, pin) || pin_fell(cap, pin))
		input_fail(&cap->in, cap->now.line,
			   "%s changes just as %s rises; sample faster, and check the channels",
			   channel_name(cap, pin), channel_name(cap, PIN_CLK));
	return read_pins(cap, &cap->now, PIN_BIT(pin));
}

static void take_byte(struct capture *cap, struct frame *frame)
{
	bool spi = cap->wiring.bus == BUS_SPI;
	struct write write = {
		.start_ns = frame->bit_ns[0] - clock_period(frame),
		.end_ns = cap->now.ns,
		.line = cap->now.line,
		.is_data = spi ? read_steady_pin(cap, PIN_RS) : frame->has_byte,
	};

	for (int bit = 0; bit < BYTE_BITS; bit++)
		write.value |= frame->bits[bit] << (spi ? BYTE_BITS - 1 - bit : bit);
	add_write(cap, write);
	frame->has_byte = true;
	frame->count = 0;
}

static void take_bit(struct capture *cap, struct frame *frame)
{
	/* Lines that rise together with the supply carry no bit. */
	if (!frame->start_seen && !cap->write_count && !frame->count && !cap->before.high &&
	    cap->now.high == cap->wiring.pins)
		return;

	frame->bits[frame->count] = read_steady_pin(cap, PIN_DATA);
	frame->bit_ns[frame->count++] = cap->now.ns;
	if (frame->count == BYTE_BITS && (frame->start_seen || is_whole_byte(cap, frame)))
		take_byte(cap, frame);
}

static void end_frame(struct capture *cap, const struct frame *frame, enum pin select)
{
	/* On a strobe bus, only its place in the frame tells an instruction from data. */
	if (!frame->start_seen && frame->has_byte && (frame->count || select == PIN_STB)) {
		input_note(&cap->in, cap->now.line,
			   "skipped a transfer that began before the capture");
		cap->write_count = 0;
	} else if (frame->count && cap->write_count) {
		input_fail(&cap->in, cap->now.line,
			   "%s rises after %d bit(s) of a byte; sample faster, and check the channels",
			   channel_name(cap, select), frame->count);
	} else if (frame->count) {
		input_note(&cap->in, cap->now.line, "skipped %d bit(s) before the first whole byte",
			   frame->count);
	}
}

static void end_capture(const struct capture *cap, const struct frame *frame)
{
	if (!frame->start_seen && cap->wiring.bus == BUS_STROBE)
		input_fail(&cap->in, cap->now.line,
			   "the strobe %s never changes; check the channels",
			   channel_name(cap, PIN_STB));
	if (!frame->start_seen && frame->count)
		input_fail(&cap->in, cap->now.line,
			   "%d bit(s) are left over, and no select shows where bytes begin; record CS too",
			   frame->count);
	if (!frame->start_seen && cap->write_count)
		input_note(&cap->in, cap->writes->line,
			   "no select shows where bytes begin, so they are counted from here");
	if (frame->count)
		input_note(&cap->in, cap->now.line,
			   "the capture ends inside a byte, which is skipped");
}

/* The last clock of a frame may share a sample with the frame's end. */
static bool has_bit(const struct capture *cap, const struct frame *frame, enum pin select)
{
	return pin_rose(cap, PIN_CLK) &&
	       (!read_pins(cap, &cap->now, PIN_BIT(select)) ||
		(pin_rose(cap, select) && frame->count == BYTE_BITS - 1));
}

void read_serial_bus(struct capture *cap)
{
	enum pin select = cap->wiring.bus == BUS_SPI ? PIN_CS : PIN_STB;
	struct frame frame = { };

	while (next_levels(cap)) {
		if (pin_fell(cap, select))
			frame = (struct frame){ .start_seen = true };
		if (has_bit(cap, &frame, select))
			take_bit(cap, &frame);
		if (pin_rose(cap, select)) {
			end_frame(cap, &frame, select);
			frame = (struct frame){ .start_seen = true };
		}
	}
	end_capture(cap, &frame);
	add_byte_steps(cap);
}
