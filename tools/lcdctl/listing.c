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
#include <strings.h>

#include "explain.h"
#include "listing.h"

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

/* @list is words with a space between them. Brackets and stops around @word do not count. */
static bool word_in(struct word word, const char *list)
{
	while (word.length > 1 && strchr("[*", *word.text)) {
		word.text++;
		word.length--;
	}
	while (word.length > 1 && strchr(":.)]*!", word.text[word.length - 1]))
		word.length--;

	for (struct word entry = word_at(list); entry.length; entry = word_after(entry))
		if (entry.length == word.length && !strncasecmp(entry.text, word.text, word.length))
			return true;
	return false;
}

/* Whether this word or a later one is in @list */
static bool mentions(struct word word, const char *list)
{
	while (word.length && !word_in(word, list))
		word = word_after(word);
	return word.length;
}

static struct word skip_signs(struct word word)
{
	while (word.length && strspn(word.text, REMARK_SIGNS ")>*") >= word.length)
		word = word_after(word);
	return word;
}

static bool is_decimal(struct word word)
{
	return word.length && strspn(word.text, DIGITS) == word.length;
}

static bool has_digit(struct word word)
{
	return strcspn(word.text, DIGITS) < word.length;
}

/* Returns the microseconds in a unit of time, or 0. */
static double parse_unit(struct word word)
{
	static const struct {
		const char *names;
		double us;
	} units[] = {
		{ "ns nsec nsecs nanosecond nanoseconds", 0.001 },
		{ "us usec usecs micros microsec microsecs microsecond microseconds", 1 },
		{ "ms msec msecs millis millisec millisecs millisecond milliseconds", 1e3 },
		{ "s sec secs second seconds", 1e6 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(units); i++)
		if (word_in(word, units[i].names))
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

/* Returns the op that a word like "data" or "RS=1" gives to the bytes after it, or -1. */
static int parse_keyword(struct word word)
{
	if (word_is(word, "cmd") || word_is(word, "command") || word_is(word, "rs=0"))
		return TEXTLCD_OP_CMD;
	if (word_is(word, "data") || word_is(word, "rs=1"))
		return TEXTLCD_OP_DATA;
	return word_is(word, "nibble") ? TEXTLCD_OP_NIBBLE : -1;
}

#define DELAY_WORDS	"delay wait pause sleep"
#define PACE_WORDS	"between each every per"
#define QUALIFIERS	"for of more longer than at least over about approx approximately " \
			"around min minimum another a > >= = ~ - :"

struct time {
	unsigned int us;
	struct word spelling;	/* the number and its unit */
	struct word next;
};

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

/* Unlike parse_time(), this knows that "53 S" and "30 second pulse" start with a step. */
static bool is_time(struct word word, struct time *time)
{
	struct step step;

	if (!parse_time(word, time))
		return false;
	if (!parse_value(word, &step))
		return true;
	return !word_in(word_after(word), tolower(step.arg) == 's' ? "s second" : "second");
}

/* "between bytes" and "after each byte" make a time the pace of the bus. */
static bool is_pace(struct word word)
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

/* "8mS delay" or "wait 8 ms", and if @allow_bare a time that no word follows */
static bool parse_delay(struct word word, struct time *time, bool allow_bare)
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

/* "10 000 us" is no byte and a delay. */
static bool has_spaced_thousands(struct word word)
{
	struct word next = word_after(word);
	struct time time;

	return is_decimal(word) && *next.text == '0' && strspn(next.text, DIGITS) == 3 &&
	       parse_time(next, &time);
}

static void note_word(const struct sequence *seq, struct word word, const char *verdict)
{
	input_note(&seq->in, seq->in.line, "'%.*s' %s", (int)word.length, word.text, verdict);
}

static void add_doubtful_delay(struct sequence *seq, const struct time *time)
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

/* Names the first time, or else wait, in text that gives no step; returns whether it did. */
static bool note_lost_delay(const struct sequence *seq, struct word text, bool has_delay)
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

/* Adds the delays that a remark names, and notes its other times. */
static void read_delays(struct sequence *seq, struct word remark)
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

/* "2 lines", "A pulse" and the pins "D0 - D3" only look as if they began with a step. */
static bool is_false_start(const struct sequence *seq, struct word word)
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

#define DATA_WORDS	"data rs rs=1 rs:1 char character letter ascii"

/* Returns the op of a remark that only gives RS, like "(data)" or "- RS low", or -1. */
static int parse_mark(struct word word)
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

/* Names the first byte in text that gives no step. @step is what the text remarks on, if any. */
static bool note_lost_byte(const struct sequence *seq, struct word word, const struct step *step)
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

/* Takes what a remark says about the steps from @first on; returns false after an error. */
static bool read_remark(struct sequence *seq, struct word remark, struct step *first)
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

#define COUNTED_WORDS	"x by v k hz khz mhz volts pin pins wire wires lines rows columns " \
			"characters chars bits bytes"
#define INSTRUCTION_WORDS \
	"set function mode bit bits bus interface wake wakeup wake-up reset init pulse nibble " \
	"display cursor shift scroll move clear home entry address position line row go write " \
	"cgram ddram dram ram generator glyph extended instruction bias osc oscillator power " \
	"icon booster follower contrast first second third again " DATA_WORDS

/* "16 characters", "Be careful" and "D7 busy flag" read as a step and a remark. */
static bool may_be_prose(struct word first, struct word remark)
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

/* How the last line of several steps began */
struct margin {
	int op;
	unsigned int number;
	bool set;
};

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

/*
 * Line numbers, offsets, timestamps and a column for RS all look like steps. @step is the
 * first of its line and @word its spelling. Returns false after an error.
 */
static bool check_margin(const struct sequence *seq, struct margin *margin,
			 const struct step *step, struct word word)
{
	bool numeric = isdigit(*word.text) && step->op != TEXTLCD_OP_DATA &&
		       step->op != TEXTLCD_OP_CMD && tolower(word.text[1]) != 'x';
	bool several = step + 1 < seq->steps + seq->count;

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

static void skip_caption(const struct sequence *seq, struct word first)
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

/* A # starts a heading in Markdown, where a delay counts, and a comment elsewhere. */
static void read_hash_line(struct sequence *seq, struct word first, bool comment)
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

/* Returns false after reporting a line that seems to hold steps. */
static bool read_stepless_line(struct sequence *seq, struct word first, bool heading)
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
