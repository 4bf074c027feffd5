// SPDX-License-Identifier: GPL-2.0
/* A ring of entries of one size, in which the newest replaces the oldest */

#include <linux/slab.h>

#include "ring.h"

int sim_ring_alloc(struct sim_ring *ring, unsigned int capacity, size_t entry_size)
{
	*ring = (struct sim_ring) {
		.entries = kvcalloc(capacity, entry_size, GFP_KERNEL),
		.entry_size = entry_size,
		.capacity = capacity,
	};
	return ring->entries ? 0 : -ENOMEM;
}

void sim_ring_free(struct sim_ring *ring)
{
	kvfree(ring->entries);
}

/* Index 0 is the oldest. */
void *sim_ring_at(const struct sim_ring *ring, unsigned int index)
{
	index += ring->next + ring->capacity - ring->count;
	return ring->entries + index % ring->capacity * ring->entry_size;
}

/* Returns the new entry, for the caller to fill in. */
void *sim_ring_push(struct sim_ring *ring)
{
	void *entry = ring->entries + ring->next * ring->entry_size;

	if (++ring->next == ring->capacity)
		ring->next = 0;
	if (ring->count < ring->capacity)
		ring->count++;
	return entry;
}
