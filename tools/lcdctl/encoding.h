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

#endif
