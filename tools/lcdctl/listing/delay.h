/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_DELAY_H
#define LCDCTL_DELAY_H

#include "word.h"

struct time {
	unsigned int us;
	struct word spelling;	/* the number and its unit */
	struct word next;
};

/* "8mS" or "4.1 ms"; but "53 S" and "30 second pulse" start with a step. */
bool is_time(struct word word, struct time *time);
/* "between bytes" and "after each byte" make a time the pace of the bus. */
bool is_pace(struct word word);
/* "8mS delay" or "wait 8 ms", and if @allow_bare a time that no word follows */
bool parse_delay(struct word word, struct time *time, bool allow_bare);
/* "10 000 us" is no byte and a delay. */
bool has_spaced_thousands(struct word word);
void add_doubtful_delay(struct sequence *seq, const struct time *time);
/* Names the first time, or else wait, in text that gives no step; returns whether it did. */
bool note_lost_delay(const struct sequence *seq, struct word text, bool has_delay);
/* Adds the delays that a remark names, and notes its other times. */
void read_delays(struct sequence *seq, struct word remark);

#endif
