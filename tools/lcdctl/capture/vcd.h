/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_VCD_H
#define LCDCTL_VCD_H

#include <stdint.h>

#include "token.h"

#define MAX_CHANNELS	64

struct channel {
	char name[64];
	char code[16];		/* stands for it in the changes */
	bool is_logic;		/* one bit wide, and not analogue */
};

/* Each mask has a bit for each channel. */
struct sample {
	long long ns;		/* since the first timestamp */
	int line;
	uint64_t high;
	uint64_t known;
};

struct vcd {
	struct tokens tokens;
	struct channel channels[MAX_CHANNELS];
	int count;
	uint64_t by_short_code[256];
	double tick_ns;
	long long first_tick;
	long long tick;
	bool timed;
	bool ended;
	struct sample pending;
	uint64_t changed;	/* the channels that have had both levels */
};

/* These three take an input that is fresh from input_open(). */
void refuse_archive(const struct input *in);
bool is_vcd(struct input *in);
void vcd_read_header(struct vcd *vcd, struct input *in);

/* Gives the levels after all the changes of one instant, or false at the end. */
bool vcd_next(struct vcd *vcd, struct sample *sample);

#endif
