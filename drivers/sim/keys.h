/* SPDX-License-Identifier: GPL-2.0 */
/* A board's keys, and the file that presses them */

#ifndef TEXTLCD_SIM_KEYS_H
#define TEXTLCD_SIM_KEYS_H

#include <linux/fs.h>

#define SIM_MAX_KEYS		8

struct sim_panel;

struct sim_key {
	s64 pressed;
	s64 released;		/* S64_MAX while it is held */
	s64 bounce_ns;
	bool seen_closed;	/* at the last look */
};

/* Key n is on pin n. Keys know nothing of the panel's power. */
struct sim_keys {
	unsigned int count;
	const char * const *names;	/* NULL for a key that has only its number */
	struct sim_key key[SIM_MAX_KEYS];
};

int devm_sim_keys_add(struct sim_panel *panel, const char * const *names, unsigned int count);

/* This needs the panel's lock. */
u8 sim_keys_closed(struct sim_keys *keys, s64 time);

extern const struct file_operations sim_keys_fops;

#endif
