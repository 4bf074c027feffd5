/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_OVERLAY_H
#define LCDCTL_OVERLAY_H

#include "../detect/description.h"

/* The line of config.txt for a display on a Pi's header, or NULL if no line can say it all */
char *overlay_line(int address, const struct description *description, const char *others);
/* Returns the parameters, each after a comma, and leaves in @rest what none can say. */
const char *overlay_take_parameters(struct description *rest);
/* Takes the parameters that stand for a property. Returns the others, each after a comma. */
const char *overlay_read(const char *line, struct description *description);

#endif
