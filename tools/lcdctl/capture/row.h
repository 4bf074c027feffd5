/* SPDX-License-Identifier: GPL-2.0 */
/* One line of a CSV file, cut into its fields */

#ifndef LCDCTL_ROW_H
#define LCDCTL_ROW_H

#include "recording.h"

#define MAX_FIELDS	(MAX_CHANNELS + 2)

struct row {
	char text[4096];
	char *field[MAX_FIELDS];
	int count;
};

bool is_comment(const char *line);
char separator_of(const char *line);
/* Fields lose their quotes and outer spaces, and empty ones at the end do not count. */
void split(struct row *row, char separator);
void split_copy(struct row *row, const char *line, char separator);

/* Returns NAN unless all of @text is a number. */
double number_in(const char *text);
bool is_level(const char *text);
/* A time or a level, and then more levels, perhaps beside voltages */
bool has_levels(const struct row *row);

#endif
