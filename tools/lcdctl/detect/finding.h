/* SPDX-License-Identifier: GPL-2.0 */
/* What is known of the device at one address */

#ifndef LCDCTL_FINDING_H
#define LCDCTL_FINDING_H

#include "board.h"
#include "bus.h"
#include "description.h"

#define MAX_CHOICES	6

enum verdict {
	/* A driver has the address. */
	HELD,
	/* The user did not agree to a write. */
	NOT_EXAMINED,
	NO_DISPLAY,
	FAULTY,
	MAYBE_DISPLAY,
	DISPLAY,
};

struct finding {
	const struct bus *bus;
	int address;
	enum verdict verdict;
	const char *title;
	/* Whole lines for the user */
	const char *notes;
	/* What it may be, with the likeliest first */
	const struct board *choice[MAX_CHOICES];
	struct description description;
	bool polarity_guessed;
	/* The panel's memory has been read back. */
	bool proved;
};

void add_note(struct finding *finding, const char *note);
void add_choice(struct finding *finding, enum board_id board);
void conclude(struct finding *finding, enum verdict verdict, enum board_id board);
void print_finding(const struct finding *finding);

#endif
