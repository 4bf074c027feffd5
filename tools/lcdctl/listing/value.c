// SPDX-License-Identifier: GPL-2.0
/* How a listing spells bytes and nibbles. */

#include <ctype.h>
#include <string.h>

#include "value.h"

static int hex_digit(char c)
{
	if (c == 'O')		/* as scanners and typists write a zero */
		return 0;
	if (!isxdigit(c))
		return -1;
	return isdigit(c) ? c - '0' : tolower(c) - 'a' + 10;
}

bool parse_value(struct word word, struct step *step)
{
	const char *text = word.text, *end = text + word.length;
	size_t prefix = *text == '$';

	if (!word.length)
		return false;
	if (word.length > 2 && !hex_digit(text[0]) && tolower(text[1]) == 'x')
		prefix = 2;
	text += prefix;
	if (end - text == 3 && end[-1] == ':')
		end--;

	*step = (struct step){ .op = end - text == 1 && !prefix ? TEXTLCD_OP_NIBBLE : OP_UNMARKED };
	if (end - text == 3 && strchr("dDcChH", end[-1])) {
		end--;
		/* An assembler's 00C and 00D are the bytes 0C and 0D. */
		if (*text == '0' && strchr("CD", *end))
			return false;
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

bool is_byte(struct word word)
{
	struct step step;

	return parse_value(word, &step) && step.op != TEXTLCD_OP_NIBBLE;
}

bool is_own_character(const struct step *step, const char *remark)
{
	remark += strspn(remark, " ");
	if (strlen(remark) == 3 && strchr("'\"", remark[0]) && remark[2] == remark[0])
		return remark[1] == (char)step->arg;
	return strlen(remark) == 1 && remark[0] == (char)step->arg;
}

int parse_keyword(struct word word)
{
	if (match("^(cmd|command|rs=0)[:.)]?[ ,]", word.text))
		return TEXTLCD_OP_CMD;
	if (match("^(data|rs=1)[:.)]?[ ,]", word.text))
		return TEXTLCD_OP_DATA;
	return match("^nibble[:.)]?[ ,]", word.text) ? TEXTLCD_OP_NIBBLE : -1;
}

int count_words(struct word word, int *bytes)
{
	int count = 0;

	for (*bytes = 0; word.length; word = word_after(word)) {
		count += isalnum(*word.text) || is_byte(word);
		*bytes += is_byte(word) && has_digit(word);
	}
	return count;
}
