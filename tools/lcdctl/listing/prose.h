/* SPDX-License-Identifier: GPL-2.0 */
/* The lines of a listing that do not start with a step */

#ifndef LCDCTL_PROSE_H
#define LCDCTL_PROSE_H

#include "word.h"

/* Returns false if the line is no comment, heading after #, caption or drawing. */
bool read_comment(struct sequence *seq, const char *line);
/* Whether the line seems to hold a step, or to be part of a program */
bool hides_steps(struct word first);
void skip_prose(struct sequence *seq, struct word first, bool heading);

#endif
