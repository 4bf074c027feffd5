// SPDX-License-Identifier: GPL-2.0
/* The lines of a listing that hold no bytes: prose, headings and captions. */

#include <ctype.h>
#include <string.h>

#include "delay.h"
#include "prose.h"
#include "remark.h"
#include "value.h"

#define COUNTED_WORDS	"x by v k hz khz mhz volts pin pins wire wires lines rows columns " \
			"characters chars bits bytes"
#define INSTRUCTION_WORDS \
	"set function mode bit bits bus interface wake wakeup wake-up reset init pulse nibble " \
	"display cursor shift scroll move clear home entry address position line row go write " \
	"cgram ddram dram ram generator glyph extended instruction bias osc oscillator power " \
	"icon booster follower contrast first second third again " DATA_WORDS

/* Whether a line that starts with no step seems to hold some all the same */
static bool hides_steps(struct word word)
{
	int bytes, words = count_words(word, &bytes);

	if (has_doubtful_comma(word) || has_spaced_thousands(word))
		return true;
	if (word.length == 2 && has_digit(word) && !is_byte(word))
		return true;
	if ((words == 1 && has_digit(word)) || (bytes && words - bytes <= 2))
		return true;
	for (; word.length; word = word_after(word))
		if (is_byte(word) && has_digit(word) && is_byte(word_after(word)) &&
		    has_digit(word_after(word)))
			return true;
	return false;
}

static bool has_bytes(const struct sequence *seq)
{
	for (int i = 0; i < seq->count; i++)
		if (seq->steps[i].op != TEXTLCD_OP_NIBBLE && seq->steps[i].op != TEXTLCD_OP_DELAY)
			return true;
	return false;
}

bool is_false_start(const struct sequence *seq, struct word word)
{
	struct word next = word_after(word);
	struct time time;
	struct step step;

	if (!parse_value(word, &step) || !next.length || parse_delay(word, &time, true))
		return false;
	if (step.op != TEXTLCD_OP_NIBBLE) {
		next = word_after(next);
		return step.arg == 0xd0 && (word_is(next, "d3") || word_is(next, "d7"));
	}
	if (strchr(REMARK_SIGNS, *next.text) || parse_value(next, &(struct step){ }) ||
	    parse_delay(next, &time, true))
		return false;
	/* Only the wake-up is believed with words straight after it. */
	return has_bytes(seq) || (step.arg != 2 && step.arg != 3);
}

bool may_be_prose(struct word first, struct word remark)
{
	struct time time;

	if (!remark.length || strchr(REMARK_SIGNS, *remark.text) || parse_mark(remark) >= 0 ||
	    parse_delay(remark, &time, false))
		return false;
	if (first.length > 2 || strchr("0O$", *first.text))
		return false;
	if (is_decimal(first) && word_in(remark, COUNTED_WORDS))
		return true;
	return (isalpha(*first.text) || is_decimal(first)) && !mentions(remark, INSTRUCTION_WORDS);
}

/* Headings and captions are skipped in silence, unless they seem to hold a part of the sequence. */
static void check_heading(const struct sequence *seq, struct word word)
{
	struct step step;

	if (parse_value(word, &step) && has_digit(word) && is_byte(word_after(word)))
		word = word_after(word);
	if (note_lost_delay(seq, word, false) || note_lost_byte(seq, word, NULL))
		return;
	if (parse_mark(word) == TEXTLCD_OP_DATA)
		input_note(&seq->in, seq->in.line,
			   "a heading does not mark the bytes below it; mark data like 48d");
}

bool strip_markup(char **line)
{
	char *text = *line + strspn(*line, " >");
	bool heading = *text == '#' || !strncmp(text, "**", 2);
	char *out;

	text += strspn(text, "# ");
	if (*text && strchr("-*+", *text) && text[1] == ' ')
		text += 2;

	*line = text;
	for (out = text; *text; text++)
		if (*text != '`' && !(*text == '*' && (text[1] == '*' || heading)))
			*out++ = *text;
		else if (text[1] == *text)
			text++;
	*out = '\0';
	return heading;
}

bool is_caption(const char *text)
{
	if (*text == '"' || *text == ';' || !strncmp(text, "//", 2))
		return true;
	while (*text && !isalnum(*text))
		text++;
	return !*text;
}

void skip_caption(const struct sequence *seq, struct word first)
{
	if (!strncmp(first.text, "/*", 2) || !strncmp(first.text, "<!--", 4))
		input_note(&seq->in, seq->in.line,
			   "only this line is skipped; start each line of a comment with #");
	else if (*first.text == '?')
		input_note(&seq->in, seq->in.line, "skipped, as it is not in ASCII");
	else if (*first.text == ';' || *first.text == '/')
		note_lost_delay(seq, word_at(first.text + strspn(first.text, ";/")), false);
	else
		check_heading(seq, first);
}

void read_hash_line(struct sequence *seq, struct word first, bool comment)
{
	struct time time;

	if (parse_delay(first, &time, false)) {
		sequence_add(seq, TEXTLCD_OP_DELAY, time.us);
		note_lost_delay(seq, time.next, true);
	} else if (comment) {
		note_lost_delay(seq, first, false);
	} else {
		check_heading(seq, first);
	}
}

/* "15 ms after power on" is a delay, and "39 us between nibbles" is not. */
static void read_time_line(struct sequence *seq, struct word first, const struct time *time)
{
	if (word_in(time->next, "after before later min minimum") && !is_pace(time->next)) {
		add_doubtful_delay(seq, time);
		note_lost_delay(seq, time->next, true);
	} else {
		note_lost_delay(seq, first, false);
	}
	note_lost_byte(seq, time->next, NULL);
}

bool read_stepless_line(struct sequence *seq, struct word first, bool heading)
{
	struct time time;

	if (is_time(first, &time)) {
		read_time_line(seq, first, &time);
	} else if (hides_steps(first)) {
		input_note(&seq->in, seq->in.line,
			   "cannot read '%.40s'; mend it, or start the line with #", first.text);
		return false;
	} else if (heading || first.text[strlen(first.text) - 1] == ':') {
		check_heading(seq, first);
	} else {
		input_note(&seq->in, seq->in.line, "skipped as prose: %.60s", first.text);
	}
	return true;
}
