/* SPDX-License-Identifier: GPL-2.0 */
/* Makes a display come back at each boot, and undoes that */

#ifndef LCDCTL_LASTING_H
#define LCDCTL_LASTING_H

#include "../detect/board.h"
#include "../detect/bus.h"
#include "../detect/description.h"
#include "../lcdctl.h"

/* What the display's file or line has beyond its wiring, as far as that suits @board */
struct description recall_additions(const struct bus *bus, int address, const struct board *board);

/*
 * Both say what they will change, and ask first unless the request says yes.
 * The first returns whether the display will be back as described after a reboot.
 */
bool make_lasting(const struct request *req, const struct bus *bus, int address,
		  const struct description *description);
void undo_setup(const struct request *req);

#endif
