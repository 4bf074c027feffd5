/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_REPLAY_H
#define LCDCTL_REPLAY_H

#include "../explain.h"
#include "traffic.h"

#define MEMORY_SIZE		0x80
#define SECOND_LINE		0x40
#define LINE_LENGTH		40
#define CELLS			(2 * LINE_LENGTH)

/* What an HD44780 holds after the steps so far */
struct replay {
	struct controller chip;
	unsigned char text[MEMORY_SIZE];
	int address;
	int shift;		/* cells to the left */
	int direction;
	bool shifts_on_write;
	bool parallel;
	bool one_line;
	bool off;
	bool switched;		/* on or off */
	bool cleared;
	bool address_known;
	int unplaced;		/* characters that came before any address */
	int nowhere;		/* and those for an address that does not exist */
};

void replay_start(struct replay *replay, const struct capture *cap, bool plain_hd44780);
void replay_step(struct replay *replay, const struct step *step);
bool replay_address_exists(const struct replay *replay);

#endif
