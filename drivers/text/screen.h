/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_SCREEN_H
#define TEXTLCD_SCREEN_H

#include <linux/types.h>

#include <textlcd/instructions.h>

#include "geometry.h"
#include "text.h"

/* Requests from escapes and text, which the screen's owner has to carry out */
#define TEXTLCD_EVENT_FLASH	BIT(0)
#define TEXTLCD_EVENT_REINIT	BIT(1)
#define TEXTLCD_EVENT_NOT_UTF8	BIT(2)
#define TEXTLCD_EVENT_BACKLIGHT	BIT(3)

#define TEXTLCD_BYTE_VALUES	256

/* Everything that escapes set, apart from text and positions */
struct textlcd_style {
	u8 glyph[TEXTLCD_GLYPHS][TEXTLCD_GLYPH_ROWS];
	u8 glyphs_defined;
	bool display;
	bool cursor;
	bool blink;
	bool backlight;
	bool large_font;
	bool two_lines;
};

/**
 * struct textlcd_screen - what the user means the display to show
 * @geometry: its size and map
 * @cell: the text, row by row
 * @x: The cursor's column. It equals the width once the row is full.
 * @y: The cursor's row. It equals the height while a scroll waits for more text.
 * @saved_x: for ANSI save and restore
 * @saved_y: the row that was saved with @saved_x
 * @shift: how far the text has moved to the left
 * @style: the present style
 * @initial: the style that a reset returns to
 * @encoding: how the bytes that are written here are read
 * @code_page: the table of that encoding, or NULL if it needs none
 * @scroll: long rows wrap, and the last row pushes the others up
 * @double_height: the large font takes both lines
 * @strays: bit for each byte that has come since the last reset, and was not UTF-8
 * @touched: bit for each cell that text or an erase reached; the owner clears it
 * @text_rows: bit for each row that got more than spaces; it scrolls with the row
 * @events: TEXTLCD_EVENT_*; the owner clears it
 */
struct textlcd_screen {
	const struct textlcd_geometry *geometry;
	u32 cell[TEXTLCD_MAX_CELLS];
	u8 x, y;
	u8 saved_x, saved_y;
	u8 shift;
	struct textlcd_style style;
	struct textlcd_style initial;
	enum textlcd_encoding encoding;
	const struct textlcd_code_page *code_page;
	bool scroll;
	bool double_height;
	DECLARE_BITMAP(strays, TEXTLCD_BYTE_VALUES);
	DECLARE_BITMAP(touched, TEXTLCD_MAX_CELLS);
	u8 text_rows;
	u8 events;
};

/**
 * struct textlcd_view - the screen as the eye should see it, shift included
 * @cell: the text, row by row
 * @cursor: the cell that the cursor is on, or -1 if it is out of sight
 * @style: the screen's, with the line count that is really in force
 */
struct textlcd_view {
	u32 cell[TEXTLCD_MAX_CELLS];
	int cursor;
	struct textlcd_style style;
};

void textlcd_screen_init(struct textlcd_screen *screen, const struct textlcd_geometry *geometry);
void textlcd_screen_reset(struct textlcd_screen *screen);
void textlcd_screen_clear(struct textlcd_screen *screen);
void textlcd_screen_erase(struct textlcd_screen *screen, unsigned int from, unsigned int to);
void textlcd_screen_erase_row(struct textlcd_screen *screen, unsigned int from, unsigned int to);
int textlcd_screen_next_cell(struct textlcd_screen *screen);
int textlcd_screen_put(struct textlcd_screen *screen, u32 ch);
void textlcd_screen_newline(struct textlcd_screen *screen);
bool textlcd_screen_text_in_way(const struct textlcd_screen *screen, bool may_wrap);
void textlcd_screen_set_x(struct textlcd_screen *screen, int x);
void textlcd_screen_set_y(struct textlcd_screen *screen, int y);
void textlcd_screen_view(const struct textlcd_screen *screen, struct textlcd_view *view);

#endif
