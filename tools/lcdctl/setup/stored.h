/* SPDX-License-Identifier: GPL-2.0 */
/* The files in /etc/textlcd, each of which describes a display to make at boot */

#ifndef LCDCTL_STORED_H
#define LCDCTL_STORED_H

#include "../detect/bus.h"
#include "../detect/description.h"

#define STORED_DIRECTORY	"/etc/textlcd"

struct stored {
	char *path;
	/* A bus's place, or its number */
	const char *bus;
	int address;
	struct description description;
	bool from_setup;
};

/* Returns how many could be read. Warns of each other file, and counts it in *@faults. */
int stored_list(struct stored **list, int *faults);
bool stored_is_on(const struct stored *stored, const struct bus *bus);
bool stored_find(const struct bus *bus, int address, struct stored *stored);
char *stored_unused_path(void);
char *stored_text(const struct bus *bus, int address, const struct description *description);

#endif
