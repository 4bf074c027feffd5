/* SPDX-License-Identifier: GPL-2.0 */
/* Makes a display come back at each boot, and undoes that */

#ifndef LCDCTL_LASTING_H
#define LCDCTL_LASTING_H

#include "../detect/bus.h"
#include "../detect/description.h"
#include "../lcdctl.h"

/* Both say what they will change, and ask first unless the request says yes. */
void make_lasting(const struct request *req, const struct bus *bus, int address,
		  const struct description *description);
void undo_setup(const struct request *req);

#endif
