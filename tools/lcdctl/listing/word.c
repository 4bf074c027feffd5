// SPDX-License-Identifier: GPL-2.0

#include <assert.h>
#include <err.h>
#include <regex.h>
#include <stdlib.h>
#include <string.h>

#include "word.h"

#define MAX_PATTERNS	64

struct word word_at(const char *text)
{
	text += strspn(text, " ,");
	return (struct word){ text, strcspn(text, " ,;#(") ?: !!*text };
}

struct word word_after(struct word word)
{
	return word_at(word.text + word.length);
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

const char *match(const char *pattern, const char *text)
{
	static const char *known[MAX_PATTERNS];
	static regex_t compiled[MAX_PATTERNS];
	regmatch_t found;
	int i = 0;

	while (known[i] && known[i] != pattern)
		i++;
	assert(i < MAX_PATTERNS - 1);
	if (!known[i] && regcomp(&compiled[i], pattern, REG_EXTENDED | REG_ICASE))
		errx(EXIT_FAILURE, "cannot compile the pattern %s", pattern);
	known[i] = pattern;

	return regexec(&compiled[i], text, 1, &found, 0) ? NULL : text + found.rm_eo;
}
