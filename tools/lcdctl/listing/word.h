/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_WORD_H
#define LCDCTL_WORD_H

#include "../sequence.h"

#define DIGITS		"0123456789"
#define SEPARATORS	" ,|"
#define REMARK_SIGNS	"-#;/\"'(=:."

struct word {
	const char *text;
	size_t length;
};

struct word word_at(const char *text);
struct word word_after(struct word word);
bool word_is(struct word word, const char *text);
/* @list is words with a space between them. Brackets and stops around @word do not count. */
bool word_in(struct word word, const char *list);
/* Whether this word or a later one is in @list */
bool mentions(struct word word, const char *list);
struct word skip_signs(struct word word);
bool is_decimal(struct word word);
bool has_digit(struct word word);
void note_word(const struct sequence *seq, struct word word, const char *verdict);

#endif
