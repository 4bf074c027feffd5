/* SPDX-License-Identifier: GPL-2.0 */
#ifndef CHARSET_H
#define CHARSET_H

#include <iconv.h>

#include "frame.h"

struct charset {
	iconv_t converter;	/* NULL for Latin-1, whose bytes are their own code points */
};

int charset_open(struct charset *charset, const char *name);
void charset_draw(const struct charset *charset, struct frame *frame, int x, int y,
		  const char *text, size_t len);
void charset_close(struct charset *charset);

#endif
