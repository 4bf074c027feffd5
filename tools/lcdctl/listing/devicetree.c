// SPDX-License-Identifier: GPL-2.0
/* Reads an init sequence from device-tree source: with macros, or as dtc prints it. */

#include <stdlib.h>
#include <string.h>

#include "devicetree.h"

#define PROPERTY	"textlcd,init-sequence"
#define MACRO_PREFIX	"TEXTLCD_"
#define OP_SHIFT	24
#define ARG_MASK	((1 << OP_SHIFT) - 1)

static const struct macro {
	const char *name;
	int op;
	unsigned int scale;
	unsigned int max;
} macros[] = {
	{ "TEXTLCD_CMD(", TEXTLCD_OP_CMD, 1, 0xff },
	{ "TEXTLCD_DATA(", TEXTLCD_OP_DATA, 1, 0xff },
	{ "TEXTLCD_NIBBLE(", TEXTLCD_OP_NIBBLE, 1, 0xf },
	{ "TEXTLCD_DELAY_US(", TEXTLCD_OP_DELAY, 1, ARG_MASK },
	{ "TEXTLCD_DELAY_MS(", TEXTLCD_OP_DELAY, 1000, ARG_MASK / 1000 },
};

bool is_device_tree(const char *text)
{
	return strstr(text, PROPERTY) || strstr(text, MACRO_PREFIX);
}

static int line_of(const struct input *in, const char *place)
{
	int line = 1;

	for (const char *c = in->text; c < place; c++)
		line += *c == '\n';
	return line;
}

/* A greeting may hold what looks like the start of a comment. */
static char *skip_literal(char *text)
{
	char quote = *text++;

	for (; *text && *text != quote && *text != '\n'; text++)
		if (*text == '\\' && text[1])
			text++;
	return text + (*text == quote);
}

static void blank_comments(struct input *in)
{
	char *text = in->text;

	while ((text = strpbrk(text, "/\"'"))) {
		char *end = text + 1;

		if (*text != '/') {
			text = skip_literal(text);
			continue;
		}
		if (*end == '/') {
			end = strchrnul(text, '\n');
		} else if (*end == '*') {
			end = strstr(text + 2, "*/");
			if (!end)
				input_fail(in, line_of(in, text), "this comment never ends");
			end += 2;
		} else {
			text++;
		}
		for (; text < end; text++)
			if (*text != '\n')
				*text = ' ';
	}
}

/* These two return the end of what they read, or NULL. */
static char *parse_macro(struct sequence *seq, const struct macro *macro, char *text)
{
	unsigned long value;
	char *end;

	text += strspn(text, " ");
	value = strtoul(text, &end, 0);
	if (text[0] == '\'' && text[1] && text[2] == '\'') {
		value = text[1];
		end = text + 3;
	}
	if (end == text || end[strspn(end, " ")] != ')' || value > macro->max)
		return NULL;
	sequence_add(seq, macro->op, value * macro->scale);
	return strchr(end, ')') + 1;
}

static char *parse_cell(struct sequence *seq, char *text)
{
	char *end;
	unsigned long cell = strtoul(text, &end, 0);

	for (const struct macro *macro = macros; macro < macros + ARRAY_SIZE(macros); macro++) {
		if (!strncmp(text, macro->name, strlen(macro->name)))
			return parse_macro(seq, macro, text + strlen(macro->name));
		if (cell >> OP_SHIFT == (unsigned long)macro->op &&
		    (cell & ARG_MASK) <= macro->max) {
			sequence_add(seq, macro->op, cell & ARG_MASK);
			return end;
		}
	}
	return NULL;
}

/* Looks for steps after the semicolon, from @text on. */
static void check_rest(struct input *in, char *text, bool has_property)
{
	for (; text; text = input_next_line(in)) {
		if (has_property && strstr(text, PROPERTY))
			input_note(in, in->line, "only the first " PROPERTY " is read");
		if (!has_property && text[strspn(text, " ;}")])
			input_fail(in, in->line, "a semicolon has ended the sequence before this");
	}
}

void parse_device_tree(struct sequence *seq)
{
	bool has_property, inside;
	char *text;

	blank_comments(&seq->in);
	has_property = strstr(seq->in.text, PROPERTY);
	inside = !has_property;

	while ((text = input_next_line(&seq->in))) {
		if (!inside) {
			text = strstr(text, PROPERTY);
			if (!text)
				continue;
			text += strlen(PROPERTY);
			inside = true;
		}
		for (text += strspn(text, " =<>,"); *text; text += strspn(text, " <>,")) {
			char *cell = text;

			if (*cell == ';') {
				check_rest(&seq->in, cell, has_property);
				return;
			}
			text = parse_cell(seq, cell);
			if (!text)
				input_fail(&seq->in, seq->in.line, "'%.*s' is not a valid step",
					   (int)strcspn(cell, " >"), cell);
		}
	}
	if (has_property && seq->count)
		input_note(&seq->in, seq->steps[seq->count - 1].line,
			   "no semicolon ends the property; check that the file is whole");
}
