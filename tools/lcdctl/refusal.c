// SPDX-License-Identifier: GPL-2.0
/* The rules are those of textlcd_sequence_check(). */

#include "explain.h"
#include "refusal.h"

#define OPENING	"begin with nibbles 3, 3, 3, 2"

/* A controller on four data lines, from power-on */
struct bus {
	bool four_bit;
	bool holding;
	unsigned int held;
};

static void pulse(struct bus *bus, unsigned int nibble)
{
	unsigned int high = bus->holding ? bus->held : nibble;

	bus->held = nibble;
	bus->holding = bus->four_bit && !bus->holding;
	if (!bus->holding && instruction_of(high << 4) == INSTR_FUNCTION)
		bus->four_bit = !(high << 4 & FUNCTION_8_BIT);
}

/* Returns NULL, or the fault and in *@step where it is. */
static const char *fault_on_4_bits(const struct sequence *seq, const struct step **step)
{
	struct bus bus = { };

	for (*step = seq->steps; *step < seq->steps + seq->count; ++*step) {
		int op = (*step)->op;

		if (op == TEXTLCD_OP_DATA && (!bus.four_bit || bus.holding))
			return "data comes before the controller is in step with the bus; " OPENING;
		if (op == TEXTLCD_OP_CMD)
			pulse(&bus, (*step)->arg >> 4);
		if (op == TEXTLCD_OP_CMD || op == TEXTLCD_OP_NIBBLE)
			pulse(&bus, (*step)->arg & 0xf);
	}

	--*step;
	if (bus.holding)
		return "it ends halfway through a byte; " OPENING;
	return bus.four_bit ? NULL : "it ends in 8-bit mode; " OPENING;
}

void warn_of_refusal(const struct sequence *seq)
{
	const struct step *step = seq->steps, *end = seq->steps + seq->count;
	bool four_lines = false;
	const char *fault;

	while (step < end && step->op == TEXTLCD_OP_DELAY)
		step++;
	if (step < end && step->op == TEXTLCD_OP_DATA) {
		input_note(&seq->in, step->line,
			   "the driver will refuse this sequence: data comes before any instruction");
		return;
	}

	for (; step < end; step++)
		four_lines |= step->op == TEXTLCD_OP_NIBBLE ||
			      (step->op == TEXTLCD_OP_CMD && (step->arg & 0xf0) == INSTR_FUNCTION);
	fault = four_lines ? fault_on_4_bits(seq, &step) : NULL;
	if (fault)
		input_note(&seq->in, step->line,
			   "on a 4-bit bus, the driver will refuse this sequence: %s", fault);
}
