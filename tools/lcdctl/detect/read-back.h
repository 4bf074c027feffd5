/* SPDX-License-Identifier: GPL-2.0 */
/* Talks to a panel behind an expander whose R/W is wired, to see whether a pin map is right */

#ifndef LCDCTL_READ_BACK_H
#define LCDCTL_READ_BACK_H

#include "pin-map.h"

enum controller { NO_CONTROLLER, HD44780, WS0010 };

struct clear_time {
	int us;
	/* The adapter is too slow to catch the panel busy, so the real time is shorter. */
	bool upper_bound;
};

/* Writes the panel's memory and reads it back. Returns the controller that did so. */
enum controller read_back(struct expander *expander, const struct pin_map *map);
/* Comes after read_back() has succeeded, and leaves the panel blank. */
struct clear_time measure_clear(struct expander *expander, const struct pin_map *map);

#endif
