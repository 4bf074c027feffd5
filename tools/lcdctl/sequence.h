/* SPDX-License-Identifier: GPL-2.0 */
/* An init sequence on its way from text to text. */

#ifndef LCDCTL_SEQUENCE_H
#define LCDCTL_SEQUENCE_H

#include <dt-bindings/auxdisplay/textlcd.h>

#include "input.h"

/* The driver's limits */
#define MAX_STEPS	1024
#define MAX_DELAY_US	5000000

/* A byte whose listing does not give the level of RS */
#define OP_UNMARKED	0

/* What the remark beside a byte suggests */
enum hint {
	HINT_NONE,
	HINT_CHARACTER,
	HINT_WORDS,
	HINT_INSTRUCTION,
};

struct step {
	int op;
	unsigned int arg;
	int line;
	enum hint hint;
	bool called_data;	/* its remark speaks of data or RS */
	bool lone_digit;	/* a nibble without that word before it */
	bool guessed;
};

struct sequence {
	struct input in;
	struct step steps[MAX_STEPS];
	int count;
	unsigned int delay_us;
};

struct step *sequence_add(struct sequence *seq, int op, unsigned int arg);

#endif
