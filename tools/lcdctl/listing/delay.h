/* SPDX-License-Identifier: GPL-2.0 */
/* The times in a listing, and which of them are delays */

#ifndef LCDCTL_DELAY_H
#define LCDCTL_DELAY_H

#include "word.h"

#define WAIT	"(delay|wait|pause|sleep)"

struct time {
	unsigned int us;
	struct word spelling;	/* the number and its unit */
	struct word next;
};

/* "8mS" or "4.1 ms"; but "53 S" and "30 second pulse" start with a byte. */
bool is_time(struct word word, struct time *time);
/* "1,500 us" may be 1.5 or 1500, and "10 000 us" a byte and a delay. */
bool is_doubtful_time(struct word word);
/* "8mS delay" or "wait 8 ms" */
bool parse_named_delay(struct word word, struct time *time);
/* Adds the delay that starts at @word, named or not, and moves past it. */
bool take_delay(struct sequence *seq, struct word *word, bool starts_line);
/* Notes the times and waits in @text that give no step. With @take, named delays give one. */
void read_times(struct sequence *seq, struct word text, bool take);

#endif
