// SPDX-License-Identifier: GPL-2.0
/* Where an escape ends, and what it does: the ANSI subset, then mainline's ESC [ L codes */

#include <linux/ctype.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include <textlcd/compat.h>

#include "escapes.h"

/* Anything this large is off the screen, so numbers stop growing here. */
#define TEXTLCD_FAR	1000

static void textlcd_add_arg(struct textlcd_parser *parser, char arg)
{
	if (parser->args_len >= TEXTLCD_MAX_ARGS) {
		parser->args_len = TEXTLCD_MAX_ARGS + 1;
		return;
	}

	parser->args[parser->args_len++] = arg;
	parser->args[parser->args_len] = '\0';
}

static enum textlcd_token textlcd_in_escape(struct textlcd_parser *parser, char ch)
{
	if (ch < '0') {
		/* Intermediate bytes, as in the ESC ( B that selects a character set */
		textlcd_add_arg(parser, ch);
	} else if (parser->args_len) {
		parser->state = TEXTLCD_IN_TEXT;
	} else if (ch == '[') {
		parser->state = TEXTLCD_IN_CSI;
	} else if (strchr("]PX^_", ch)) {
		parser->state = TEXTLCD_IN_STRING;
	} else {
		parser->state = TEXTLCD_IN_TEXT;
		return TEXTLCD_TOKEN_ANSI_ESCAPE;
	}

	return TEXTLCD_TOKEN_NONE;
}

static enum textlcd_token textlcd_in_csi(struct textlcd_parser *parser, char ch)
{
	if (ch < '@') {
		textlcd_add_arg(parser, ch);
	} else if (ch == 'L' && !parser->args_len) {
		parser->state = TEXTLCD_IN_LCD_CODE;
	} else {
		parser->state = TEXTLCD_IN_TEXT;
		if (parser->args_len <= TEXTLCD_MAX_ARGS)
			return TEXTLCD_TOKEN_ANSI_SEQUENCE;
	}

	return TEXTLCD_TOKEN_NONE;
}

/* A position and a glyph end in a semicolon. Any other code is one character. */
static enum textlcd_token textlcd_in_lcd_code(struct textlcd_parser *parser, char ch)
{
	textlcd_add_arg(parser, ch);

	if (ch == ';' || !strchr("xyG", parser->args[0])) {
		parser->state = TEXTLCD_IN_TEXT;
		return TEXTLCD_TOKEN_LCD_CODE;
	}
	if (parser->args_len == TEXTLCD_MAX_ARGS)
		parser->state = TEXTLCD_IN_TEXT;

	return TEXTLCD_TOKEN_NONE;
}

/* Take the next character of a stream. */
enum textlcd_token textlcd_parse(struct textlcd_parser *parser, u32 ch)
{
	if (ch == '\e') {
		*parser = (struct textlcd_parser){ .state = TEXTLCD_IN_ESCAPE };
		return TEXTLCD_TOKEN_NONE;
	}

	/* A newline ends even a string, so a stray ESC costs one line at the most. */
	if (parser->state == TEXTLCD_IN_STRING && ch != '\n') {
		if (ch == '\a')
			parser->state = TEXTLCD_IN_TEXT;
		return TEXTLCD_TOKEN_NONE;
	}

	/* What cannot be part of an escape ends it, and counts as itself. */
	if (ch < ' ' || ch > '~')
		parser->state = TEXTLCD_IN_TEXT;

	switch (parser->state) {
	case TEXTLCD_IN_ESCAPE:
		return textlcd_in_escape(parser, ch);
	case TEXTLCD_IN_CSI:
		return textlcd_in_csi(parser, ch);
	case TEXTLCD_IN_LCD_CODE:
		return textlcd_in_lcd_code(parser, ch);
	default:
		return TEXTLCD_TOKEN_TEXT;
	}
}

static int textlcd_number(const char **text)
{
	int number = 0;

	while (isdigit(**text))
		number = min(number * 10 + *(*text)++ - '0', TEXTLCD_FAR);

	return number;
}

static void textlcd_save_cursor(struct textlcd_screen *screen)
{
	screen->saved_x = screen->x;
	screen->saved_y = screen->y;
}

static void textlcd_restore_cursor(struct textlcd_screen *screen)
{
	screen->x = screen->saved_x;
	screen->y = screen->saved_y;
}

/* ESC @final */
void textlcd_ansi_escape(struct textlcd_screen *screen, char final)
{
	if (final == '7')
		textlcd_save_cursor(screen);
	else if (final == '8')
		textlcd_restore_cursor(screen);
	else if (final == 'c')
		textlcd_screen_reset(screen);
}

static void textlcd_erase_in_screen(struct textlcd_screen *screen, int part)
{
	unsigned int columns = screen->geometry->columns;
	unsigned int row = screen->y * columns;

	if (part == 0)
		textlcd_screen_erase(screen, row + screen->x, TEXTLCD_MAX_CELLS);
	else if (part == 1)
		textlcd_screen_erase(screen, 0, row + min(screen->x + 1U, columns));
	else if (part == 2)
		textlcd_screen_clear(screen);
}

static void textlcd_erase_in_row(struct textlcd_screen *screen, int part)
{
	if (part <= 2)
		textlcd_screen_erase_row(screen, part == 0 ? screen->x : 0,
					 part == 1 ? screen->x + 1 : TEXTLCD_MAX_COLUMNS);
}

/* ESC [ ? ...: of the private modes, only the cursor's means anything here. */
static void textlcd_private_modes(struct textlcd_screen *screen, const char *args, char final)
{
	if (final != 'h' && final != 'l')
		return;

	do {
		if (textlcd_number(&args) != 25)
			continue;
		screen->style.cursor = final == 'h';
		if (final == 'l')
			screen->style.blink = false;
	} while (*args++ == ';');
}

/* ESC [ @args @final */
void textlcd_ansi_sequence(struct textlcd_screen *screen, const char *args, char final)
{
	int x = min_t(int, screen->x, screen->geometry->columns - 1);
	int first, second = 0, count;

	if (*args == '?') {
		textlcd_private_modes(screen, args + 1, final);
		return;
	}

	first = textlcd_number(&args);
	if (*args == ';') {
		args++;
		second = textlcd_number(&args);
	}
	if (*args)
		return;
	count = max(first, 1);

	switch (final) {
	case 'H':
	case 'f':
		textlcd_screen_set_y(screen, first - 1);
		textlcd_screen_set_x(screen, second - 1);
		break;
	case 'A':
		textlcd_screen_set_y(screen, screen->y - count);
		textlcd_screen_set_x(screen, x);
		break;
	case 'B':
		if (screen->y < screen->geometry->rows)
			textlcd_screen_set_y(screen, screen->y + count);
		textlcd_screen_set_x(screen, x);
		break;
	case 'C':
		textlcd_screen_set_x(screen, x + count);
		break;
	case 'D':
		textlcd_screen_set_x(screen, x - count);
		break;
	case 'G':
		textlcd_screen_set_x(screen, first - 1);
		break;
	case 'd':
		textlcd_screen_set_y(screen, first - 1);
		textlcd_screen_set_x(screen, x);
		break;
	case 'J':
		textlcd_erase_in_screen(screen, first);
		break;
	case 'K':
		textlcd_erase_in_row(screen, first);
		break;
	case 's':
		textlcd_save_cursor(screen);
		break;
	case 'u':
		textlcd_restore_cursor(screen);
		break;
	}
}

/* Any run of xN and yN, then a semicolon. A malformed one moves nothing. */
static void textlcd_lcd_goto(struct textlcd_screen *screen, const char *args)
{
	int x = -1, y = -1;

	while (*args != ';') {
		char axis = *args++;

		if ((axis != 'x' && axis != 'y') || !isdigit(*args))
			return;
		if (axis == 'x')
			x = textlcd_number(&args);
		else
			y = textlcd_number(&args);
	}

	if (x >= 0)
		textlcd_screen_set_x(screen, x);
	if (y >= 0)
		textlcd_screen_set_y(screen, y);
}

/* The glyph's digit, then two hex digits for each row. Rows that are left out stay. */
static void textlcd_lcd_glyph(struct textlcd_style *style, const char *args)
{
	unsigned int glyph = *args++ - '0';
	unsigned int row;
	u8 dots;

	if (glyph >= TEXTLCD_GLYPHS)
		return;

	for (row = 0; row < TEXTLCD_GLYPH_ROWS && !hex2bin(&dots, args + 2 * row, 1); row++) {
		style->glyph[glyph][row] = dots & TEXTLCD_DOTS;
		style->glyphs_defined |= BIT(glyph);
	}
}

/* ESC [ L @code */
void textlcd_lcd_code(struct textlcd_screen *screen, const char *code)
{
	struct textlcd_style *style = &screen->style;
	bool on = isupper(*code);

	switch (*code) {
	case 'D':
	case 'd':
		style->display = on;
		break;
	case 'C':
	case 'c':
		style->cursor = on;
		break;
	case 'B':
	case 'b':
		style->blink = on;
		break;
	case 'F':
	case 'f':
		style->large_font = on;
		break;
	case 'N':
	case 'n':
		style->two_lines = on;
		break;
	case '+':
	case '-':
		style->backlight = *code == '+';
		screen->events |= TEXTLCD_EVENT_BACKLIGHT;
		break;
	case '*':
		screen->events |= TEXTLCD_EVENT_FLASH;
		break;
	case 'l':
		textlcd_screen_set_x(screen, screen->x - 1);
		break;
	case 'r':
		if (screen->x < screen->geometry->columns)
			screen->x++;
		break;
	case 'L':
		screen->shift = (screen->shift + 1) % TEXTLCD_SHIFT_PERIOD;
		break;
	case 'R':
		screen->shift = (screen->shift + TEXTLCD_SHIFT_PERIOD - 1) % TEXTLCD_SHIFT_PERIOD;
		break;
	case 'k':
		textlcd_erase_in_row(screen, 0);
		break;
	case 'I':
		textlcd_screen_reset(screen);
		screen->events |= TEXTLCD_EVENT_REINIT;
		break;
	case 'G':
		textlcd_lcd_glyph(style, code + 1);
		break;
	case 'x':
	case 'y':
		textlcd_lcd_goto(screen, code);
		break;
	}
}
