// SPDX-License-Identifier: GPL-2.0
/*
 * Pairs the pulses of a 4-bit bus into bytes.
 *
 * After a wake-up, the pairs are those that the controller made. Before the first one, they
 * have to be worked out from RS, which is the same for both halves, or from the pauses.
 */

#include <err.h>

#include "nibbles.h"

#define TO_8_BITS		3
#define TO_4_BITS		2
#define HD44780_KNOCKS		3
#define WS0010_KNOCKS		5
/* A longer run is looked at from nearer its end. */
#define MAX_KNOCKS		16
/* Fewer pulses than this before a wake-up are the noise of a host that is starting. */
#define MIN_TRAFFIC		8
/* A gap this many times its neighbours is a pause. */
#define PAUSE_FACTOR		4
#define LONG_SILENCE_NS		100000000

static int nibble_at(const struct capture *cap, int i)
{
	return cap->writes[i].value >> 4;
}

static bool is_instruction(const struct capture *cap, int i, int nibble)
{
	return i < cap->write_count && !cap->writes[i].is_data && nibble_at(cap, i) == nibble;
}

static int run_length(const struct capture *cap, int i, int nibble)
{
	int length = 0;

	while (length < MAX_KNOCKS && is_instruction(cap, i + length, nibble))
		length++;
	return length;
}

/* Returns the length of a wake-up at @i that works from any state, or 0. */
static int wake_up_length(const struct capture *cap, int i)
{
	int threes = run_length(cap, i, TO_8_BITS), zeroes = run_length(cap, i, 0);

	if ((threes >= HD44780_KNOCKS || zeroes >= WS0010_KNOCKS) &&
	    is_instruction(cap, i + threes + zeroes, TO_4_BITS))
		return threes + zeroes + 1;
	return 0;
}

/* Just after power-on, a 2 and a function set will do. */
static bool is_short_wake_up(const struct capture *cap, int i)
{
	return run_length(cap, i + run_length(cap, i, TO_8_BITS), TO_4_BITS) >= 2;
}

/* Returns the number of pulses if there is none. */
static int find_wake_up(const struct capture *cap)
{
	bool powering_on = true;
	int i;

	for (i = 0; i < cap->write_count; i++) {
		if (wake_up_length(cap, i) || (powering_on && is_short_wake_up(cap, i)))
			break;
		powering_on = !i && (nibble_at(cap, i) == 0xf || !nibble_at(cap, i));
	}
	return i;
}

bool has_wake_up(const struct capture *cap)
{
	return find_wake_up(cap) < cap->write_count;
}

static long long gap_before(const struct capture *cap, int i)
{
	return cap->writes[i].start_ns - cap->writes[i - 1].end_ns;
}

/* Hosts send neither 00 nor a switch to 8 bits in the midst of their work. */
static bool pairs_well(const struct capture *cap, int first, int end)
{
	for (int i = first; i + 1 < end; i += 2)
		if (cap->writes[i].is_data != cap->writes[i + 1].is_data ||
		    is_instruction(cap, i, TO_8_BITS) || run_length(cap, i, 0) >= 2)
			return false;
	return true;
}

/* Returns the first pulse that begins a byte, 0 or 1, or else -1. */
static int find_phase(const struct capture *cap, int end)
{
	bool fits[2] = { pairs_well(cap, 0, end), pairs_well(cap, 1, end) };
	bool rs_changes = false;
	int pauses[2] = { };

	for (int i = 1; i < end; i++) {
		rs_changes |= cap->writes[i].is_data != cap->writes[i - 1].is_data;
		if (i > 1 && i + 1 < end &&
		    gap_before(cap, i) > PAUSE_FACTOR * gap_before(cap, i - 1) &&
		    gap_before(cap, i) > PAUSE_FACTOR * gap_before(cap, i + 1))
			pauses[i % 2]++;
	}
	for (int phase = 0; phase < 2; phase++)
		if (fits[phase] && (rs_changes ? !fits[!phase] : pauses[phase] && !pauses[!phase]))
			return phase;
	return -1;
}

static void add_nibble(struct capture *cap, int i)
{
	add_step(cap, TEXTLCD_OP_NIBBLE, nibble_at(cap, i), &cap->writes[i], &cap->writes[i]);
}

static void add_byte(struct capture *cap, int i)
{
	const struct write *high = &cap->writes[i], *low = high + 1;

	if (high->is_data != low->is_data)
		input_fail(&cap->in, low->line,
			   "RS changes between the halves of a byte, so a pulse is missing or false; sample faster");
	add_step(cap, high->is_data ? TEXTLCD_OP_DATA : TEXTLCD_OP_CMD,
		 nibble_at(cap, i) << 4 | nibble_at(cap, i + 1), high, low);
}

static void add_mid_stream(struct capture *cap, int end)
{
	bool wakes_later = end < cap->write_count;
	int phase = wakes_later && end < MIN_TRAFFIC ? -1 : find_phase(cap, end);

	if (phase < 0 && wakes_later) {
		input_note(&cap->in, cap->writes->line, "skipped %d pulse(s) before the wake-up",
			   end);
		return;
	}
	if (phase < 0)
		errx(EXIT_BAD_INPUT,
		     "%s: cannot pair the pulses into bytes; record from power-on, check the order of d4 to d7, and on an 8-bit bus record d0 to d3 too",
		     cap->in.name);

	input_note(&cap->in, cap->writes->line, "the capture starts in mid-stream%s",
		   phase ? ", with half a byte that is skipped" : "");
	for (int i = phase; i + 1 < end; i += 2)
		add_byte(cap, i);
	if ((end - phase) % 2)
		input_note(&cap->in, cap->writes[end - 1].line, "skipped half a byte");
}

/* Each pulse is a whole instruction until one selects 4 bits. Returns the pulse after that. */
static int add_8_bit_mode(struct capture *cap, int i)
{
	while (i < cap->write_count) {
		if (cap->writes[i].is_data)
			input_fail(&cap->in, cap->writes[i].line,
				   "data comes while the controller is in 8-bit mode; on an 8-bit bus, record d0 to d3 too");
		add_nibble(cap, i);
		if (nibble_at(cap, i++) == TO_4_BITS)
			break;
	}
	return i;
}

/* Was the host reset between the halves of a byte? */
static bool is_abandoned_half(const struct capture *cap, int i)
{
	/* Zeroes do not leave 4-bit mode, so with their 2 they must make whole bytes. */
	if (wake_up_length(cap, i))
		return !nibble_at(cap, i) && wake_up_length(cap, i) % 2;

	return wake_up_length(cap, i + 1) &&
	       (cap->writes[i].is_data || !wake_up_length(cap, i + 2));
}

/* A half that closely follows a byte, and is followed by silence, was no first half. */
static void skip_last_half(const struct capture *cap, int i)
{
	if (cap->now.ns - cap->writes[i].end_ns > LONG_SILENCE_NS &&
	    gap_before(cap, i) < LONG_SILENCE_NS)
		input_fail(&cap->in, cap->writes[i].line,
			   "half a byte is left over, so a pulse is missing or false; sample faster");
	input_note(&cap->in, cap->writes[i].line,
		   "the capture ends inside a byte, which is skipped");
}

static void add_from_wake_up(struct capture *cap, int i)
{
	add_nibble(cap, i);
	cap->start_up = cap->step_count - 1;
	i = nibble_at(cap, i) == TO_4_BITS ? i + 1 : add_8_bit_mode(cap, i + 1);

	while (i < cap->write_count) {
		if (i + 1 == cap->write_count) {
			skip_last_half(cap, i++);
		} else if (is_abandoned_half(cap, i)) {
			input_note(&cap->in, cap->writes[i++].line,
				   "skipped half a byte before a wake-up");
		} else if (wake_up_length(cap, i)) {
			i = add_8_bit_mode(cap, i);
		} else if (cap->writes[i].after_odd_reads || cap->writes[i + 1].after_odd_reads) {
			input_fail(&cap->in, cap->writes[i].line,
				   "half a read comes before this byte, so a pulse is missing or false; sample faster");
		} else if (is_instruction(cap, i, TO_8_BITS)) {
			add_nibble(cap, i);
			add_nibble(cap, i + 1);
			i = add_8_bit_mode(cap, i + 2);
		} else {
			add_byte(cap, i);
			i += 2;
		}
	}
}

void add_nibble_steps(struct capture *cap)
{
	int wake_up = find_wake_up(cap);

	if (wake_up)
		add_mid_stream(cap, wake_up);
	if (wake_up < cap->write_count)
		add_from_wake_up(cap, wake_up);
}
