// SPDX-License-Identifier: GPL-2.0
/*
 * Reads bytes, nibbles and delays as people note them down, or as an array holds them.
 *
 * A line is steps and then a remark, or a comment, or prose. Any other line is an error.
 * LISTINGS in lcdctl.1 has the rule.
 */

#include <stdlib.h>
#include <string.h>

#include "delay.h"
#include "listing.h"
#include "margin.h"
#include "prose.h"
#include "remark.h"
#include "value.h"

#define MAX_LINE	16384

#define CONDITION	"^([#.%](if|else)|[#.%]? *(ifn?def|elif|endif))\\b"
/* "db 38h" starts with no byte. */
#define MNEMONIC	"^[a-f]{2} +(0x|\\$|[0-9][0-9a-f]*(h\\b| *,))"
#define ARRAY_START	"^([a-z_][^#;/=]*= *([[{]|$)|[[{]$)"
#define ARRAY_END	"^[^#;/]*[]}]"
/* A line from inside an array */
#define ARRAY_ITEMS	"^[^#;/]*0x[^#;/]*, *($|[#;/])"
#define CODE_COMMENT	"^([#;]|/[/*]|$)"
#define PIN_RANGE	"^D0 *- *D[37] "
/* A remark that starts so confirms that "14" or "C0" before it is meant as a byte. */
#define ABOUT_A_STEP	"^(set|function|mode|display|cursor|clear|home|entry|shift|bias|extended|" \
			"power|follower|contrast|address|line|[cd][dg]?ram|first|second|third)\\b"

struct reader {
	struct sequence *seq;
	struct margin margin;
	bool in_array;
	/* From then on, 15 may be decimal. */
	bool seen_0x;
};

static bool refuse(const struct sequence *seq, const char *text, const char *advice)
{
	input_note(&seq->in, seq->in.line, "cannot read '%.40s'; %s", text, advice);
	return false;
}

/* Removes Markdown's bullets, quoting, emphasis and tables. Returns whether it was bold. */
static bool strip_markup(char **line)
{
	char *text = (char *)match("^[ >]*([-*+] )? *", *line), *out = text;
	bool bold = !strncmp(text, "**", 2), table = *text == '|';

	for (*line = text; *text; text++)
		if (*text != '`' && !(*text == '*' && (bold || text[1] == '*' || text[-1] == '*')))
			*out++ = table && *text == '|' ? ' ' : *text;
	while (out > *line && out[-1] == ' ')
		out--;
	*out = '\0';
	*line += strspn(*line, " ");
	return bold;
}

/* Removes an array's declaration and brackets. Returns whether the line is part of a program. */
static bool strip_array(struct reader *reader, char **line)
{
	char *start = (char *)match(ARRAY_START, *line), *end;

	if (start)
		*line = start + strspn(start, " ");
	reader->in_array |= !!start;
	if (!reader->in_array)
		return match(ARRAY_ITEMS, *line);

	end = (char *)match(ARRAY_END, *line);
	if (end) {
		end[-1] = ' ';
		*line += strspn(*line, " ");
		reader->in_array = false;
	}
	return true;
}

/* "2 lines" and "A pulse" are prose. Only the wake-up has words straight after a lone digit. */
static bool is_false_start(const struct sequence *seq, struct word word)
{
	struct word next = word_after(word);
	bool after_bytes = false;

	if (word.length != 1 || !match("^[a-z?]", next.text) ||
	    parse_value(next, &(struct step){ }) || is_time(word, &(struct time){ }) ||
	    parse_named_delay(next, &(struct time){ }))
		return false;

	for (const struct step *step = seq->steps; step < seq->steps + seq->count; step++)
		after_bytes |= step->op != TEXTLCD_OP_NIBBLE && step->op != TEXTLCD_OP_DELAY;
	return after_bytes || !strchr("23", *word.text);
}

/* Adds the steps at the start of a line, and returns the first word of the rest. */
static struct word parse_steps(struct reader *reader, struct word word, bool code)
{
	const char *start = word.text;
	int op = OP_UNMARKED;
	bool after_byte = false;

	for (;;) {
		struct step step;

		if (take_delay(reader->seq, &word, word.text == start))
			continue;
		if (parse_keyword(word) >= 0 && parse_value(word_after(word), &step)) {
			op = parse_keyword(word);
			word = word_after(word);
		}
		if (!parse_value(word, &step) || is_time(word, &(struct time){ }) ||
		    is_doubtful_time(word))
			return word;
		if ((code || reader->seen_0x) && op == OP_UNMARKED && is_decimal(word) &&
		    (*word.text != '0' || word.length == 1))
			return word;

		if (step.op == OP_UNMARKED && op != TEXTLCD_OP_NIBBLE)
			step.op = op;
		else if (op != OP_UNMARKED && step.op != op)
			return word;
		if (step.op == TEXTLCD_OP_NIBBLE && after_byte)
			return word;

		after_byte = step.op != TEXTLCD_OP_NIBBLE;
		reader->seen_0x |= !strncasecmp(word.text, "0x", 2);
		sequence_add(reader->seq, step.op, step.arg)->lone_digit =
			!after_byte && op == OP_UNMARKED;
		word = word_after(word);
	}
}

static bool read_steps(struct reader *reader, struct word first, bool code, bool bold)
{
	struct sequence *seq = reader->seq;
	struct step *step = seq->steps + seq->count;
	bool prose = !code && is_false_start(seq, first);
	struct word rest = prose ? first : parse_steps(reader, first, code);
	int steps = seq->steps + seq->count - step;

	if (!code && steps == 1 && is_own_character(step, first.text + first.length)) {
		step->hint = HINT_CHARACTER;
		return check_margin(seq, &reader->margin, step, first);
	}
	if (!prose && (code || reader->seen_0x) && is_decimal(rest) &&
	    !is_time(rest, &(struct time){ }))
		return refuse(seq, rest.text, "it may be decimal, so write it in hex with 0x");
	if (code && !match(CODE_COMMENT, rest.text))
		return refuse(seq, rest.text, "write each value as one byte, such as 0x38");
	if (!steps && hides_steps(first))
		return refuse(seq, first.text, "mend it, or start the line with #");
	if (!steps) {
		skip_prose(seq, first, bold);
		return true;
	}

	if (!check_margin(seq, &reader->margin, step, first))
		return false;
	if (!rest.length)
		return true;
	if (!is_remark(rest, step, steps))
		return refuse(seq, rest.text, "if it is a remark, put ' - ' and a word before it");
	if (step->op != TEXTLCD_OP_DELAY && match("^[1-9a-f][0-9a-f]? +[a-z]", first.text) &&
	    parse_mark(rest) < 0 && !match(ABOUT_A_STEP "|^" WAIT, rest.text))
		note_word(seq, first, "is taken as a step; if the line is prose, start it with #");
	return read_remark(seq, rest, step);
}

/* Returns false after reporting a line that cannot be read. */
static bool parse_line(struct reader *reader, char *line)
{
	struct sequence *seq = reader->seq;
	bool code, bold;

	line += strspn(line, " ");
	if (strlen(line) > MAX_LINE)
		return refuse(seq, line, "the line is too long");
	if (match(CONDITION, line))
		return refuse(seq, line, "keep only the lines that apply");
	if (match(MNEMONIC, line))
		return refuse(seq, line, "take out the assembler's word");
	if (match("\\*/.*[a-z0-9]", line))
		return refuse(seq, line, "give what follows the comment a line of its own");

	code = strip_array(reader, &line);
	bold = (!code || *line == '-') && strip_markup(&line);
	if (!(code && *line == '"') && read_comment(seq, line))
		return true;
	if (match(PIN_RANGE, line)) {
		skip_prose(seq, word_at(line), bold);
		return true;
	}
	return read_steps(reader, word_at(line), code, bold);
}

void parse_listing(struct sequence *seq)
{
	struct reader reader = { .seq = seq };
	bool readable = true;
	char *line;

	while ((line = input_next_line(&seq->in)))
		readable &= parse_line(&reader, line);
	if (!readable)
		exit(EXIT_BAD_INPUT);
}
