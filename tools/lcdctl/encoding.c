// SPDX-License-Identifier: GPL-2.0
/* Characters out of UTF-8, UTF-16, UTF-32 or Windows-1252. */

#include <limits.h>
#include <string.h>

#include <textlcd/width.h>

#include "encoding.h"

static unsigned int peek_unit(const struct decoder *d)
{
	unsigned int c = 0;

	for (int i = 0; i < d->unit; i++)
		c = c << 8 | d->next[d->big_endian ? i : d->unit - 1 - i];
	return c;
}

/* Wide text starts with a byte-order mark, or else with a character below U+0100. */
void detect_encoding(struct decoder *d)
{
	for (d->unit = 4; d->unit > 1; d->unit /= 2) {
		if (d->end - d->next < d->unit)
			continue;
		for (int order = 0; order < 2; order++) {
			unsigned int c;

			d->big_endian = order;
			c = peek_unit(d);
			if (c == BYTE_ORDER_MARK || (c && c < 0x100))
				return;
		}
	}
}

static unsigned int from_windows_1252(unsigned int byte)
{
	if (byte == 0x93 || byte == 0x94)
		return '"';
	return byte >= 0x95 && byte <= 0x97 ? '-' : byte;
}

/* A byte that is not UTF-8 can matter only as a space, dash, quote or micro sign. */
unsigned int next_character(struct decoder *d)
{
	unsigned int first = peek_unit(d), c;
	int more = (first >= 0xc2) + (first >= 0xe0) + (first >= 0xf0);

	d->next += d->unit;
	if (d->unit > 1)
		return first;
	if (!more || d->end - d->next < more)
		return from_windows_1252(first);

	c = first & (0x3f >> more);
	for (int i = 0; i < more; i++) {
		if ((d->next[i] & 0xc0) != 0x80)
			return first;
		c = c << 6 | (d->next[i] & 0x3f);
	}
	d->next += more;
	return c;
}

static int width_of(unsigned int c)
{
	/* A combining voicing mark fills the second cell of the kana before it. */
	if (c == 0x3099 || c == 0x309a)
		return 1;
	return textlcd_is_zero_width(c) ? 0 : 1 + textlcd_is_voiced_kana(c);
}

/* Returns the cells that are filled, and leaves their bytes in *@length. */
static int fill_cells(const char *utf8, int most, int *length)
{
	struct decoder d = { (void *)utf8, (void *)strchr(utf8, '\0'), .unit = 1 };
	int cells = 0;

	for (*length = 0; d.next < d.end; *length = (const char *)d.next - utf8) {
		int width = width_of(next_character(&d));

		if (width > most - cells)
			break;
		cells += width;
	}
	return cells;
}

int count_cells(const char *utf8)
{
	return fill_cells(utf8, INT_MAX, &(int){ 0 });
}

int bytes_in_cells(const char *utf8, int cells)
{
	int length;

	fill_cells(utf8, cells, &length);
	return length;
}
