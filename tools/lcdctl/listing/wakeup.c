// SPDX-License-Identifier: GPL-2.0
/* The nibbles that wake a 4-bit bus. */

#include "../explain.h"
#include "wakeup.h"

static bool is_command(const struct step *step, const struct step *end, unsigned int mask,
		       unsigned int value)
{
	return step < end && step->op == TEXTLCD_OP_CMD && (step->arg & mask) == value;
}

static struct step *skip_delays(struct step *step, const struct step *end)
{
	while (step < end && step->op == TEXTLCD_OP_DELAY)
		step++;
	return step;
}

void find_wake_up_nibbles(struct sequence *seq)
{
	struct step *end = seq->steps + seq->count;

	for (struct step *first = seq->steps; first < end; first++) {
		struct step *last = first;

		while (is_command(last, end, 0xff, INSTR_FUNCTION | FUNCTION_8_BIT))
			last = skip_delays(last + 1, end);
		if (last == first || !is_command(last, end, 0xff, INSTR_FUNCTION) ||
		    !is_command(skip_delays(last + 1, end), end, 0xf0, INSTR_FUNCTION))
			continue;

		input_note(&seq->in, first->line,
			   "the 30s and the 20 on line %d wake a 4-bit bus; taken as nibbles",
			   last->line);
		for (; first <= last; first = skip_delays(first + 1, end)) {
			first->op = TEXTLCD_OP_NIBBLE;
			first->arg >>= 4;
		}
	}
}

void note_stray_nibbles(const struct sequence *seq)
{
	const struct step *end = seq->steps + seq->count;
	bool after_byte = false, noted = false;
	int run = 0;

	for (const struct step *step = seq->steps; step < end; step++) {
		bool wakes;

		if (step->op == TEXTLCD_OP_DELAY)
			continue;
		if (step->op != TEXTLCD_OP_NIBBLE) {
			after_byte = true;
			noted = false;
			run = 0;
			continue;
		}

		/* A WS0010 is brought into step with zeroes. */
		wakes = step->arg == 0 || step->arg == 3 ||
			(step->arg == 2 && (run || !after_byte));
		run++;
		if (wakes || noted || !step->lone_digit)
			continue;
		input_note(&seq->in, step->line,
			   "%X is taken as one enable pulse; write the byte as 0%X",
			   step->arg, step->arg);
		noted = true;
	}
}
