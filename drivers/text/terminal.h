/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_TERMINAL_H
#define TEXTLCD_TERMINAL_H

#include <linux/types.h>

#include "escapes.h"
#include "screen.h"
#include "text.h"

/**
 * struct textlcd_guess - a byte that is shown alone, though it may be part of a character
 * @ch: the byte as a ROM code
 * @cell: where it went
 * @covered: what that cell held before
 */
struct textlcd_guess {
	u32 ch;
	unsigned int cell;
	u32 covered;
};

/**
 * struct textlcd_terminal - what one stream has half finished; all zeroes at its start
 * @decoder: a partly received character
 * @guess: those of its bytes that are on the screen already
 * @guesses: their number
 * @parser: a partly received escape
 * @after_return: the last character was a carriage return
 * @return_x: the column that it came from
 * @base: the last character, if an accent may still join it; else 0
 * @base_cell: where it went
 */
struct textlcd_terminal {
	struct textlcd_decoder decoder;
	struct textlcd_guess guess[TEXTLCD_UTF8_MAX - 1];
	u8 guesses;
	struct textlcd_parser parser;
	bool after_return;
	u8 return_x;
	u32 base;
	unsigned int base_cell;
};

void textlcd_terminal_write(struct textlcd_terminal *terminal, struct textlcd_screen *screen,
			    const char *bytes, size_t len);
void textlcd_terminal_write_last(struct textlcd_terminal *terminal, struct textlcd_screen *screen,
				 const char *bytes, size_t len);
void textlcd_terminal_guess(struct textlcd_terminal *terminal, struct textlcd_screen *screen);
void textlcd_terminal_end(struct textlcd_terminal *terminal, struct textlcd_screen *screen);
void textlcd_terminal_write_all(struct textlcd_screen *screen, const char *text);

#endif
