/* SPDX-License-Identifier: GPL-2.0 */
/* Displays that exist now, by their bus and address */

#ifndef LCDCTL_LIVE_H
#define LCDCTL_LIVE_H

#include "../display.h"
#include "bus.h"
#include "description.h"

/* Returns false if the driver has no display there. */
bool live_find(const struct bus *bus, int address, struct display *lcd);
/* Returns false unless the device there was made at run time. */
bool live_describe(const struct bus *bus, int address, struct description *description);
/* Returns NULL, or why the display could not be made. */
const char *live_create(const struct bus *bus, int address, const struct description *description);
/* Does nothing unless the device there was made at run time. */
void live_delete(const struct bus *bus, int address);

#endif
