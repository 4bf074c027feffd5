/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_MARGIN_H
#define LCDCTL_MARGIN_H

#include "word.h"

/* How the last line of several steps began */
struct margin {
	int op;
	unsigned int number;
	bool set;
};

/*
 * Line numbers, offsets, timestamps and columns of levels all look like steps. @step is the
 * first of its line and @word its spelling. Returns false after an error.
 */
bool check_margin(const struct sequence *seq, struct margin *margin,
		  const struct step *step, struct word word);

#endif
