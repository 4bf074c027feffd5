// SPDX-License-Identifier: GPL-2.0
/* Telling data from instructions where a listing does not. */

#include "../explain.h"
#include "rs.h"

/* A shorter run of printable bytes is more likely to be instructions. */
#define SHORTEST_TEXT	3

struct context {
	struct controller chip;
	bool ready;		/* cleared or switched on, so text may come at any time */
	bool addressed;		/* nothing but data has followed an address */
	bool written;		/* and some has */
};

static bool is_byte(const struct step *step)
{
	return step->op != TEXTLCD_OP_DELAY && step->op != TEXTLCD_OP_NIBBLE;
}

static bool is_printable(unsigned int byte)
{
	return byte >= ' ' && byte <= '~';
}

static bool is_glyph_row(unsigned int byte)
{
	return !(byte >> GLYPH_COLUMNS);
}

/* Allows for a stray bit, as the controller ignores it. */
static bool may_be_glyph_row(unsigned int byte)
{
	return byte < INSTR_CGRAM;
}

static bool run_of(const struct step *step, const struct step *end, int length,
		   bool (*fits)(unsigned int byte))
{
	for (; length; length--, step++)
		if (step >= end || !is_byte(step) || step->hint == HINT_WORDS ||
		    step->hint == HINT_INSTRUCTION || !fits(step->arg))
			return false;
	return true;
}

static bool glyph_starts(const struct step *step, const struct step *end)
{
	return run_of(step, end, GLYPH_ROWS, may_be_glyph_row) && is_glyph_row(step->arg);
}

/* Eight bytes on a line of their own are one glyph, even if one of them is mistyped. */
static bool line_is_glyph(const struct step *step, const struct step *end)
{
	const struct step *first = step;
	int count = 0, rows = 0;

	/* An address came earlier, so this cannot run off the start. */
	while (first[-1].op == TEXTLCD_OP_DATA && first[-1].line == step->line)
		first--;
	if (first[-1].line == step->line)
		return false;
	for (; first < end && first->line == step->line; first++, count++)
		rows += is_byte(first) && is_glyph_row(first->arg);
	return count == GLYPH_ROWS && rows >= GLYPH_ROWS - 1;
}

static bool may_be_data(const struct context *at, const struct step *step)
{
	if (at->chip.us2066.re && at->chip.us2066.seen)
		return us2066_wants_data(&at->chip.us2066);
	return at->addressed || (at->ready && is_printable(step->arg)) ||
	       step->hint == HINT_CHARACTER;
}

static bool looks_like_data(const struct context *at, const struct step *step,
			    const struct step *end)
{
	if (us2066_wants_data(&at->chip.us2066))
		return true;
	if (step->hint != HINT_NONE)
		return step->hint == HINT_CHARACTER;

	if (at->addressed && at->chip.memory == MEMORY_ICONS)
		return is_glyph_row(step->arg);
	if (at->addressed && at->chip.memory == MEMORY_GLYPHS) {
		if (line_is_glyph(step, end))
			return true;
		if (!at->written || at->chip.address % GLYPH_ROWS)
			return may_be_glyph_row(step->arg);
		return at->chip.address < GLYPH_SLOTS * GLYPH_ROWS && glyph_starts(step, end);
	}

	if (instruction_of(step->arg) == INSTR_CGRAM && glyph_starts(step + 1, end))
		return false;
	if (at->addressed)
		return is_printable(step->arg);
	return !at->chip.extended && run_of(step, end, SHORTEST_TEXT, is_printable);
}

static void follow(struct context *at, const struct step *step)
{
	if (us2066_meaning(&at->chip.us2066, step)) {
		at->addressed = false;
	} else if (step->op == TEXTLCD_OP_DATA) {
		at->addressed = true;
		at->written = true;
	} else if (step->op == TEXTLCD_OP_CMD) {
		at->addressed = is_address(&at->chip, step->arg);
		at->written = false;
		if (step->arg == INSTR_CLEAR ||
		    (instruction_of(step->arg) == INSTR_DISPLAY && step->arg & DISPLAY_ON))
			at->ready = true;
	}
	controller_follow(&at->chip, step);
}

/* Whether a byte that is taken as an instruction has more likely lost its mark */
static bool may_lack_mark(const struct context *at, const struct step *step,
			  const struct step *end)
{
	const struct step *next = step + 1;
	bool data_follows = next < end && next->op == TEXTLCD_OP_DATA;

	if (step->hint == HINT_CHARACTER)
		return true;
	/* The remark on the address of a row or of glyph 0 speaks of the data that goes there. */
	if (step->called_data)
		return !step->arg || step->arg % INSTR_CGRAM;
	if (!at->addressed || step->hint == HINT_WORDS)
		return false;
	if (at->chip.memory == MEMORY_GLYPHS)
		return is_glyph_row(step->arg) && data_follows;
	return at->chip.memory == MEMORY_TEXT && is_printable(step->arg) &&
	       !(is_address(&at->chip, step->arg) && data_follows && is_glyph_row(next->arg));
}

static bool has_op(const struct sequence *seq, int op)
{
	for (int i = 0; i < seq->count; i++)
		if (seq->steps[i].op == op)
			return true;
	return false;
}

void resolve_rs(struct sequence *seq, const struct request *req)
{
	struct context at = { .chip.plain_hd44780 = req->plain_hd44780 };
	struct step *end = seq->steps + seq->count;
	enum rs_policy policy = req->rs_policy;
	int guesses = 0, first_guess = 0;

	/* A listing that marks its data, and only that, has said what the rest is. */
	if (policy == RS_REFUSE && has_op(seq, TEXTLCD_OP_DATA) && !has_op(seq, TEXTLCD_OP_CMD))
		policy = RS_COMMANDS;

	for (struct step *step = seq->steps; step < end; follow(&at, step++)) {
		if (step->op != OP_UNMARKED)
			continue;
		step->op = TEXTLCD_OP_CMD;
		if (req->rs_policy == RS_COMMANDS || step->hint == HINT_INSTRUCTION)
			continue;
		if (policy == RS_COMMANDS || !may_be_data(&at, step)) {
			if (may_lack_mark(&at, step, end))
				input_note(&seq->in, step->line,
					   "%02X is taken as an instruction; if it is data, write %02Xd",
					   step->arg, step->arg);
			continue;
		}

		if (policy == RS_REFUSE)
			input_fail(&seq->in, step->line,
				   "%02X may be data or an instruction; mark data like %02Xd, or use --guess or --commands",
				   step->arg, step->arg);
		if (looks_like_data(&at, step, end))
			step->op = TEXTLCD_OP_DATA;
		step->guessed = true;
		if (!guesses++)
			first_guess = step->line;
	}

	if (guesses)
		input_note(&seq->in, first_guess,
			   "guessed RS for %d bytes from here on; check those marked in the output",
			   guesses);
}
