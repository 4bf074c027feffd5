/* SPDX-License-Identifier: GPL-2.0 */
/* The pictures that a panel has shown */

#ifndef TEXTLCD_SIM_HISTORY_H
#define TEXTLCD_SIM_HISTORY_H

#include "glass.h"

struct sim_history_entry {
	s64 time;
	struct sim_picture picture;
};

int sim_history_alloc(struct sim_ring *history);

/* This needs the panel's lock. */
void sim_history_record(struct sim_panel *panel, s64 time);

#endif
