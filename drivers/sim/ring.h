/* SPDX-License-Identifier: GPL-2.0 */
/* A ring of entries of one size, in which the newest replaces the oldest */

#ifndef TEXTLCD_SIM_RING_H
#define TEXTLCD_SIM_RING_H

#include <linux/types.h>

/* Keeps the latest @capacity entries. */
struct sim_ring {
	void *entries;
	size_t entry_size;
	unsigned int capacity;
	unsigned int next;
	unsigned int count;
};

int sim_ring_alloc(struct sim_ring *ring, unsigned int capacity, size_t entry_size);
void sim_ring_free(struct sim_ring *ring);
void *sim_ring_at(const struct sim_ring *ring, unsigned int index);
void *sim_ring_push(struct sim_ring *ring);

#endif
