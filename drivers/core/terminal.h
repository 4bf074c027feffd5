/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_TERMINAL_H
#define TEXTLCD_TERMINAL_H

#include <linux/types.h>

#include "screen.h"
#include "text.h"

/* Mainline gives up on an escape after 24 bytes, of which "[L" are two. */
#define TEXTLCD_MAX_ARGS	22

enum textlcd_terminal_state {
	TEXTLCD_IN_TEXT,
	TEXTLCD_IN_ESCAPE,	/* after ESC */
	TEXTLCD_IN_CSI,		/* after ESC [ */
	TEXTLCD_IN_LCD_CODE,	/* after ESC [ L */
	TEXTLCD_IN_STRING,	/* a window title or the like */
};

/**
 * struct textlcd_terminal - what one stream has half finished; all zeroes at its start
 * @decoder: a character in the making
 * @state: an escape in the making
 * @args: its bytes so far
 * @args_len: the length of @args, or more than fits once it has overflowed
 * @after_return: the last character was a carriage return
 * @return_x: the column that it came from
 * @base: the last character, if an accent may still join it; else 0
 * @base_cell: where it went
 */
struct textlcd_terminal {
	struct textlcd_decoder decoder;
	enum textlcd_terminal_state state;
	char args[TEXTLCD_MAX_ARGS + 1];
	u8 args_len;
	bool after_return;
	u8 return_x;
	u32 base;
	unsigned int base_cell;
};

void textlcd_terminal_write(struct textlcd_terminal *terminal, struct textlcd_screen *screen,
			    const char *bytes, size_t len);
void textlcd_terminal_end(struct textlcd_terminal *terminal, struct textlcd_screen *screen);
void textlcd_terminal_write_all(struct textlcd_screen *screen, const char *text);

#endif
