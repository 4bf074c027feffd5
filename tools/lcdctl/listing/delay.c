// SPDX-License-Identifier: GPL-2.0
/* The times in a listing, and which of them are delays. */

#include <ctype.h>
#include <string.h>

#include "delay.h"
#include "value.h"

#define DELAY_WORDS	"delay wait pause sleep"
#define PACE_WORDS	"between each every per"
#define QUALIFIERS	"for of more longer than at least over about approx approximately " \
			"around min minimum another a > >= = ~ - :"

/* "8mS", "4.1 ms", ">2 seconds" */
static bool parse_time(struct word word, struct time *time)
{
	const char *start = word.text + strspn(word.text, ">=~["), *text = start;
	double us = 0, place = 1;
	struct word unit;

	if (!isdigit(*text) || has_doubtful_comma(word_at(text)))
		return false;
	while (isdigit(*text))
		us = us * 10 + (*text++ - '0');
	if ((*text == '.' || *text == ',') && isdigit(text[1]))
		for (text++; isdigit(*text); text++) {
			place /= 10;
			us += place * (*text - '0');
		}

	unit = word_at(text);
	if (!parse_unit(unit))
		return false;
	us *= parse_unit(unit);
	/* Round up, as a delay is a least time; sequence_add() refuses a long one. */
	time->us = us > MAX_DELAY_US ? MAX_DELAY_US + 1 : us + 0.999;
	time->spelling = (struct word){ start, unit.text + unit.length - start };
	while (!isalpha(start[time->spelling.length - 1]))
		time->spelling.length--;
	time->next = word_after(unit);
	return true;
}

bool is_time(struct word word, struct time *time)
{
	struct step step;

	if (!parse_time(word, time))
		return false;
	if (!parse_value(word, &step))
		return true;
	return !word_in(word_after(word), tolower(step.arg) == 's' ? "s second" : "second");
}

bool is_pace(struct word word)
{
	word = skip_signs(word);
	if (word_in(word, "after before for in"))
		word = word_after(word);
	return word_in(word, PACE_WORDS);
}

/* Moves @word past "wait for more than", or the "delay=" of "delay=5ms". */
static bool skip_delay_words(struct word *word)
{
	struct word name = { word->text, strcspn(word->text, SEPARATORS ";#(=:>") };

	if (!word_in(name, DELAY_WORDS))
		return false;
	name.length += name.text[name.length] == ':';
	*word = word_after(name);
	while (word_in(*word, QUALIFIERS))
		*word = word_after(*word);
	return true;
}

bool parse_delay(struct word word, struct time *time, bool allow_bare)
{
	bool named = skip_delay_words(&word);
	struct step step;

	if (parse_value(word, &step) && is_own_character(&step, word.text + word.length))
		return false;
	if (!parse_time(word, time))
		return false;
	if (word_in(time->next, DELAY_WORDS)) {
		named = true;
		time->next = word_after(time->next);
	}
	if (is_pace(time->next))
		return false;
	if (named || !allow_bare)
		return named;
	return !time->next.length || parse_value(time->next, &step) ||
	       (strchr(REMARK_SIGNS, *time->next.text) && is_time(word, time));
}

bool has_spaced_thousands(struct word word)
{
	struct word next = word_after(word);
	struct time time;

	return is_decimal(word) && *next.text == '0' && strspn(next.text, DIGITS) == 3 &&
	       parse_time(next, &time);
}

void add_doubtful_delay(struct sequence *seq, const struct time *time)
{
	sequence_add(seq, TEXTLCD_OP_DELAY, time->us);
	note_word(seq, time->spelling, "is taken as a delay; check that one belongs here");
}

/* Also as programs spell it: delayMicroseconds, _delay_ms, usleep */
static bool names_a_wait(struct word word)
{
	return memmem(word.text, word.length, "delay", strlen("delay")) ||
	       memmem(word.text, word.length, "sleep", strlen("sleep")) || skip_delay_words(&word);
}

bool note_lost_delay(const struct sequence *seq, struct word text, bool has_delay)
{
	struct time time;

	for (struct word word = text; word.length; word = word_after(word)) {
		/* The 2 of "1-2 ms" starts no word. */
		struct word number = word_at(word.text + strcspn(word.text, DIGITS));

		if (has_digit(word) && is_time(number, &time)) {
			note_word(seq, time.spelling,
				  "is not taken as a delay; if it is one, give it a line of its own");
			return true;
		}
	}
	if (has_delay)
		return false;
	/* What is quoted is text on the panel. */
	for (struct word word = text; word.length && *word.text != '"'; word = word_after(word)) {
		size_t digits = strspn(word.text, DIGITS ".");

		/* A unit in another alphabet has become question marks. */
		if (names_a_wait(word) ||
		    (has_digit(word) && !strncmp(word_at(word.text + digits).text, "??", 2))) {
			note_word(seq, word, "gives no delay; write one like 'wait 5 ms'");
			return true;
		}
	}
	return false;
}

/* "after a 5 ms delay", "do not wait 5 ms" and "wait 5 ms before this" */
static bool may_be_misplaced(struct word remark, struct word delay, const struct time *time)
{
	for (; remark.text < delay.text; remark = word_after(remark))
		if (word_in(remark, "after before no not don't never without if " PACE_WORDS) ||
		    *remark.text == '"')
			return true;
	return word_in(time->next, "first earlier beforehand") ||
	       (word_in(time->next, "before") && !mentions(time->next, "next"));
}

void read_delays(struct sequence *seq, struct word remark)
{
	const struct step *last = &seq->steps[seq->count - 1];
	bool has_delay = last->op == TEXTLCD_OP_DELAY;
	struct word word = remark;
	struct time time;

	while (word.length) {
		if (parse_delay(word, &time, false)) {
			if (may_be_misplaced(remark, word, &time))
				add_doubtful_delay(seq, &time);
			else
				sequence_add(seq, TEXTLCD_OP_DELAY, time.us);
			has_delay = true;
			remark = time.next;
			word = remark;
		} else if (is_time(word, &time)) {
			note_lost_delay(seq, word, true);
			has_delay = true;
			word = time.next;
		} else {
			word = word_after(word);
		}
	}
	if (!has_delay)
		note_lost_delay(seq, remark, false);
}
