/* SPDX-License-Identifier: GPL-2.0 */
/* A display that setup makes again and again, while it settles the properties */

#ifndef LCDCTL_TRIAL_H
#define LCDCTL_TRIAL_H

#include "../detect/board.h"
#include "../detect/live.h"

struct trial {
	const struct bus *bus;
	int address;
	const struct board *board;
	struct description description;
	struct display lcd;
};

/* Until trial_end(), any exit puts back what was at the address before. */
void trial_begin(const struct trial *trial);
void trial_end(bool keep);
/* Setup has made the display at that address since the last boot. */
bool trial_was_kept(const struct bus *bus, int address);

/* Makes the display as it is described now. Returns NULL, or why it cannot. */
const char *trial_try(struct trial *trial);
/* The same, but it exits instead. */
void trial_restart(struct trial *trial);
void trial_show(const struct trial *trial, const char *text);
void trial_set_size(struct trial *trial, int columns, int rows);

#endif
