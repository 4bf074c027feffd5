/* SPDX-License-Identifier: GPL-2.0 */
/* The files in /etc/textlcd, each of which describes a display to make at boot */

#ifndef LCDCTL_STORED_H
#define LCDCTL_STORED_H

#include "../detect/bus.h"
#include "../detect/description.h"

#define STORED_DIRECTORY	"/etc/textlcd"
#define STORED_FILES		STORED_DIRECTORY "/*.conf"

struct stored {
	char *path;
	/* A bus's place, or its number */
	const char *bus;
	int address;
	struct description description;
	bool from_setup;
	/* The user's own comments, as whole lines */
	const char *remarks;
	/* The line that gives the address */
	int line;
};

/* Returns how many could be read. Warns of each other file, and counts it in *@faults. */
int stored_list(struct stored **list, int *faults);
/* Its bus among those, or NULL */
const struct bus *stored_bus(const struct stored *stored, const struct bus *buses, int count);
/* Of several files for one display, this finds the last, which is the one that counts. */
bool stored_find(const struct bus *bus, int address, struct stored *stored);
char *stored_unused_path(void);
char *stored_text(const struct bus *bus, int address, const struct description *description);

#endif
