/* SPDX-License-Identifier: GPL-2.0 */
/* How boards wire a panel to their expander */

#ifndef LCDCTL_PIN_MAP_H
#define LCDCTL_PIN_MAP_H

#include "expander.h"

/* In the order of textlcd,pin-map */
enum signal { RS, RW, ENABLE, BACKLIGHT, D4, D5, D6, D7, SIGNALS };

struct pin_map {
	uint8_t pin[SIGNALS];
};

struct known_map {
	enum expander_chip chip;
	const char *name;
	struct pin_map map;
	bool rw_grounded;
	bool backlight_active_low;
	/* Selects this map and polarity in the chip's overlay */
	const char *parameter;
};

extern const char *const signal_names[SIGNALS];

/* The driver's default. The chip's other maps follow it, for as long as they name the chip. */
const struct known_map *first_known_map(enum expander_chip chip);

static inline uint8_t pin_of(const struct pin_map *map, enum signal signal)
{
	return 1 << map->pin[signal];
}

static inline uint8_t data_pins(const struct pin_map *map)
{
	return pin_of(map, D4) | pin_of(map, D5) | pin_of(map, D6) | pin_of(map, D7);
}

#endif
