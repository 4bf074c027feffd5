// SPDX-License-Identifier: GPL-2.0

#include "pin-map.h"

const char *const signal_names[SIGNALS] = { "RS", "R/W", "E", "light", "D4", "D5", "D6", "D7" };

static const struct known_map known_maps[] = {
	{ PCF8574, "the usual one", { { 0, 1, 2, 3, 4, 5, 6, 7 } }, false, false, NULL },
	{ PCF8574, "mjkdz's", { { 6, 5, 4, 7, 0, 1, 2, 3 } }, false, true, "mjkdz" },
	{ PCF8574, "LCDXIO's", { { 4, 5, 6, 7, 0, 1, 2, 3 } }, false, false, NULL },
	{ MCP23008, "Adafruit's", { { 1, 0, 2, 7, 3, 4, 5, 6 } }, true, false, NULL },
	{ MCP23008, "WIDE.HK's", { { 4, 5, 7, 6, 0, 1, 2, 3 } }, false, false, "widehk" },
	{ MCP23008, "JeeLabs'", { { 4, 5, 6, 7, 0, 1, 2, 3 } }, true, false, "jeelabs" },
	{ MCP23008, "Elecfreaks'", { { 7, 0, 6, 1, 5, 4, 3, 2 } }, true, false, "elecfreaks" },
	{ MCP23017, "the plate's", { { 7, 6, 5, 0, 4, 3, 2, 1 } }, false, true, NULL },
	{ }
};

const struct known_map *first_known_map(enum expander_chip chip)
{
	const struct known_map *known = known_maps;

	while (known->chip != chip)
		known++;
	return known;
}
