/* SPDX-License-Identifier: GPL-2.0 */
/* A display as name=value words, which the driver takes and /etc/textlcd keeps */

#ifndef LCDCTL_DESCRIPTION_H
#define LCDCTL_DESCRIPTION_H

#include <stdbool.h>

#define MAX_PROPERTIES	48

struct description {
	int count;
	struct property {
		const char *name;
		const char *value;	/* NULL for a flag */
		int line;		/* where it was read, or 0 */
	} property[MAX_PROPERTIES];
	/* The comments that were read, each as a line */
	const char *remarks;
};

/* Words may be quoted, and # starts a comment. Returns NULL, or what is wrong with @text. */
const char *description_parse(struct description *description, const char *text);
/* A word to a line */
char *description_text(const struct description *description);
bool description_equals(const struct description *a, const struct description *b);

/* NULL if the property is absent, and "" for a flag */
const char *description_get(const struct description *description, const char *name);
int description_number(const struct description *description, const char *name, int fallback);
/* The line on which a property that is there was read */
int description_line(const struct description *description, const char *name);
/* Keeps both strings. */
void description_set(struct description *description, const char *name, const char *value);
void description_unset(struct description *description, const char *name);

#endif
