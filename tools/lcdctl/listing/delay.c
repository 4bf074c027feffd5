// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>
#include <string.h>

#include "delay.h"
#include "value.h"

#define NUMBER		"([0-9]*\\.?[0-9]+|[0-9],[0-9]{1,2})"
#define UNIT		"(nano|micro|milli|[num])?(s|secs?|seconds?)\\b"
/* What may stand between "wait" and its time */
#define ROUGHLY		"([-:=>~ ,]|for|of|more|longer|than|at|least|over|about|around|another|a|" \
			"(approx|min)[a-z]*\\.?)*"
/* After a time, these words make it the pace of the bus. */
#define PACE		"^[^a-z0-9]*((after|before|for|in) )?(between|each|every|per)\\b"
/* The delay in such a remark may belong before its step, or nowhere. */
#define MISPLACED	"\\b(after|before|first|earlier|no|not|never|without|if)\\b|n't|\""

static double microseconds_in(const char *unit)
{
	if (match("^n", unit))
		return 0.001;
	if (match("^(u|mic)", unit))
		return 1;
	return match("^m", unit) ? 1e3 : 1e6;
}

static bool parse_time(struct word word, struct time *time)
{
	const char *start = word.text + strspn(word.text, ">=~["), *unit, *end;
	char number[32];
	double us;

	end = strchr(DIGITS ".", *start) ? match("^" NUMBER " *" UNIT, start) : NULL;
	if (!end)
		return false;
	unit = start + strspn(start, DIGITS "., ");
	snprintf(number, sizeof(number), "%s", start);
	if (number[1] == ',')
		number[1] = '.';
	us = strtod(number, NULL) * microseconds_in(unit);

	/* A delay is a least time, so it is rounded up. sequence_add() refuses a long one. */
	time->us = us > MAX_DELAY_US ? MAX_DELAY_US + 1 : us + 0.999;
	time->spelling = (struct word){ start, end - start };
	time->next = word_at(end + strspn(end, ":.)]*!"));
	return true;
}

bool is_time(struct word word, struct time *time)
{
	return parse_time(word, time) && !match("^([57]3 +s|[0-9]+ +second +[a-z]+)\\b", word.text);
}

bool is_doubtful_time(struct word word)
{
	return match("^[0-9]+(,[0-9]+| 0[0-9]{2}) *" UNIT, word.text) &&
	       !parse_time(word, &(struct time){ });
}

bool parse_named_delay(struct word word, struct time *time)
{
	const char *after_name = match("^" WAIT ROUGHLY, word.text);

	if (!parse_time(after_name ? word_at(after_name) : word, time))
		return false;
	if (match("^" WAIT "\\b", time->next.text))
		time->next = word_after(time->next);
	else if (!after_name)
		return false;
	return !match(PACE, time->next.text);
}

static void add_delay(struct sequence *seq, const struct time *time, bool doubtful)
{
	sequence_add(seq, TEXTLCD_OP_DELAY, time->us);
	if (doubtful)
		note_word(seq, time->spelling, "is taken as a delay; check that one belongs here");
}

bool take_delay(struct sequence *seq, struct word *word, bool starts_line)
{
	struct time time;

	if (parse_named_delay(*word, &time))
		add_delay(seq, &time, false);
	else if (!is_time(*word, &time) || match(PACE, time.next.text))
		return false;
	else if (strchr(REMARK_SIGNS, *time.next.text) || parse_value(time.next, &(struct step){ }))
		/* "3 second" may be the second pulse. */
		add_delay(seq, &time, match("^[23] +second\\b", word->text));
	else if (starts_line && match("^(after|before|later|min|minimum)\\b", time.next.text))
		add_delay(seq, &time, true);
	else
		return false;

	*word = time.next;
	return true;
}

void read_times(struct sequence *seq, struct word text, bool take)
{
	bool found = false;
	struct time time;

	for (struct word word = text; word.length;) {
		if (take && parse_named_delay(word, &time)) {
			bool before_next = match("\\bnext\\b", time.next.text);

			add_delay(seq, &time, match(MISPLACED, text.text) && !before_next);
		} else if (is_time(word, &time)) {
			note_word(seq, time.spelling,
				  "is not taken as a delay; if it is one, give it a line of its own");
		} else {
			word = word_after(word);
			continue;
		}
		word = time.next;
		found = true;
	}

	/* What is quoted is text on the panel. A unit that is not ASCII has become "??". */
	if (!found && match("^[^\"]*(delay|sleep|\\b" WAIT "\\b|[0-9] ?\\?\\?)", text.text))
		input_note(&seq->in, seq->in.line,
			   "this gives no delay; write one like 'wait 5 ms'");
}
