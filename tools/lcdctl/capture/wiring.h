/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_WIRING_H
#define LCDCTL_WIRING_H

#include "recording.h"

enum pin {
	PIN_D0,
	PIN_D4 = 4,
	PIN_D7 = 7,
	PIN_RS,
	PIN_RW,
	PIN_E,
	PIN_CLK,
	PIN_DATA,
	PIN_CS,
	PIN_STB,
	PINS
};

#define PIN_BIT(pin)	(1U << (pin))
#define LOW_DATA_PINS	0x0fU
#define HIGH_DATA_PINS	0xf0U

enum bus {
	BUS_PARALLEL,
	BUS_SPI,
	BUS_STROBE,
	BUSES
};

/* Which channel of a capture is on which pin of the panel */
struct wiring {
	enum bus bus;
	unsigned int pins;	/* those that have a channel */
	int channel[PINS];
	bool by_probe_names;	/* the data lines were found as D4 and so on */
};

/* @option is the argument of --channels, or NULL. Exits unless exactly one bus fits. */
struct wiring find_wiring(const struct recording *recording, const char *option);
/* Prints the names of the channels in @mask to standard error. */
void list_channels(const struct recording *recording, uint64_t mask);

#endif
