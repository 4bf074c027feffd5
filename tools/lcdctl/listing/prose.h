/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_PROSE_H
#define LCDCTL_PROSE_H

#include "word.h"

/* "2 lines", "A pulse" and the pins "D0 - D3" only look as if they began with a step. */
bool is_false_start(const struct sequence *seq, struct word word);
/* "16 characters", "Be careful" and "D7 busy flag" read as a step and a remark. */
bool may_be_prose(struct word first, struct word remark);
/* Removes Markdown's bullets, quoting and emphasis; returns whether it was a heading. */
bool strip_markup(char **line);
bool is_caption(const char *text);
void skip_caption(const struct sequence *seq, struct word first);
/* A # starts a heading in Markdown, where a delay counts, and a comment elsewhere. */
void read_hash_line(struct sequence *seq, struct word first, bool comment);
/* Returns false after reporting a line that seems to hold steps. */
bool read_stepless_line(struct sequence *seq, struct word first, bool heading);

#endif
