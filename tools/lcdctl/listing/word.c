// SPDX-License-Identifier: GPL-2.0
/* The words of a line of a listing. */

#include <string.h>
#include <strings.h>

#include "word.h"

struct word word_at(const char *text)
{
	text += strspn(text, SEPARATORS);
	return (struct word){ text, strcspn(text, SEPARATORS ";#(") ?: !!*text };
}

struct word word_after(struct word word)
{
	return word_at(word.text + word.length);
}

bool word_is(struct word word, const char *text)
{
	if (word.length && strchr(":.)", word.text[word.length - 1]))
		word.length--;
	return word.length == strlen(text) && !strncasecmp(word.text, text, word.length);
}

bool word_in(struct word word, const char *list)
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

bool mentions(struct word word, const char *list)
{
	while (word.length && !word_in(word, list))
		word = word_after(word);
	return word.length;
}

struct word skip_signs(struct word word)
{
	while (word.length && strspn(word.text, REMARK_SIGNS ")>*") >= word.length)
		word = word_after(word);
	return word;
}

bool is_decimal(struct word word)
{
	return word.length && strspn(word.text, DIGITS) == word.length;
}

bool has_digit(struct word word)
{
	return strcspn(word.text, DIGITS) < word.length;
}

void note_word(const struct sequence *seq, struct word word, const char *verdict)
{
	input_note(&seq->in, seq->in.line, "'%.*s' %s", (int)word.length, word.text, verdict);
}
