/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_VALUE_H
#define LCDCTL_VALUE_H

#include "word.h"

/* 3, 38, 0x38, $38, 38h; and 54d for data, 38c for an instruction */
bool parse_value(struct word word, struct step *step);
bool is_byte(struct word word);
/* As in "45 E" or "45d 'E'", where the E is no nibble */
bool is_own_character(const struct step *step, const char *remark);
/* Returns the op that a word like "data" or "RS=1" gives to the bytes after it, or -1. */
int parse_keyword(struct word word);
/* Also counts the bytes among them that have a digit. */
int count_words(struct word word, int *bytes);

#endif
