// SPDX-License-Identifier: GPL-2.0
/* Turns the bytes that LCDd's clients send into cells. */

#include <strings.h>
#include <wchar.h>

#include <textlcd/width.h>

#include "charset.h"

#define ZERO_WIDTH_SPACE	0x200b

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
		char16_t cell = cell_for(ch);

		/* The kernel would give it no cell, and the rest of the row would move left. */
		if (!ch || textlcd_is_zero_width(cell))
			continue;
		frame_put(frame, column++, y, cell);
		if (textlcd_is_voiced_kana(cell))
			frame_put(frame, column++, y, ZERO_WIDTH_SPACE);
	}
}
