/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_CSV_H
#define LCDCTL_CSV_H

#include "row.h"

struct csv {
	struct recording *recording;
	char separator;
	struct row row;
	/* The header has read the first row of levels. */
	bool row_pending;
	bool has_time;
	/* Of the time column, or else of one row */
	double unit_ns;
	double first_time;
	double time;
	long long rows;
};

/* Both take an input that is fresh from input_open(). */
bool is_csv(struct input *in);
void csv_read_header(struct csv *csv, struct recording *recording, struct input *in);

/* Gives the levels of one row, or false at the end. */
bool csv_next(struct csv *csv, struct sample *sample);

#endif
