// SPDX-License-Identifier: GPL-2.0
/* From a logic analyser's export to the steps that the panel heard. */

#include <err.h>

#include "capture.h"
#include "parallel.h"
#include "serial.h"

/* Reads would pass for writes without R/W, and so would another chip's bytes without CS. */
static void note_unused_channels(const struct capture *cap)
{
	const struct wiring *wiring = &cap->wiring;
	uint64_t unused = cap->vcd.changed;

	if (wiring->pins & (PIN_BIT(PIN_RW) | PIN_BIT(PIN_CS) | PIN_BIT(PIN_STB)))
		return;
	for (int pin = 0; pin < PINS; pin++)
		if (wiring->pins & PIN_BIT(pin))
			unused &= ~(1ULL << wiring->channel[pin]);
	if (!unused)
		return;

	fprintf(stderr, "%s: these channels change but are not read: ", cap->in.name);
	list_channels(&cap->vcd, unused);
	fprintf(stderr, "; if one is %s=NAME\n",
		wiring->bus == BUS_SPI ? "the select, pass --channels cs" :
					 "R/W, pass --channels rw");
}

void capture_read(struct capture *cap, const char *channels)
{
	bool parallel;

	vcd_read_header(&cap->vcd, &cap->in);
	cap->wiring = find_wiring(&cap->vcd, channels);
	cap->start_up = -1;

	parallel = cap->wiring.bus == BUS_PARALLEL;
	if (parallel)
		read_parallel_bus(cap);
	else
		read_serial_bus(cap);

	note_unused_channels(cap);
	if (!cap->step_count)
		errx(EXIT_BAD_INPUT, "%s: %s clocks no write into the panel; check the channels",
		     cap->in.name, channel_name(cap, parallel ? PIN_E : PIN_CLK));
}
