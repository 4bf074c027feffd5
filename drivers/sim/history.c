// SPDX-License-Identifier: GPL-2.0
/* The pictures that a panel has shown */

#include <linux/string.h>

#include "history.h"

#define SIM_HISTORY_ENTRIES	1024

int sim_history_alloc(struct sim_ring *history)
{
	return sim_ring_alloc(history, SIM_HISTORY_ENTRIES, sizeof(struct sim_history_entry));
}

/* Adds the present picture, if the history is on and the picture has changed. */
void sim_history_record(struct sim_panel *panel, s64 time)
{
	struct sim_ring *history = &panel->history;
	struct sim_picture picture;
	struct sim_history_entry *entry;

	if (!history->entries)
		return;

	sim_glass_picture(panel, &picture, false);
	if (history->count) {
		entry = sim_ring_at(history, history->count - 1);
		if (!memcmp(&entry->picture, &picture, sizeof(picture)))
			return;
	}

	entry = sim_ring_push(history);
	entry->time = time;
	entry->picture = picture;
}
