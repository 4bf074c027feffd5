// SPDX-License-Identifier: GPL-2.0
/*
 * Reads bytes, nibbles and delays as people note them down from a logic analyser.
 *
 * A line is some steps and then a remark. Many words are hexadecimal too, so whatever
 * could be read in two ways gets an error or a note, and a line of prose is skipped aloud.
 */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "delay.h"
#include "listing.h"
#include "margin.h"
#include "prose.h"
#include "remark.h"
#include "value.h"

/* Adds the steps at the start of a line, and returns the first word of the rest. */
static struct word parse_steps(struct sequence *seq, struct word word)
{
	int op = OP_UNMARKED;
	bool after_byte = false;

	for (;;) {
		struct time time;
		struct step step;

		if (parse_delay(word, &time, true)) {
			/* "3 second" may be the second pulse. */
			if (word_in(word, "2 3") && word_in(word_after(word), "second") &&
			    time.next.text == word_after(word_after(word)).text)
				add_doubtful_delay(seq, &time);
			else
				sequence_add(seq, TEXTLCD_OP_DELAY, time.us);
			word = time.next;
			continue;
		}
		if (parse_keyword(word) >= 0 && parse_value(word_after(word), &step)) {
			op = parse_keyword(word);
			word = word_after(word);
		}
		if (!parse_value(word, &step) || is_time(word, &time) || has_spaced_thousands(word))
			return word;

		if (step.op == OP_UNMARKED && op != TEXTLCD_OP_NIBBLE)
			step.op = op;
		else if (op != OP_UNMARKED && step.op != op)
			return word;
		if (step.op == TEXTLCD_OP_NIBBLE && after_byte)
			return word;

		after_byte = step.op != TEXTLCD_OP_NIBBLE;
		sequence_add(seq, step.op, step.arg)->lone_digit = !after_byte && op == OP_UNMARKED;
		word = word_after(word);
	}
}

/* Returns false after reporting a line that cannot be read. */
static bool parse_line(struct sequence *seq, struct margin *margin, char *line)
{
	const char *start = line + strspn(line, " ");
	bool hash = *start == '#', comment = hash && start[1] != '#' && !isdigit(start[1]);
	bool heading = strip_markup(&line);
	struct word first = word_at(line), rest = first;
	struct step *step = seq->steps + seq->count;
	int steps;

	if (is_caption(first.text)) {
		if (!comment)
			skip_caption(seq, first);
		return true;
	}
	if (hash) {
		read_hash_line(seq, first, comment);
		return true;
	}

	if (!is_false_start(seq, first))
		rest = parse_steps(seq, first);
	steps = seq->steps + seq->count - step;
	if (!steps)
		return read_stepless_line(seq, first, heading);
	if (!check_margin(seq, margin, step, first))
		return false;

	if (steps == 1 && is_own_character(step, first.text + first.length)) {
		step->hint = HINT_CHARACTER;
		return true;
	}
	if (!rest.length)
		return true;
	if (parse_mark(rest) < 0 && is_doubtful(rest, steps)) {
		input_note(&seq->in, seq->in.line,
			   "cannot read '%.40s'; if it is a remark, put ' - ' and a word before it",
			   rest.text);
		return false;
	}
	if (step->op != TEXTLCD_OP_DELAY && may_be_prose(first, rest))
		note_word(seq, first, "is taken as a step; if the line is prose, start it with #");
	return read_remark(seq, rest, step);
}

void parse_listing(struct sequence *seq)
{
	struct margin margin = { };
	bool readable = true;
	char *line;

	while ((line = input_next_line(&seq->in)))
		readable &= parse_line(seq, &margin, line);
	if (!readable)
		exit(EXIT_BAD_INPUT);
}
