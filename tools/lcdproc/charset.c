// SPDX-License-Identifier: GPL-2.0
/* Turns the bytes that LCDd's clients send into cells. */

#include <stdbool.h>
#include <strings.h>
#include <wchar.h>

#include "charset.h"

/* Returns -1 if the C library does not know @name. */
int charset_open(struct charset *charset, const char *name)
{
	iconv_t converter = NULL;

	if (strcasecmp(name, "Latin-1"))
		converter = iconv_open("WCHAR_T", name);
	if (converter == (iconv_t)-1)
		return -1;

	charset->converter = converter;

	return 0;
}

void charset_close(struct charset *charset)
{
	if (charset->converter)
		iconv_close(charset->converter);
}

/*
 * Takes at least one byte, and returns 0 if it starts no character. LCDd scrolls by
 * bytes, so a string may begin or end in the middle of a UTF-8 character.
 */
static wchar_t next_character(const struct charset *charset, char **text, size_t *len)
{
	char *start = *text, *out;
	size_t room = sizeof(wchar_t);
	wchar_t ch = 0;

	out = (char *)&ch;
	if (charset->converter)
		iconv(charset->converter, text, len, &out, &room);
	else
		ch = (unsigned char)*start ?: ' ';

	if (*text == start) {
		++*text;
		--*len;
	}

	return ch;
}

/* The kernel gives these no cell, which would pull the rest of the row to the left. */
static bool is_zero_width(wchar_t ch)
{
	return (ch >= 0x300 && ch <= 0x36f) || (ch >= 0x200b && ch <= 0x200f) ||
	       (ch >= 0xfe00 && ch <= 0xfe0f) || ch == 0xfeff;
}

/* A character must take one cell, and must not begin an escape. */
static char16_t cell_for(wchar_t ch)
{
	if (ch < 0x20 || (ch >= 0x7f && ch <= 0xa0))
		return ' ';
	if (ch == 0xad)	/* the soft hyphen */
		return '-';

	return ch > 0xffff ? '?' : ch;
}

void charset_draw(const struct charset *charset, struct frame *frame, int x, int y,
		  const char *text, size_t len)
{
	char *next = (char *)text;
	long long column = x;

	while (len) {
		wchar_t ch = next_character(charset, &next, &len);

		if (ch && !is_zero_width(ch))
			frame_put(frame, column++, y, cell_for(ch));
	}
}
