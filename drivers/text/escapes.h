/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_ESCAPES_H
#define TEXTLCD_ESCAPES_H

#include "screen.h"

/* Mainline gives up on an escape after 24 bytes, of which "[L" are two. */
#define TEXTLCD_MAX_ARGS	22

enum textlcd_parser_state {
	TEXTLCD_IN_TEXT,
	TEXTLCD_IN_ESCAPE,	/* after ESC */
	TEXTLCD_IN_CSI,		/* after ESC [ */
	TEXTLCD_IN_LCD_CODE,	/* after ESC [ L */
	TEXTLCD_IN_STRING,	/* a window title or the like */
};

/**
 * struct textlcd_parser - a partly received escape; all zeroes at the start of a stream
 * @state: its kind
 * @args: its bytes so far
 * @args_len: the length of @args, or more than fits once it has overflowed
 */
struct textlcd_parser {
	enum textlcd_parser_state state;
	char args[TEXTLCD_MAX_ARGS + 1];
	u8 args_len;
};

/* What a character turns out to be */
enum textlcd_token {
	TEXTLCD_TOKEN_TEXT,		/* no part of an escape */
	TEXTLCD_TOKEN_NONE,		/* part of one, with nothing to do */
	TEXTLCD_TOKEN_ANSI_ESCAPE,	/* the end of one; likewise the next two */
	TEXTLCD_TOKEN_ANSI_SEQUENCE,
	TEXTLCD_TOKEN_LCD_CODE,
};

enum textlcd_token textlcd_parse(struct textlcd_parser *parser, u32 ch);

void textlcd_ansi_escape(struct textlcd_screen *screen, char final);
void textlcd_ansi_sequence(struct textlcd_screen *screen, const char *args, char final);
void textlcd_lcd_code(struct textlcd_screen *screen, const char *code);

#endif
