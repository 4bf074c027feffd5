/* SPDX-License-Identifier: GPL-2.0 */
/* What follows the steps on a line of a listing */

#ifndef LCDCTL_REMARK_H
#define LCDCTL_REMARK_H

#include "word.h"

/* Returns the op of a remark that only gives RS, like "(data)" or "- RS low", or -1. */
int parse_mark(struct word word);
/* Whether this is a remark on the steps from @first on, and not more steps or arithmetic */
bool is_remark(struct word remark, const struct step *first, int steps);
/* Names the first byte in text that gives no step. @step is what the text remarks on, if any. */
void note_lost_byte(const struct sequence *seq, struct word word, const struct step *step);
/* Takes what a remark says about the steps from @first on; returns false after an error. */
bool read_remark(struct sequence *seq, struct word remark, struct step *first);

#endif
