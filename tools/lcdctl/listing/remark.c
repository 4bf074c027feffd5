// SPDX-License-Identifier: GPL-2.0
/* What follows the steps on a line of a listing. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "../explain.h"
#include "delay.h"
#include "remark.h"
#include "value.h"

bool is_doubtful(struct word remark, int steps)
{
	int bytes, words = count_words(remark, &bytes);

	if (words && words == bytes)
		return true;
	if (strchr(REMARK_SIGNS, *remark.text))
		return false;
	if (steps > 1 || isdigit(*remark.text))
		return true;
	if (bytes > 1 && bytes == words - 1)
		return true;
	return remark.length <= 3 && (has_digit(remark) || (bytes && bytes == words - 1));
}

int parse_mark(struct word word)
{
	static const struct {
		const char *words;
		int op;
	} marks[] = {
		{ "data rs=1 rs:1", TEXTLCD_OP_DATA },
		{ "cmd command instruction rs=0 rs:0", TEXTLCD_OP_CMD },
	};
	int op = -1;

	word = skip_signs(word);
	for (size_t i = 0; i < ARRAY_SIZE(marks); i++)
		if (word_in(word, marks[i].words))
			op = marks[i].op;
	if (word_in(word, "rs")) {
		word = skip_signs(word_after(word));
		if (word_in(word, "1 high 0 low"))
			op = word_in(word, "1 high") ? TEXTLCD_OP_DATA : TEXTLCD_OP_CMD;
	}

	word = word_after(word);
	if (word_in(word, "byte bytes"))
		word = word_after(word);
	word = skip_signs(word);
	if (strlen(word.text) == 3 && strchr("'\"", *word.text))
		return op;
	return word.length ? -1 : op;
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

bool note_lost_byte(const struct sequence *seq, struct word word, const struct step *step)
{
	bool announced = false, listed = false;

	for (; word.length; word = word_after(word)) {
		struct word bare = word;
		struct time time;
		struct step byte;

		bare.text += strspn(word.text, "\"");
		bare.length = strcspn(bare.text, SEPARATORS ";#(\").");
		if (is_byte(bare) && has_digit(bare) && !is_time(word, &time)) {
			/* Most numbers in a sentence are quantities. */
			bool quantity = is_decimal(bare) && *bare.text != '0' &&
					*word.text != '"' &&
					!(listed && !isalpha(*word_after(word).text));

			parse_value(bare, &byte);
			if (announced || !(quantity || (step && restates(step, bare, byte.arg)))) {
				note_word(seq, bare,
					  "is not taken as a step; if it is one, give it a line of its own");
				return true;
			}
		}
		listed = *word.text == ';' || word.text[word.length] == ',';
		announced = word_in(word, "then and followed send sends next also plus -> # ##") ||
			    (announced && word_in(word, "by"));
	}
	return false;
}

static bool asks_for_repeats(struct word word)
{
	for (; word.length; word = word_after(word))
		if (word_in(word, "times twice thrice repeat repeated repeats") ||
		    (tolower(word.text[0]) == 'x' && isdigit(*word_at(word.text + 1).text)) ||
		    word_in(word, "2x 3x 4x 5x 6x 7x 8x 9x"))
			return true;
	return false;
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
	last->called_data = mentions(remark, DATA_WORDS " d dat");

	if (remark.length <= 2 && !word_after(remark).length &&
	    (isalnum(*remark.text) || *remark.text == '?'))
		note_word(seq, remark, "is taken as a remark, not as a step or a mark");
	if (asks_for_repeats(remark))
		input_note(&seq->in, seq->in.line, "the steps are taken once; write out repeats");
	note_lost_byte(seq, remark, last);
	read_delays(seq, remark);
	return true;
}
