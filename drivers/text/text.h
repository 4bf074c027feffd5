/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_TEXT_H
#define TEXTLCD_TEXT_H

#include <linux/bits.h>
#include <linux/types.h>

/* A cell holds a Unicode character, or this flag and a code for the controller. */
#define TEXTLCD_RAW		BIT(31)

/* Codes below this one are the user glyphs, twice over. */
#define TEXTLCD_FIRST_ROM_CODE	0x10

#define TEXTLCD_UTF8_MAX	4

enum textlcd_encoding {
	TEXTLCD_ENCODING_UTF8,
	TEXTLCD_ENCODING_CP1252,
	TEXTLCD_ENCODING_RAW,
	/* For these the decoder gives raw bytes, which the screen's code page then maps. */
	TEXTLCD_ENCODING_CP1251,
	TEXTLCD_ENCODING_KOI8_R,
	TEXTLCD_ENCODINGS
};

/* The character of each byte from 0x80 up */
struct textlcd_code_page {
	u16 ch[128];
};

enum textlcd_stream {
	TEXTLCD_STREAM_NEW,
	TEXTLCD_STREAM_BYTES,
	TEXTLCD_STREAM_UTF16LE,
	TEXTLCD_STREAM_UTF16BE,
};

/* All zeroes is the start of a stream. */
struct textlcd_decoder {
	enum textlcd_stream stream;
	u8 pending[TEXTLCD_UTF8_MAX];
	u8 pending_len;
	u16 high_surrogate;
};

static inline bool textlcd_is_user_glyph(u32 cell)
{
	return (cell & TEXTLCD_RAW) && (u8)cell < TEXTLCD_FIRST_ROM_CODE;
}

static inline bool textlcd_is_control(u32 ch)
{
	return ch < ' ' || ch == 0x7f;
}

/* What a blank line is made of */
static inline bool textlcd_is_blank(u32 ch)
{
	return ch == ' ' || ch == '\t' || ch == '\r' || ch == '\n';
}

unsigned int textlcd_decode(struct textlcd_decoder *decoder, enum textlcd_encoding encoding,
			    u8 byte, u32 chars[TEXTLCD_UTF8_MAX]);
unsigned int textlcd_decode_end(struct textlcd_decoder *decoder, enum textlcd_encoding encoding,
				u32 chars[TEXTLCD_UTF8_MAX]);
size_t textlcd_find_blank_lines(struct textlcd_decoder decoder, enum textlcd_encoding encoding,
				const char *bytes, size_t len);

size_t textlcd_trim_newline(const char *text, size_t len);
size_t textlcd_text_to_cells(const char *text, size_t len, u32 *cells);

#endif
