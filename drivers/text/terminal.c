// SPDX-License-Identifier: GPL-2.0
/* Splits a stream into text, control characters and escapes, and applies them to a screen */

#include <linux/bitmap.h>
#include <linux/string.h>

#include "terminal.h"
#include "unicode.h"

/* An accent that comes next belongs to @ch, unless that fell off its row. */
static void textlcd_set_base(struct textlcd_terminal *terminal, u32 ch, int cell)
{
	terminal->base = cell < 0 ? 0 : ch;
	terminal->base_cell = cell < 0 ? 0 : cell;
}

static void textlcd_print(struct textlcd_terminal *terminal, struct textlcd_screen *screen, u32 ch)
{
	u32 mark;
	int cell;

	if (screen->code_page && (ch & TEXTLCD_RAW))
		ch = screen->code_page->ch[ch & 0x7f];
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

	textlcd_set_base(terminal, ch, cell);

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

/* Returns false, and changes nothing, if another writer has taken any of their cells. */
static bool textlcd_remove_guesses(struct textlcd_terminal *terminal, struct textlcd_screen *screen)
{
	const struct textlcd_guess *guess = terminal->guess;
	unsigned int i;

	for (i = 0; i < terminal->guesses; i++)
		if (screen->cell[guess[i].cell] != guess[i].ch)
			return false;

	while (i--)
		screen->cell[guess[i].cell] = guess[i].covered;

	return true;
}

/* The bytes that were shown as ROM codes began a character after all, so @chars replace them. */
static void textlcd_correct(struct textlcd_terminal *terminal, struct textlcd_screen *screen,
			    const u32 *chars, unsigned int count)
{
	unsigned int last = terminal->guess[terminal->guesses - 1].cell;
	unsigned int columns = screen->geometry->columns;
	u8 x = screen->x, y = screen->y;
	bool removed;
	unsigned int i;

	removed = textlcd_remove_guesses(terminal, screen);
	if (removed) {
		screen->x = terminal->guess[0].cell % columns;
		screen->y = terminal->guess[0].cell / columns;
	}

	for (i = 0; i < count; i++)
		textlcd_take(terminal, screen, chars[i]);

	/* The cursor stays wherever another writer has moved it. */
	if (removed && (x != last % columns + 1 || y != last / columns)) {
		screen->x = x;
		screen->y = y;
	}
}

/* Take what the decoder has made of the bytes that it was holding. */
static void textlcd_take_all(struct textlcd_terminal *terminal, struct textlcd_screen *screen,
			     const u32 *chars, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		if ((chars[i] & TEXTLCD_RAW) && screen->encoding == TEXTLCD_ENCODING_UTF8) {
			screen->events |= TEXTLCD_EVENT_NOT_UTF8;
			__set_bit((u8)chars[i], screen->strays);
		}
	}

	if (terminal->guesses && (!count || chars[0] != terminal->guess[0].ch)) {
		bitmap_zero(screen->strays, TEXTLCD_BYTE_VALUES);
		textlcd_correct(terminal, screen, chars, count);
	} else {
		if (terminal->guesses)
			terminal->base = 0;
		for (i = terminal->guesses; i < count; i++)
			textlcd_take(terminal, screen, chars[i]);
	}
	terminal->guesses = 0;
}

/*
 * Show the bytes that wait for the rest of a character, as if none will come.
 * If it does come, the character takes their place.
 */
void textlcd_terminal_guess(struct textlcd_terminal *terminal, struct textlcd_screen *screen)
{
	const struct textlcd_geometry *geometry = screen->geometry;
	struct textlcd_decoder decoder = terminal->decoder;
	u32 chars[TEXTLCD_UTF8_MAX];
	unsigned int count, i;
	int cell;

	count = textlcd_decode_end(&decoder, screen->encoding, chars);

	for (i = terminal->guesses; i < count; i++) {
		if (textlcd_parse(&terminal->parser, chars[i]) != TEXTLCD_TOKEN_TEXT)
			return;

		/*
		 * Only the first guessed byte may scroll the screen, since a scroll cannot
		 * be undone.
		 */
		if (i && screen->x == geometry->columns && screen->y >= geometry->rows - 1)
			return;

		cell = textlcd_screen_next_cell(screen);
		if (cell < 0)
			return;

		terminal->guess[terminal->guesses++] = (struct textlcd_guess){
			.ch = chars[i],
			.cell = cell,
			.covered = screen->cell[cell],
		};
		terminal->after_return = false;
		textlcd_screen_put(screen, chars[i]);
	}
}

/* The fast path: the decoder and the parser would pass such a byte on unchanged. */
static bool textlcd_is_plain_ascii(const struct textlcd_terminal *terminal,
				   const struct textlcd_screen *screen, u8 byte)
{
	return byte >= ' ' && byte <= '~' && terminal->parser.state == TEXTLCD_IN_TEXT &&
	       terminal->decoder.stream == TEXTLCD_STREAM_BYTES && !terminal->decoder.pending_len &&
	       !terminal->guesses && screen->encoding != TEXTLCD_ENCODING_RAW;
}

void textlcd_terminal_write(struct textlcd_terminal *terminal, struct textlcd_screen *screen,
			    const char *bytes, size_t len)
{
	u32 chars[TEXTLCD_UTF8_MAX];
	unsigned int count;

	while (len--) {
		if (textlcd_is_plain_ascii(terminal, screen, *bytes)) {
			terminal->after_return = false;
			textlcd_set_base(terminal, *bytes, textlcd_screen_put(screen, *bytes));
			bytes++;
			continue;
		}

		count = textlcd_decode(&terminal->decoder, screen->encoding, *bytes++, chars);
		/* The usual case is one whole character, with no guess to put right. */
		if (count == 1 && !terminal->guesses && !(chars[0] & TEXTLCD_RAW))
			textlcd_take(terminal, screen, chars[0]);
		else if (count || !terminal->decoder.pending_len)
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

	/*
	 * A byte that was a ROM code before is shown at once. At the end of every frame,
	 * it would otherwise blink.
	 */
	if (terminal->decoder.pending_len && test_bit(terminal->decoder.pending[0], screen->strays))
		textlcd_terminal_guess(terminal, screen);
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
