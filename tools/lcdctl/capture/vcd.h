/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_VCD_H
#define LCDCTL_VCD_H

#include "recording.h"

struct vcd {
	struct recording *recording;
	struct tokens *tokens;
	/* What stands for each channel in the changes, and its place in that value */
	char code[MAX_CHANNELS][16];
	size_t bit[MAX_CHANNELS];
	uint64_t by_short_code[256];
	double tick_ns;
	long long first_tick;
	long long tick;
	bool timed;
	bool ended;
	struct sample pending;
};

/* Both take an input that is fresh from input_open(). */
bool is_vcd(struct input *in);
void vcd_read_header(struct vcd *vcd, struct recording *recording, struct input *in);

/* Gives the levels after all the changes of one instant, or false at the end. */
bool vcd_next(struct vcd *vcd, struct sample *sample);

#endif
