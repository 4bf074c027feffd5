/* SPDX-License-Identifier: GPL-2.0 */
/* Works out which pins of an expander go to which signals of a panel */

#ifndef LCDCTL_DETECT_WIRING_H
#define LCDCTL_DETECT_WIRING_H

#include "read-back.h"

enum evidence {
	NO_SIGN,
	/* One pin is low, as under the backlight transistor of a known board. */
	LIGHT_MATCHES,
	/* The panel cannot be read, but pulls pins up as on a known board. */
	PULLS_MATCH,
	/* The panel drives pins, but its memory does not work. */
	ANSWERS,
	PROVED,
};

struct wiring {
	enum evidence evidence;
	struct pin_map map;
	/* The board with the same RS, R/W and E, or NULL */
	const struct known_map *known;
	enum controller controller;
	/* Pins that read low although nothing should drive them */
	uint8_t grounded;
	/* Data pins that the panel never drives low */
	uint8_t silent;
	/* Those of them that also read high while the expander drives them low */
	uint8_t shorted_high;
};

struct wiring trace_wiring(struct expander *expander);

#endif
