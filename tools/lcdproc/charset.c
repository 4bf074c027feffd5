// SPDX-License-Identifier: GPL-2.0
/* Turns the bytes that LCDd's clients send into cells. */

#include <stdbool.h>
#include <strings.h>
#include <wchar.h>

#include "charset.h"

#define FIRST_HIRAGANA		0x3041
#define FIRST_KATAKANA		0x30a1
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

/* The kernel gives these no cell, which would pull the rest of the row to the left. */
static bool is_zero_width(wchar_t ch)
{
	switch (ch) {
	case 0x0300 ... 0x036f: case 0x0483 ... 0x0489: case 0x0591 ... 0x05bd:
	case 0x200b ... 0x200f: case 0x202a ... 0x202e: case 0x2060 ... 0x206f:
	case 0x20d0 ... 0x20ff: case 0x3099 ... 0x309a: case 0xfe00 ... 0xfe0f: case 0xfeff:
		return true;
	default:
		return false;
	}
}

/* The kernel gives a voiced kana a second cell, for its mark. */
static bool is_voiced_kana(wchar_t ch)
{
	wchar_t kana = ch >= FIRST_KATAKANA ? ch - FIRST_KATAKANA + FIRST_HIRAGANA : ch;

	return wcschr(L"がぎぐげござじずぜぞだぢづでど", kana) ||
	       wcschr(L"ばびぶべぼぱぴぷぺぽゔ", kana);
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

		if (!ch || is_zero_width(ch))
			continue;
		frame_put(frame, column++, y, cell_for(ch));
		if (is_voiced_kana(ch))
			frame_put(frame, column++, y, ZERO_WIDTH_SPACE);
	}
}
