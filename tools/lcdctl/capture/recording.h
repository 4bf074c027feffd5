/* SPDX-License-Identifier: GPL-2.0 */
/* What a capture's file holds, in either format: channels, and their levels in time */

#ifndef LCDCTL_RECORDING_H
#define LCDCTL_RECORDING_H

#include <stdint.h>

#include "token.h"

#define MAX_CHANNELS	64
/* Leaves room to multiply a time by a small number. */
#define MAX_NS		1e17

struct channel {
	char name[64];
	bool is_logic;		/* one bit wide, and not analogue */
	int vector_width;	/* of the vector that it is a bit of, or 0 */
};

/* Each mask has a bit for each channel. */
struct sample {
	long long ns;		/* since the first timestamp */
	int line;
	uint64_t high;
	uint64_t known;
};

struct recording {
	struct tokens tokens;
	struct channel channels[MAX_CHANNELS];
	int count;
};

/* Exits if there are too many. */
struct channel *add_channel(struct recording *recording, const char *name, bool is_logic);
/* Any @level but '0' and '1' is unknown. */
void set_level(struct sample *sample, int channel, char level);

#endif
