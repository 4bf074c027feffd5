// SPDX-License-Identifier: GPL-2.0
/* Numbers at the start of a listing's lines that may be no steps. */

#include <ctype.h>

#include "../explain.h"
#include "margin.h"

#define BIT_COLUMNS	"^([01][ ,]+){2,}[01][ ,]*($|[^ ,0-9a-f])"
/* These bring a WS0010 into step. */
#define ONLY_ZEROES	"^[0 ,]*($|[^ ,01])"

/* A nibble and a byte share a line only where the wake-up ends. */
static bool is_stray_digit(const struct sequence *seq, const struct step *step)
{
	const struct step *before = step;

	if (!step->lone_digit || step[1].op == TEXTLCD_OP_NIBBLE || step[1].op == TEXTLCD_OP_DELAY)
		return false;
	if (step->arg != 2 && step->arg != 3)
		return true;
	while (before > seq->steps && before[-1].op == TEXTLCD_OP_DELAY)
		before--;
	return instruction_of(step[1].arg) != INSTR_FUNCTION &&
	       (before == seq->steps || before[-1].op != TEXTLCD_OP_NIBBLE);
}

static bool counts_up(const struct margin *margin, const struct step *step)
{
	if (!margin->set || margin->op != step->op)
		return false;
	if (step->op == TEXTLCD_OP_DELAY)
		return step->arg > margin->number;
	/* Line 10 follows line 09. */
	return step->arg == margin->number + 1 ||
	       (margin->number % 16 == 9 && step->arg == margin->number + 7);
}

bool check_margin(const struct sequence *seq, struct margin *margin,
		  const struct step *step, struct word word)
{
	bool numeric = isdigit(*word.text) && step->op != TEXTLCD_OP_DATA &&
		       step->op != TEXTLCD_OP_CMD && tolower(word.text[1]) != 'x';
	bool several = step + 1 < seq->steps + seq->count;

	if (match(BIT_COLUMNS, word.text) && !match(ONLY_ZEROES, word.text)) {
		note_word(seq, word, "may be the level of a pin; give the line as a byte in hex");
		return false;
	}
	if (several && is_stray_digit(seq, step)) {
		note_word(seq, word,
			  "may be a line number or RS; remove it, or put 'nibble' before it and the bytes on the next line");
		return false;
	}
	if (several && step->op != TEXTLCD_OP_DELAY && word.text[word.length - 1] == ':' && numeric)
		note_word(seq, word, "is taken as a byte; remove it if it is an offset");
	else if (several && numeric && counts_up(margin, step))
		input_note(&seq->in, seq->in.line, step->op == TEXTLCD_OP_DELAY ?
			   "the times count up, and are taken as delays; remove any timestamps" :
			   "the first numbers count up, and are taken as steps; remove any line numbers");

	*margin = (struct margin){ step->op, step->arg, several && numeric };
	return true;
}
