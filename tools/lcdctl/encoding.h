/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_ENCODING_H
#define LCDCTL_ENCODING_H

#include <stdbool.h>

#define BYTE_ORDER_MARK	0xfeff

struct decoder {
	const unsigned char *next;
	const unsigned char *end;
	int unit;		/* bytes: 1 for UTF-8, 2 for UTF-16, 4 for UTF-32 */
	bool big_endian;
};

void detect_encoding(struct decoder *d);
/* At least one unit must be left. */
unsigned int next_character(struct decoder *d);

/* The cells that UTF-8 takes on a panel. Accents and joiners take none. */
int count_cells(const char *utf8);
/* The number of bytes that fit in @cells */
int bytes_in_cells(const char *utf8, int cells);

#endif
