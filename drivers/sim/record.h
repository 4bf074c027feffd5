/* SPDX-License-Identifier: GPL-2.0 */
/* What a panel remembers: its log and its violations */

#ifndef TEXTLCD_SIM_RECORD_H
#define TEXTLCD_SIM_RECORD_H

#include <linux/compiler.h>
#include <linux/spinlock.h>
#include <linux/types.h>

#include "ring.h"

struct sim_panel;

enum sim_log_kind {
	SIM_LOG_CMD,
	SIM_LOG_DATA,
	SIM_LOG_NIBBLE,
	SIM_LOG_HALF,
	SIM_LOG_DROP,
	SIM_LOG_START,
	SIM_LOG_STOP,
	SIM_LOG_BYTE,
	SIM_LOG_REPLY,
	SIM_LOG_PINS,
	SIM_LOG_POWER,
	SIM_LOG_RESET,
	SIM_LOG_READ,
	SIM_LOG_LIGHT,
};

struct sim_event {
	s64 time;
	u8 kind;
	u8 value;
	u8 controller;
};

struct sim_complaint {
	s64 time;
	char text[120];
};

/* The violations of all panels since the module was loaded */
struct sim_total {
	spinlock_t lock;	/* guards the rest; nests inside a panel's */
	unsigned long count;
	struct sim_ring latest;
};

extern struct sim_total sim_total;

int devm_sim_records_init(struct sim_panel *panel);

/* These need the panel's lock. */
void sim_log(struct sim_panel *panel, s64 time, enum sim_log_kind kind, u8 value,
	     unsigned int controller);
bool sim_disturbed(const struct sim_panel *panel);
__printf(4, 5) void sim_violation(struct sim_panel *panel, s64 time, bool excused,
				  const char *format, ...);

/* A violation that is excused until the driver has recovered from an injected fault */
__printf(3, 4) void sim_misuse(struct sim_panel *panel, s64 time, const char *format, ...);

#endif
