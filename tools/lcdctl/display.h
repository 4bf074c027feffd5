/* SPDX-License-Identifier: GPL-2.0 */
/* A display, through /dev/lcdN and sysfs. Most of these functions exit on failure. */

#ifndef LCDCTL_DISPLAY_H
#define LCDCTL_DISPLAY_H

#include <sys/types.h>

#include "lcdctl.h"

#define CLASS_DIR	"/sys/class/textlcd"
#define VALUE_SIZE	256

#define ERASE_TO_END	"\033[K"

struct display {
	char name[16];
	int columns;
	int rows;
	bool offline;		/* as display_warn_offline() last found it */
};

/* In order of their numbers. The caller frees *@displays. */
int display_scan(struct display **displays);
struct display display_find(const char *name);

/* Returns false if there is no such file. */
bool display_get(const struct display *lcd, const char *file, char value[VALUE_SIZE]);
void display_set(const struct display *lcd, const char *file, const char *value);

/* These two return false on any failure, with the cause in errno. */
bool display_try_get(const struct display *lcd, const char *file, char value[VALUE_SIZE]);
bool display_try_set(const struct display *lcd, const char *file, const char *value);

bool display_is_offline(const struct display *lcd);
/* Warns once for each time that the display has gone offline; returns whether it did. */
bool display_warn_offline(struct display *lcd);

int display_open(const struct display *lcd, int flags);
void display_fail(const struct display *lcd, const char *what);

/* What is printed between these two reaches the panel in one piece. */
FILE *display_begin(const struct display *lcd);
void display_commit(const struct display *lcd, FILE *out);

void put_goto(FILE *out, int row, int column);
void put_glyph(FILE *out, int slot, const unsigned char rows[GLYPH_ROWS]);

#endif
