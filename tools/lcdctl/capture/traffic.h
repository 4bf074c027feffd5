/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_TRAFFIC_H
#define LCDCTL_TRAFFIC_H

#include "../sequence.h"
#include "csv.h"
#include "vcd.h"
#include "wiring.h"

#define MAX_WRITES	1000000

/* The panel's pins at one instant. The masks are of PIN_BIT(). */
struct levels {
	long long ns;
	int line;
	unsigned int high;
	unsigned int known;
};

/* An enable pulse, or a byte on a serial bus */
struct write {
	long long start_ns;
	long long end_ns;
	int line;
	unsigned char value;
	bool is_data;
	bool after_odd_reads;
};

/* A recording on its way from levels to writes, and from those to steps */
struct capture {
	struct input in;
	bool is_csv;
	struct csv csv;
	struct vcd vcd;
	struct recording recording;
	/* The channels that have been high, and those that have been low */
	uint64_t seen_high;
	uint64_t seen_low;
	struct wiring wiring;
	struct levels before;
	struct levels now;

	struct write *writes;
	int write_count;

	int bus_width;		/* 4 or 8, or 0 on a serial bus */
	struct step *steps;
	int step_count;
	int start_up;		/* the step that it begins with, or -1 */
	long long step_end_ns;
};

/* Moves on to the next instant at which a pin changes, or returns false at the end. */
bool next_levels(struct capture *cap);
bool pin_rose(const struct capture *cap, enum pin pin);
bool pin_fell(const struct capture *cap, enum pin pin);
const char *channel_name(const struct capture *cap, enum pin pin);
/* Exits if one of @pins has no level. One that has no channel is low. */
unsigned int read_pins(const struct capture *cap, const struct levels *levels, unsigned int pins);

void add_write(struct capture *cap, struct write write);
/* Adds the step that the writes from @first to @last make, and the wait before it. */
void add_step(struct capture *cap, int op, unsigned int arg, const struct write *first,
	      const struct write *last);
/* Adds a step for each write. */
void add_byte_steps(struct capture *cap);

#endif
