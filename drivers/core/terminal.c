// SPDX-License-Identifier: GPL-2.0
/* Splits a stream into text, control characters and escapes, and applies them to a screen */

#include <linux/string.h>

#include "terminal.h"
#include "unicode.h"

static void textlcd_print(struct textlcd_terminal *terminal, struct textlcd_screen *screen, u32 ch)
{
	u32 mark;
	int cell;

	if (textlcd_is_control(ch) || (ch < 0x80 && screen->encoding == TEXTLCD_ENCODING_RAW))
		ch |= TEXTLCD_RAW;

	if (textlcd_is_zero_width(ch)) {
		/* Another writer may have taken the cell since. */
		if (screen->cell[terminal->base_cell] != terminal->base)
			return;
		ch = textlcd_compose(terminal->base, ch);
		if (!ch)
			return;
		cell = terminal->base_cell;
		screen->cell[cell] = ch;
	} else {
		cell = textlcd_screen_put(screen, ch);
	}

	terminal->base = cell < 0 ? 0 : ch;
	terminal->base_cell = cell < 0 ? 0 : cell;

	mark = textlcd_kana_mark(ch);
	if (mark)
		textlcd_screen_put(screen, mark);
}

static void textlcd_in_text(struct textlcd_terminal *terminal, struct textlcd_screen *screen,
			    u32 ch)
{
	bool after_return = terminal->after_return;

	terminal->after_return = ch == '\r';

	switch (ch) {
	case '\r':
		if (!after_return)
			terminal->return_x = screen->x;
		screen->x = 0;
		break;
	case '\n':
		/* From column 0, the newline of a CRLF would erase the row that it ends. */
		if (after_return)
			screen->x = terminal->return_x;
		textlcd_screen_newline(screen);
		break;
	case '\b':
		textlcd_screen_set_x(screen, screen->x - 1);
		textlcd_screen_erase_row(screen, screen->x, screen->x + 1);
		break;
	case '\f':
		textlcd_screen_clear(screen);
		break;
	case '\t':
		textlcd_screen_put(screen, ' ');
		break;
	default:
		textlcd_print(terminal, screen, ch);
		return;
	}

	terminal->base = 0;
}

static void textlcd_take(struct textlcd_terminal *terminal, struct textlcd_screen *screen, u32 ch)
{
	switch (textlcd_parse(&terminal->parser, ch)) {
	case TEXTLCD_TOKEN_TEXT:
		textlcd_in_text(terminal, screen, ch);
		return;
	case TEXTLCD_TOKEN_NONE:
		break;
	case TEXTLCD_TOKEN_ANSI_ESCAPE:
		textlcd_ansi_escape(screen, ch);
		break;
	case TEXTLCD_TOKEN_ANSI_SEQUENCE:
		textlcd_ansi_sequence(screen, terminal->parser.args, ch);
		break;
	case TEXTLCD_TOKEN_LCD_CODE:
		textlcd_lcd_code(screen, terminal->parser.args);
		break;
	}

	terminal->after_return = false;
	terminal->base = 0;
}

static void textlcd_take_all(struct textlcd_terminal *terminal, struct textlcd_screen *screen,
			     const u32 *chars, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		if ((chars[i] & TEXTLCD_RAW) && screen->encoding == TEXTLCD_ENCODING_UTF8)
			screen->events |= TEXTLCD_EVENT_NOT_UTF8;
		textlcd_take(terminal, screen, chars[i]);
	}
}

void textlcd_terminal_write(struct textlcd_terminal *terminal, struct textlcd_screen *screen,
			    const char *bytes, size_t len)
{
	u32 chars[TEXTLCD_UTF8_MAX];
	unsigned int count;

	while (len--) {
		count = textlcd_decode(&terminal->decoder, screen->encoding, *bytes++, chars);
		textlcd_take_all(terminal, screen, chars, count);
	}
}

/*
 * The same for the bytes that end a write. Blank lines at their end stop short
 * of the text before them, which they would otherwise erase or scroll away.
 */
void textlcd_terminal_write_last(struct textlcd_terminal *terminal, struct textlcd_screen *screen,
				 const char *bytes, size_t len)
{
	size_t at = textlcd_find_blank_lines(terminal->decoder, screen->encoding, bytes, len);
	u32 chars[TEXTLCD_UTF8_MAX];

	screen->text_rows = 0;
	textlcd_terminal_write(terminal, screen, bytes, at);

	for (; at < len; at++) {
		if (!textlcd_decode(&terminal->decoder, screen->encoding, bytes[at], chars))
			continue;
		if (textlcd_screen_text_in_way(screen, chars[0] == ' ' || chars[0] == '\t'))
			break;
		textlcd_take(terminal, screen, chars[0]);
	}
}

void textlcd_terminal_end(struct textlcd_terminal *terminal, struct textlcd_screen *screen)
{
	u32 chars[TEXTLCD_UTF8_MAX];
	unsigned int count;

	count = textlcd_decode_end(&terminal->decoder, screen->encoding, chars);
	textlcd_take_all(terminal, screen, chars, count);
}

/* @text is a whole stream. */
void textlcd_terminal_write_all(struct textlcd_screen *screen, const char *text)
{
	struct textlcd_terminal terminal = {};

	textlcd_terminal_write_last(&terminal, screen, text, strlen(text));
	textlcd_terminal_end(&terminal, screen);
}
