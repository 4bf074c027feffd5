/* SPDX-License-Identifier: GPL-2.0 */
/* The words of a line of a listing, and patterns that they match */

#ifndef LCDCTL_WORD_H
#define LCDCTL_WORD_H

#include "../sequence.h"

#define DIGITS		"0123456789"
#define REMARK_SIGNS	"-#;/\"'(=:."
/* In a pattern: nothing more belongs to this word. */
#define WORD_END	"([ ,;#(]|$)"

struct word {
	const char *text;
	size_t length;
};

struct word word_at(const char *text);
struct word word_after(struct word word);
bool is_decimal(struct word word);
bool has_digit(struct word word);
void note_word(const struct sequence *seq, struct word word, const char *verdict);

/*
 * Returns the end of the first match of an extended regular expression, in any case,
 * or NULL. @pattern is a constant, since its address finds its compiled form.
 */
const char *match(const char *pattern, const char *text);

#endif
