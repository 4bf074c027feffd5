// SPDX-License-Identifier: GPL-2.0
/* Bytes to characters */

#include <linux/minmax.h>
#include <linux/nls.h>

#include <textlcd/instructions.h>

#include "escapes.h"
#include "text.h"
#include "unicode.h"

#define UTF16_SURROGATE_MASK	0xfc00
#define UTF16_HIGH_SURROGATE	0xd800
#define UTF16_LOW_SURROGATE	0xdc00
#define UTF16_SURROGATE_BITS	10
#define UTF16_SECOND_PLANE	0x10000

static u32 textlcd_lone_byte(enum textlcd_encoding encoding, u8 byte)
{
	if (byte < 0x80)
		return byte;

	return encoding == TEXTLCD_ENCODING_CP1252 ? textlcd_from_cp1252(byte) : TEXTLCD_RAW | byte;
}

static unsigned int textlcd_give_up_pending(struct textlcd_decoder *decoder,
					    enum textlcd_encoding encoding, u32 *chars)
{
	unsigned int i;

	for (i = 0; i < decoder->pending_len; i++)
		chars[i] = textlcd_lone_byte(encoding, decoder->pending[i]);
	decoder->pending_len = 0;

	return i;
}

static unsigned int textlcd_utf8_length(u8 lead)
{
	if (lead < 0xc2 || lead > 0xf4)
		return 1;

	return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

static unsigned int textlcd_decode_byte(struct textlcd_decoder *decoder,
					enum textlcd_encoding encoding, u8 byte, u32 *chars)
{
	bool utf8 = encoding == TEXTLCD_ENCODING_UTF8;
	unsigned int count = 0, length;

	if (!utf8 || (byte & 0xc0) != 0x80)
		count = textlcd_give_up_pending(decoder, encoding, chars);

	decoder->pending[decoder->pending_len++] = byte;
	length = utf8 ? textlcd_utf8_length(decoder->pending[0]) : 1;
	if (decoder->pending_len < length)
		return count;

	if (length > 1 && utf8_to_utf32(decoder->pending, length, chars) > 0) {
		decoder->pending_len = 0;
		return 1;
	}

	return count + textlcd_give_up_pending(decoder, encoding, chars + count);
}

static unsigned int textlcd_decode_utf16(struct textlcd_decoder *decoder, u8 byte, u32 *chars)
{
	u16 high = decoder->high_surrogate;
	unsigned int count = 0;
	u16 unit;

	if (!decoder->pending_len++) {
		decoder->pending[0] = byte;
		return 0;
	}

	if (decoder->stream == TEXTLCD_STREAM_UTF16LE)
		unit = byte << 8 | decoder->pending[0];
	else
		unit = decoder->pending[0] << 8 | byte;
	decoder->pending_len = 0;
	decoder->high_surrogate = 0;

	if ((unit & UTF16_SURROGATE_MASK) == UTF16_LOW_SURROGATE) {
		u32 offset = (u32)(high & ~UTF16_SURROGATE_MASK) << UTF16_SURROGATE_BITS |
			     (unit & ~UTF16_SURROGATE_MASK);

		chars[0] = high ? UTF16_SECOND_PLANE + offset : TEXTLCD_UNKNOWN_CHAR;
		return 1;
	}

	if (high)
		chars[count++] = TEXTLCD_UNKNOWN_CHAR;
	if ((unit & UTF16_SURROGATE_MASK) == UTF16_HIGH_SURROGATE)
		decoder->high_surrogate = unit;
	else
		chars[count++] = unit;

	return count;
}

/* The first two bytes of a stream may be a UTF-16 byte-order mark. */
static unsigned int textlcd_decode_start(struct textlcd_decoder *decoder,
					 enum textlcd_encoding encoding, u8 byte, u32 *chars)
{
	/* In the Cyrillic code pages, the bytes of a mark are common letters. */
	bool may_mark = encoding == TEXTLCD_ENCODING_UTF8 || encoding == TEXTLCD_ENCODING_CP1252;
	unsigned int count;

	if (!decoder->pending_len && byte >= 0xfe && may_mark) {
		decoder->pending[decoder->pending_len++] = byte;
		return 0;
	}

	if (decoder->pending_len && byte >= 0xfe && byte != decoder->pending[0]) {
		decoder->stream = byte == 0xfe ? TEXTLCD_STREAM_UTF16LE : TEXTLCD_STREAM_UTF16BE;
		decoder->pending_len = 0;
		return 0;
	}

	decoder->stream = TEXTLCD_STREAM_BYTES;
	count = textlcd_give_up_pending(decoder, encoding, chars);

	return count + textlcd_decode_byte(decoder, encoding, byte, chars + count);
}

/**
 * textlcd_decode() - take the next byte of a stream
 * @decoder: the stream's state
 * @encoding: what the bytes are, unless the stream marks itself as UTF-16
 * @byte: the byte
 * @chars: receives the characters that it completes. Each byte that is not
 *	part of a character comes out as TEXTLCD_RAW | byte.
 *
 * Return: the number of @chars.
 */
unsigned int textlcd_decode(struct textlcd_decoder *decoder, enum textlcd_encoding encoding,
			    u8 byte, u32 chars[TEXTLCD_UTF8_MAX])
{
	if (byte < 0x80 && decoder->stream == TEXTLCD_STREAM_BYTES && !decoder->pending_len) {
		chars[0] = byte;
		return 1;
	}

	switch (decoder->stream) {
	case TEXTLCD_STREAM_NEW:
		return textlcd_decode_start(decoder, encoding, byte, chars);
	case TEXTLCD_STREAM_BYTES:
		return textlcd_decode_byte(decoder, encoding, byte, chars);
	default:
		return textlcd_decode_utf16(decoder, byte, chars);
	}
}

/* At the end of a stream, each byte of an unfinished character counts by itself. */
unsigned int textlcd_decode_end(struct textlcd_decoder *decoder, enum textlcd_encoding encoding,
				u32 chars[TEXTLCD_UTF8_MAX])
{
	if (decoder->stream > TEXTLCD_STREAM_BYTES)
		return 0;

	return textlcd_give_up_pending(decoder, encoding, chars);
}

/* Looks ahead. Returns the offset of the blank lines that end @bytes, or @len if none do. */
size_t textlcd_find_blank_lines(struct textlcd_decoder decoder, enum textlcd_encoding encoding,
				const char *bytes, size_t len)
{
	u32 chars[TEXTLCD_UTF8_MAX];
	size_t start = len, at;
	unsigned int count, i;

	/* In every encoding, the last byte of a blank is itself a blank, or 0. */
	if (len && bytes[len - 1] && !textlcd_is_blank(bytes[len - 1]))
		return len;

	for (at = 0; at < len; at++) {
		count = textlcd_decode(&decoder, encoding, bytes[at], chars);
		for (i = 0; i < count; i++) {
			if (!textlcd_is_blank(chars[i]))
				start = len;
			else if (chars[i] == '\n')
				start = min(start, at + 1);
		}
	}

	return decoder.pending_len || decoder.high_surrogate ? len : start;
}

/* Returns @len less one final newline, in either of its spellings. */
size_t textlcd_trim_newline(const char *text, size_t len)
{
	if (!len || text[len - 1] != '\n')
		return len;

	return len > 1 && text[len - 2] == '\r' ? len - 2 : len - 1;
}

static size_t textlcd_append_cell(u32 *cells, size_t count, u32 ch)
{
	u32 mark;

	if (textlcd_is_control(ch)) {
		ch = ch < TEXTLCD_GLYPHS ? TEXTLCD_RAW | ch : ' ';
	} else if (textlcd_is_zero_width(ch)) {
		ch = count ? textlcd_compose(cells[count - 1], ch) : 0;
		if (!ch)
			return count;
		count--;
	}

	cells[count++] = ch;
	mark = textlcd_kana_mark(ch);
	if (mark)
		cells[count++] = mark;

	return count;
}

/*
 * One line of UTF-8, less its escapes and any blank lines after it. Returns the
 * number of @cells, which is at most @len.
 */
size_t textlcd_text_to_cells(const char *text, size_t len, u32 *cells)
{
	struct textlcd_decoder decoder = { .stream = TEXTLCD_STREAM_BYTES };
	struct textlcd_parser parser = {};
	size_t count = 0, kept = 0, at;
	bool blank_line = false;

	for (at = 0; at <= len; at++) {
		u32 chars[TEXTLCD_UTF8_MAX];
		unsigned int i, n;

		if (at < len)
			n = textlcd_decode(&decoder, TEXTLCD_ENCODING_UTF8, text[at], chars);
		else
			n = textlcd_decode_end(&decoder, TEXTLCD_ENCODING_UTF8, chars);

		for (i = 0; i < n; i++) {
			if (textlcd_parse(&parser, chars[i]) != TEXTLCD_TOKEN_TEXT)
				continue;

			count = textlcd_append_cell(cells, count, chars[i]);
			blank_line = chars[i] == '\r' || chars[i] == '\n' ||
				     (blank_line && textlcd_is_blank(chars[i]));
			if (!blank_line)
				kept = count;
		}
	}

	return kept;
}
