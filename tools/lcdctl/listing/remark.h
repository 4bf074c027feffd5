/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_REMARK_H
#define LCDCTL_REMARK_H

#include "word.h"

#define DATA_WORDS	"data rs rs=1 rs:1 char character letter ascii"

/* Whether a remark could just as well be more steps, mistyped perhaps */
bool is_doubtful(struct word remark, int steps);
/* Returns the op of a remark that only gives RS, like "(data)" or "- RS low", or -1. */
int parse_mark(struct word word);
/* Names the first byte in text that gives no step. @step is what the text remarks on, if any. */
bool note_lost_byte(const struct sequence *seq, struct word word, const struct step *step);
/* Takes what a remark says about the steps from @first on; returns false after an error. */
bool read_remark(struct sequence *seq, struct word remark, struct step *first);

#endif
