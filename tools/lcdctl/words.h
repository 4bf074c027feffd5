/* SPDX-License-Identifier: GPL-2.0 */
/* Arguments that are text for a display */

#ifndef LCDCTL_WORDS_H
#define LCDCTL_WORDS_H

/* Joins at least one word with spaces. The list ends with NULL. */
char *join_words(char **words);
/* Turns each control character into a space, so that the text holds no escape. */
void blank_controls(char *text);

#endif
