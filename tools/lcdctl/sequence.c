// SPDX-License-Identifier: GPL-2.0
/* An init sequence on its way from text to text. */

#include "sequence.h"

struct step *sequence_add(struct sequence *seq, int op, unsigned int arg)
{
	if (seq->count == MAX_STEPS)
		input_fail(&seq->in, seq->in.line, "an init sequence has at most %d steps",
			   MAX_STEPS);
	if (op == TEXTLCD_OP_DELAY) {
		if (arg > MAX_DELAY_US - seq->delay_us)
			input_fail(&seq->in, seq->in.line,
				   "the delays add up to more than the %d s that the driver allows",
				   MAX_DELAY_US / 1000000);
		seq->delay_us += arg;
	}
	seq->steps[seq->count] = (struct step){ .op = op, .arg = arg, .line = seq->in.line };
	return &seq->steps[seq->count++];
}
