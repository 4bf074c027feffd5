// SPDX-License-Identifier: GPL-2.0
/*
 * Reads bytes, nibbles and delays as people note them down from a logic analyser.
 *
 * A line is some steps and then a remark. Many words are hexadecimal too, so whatever
 * could be read in two ways is an error, and a line of prose is skipped aloud.
 */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "sequence.h"

#define DIGITS		"0123456789"
#define SEPARATORS	" ,|"
#define REMARK_SIGNS	"-#;/\"'(=:."

struct word {
	const char *text;
	size_t length;
};

static struct word word_at(const char *text)
{
	text += strspn(text, SEPARATORS);
	return (struct word){ text, strcspn(text, SEPARATORS ";#(") ?: !!*text };
}

static struct word word_after(struct word word)
{
	return word_at(word.text + word.length);
}

static bool word_is(struct word word, const char *text)
{
	if (word.length && strchr(":.)", word.text[word.length - 1]))
		word.length--;
	return word.length == strlen(text) && !strncasecmp(word.text, text, word.length);
}

static bool has_digit(struct word word)
{
	return strcspn(word.text, DIGITS) < word.length;
}

/* Returns the microseconds in a unit of time, or 0. */
static double parse_unit(struct word word)
{
	static const struct {
		const char *name;
		double us;
	} units[] = {
		{ "ns", 0.001 }, { "us", 1 }, { "usec", 1 }, { "microseconds", 1 },
		{ "ms", 1e3 }, { "msec", 1e3 }, { "milliseconds", 1e3 },
		{ "s", 1e6 }, { "sec", 1e6 }, { "second", 1e6 }, { "seconds", 1e6 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(units); i++)
		if (word_is(word, units[i].name))
			return units[i].us;
	return 0;
}

/* "1,500 us" may be 1.5 or 1500, and "38,10 ms" a byte and a delay. "4,1 ms" is clear. */
static bool has_doubtful_comma(struct word word)
{
	size_t before = strspn(word.text, DIGITS), after;

	if (!before || word.text[before] != ',')
		return false;
	after = strspn(word.text + before + 1, DIGITS);
	return after && (before > 1 || after > 2) &&
	       parse_unit(word_at(word.text + before + 1 + after));
}

static int hex_digit(char c)
{
	if (c == 'O')		/* as scanners and typists write a zero */
		return 0;
	if (!isxdigit(c))
		return -1;
	return isdigit(c) ? c - '0' : tolower(c) - 'a' + 10;
}

/* 3, 38, 0x38, $38, 38h; and 54d for data, 38c for an instruction */
static bool parse_value(struct word word, struct step *step)
{
	const char *text = word.text, *end = text + word.length;
	size_t prefix = *text == '$';

	if (!word.length || has_doubtful_comma(word))
		return false;
	if (word.length > 2 && !hex_digit(text[0]) && tolower(text[1]) == 'x')
		prefix = 2;
	text += prefix;
	if (end - text == 3 && end[-1] == ':')
		end--;

	*step = (struct step){ .op = end - text == 1 && !prefix ? TEXTLCD_OP_NIBBLE : OP_UNMARKED };
	if (end - text == 3 && strchr("dDcChH", end[-1])) {
		end--;
		if (tolower(*end) != 'h')
			step->op = tolower(*end) == 'd' ? TEXTLCD_OP_DATA : TEXTLCD_OP_CMD;
	}
	if (end == text || end - text > 2)
		return false;

	for (; text < end; text++) {
		if (hex_digit(*text) < 0)
			return false;
		step->arg = step->arg << 4 | hex_digit(*text);
	}
	/* "Add" and "bed" are words; data with no digit in it is written ADd. */
	return has_digit(word) || word.length < 3 || !islower(word.text[1]);
}

static bool is_byte(struct word word)
{
	struct step step;

	return parse_value(word, &step) && step.op != TEXTLCD_OP_NIBBLE;
}

/* As in "45 E" or "45d 'E'", where the E is no nibble */
static bool is_own_character(const struct step *step, const char *remark)
{
	remark += strspn(remark, " ");
	if (strlen(remark) == 3 && strchr("'\"", remark[0]) && remark[2] == remark[0])
		return remark[1] == (char)step->arg;
	return strlen(remark) == 1 && remark[0] == (char)step->arg;
}

/* "8mS", "4.1 ms", "2 seconds". Moves @word past it. */
static bool parse_time(struct word *word, unsigned int *us)
{
	const char *text = word->text;
	double time = 0, place = 1;
	struct word unit;

	if (!isdigit(*text) || has_doubtful_comma(*word))
		return false;
	while (isdigit(*text))
		time = time * 10 + (*text++ - '0');
	if ((*text == '.' || *text == ',') && isdigit(text[1]))
		for (text++; isdigit(*text); text++) {
			place /= 10;
			time += place * (*text - '0');
		}

	unit = word_at(text);
	if (!parse_unit(unit))
		return false;
	time *= parse_unit(unit);
	/* Round up, as a delay is a least time; sequence_add() refuses a long one. */
	*us = time > MAX_DELAY_US ? MAX_DELAY_US + 1 : time + 0.999;
	*word = word_after(unit);
	return true;
}

static bool is_delay_word(struct word word)
{
	return word_is(word, "delay") || word_is(word, "wait") || word_is(word, "pause") ||
	       word_is(word, "sleep");
}

/* "8mS delay", "wait 8 ms", or a time alone; not the pace "between bytes" */
static bool parse_delay(struct word *at, unsigned int *us, bool allow_bare)
{
	struct word word = *at;
	bool named = is_delay_word(word);
	struct step next;

	/* "53 S" is a byte and its character. */
	if (parse_value(word, &next) && is_own_character(&next, word.text + word.length))
		return false;

	if (named)
		word = word_after(word);
	if (named && (word_is(word, "for") || word_is(word, "of")))
		word = word_after(word);
	if (!parse_time(&word, us))
		return false;
	if (is_delay_word(word)) {
		named = true;
		word = word_after(word);
	}
	if (word_is(word, "between"))
		return false;
	if (!named && !(allow_bare && (!word.length || parse_value(word, &next))))
		return false;
	*at = word;
	return true;
}

/* Returns the op that a word like "data" or "RS=1" gives to the bytes after it, or -1. */
static int parse_keyword(struct word word)
{
	if (word_is(word, "cmd") || word_is(word, "command") || word_is(word, "rs=0"))
		return TEXTLCD_OP_CMD;
	if (word_is(word, "data") || word_is(word, "rs=1"))
		return TEXTLCD_OP_DATA;
	return word_is(word, "nibble") ? TEXTLCD_OP_NIBBLE : -1;
}

static int count_words(struct word word, int *bytes)
{
	int count = 0;

	for (*bytes = 0; word.length; word = word_after(word)) {
		count += isalnum(*word.text) || is_byte(word);
		*bytes += is_byte(word) && has_digit(word);
	}
	return count;
}

/* Adds the steps at the start of a line, and returns the first word of the rest. */
static struct word parse_steps(struct sequence *seq, struct word word)
{
	int op = OP_UNMARKED;
	bool after_byte = false;

	for (;;) {
		struct step step;
		unsigned int us;

		if (parse_delay(&word, &us, true)) {
			sequence_add(seq, TEXTLCD_OP_DELAY, us);
			continue;
		}
		if (parse_keyword(word) >= 0 && parse_value(word_after(word), &step)) {
			op = parse_keyword(word);
			word = word_after(word);
		}
		if (!parse_value(word, &step))
			return word;

		if (step.op == OP_UNMARKED && op != TEXTLCD_OP_NIBBLE)
			step.op = op;
		else if (op != OP_UNMARKED && step.op != op)
			return word;
		if (step.op == TEXTLCD_OP_NIBBLE && after_byte)
			return word;

		after_byte = step.op != TEXTLCD_OP_NIBBLE;
		sequence_add(seq, step.op, step.arg);
		word = word_after(word);
	}
}

/* Whether a remark could just as well be more steps, mistyped perhaps */
static bool is_doubtful(struct word remark, int steps)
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

/* Whether a line that starts with no step seems to hold some all the same */
static bool hides_steps(struct word word)
{
	int bytes, words = count_words(word, &bytes);

	if (has_doubtful_comma(word) || (word.length == 2 && has_digit(word) && !is_byte(word)))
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

/* "2 lines", "A pulse" and the pins "D0 - D3" only look as if they began with a step. */
static bool is_false_start(const struct sequence *seq, struct word word)
{
	struct word next = word_after(word);
	struct step step;
	unsigned int us;

	if (!parse_value(word, &step) || !next.length || parse_delay(&word, &us, true))
		return false;
	if (step.op != TEXTLCD_OP_NIBBLE) {
		next = word_after(next);
		return step.arg == 0xd0 && (word_is(next, "d3") || word_is(next, "d7"));
	}
	if (strchr(REMARK_SIGNS, *next.text) || parse_value(next, &(struct step){ }) ||
	    parse_delay(&next, &us, true))
		return false;
	/* Only the wake-up is believed with words straight after it. */
	return has_bytes(seq) || (step.arg != 2 && step.arg != 3);
}

static void read_remark(struct sequence *seq, struct word word, int steps)
{
	struct step *last = &seq->steps[seq->count - 1];
	unsigned int us;
	int bytes;

	if (steps == 1 && count_words(word, &bytes) > 1)
		last->hint = HINT_WORDS;

	while (word.length) {
		if (parse_delay(&word, &us, false))
			sequence_add(seq, TEXTLCD_OP_DELAY, us);
		else
			word = word_after(word);
	}
}

/* Removes Markdown's bullets, quoting and emphasis; returns whether it was a heading. */
static bool strip_markup(char **line)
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

static bool is_caption(const char *text)
{
	if (*text == '"' || *text == ';' || !strncmp(text, "//", 2))
		return true;
	while (*text && !isalnum(*text))
		text++;
	return !*text;
}

/* Returns false after reporting a line that cannot be read. */
static bool parse_line(struct sequence *seq, char *line)
{
	bool comment = line[strspn(line, " ")] == '#';
	bool heading = strip_markup(&line);
	struct word first = word_at(line), rest = first;
	int start = seq->count, steps;
	unsigned int us;

	if (is_caption(first.text))
		return true;
	if (comment) {
		if (parse_delay(&rest, &us, false))
			sequence_add(seq, TEXTLCD_OP_DELAY, us);
		return true;
	}

	if (!is_false_start(seq, first))
		rest = parse_steps(seq, first);
	steps = seq->count - start;

	if (!steps) {
		if (hides_steps(first)) {
			input_note(&seq->in, seq->in.line,
				   "cannot read '%.40s'; mend it, or start the line with #",
				   first.text);
			return false;
		}
		if (!heading && line[strlen(line) - 1] != ':')
			input_note(&seq->in, seq->in.line, "skipped as prose: %.60s", first.text);
		return true;
	}

	if (steps == 1 && is_own_character(&seq->steps[start], first.text + first.length)) {
		seq->steps[start].hint = HINT_CHARACTER;
		return true;
	}
	if (rest.length && is_doubtful(rest, steps)) {
		input_note(&seq->in, seq->in.line,
			   "cannot read '%.40s'; if it is a remark, put ' - ' and a word before it",
			   rest.text);
		return false;
	}
	read_remark(seq, rest, steps);
	return true;
}

void parse_listing(struct sequence *seq)
{
	bool readable = true;
	char *line;

	while ((line = input_next_line(&seq->in)))
		readable &= parse_line(seq, line);
	if (!readable)
		exit(EXIT_BAD_INPUT);
}
