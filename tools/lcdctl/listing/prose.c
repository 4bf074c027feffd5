// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "delay.h"
#include "prose.h"
#include "remark.h"
#include "value.h"

#define NUMBER	"[0-9][0-9a-f]*"

/* A line that matches one of these is no prose. */
static const char *const signs_of_steps[] = {
	/* No word at all, or a mistyped byte first */
	"^([^a-z]|[a-z][^a-z])*[a-z]?$",
	"^([0-9][a-z]|[a-z][0-9]|[0-9][0-9a-f]+h?)" WORD_END,
	/* A byte that is marked as one, or two numbers in a row */
	"(\\b0[xb]|\\$)[0-9a-f]|(^|[ #])[0-9]([0-9a-f]{1,2}h|[0-9a-f]d)\\b",
	"(^|[ ,])(" NUMBER "|[a-f][0-9])[ ,]+(" NUMBER "|[a-f][0-9])" WORD_END,
	/* A name, a call, a statement or a directive */
	"[a-z]_[a-z0-9]|[a-z]\\([0-9)]|;$|[{}]",
	"^(d[bw]|\\.[a-z]+) +[0-9]",
	/* A wait that is no time */
	"^" WAIT " +[0-9.][0-9./ x-]*[a-z]*$",
};

bool hides_steps(struct word first)
{
	struct time time;
	int bytes, words;

	if (is_time(first, &time))
		first = time.next;
	for (size_t i = 0; i < ARRAY_SIZE(signs_of_steps); i++)
		if (match(signs_of_steps[i], first.text))
			return true;
	words = count_words(first, &bytes);
	return bytes && words - bytes <= 2;
}

/* A heading is skipped in silence, unless it seems to hold a part of the sequence. */
static void check_heading(struct sequence *seq, struct word first)
{
	read_times(seq, first, false);
	note_lost_byte(seq, first, NULL);
	if (parse_mark(first) == TEXTLCD_OP_DATA)
		input_note(&seq->in, seq->in.line,
			   "a heading does not mark the bytes below it; mark data like 48d");
}

bool read_comment(struct sequence *seq, const char *line)
{
	struct word first = word_at(line + strspn(line, "#;/* "));
	struct time time;

	if (match("^(/\\*|<!--)", line) && !match("\\*/|-->", line)) {
		input_note(&seq->in, seq->in.line,
			   "only this line is skipped; start each line of a comment with #");
	} else if (*line == '#' && parse_named_delay(first, &time)) {
		sequence_add(seq, TEXTLCD_OP_DELAY, time.us);
		if (strpbrk(time.next.text, DIGITS))
			read_times(seq, time.next, false);
	} else if (match("^(#[#0-9]|\")", line)) {
		check_heading(seq, first);
	} else if (match("^([#;]|/[/*])", line)) {
		read_times(seq, first, false);
	} else if (match("[a-z0-9]", line)) {
		return false;
	} else if (*line == '?') {
		input_note(&seq->in, seq->in.line, "skipped, as it is not in ASCII");
	}
	return true;
}

void skip_prose(struct sequence *seq, struct word first, bool heading)
{
	if (heading || match(":$", first.text) || is_time(first, &(struct time){ }))
		check_heading(seq, first);
	else
		input_note(&seq->in, seq->in.line, "skipped as prose: %.60s", first.text);
}
