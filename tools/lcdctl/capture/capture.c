// SPDX-License-Identifier: GPL-2.0
/* From a logic analyser's export to the steps that the panel heard. */

#include <err.h>
#include <string.h>

#include "capture.h"
#include "parallel.h"
#include "serial.h"

static bool starts_with(const struct input *in, const char *magic)
{
	return in->size >= strlen(magic) && !memcmp(in->text, magic, strlen(magic));
}

static void refuse_archive(const struct input *in)
{
	if (starts_with(in, "PK\3\4"))
		errx(EXIT_BAD_INPUT,
		     "%s: this is a zip file, not a text file. Convert a sigrok session (.sr) with\n"
		     "  sigrok-cli -i FILE.sr -O vcd -o FILE.vcd\n"
		     "or export a value change dump (VCD) or CSV from the analyser's program.",
		     in->name);
	if (starts_with(in, "\x1f\x8b"))
		errx(EXIT_BAD_INPUT, "%s: this is a gzip file, not a text file; unpack it first",
		     in->name);
	if (starts_with(in, "<SALEAE>"))
		errx(EXIT_BAD_INPUT,
		     "%s: this is Saleae's binary export, not a text file; export CSV instead",
		     in->name);
}

bool is_capture(struct capture *cap)
{
	refuse_archive(&cap->in);
	if (is_vcd(&cap->in))
		return true;
	cap->is_csv = is_csv(&cap->in);
	return cap->is_csv;
}

/* Reads would pass for writes without R/W, and so would another chip's bytes without CS. */
static void note_unused_channels(const struct capture *cap)
{
	const struct wiring *wiring = &cap->wiring;
	uint64_t unused = cap->seen_high & cap->seen_low;

	if (wiring->pins & (PIN_BIT(PIN_RW) | PIN_BIT(PIN_CS) | PIN_BIT(PIN_STB)))
		return;
	for (int pin = 0; pin < PINS; pin++)
		if (wiring->pins & PIN_BIT(pin))
			unused &= ~(1ULL << wiring->channel[pin]);
	if (!unused)
		return;

	fprintf(stderr, "%s: these channels change but are not read: ", cap->in.name);
	list_channels(&cap->recording, unused);
	fprintf(stderr, "; if one is %s=NAME\n",
		wiring->bus == BUS_SPI ? "the select, pass --channels cs" :
					 "R/W, pass --channels rw");
}

void capture_read(struct capture *cap, const char *channels)
{
	bool parallel;

	if (cap->is_csv)
		csv_read_header(&cap->csv, &cap->recording, &cap->in);
	else
		vcd_read_header(&cap->vcd, &cap->recording, &cap->in);
	cap->wiring = find_wiring(&cap->recording, channels);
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
