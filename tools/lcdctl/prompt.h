/* SPDX-License-Identifier: GPL-2.0 */
/* Questions on the terminal. The answer q to any of them ends the program. */

#ifndef LCDCTL_PROMPT_H
#define LCDCTL_PROMPT_H

#include <stdbool.h>

/* From now on, a signal ends the program through exit() once it has something to ask. */
void exit_at_next_question(void);

/* Returns the answer without the space around it. Exits if there is none. */
const char *ask(const char *question);
bool ask_yes_no(const char *question, bool fallback);
/* The same, but no answer at all is a no. */
bool ask_consent(const char *question);
/* Comes after a list of changes. With @yes, nothing is asked. */
bool ask_go_ahead(bool yes);

#endif
