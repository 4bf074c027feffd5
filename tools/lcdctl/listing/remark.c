// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "../explain.h"
#include "delay.h"
#include "remark.h"
#include "value.h"

#define SIGNS		"[][ ,#;/(=:.)>*-]*"
#define MARK(words)	"^" SIGNS "(" words ")( bytes?)?" SIGNS "(['\"].['\"])?$"
/* "- 1", "/ 2" and "OR 8" are arithmetic. */
#define OPERATION	"^([-/=]|[a-z]{1,3}) *\\(?[$0-9][0-9a-fhx ,;)]*$"
#define DRAWING		"^[^a-z0-9]{5,}$"

int parse_mark(struct word word)
{
	if (match(MARK("data|rs *[=:]? *(1|high)"), word.text))
		return TEXTLCD_OP_DATA;
	if (match(MARK("cmd|command|instruction|rs *[=:]? *(0|low)"), word.text))
		return TEXTLCD_OP_CMD;
	return -1;
}

bool is_remark(struct word remark, const struct step *first, int steps)
{
	int bytes, words = count_words(remark, &bytes);

	if (parse_mark(remark) >= 0 || match(DRAWING, remark.text))
		return true;
	if ((words && words == bytes) || match(OPERATION, remark.text))
		return false;
	if (strchr(REMARK_SIGNS, *remark.text) ||
	    (first->op == TEXTLCD_OP_DATA && ispunct(*remark.text) && !remark.text[1]))
		return true;
	/* After several steps, a word may be one more that is mistyped. */
	return steps == 1 && match("^([a-z]{4}|[a-z?]+([^a-z0-9_]|$))", remark.text) &&
	       !(bytes > 1 && bytes == words - 1);
}

/* Returns false if a step has another mark already. */
static bool apply_mark(struct step *step, const struct step *end, int op)
{
	for (; step < end; step++) {
		if (step->op == OP_UNMARKED && op == TEXTLCD_OP_DATA)
			step->op = op;
		else if (step->op == OP_UNMARKED)
			step->hint = HINT_INSTRUCTION;
		else if (step->op != op && (op == TEXTLCD_OP_DATA || step->op == TEXTLCD_OP_DATA) &&
			 step->op != TEXTLCD_OP_DELAY)
			return false;
	}
	return true;
}

/* "48 - 'H'" and "48 (H)"; the 8 of "38 (8)" is more likely the width of the bus. */
static bool shows_own_character(const struct step *step, struct word remark)
{
	const char *text = remark.text + strspn(remark.text, " -#;/(=:");

	if (isalpha(*text) && !text[1 + strspn(text + 1, ")")])
		return *text == (char)step->arg;
	return strchr("'\"", *text) && is_own_character(step, text);
}

/* "C0 address 40" and "A0 address 32" say again what the instruction holds. */
static bool restates(const struct step *step, struct word word, unsigned int byte)
{
	unsigned int address = step->arg - instruction_of(step->arg);

	return step->op != TEXTLCD_OP_DELAY &&
	       (byte == step->arg || byte == address ||
		(is_decimal(word) && strtoul(word.text, NULL, 10) == address));
}

void note_lost_byte(const struct sequence *seq, struct word word, const struct step *step)
{
	for (bool listed = false; word.length; word = word_after(word)) {
		struct word bare = { word.text + strspn(word.text, "\""), 0 };
		struct step byte;

		/* A decimal number after a word is a quantity, as in "row 12". */
		bare.length = strcspn(bare.text, " ,;#(\").");
		if (is_byte(bare) && has_digit(bare) && !is_time(word, &(struct time){ }) &&
		    (listed || !is_decimal(word) || *word.text == '0') &&
		    parse_value(bare, &byte) &&
		    (listed || !step || !restates(step, bare, byte.arg))) {
			note_word(seq, bare,
				  "is not taken as a step; if it is one, give it a line of its own");
			return;
		}
		listed = match("^(then |and |;|[^ ,]+, *[0-9]+ *($|[^ a-z]))", word.text);
	}
}

bool read_remark(struct sequence *seq, struct word remark, struct step *first)
{
	struct step *end = seq->steps + seq->count, *last = end - 1;
	int mark = parse_mark(remark), bytes;

	if (mark == TEXTLCD_OP_DATA && first->op == OP_UNMARKED && first->arg >= INSTR_DDRAM)
		input_note(&seq->in, seq->in.line, "%02X is taken as data, not as an address",
			   first->arg);
	if (mark >= 0) {
		if (apply_mark(first, end, mark))
			return true;
		input_note(&seq->in, seq->in.line, "the remark contradicts the step before it");
		return false;
	}
	if (first == last && shows_own_character(last, remark)) {
		last->hint = HINT_CHARACTER;
		return true;
	}

	if (first == last && count_words(remark, &bytes) > 1)
		last->hint = HINT_WORDS;
	last->called_data = match("\\b(d|data?|rs|char|character|letter|ascii)\\b", remark.text);

	if (remark.length <= 2 && !word_after(remark).length &&
	    (isalnum(*remark.text) || *remark.text == '?'))
		note_word(seq, remark, "is taken as a remark, not as a step or a mark");
	if (match("\\b(times|twice|thrice|repeat(s|ed)?|x ?[0-9]+|[2-9]x)\\b", remark.text))
		input_note(&seq->in, seq->in.line, "the steps are taken once; write out repeats");
	note_lost_byte(seq, remark, last);
	if (last->op != TEXTLCD_OP_DELAY || strpbrk(remark.text, DIGITS))
		read_times(seq, remark, true);
	return true;
}
