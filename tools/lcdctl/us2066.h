/* SPDX-License-Identifier: GPL-2.0 */
/* The instructions that a US2066 has while the RE bit of its function set is on */

#ifndef LCDCTL_US2066_H
#define LCDCTL_US2066_H

#include "sequence.h"

struct us2066 {
	bool re;
	/* An instruction has come that only a US2066 would be sent. */
	bool seen;
	bool oled_set;
	/* The instruction whose value comes next, or 0 */
	unsigned int waiting;
};

/* Returns what @step means to a US2066, or NULL if it means the same to an HD44780. */
const char *us2066_meaning(const struct us2066 *chip, const struct step *step);
/* Comes for each step that has such a meaning. */
void us2066_follow(struct us2066 *chip, const struct step *step);

static inline bool us2066_wants_data(const struct us2066 *chip)
{
	return chip->waiting && !chip->oled_set;
}

#endif
