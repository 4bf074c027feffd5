// SPDX-License-Identifier: GPL-2.0
/* Reads the enable pulses of a parallel bus, and finds out how wide it is. */

#include <err.h>

#include "../explain.h"
#include "nibbles.h"
#include "parallel.h"

#define WRITE_PINS	(LOW_DATA_PINS | HIGH_DATA_PINS | PIN_BIT(PIN_RS))
#define FUNCTION_SET_8	(INSTR_FUNCTION | FUNCTION_8_BIT)

struct pulses {
	bool rise_seen;
	bool odd_reads;
	bool after_data_read;
	bool noted_data_read;
	bool noted_late_change;
};

static bool selects_8_bits(const struct write *write)
{
	return !write->is_data && (write->value & HIGH_DATA_PINS) == FUNCTION_SET_8;
}

static void note_doubts(const struct capture *cap, struct pulses *pulses, bool is_data)
{
	if ((cap->before.high ^ cap->now.high) & WRITE_PINS && !pulses->noted_late_change) {
		input_note(&cap->in, cap->now.line,
			   "a line changes just as %s falls; its earlier level is taken, here and later",
			   channel_name(cap, PIN_E));
		pulses->noted_late_change = true;
	}
	if (is_data && pulses->after_data_read && !pulses->noted_data_read) {
		input_note(&cap->in, cap->now.line,
			   "a skipped read of data has moved the address, so this data lands too early");
		pulses->noted_data_read = true;
	}
}

/* The controller takes what the lines held while E was still high. */
static void take_pulse(struct capture *cap, struct pulses *pulses)
{
	struct write write = {
		.start_ns = cap->now.ns,
		.end_ns = cap->now.ns,
		.line = cap->now.line,
		.value = cap->before.high,
		.is_data = cap->before.high & PIN_BIT(PIN_RS),
		.after_odd_reads = pulses->odd_reads,
	};

	/* Pull-ups hold E high until the host has set up its pins. */
	if (!pulses->rise_seen && !selects_8_bits(&write)) {
		input_note(&cap->in, write.line, "skipped a pulse that began before the capture");
		return;
	}
	if (read_pins(cap, &cap->before, PIN_BIT(PIN_RW))) {
		pulses->odd_reads = !pulses->odd_reads;
		pulses->after_data_read |= write.is_data;
		return;
	}

	read_pins(cap, &cap->before, WRITE_PINS);
	note_doubts(cap, pulses, write.is_data);
	add_write(cap, write);
	pulses->odd_reads = false;
	pulses->after_data_read = false;
}

static unsigned int changing_data_pins(const struct capture *cap)
{
	unsigned int pins = 0;

	for (int i = 1; i < cap->write_count; i++)
		pins |= cap->writes[i].value ^ cap->writes->value;
	return pins;
}

/* Lines that nothing drives yet may come before it, all high or all low. */
static bool opens_with_8_bits(const struct capture *cap)
{
	for (int i = 0; i < cap->write_count; i++)
		if (cap->writes[i].value && cap->writes[i].value != 0xff)
			return selects_8_bits(&cap->writes[i]);
	return false;
}

static void read_8_bits(struct capture *cap)
{
	if (cap->wiring.by_probe_names && !opens_with_8_bits(cap))
		errx(EXIT_BAD_INPUT,
		     "%s: D0 to D7 may be the analyser's probes, as no start-up shows that they are the data lines; pass --channels d0=NAME,...,d7=NAME, or d4 to d7 alone for a 4-bit bus",
		     cap->in.name);
	for (const struct write *write = cap->writes; write < cap->writes + cap->write_count;
	     write++)
		if (!write->is_data && (write->value & HIGH_DATA_PINS) == INSTR_FUNCTION)
			input_fail(&cap->in, write->line,
				   "the instruction %02X selects a 4-bit bus; if it is one, pass --channels d0=,d1=,d2=,d3=",
				   write->value);
	cap->bus_width = 8;
	add_byte_steps(cap);
}

static void read_4_bits(struct capture *cap)
{
	if (cap->wiring.pins & LOW_DATA_PINS)
		input_note(&cap->in, cap->writes->line,
			   "this is a 4-bit bus, so the data lines d0 to d3 are not read");
	cap->bus_width = 4;
	add_nibble_steps(cap);
	if (cap->wiring.by_probe_names && cap->start_up < 0)
		input_note(&cap->in, cap->writes->line,
			   "D4 to D7 are taken as the data lines; if they are the analyser's probes, pass --channels");
}

void read_parallel_bus(struct capture *cap)
{
	struct pulses pulses = { };
	unsigned int changing;

	while (next_levels(cap)) {
		pulses.rise_seen |= pin_rose(cap, PIN_E);
		if (pin_fell(cap, PIN_E))
			take_pulse(cap, &pulses);
	}
	if (!cap->write_count)
		return;

	/* All eight lines of a 4-bit bus may have been recorded. */
	changing = changing_data_pins(cap);
	if (!(cap->wiring.pins & LOW_DATA_PINS) || has_wake_up(cap) ||
	    (changing && !(changing & LOW_DATA_PINS)))
		read_4_bits(cap);
	else
		read_8_bits(cap);
}
