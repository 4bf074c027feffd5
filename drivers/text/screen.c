// SPDX-License-Identifier: GPL-2.0
/* The screen in memory, of which the panel is a cache */

#include <linux/bitmap.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"

void textlcd_screen_init(struct textlcd_screen *screen, const struct textlcd_geometry *geometry)
{
	memset(screen, 0, sizeof(*screen));
	screen->geometry = geometry;
	screen->initial.display = true;
	screen->initial.backlight = true;
	screen->initial.two_lines = geometry->two_lines;
	textlcd_screen_reset(screen);
}

/* Glyphs that the initial style lacks are kept, as a controller keeps them. */
void textlcd_screen_reset(struct textlcd_screen *screen)
{
	struct textlcd_style style = screen->initial;
	unsigned int glyph;

	for (glyph = 0; glyph < TEXTLCD_GLYPHS; glyph++)
		if (!(style.glyphs_defined & BIT(glyph)))
			memcpy(style.glyph[glyph], screen->style.glyph[glyph], TEXTLCD_GLYPH_ROWS);
	style.glyphs_defined |= screen->style.glyphs_defined;

	screen->style = style;
	screen->saved_x = 0;
	screen->saved_y = 0;
	bitmap_zero(screen->strays, TEXTLCD_BYTE_VALUES);
	textlcd_screen_clear(screen);
}

void textlcd_screen_clear(struct textlcd_screen *screen)
{
	textlcd_screen_erase(screen, 0, textlcd_cells(screen->geometry));
	screen->x = 0;
	screen->y = 0;
	screen->shift = 0;
	screen->text_rows = 0;
}

/* Blank the cells from @from up to, not including, @to. */
void textlcd_screen_erase(struct textlcd_screen *screen, unsigned int from, unsigned int to)
{
	to = min(to, textlcd_cells(screen->geometry));
	if (from >= to)
		return;

	memset32(&screen->cell[from], ' ', to - from);
	bitmap_set(screen->touched, from, to - from);
}

/* The same for columns of the cursor's row */
void textlcd_screen_erase_row(struct textlcd_screen *screen, unsigned int from, unsigned int to)
{
	unsigned int columns = screen->geometry->columns;
	unsigned int start = screen->y * columns;

	textlcd_screen_erase(screen, start + from, start + min(to, columns));
}

/* If the cursor is waiting below the last row, give it a row. */
static void textlcd_screen_make_room(struct textlcd_screen *screen)
{
	const struct textlcd_geometry *geometry = screen->geometry;
	unsigned int kept = textlcd_cells(geometry) - geometry->columns;

	if (screen->y < geometry->rows)
		return;

	if (!screen->scroll) {
		screen->y = 0;
		return;
	}

	memmove(screen->cell, &screen->cell[geometry->columns], kept * sizeof(*screen->cell));
	bitmap_set(screen->touched, 0, kept);
	screen->text_rows >>= 1;
	screen->y--;
	textlcd_screen_erase_row(screen, 0, geometry->columns);
}

void textlcd_screen_newline(struct textlcd_screen *screen)
{
	textlcd_screen_make_room(screen);
	textlcd_screen_erase_row(screen, screen->x, screen->geometry->columns);
	screen->x = 0;
	screen->y++;
	if (!screen->scroll)
		textlcd_screen_make_room(screen);
}

/* Wraps and scrolls for the next character. Returns its cell, or -1 if it will be cut. */
int textlcd_screen_next_cell(struct textlcd_screen *screen)
{
	unsigned int columns = screen->geometry->columns;

	if (screen->x == columns) {
		if (!screen->scroll)
			return -1;
		textlcd_screen_newline(screen);
	}
	textlcd_screen_make_room(screen);

	return screen->y * columns + screen->x;
}

/* Returns the cell that @ch went to, or -1 if it fell off the end of the row. */
int textlcd_screen_put(struct textlcd_screen *screen, u32 ch)
{
	int cell = textlcd_screen_next_cell(screen);

	if (cell < 0)
		return cell;

	screen->x++;
	screen->cell[cell] = ch;
	__set_bit(cell, screen->touched);
	if ((ch & ~TEXTLCD_RAW) != ' ')
		screen->text_rows |= BIT(screen->y);

	return cell;
}

/*
 * Whether the next character would land on one of text_rows, or scroll one
 * away. It @may_wrap if it takes a cell.
 */
bool textlcd_screen_text_in_way(const struct textlcd_screen *screen, bool may_wrap)
{
	unsigned int row = screen->y;

	if (may_wrap && screen->scroll && screen->x == screen->geometry->columns)
		row++;

	return screen->text_rows & BIT(row < screen->geometry->rows ? row : 0);
}

void textlcd_screen_set_x(struct textlcd_screen *screen, int x)
{
	screen->x = clamp(x, 0, screen->geometry->columns - 1);
}

void textlcd_screen_set_y(struct textlcd_screen *screen, int y)
{
	screen->y = clamp(y, 0, screen->geometry->rows - 1);
}

void textlcd_screen_view(const struct textlcd_screen *screen, struct textlcd_view *view)
{
	const struct textlcd_geometry *geometry = screen->geometry;
	int cursor = min_t(int, screen->y, geometry->rows - 1) * geometry->columns +
		     min_t(int, screen->x, geometry->columns - 1);
	struct textlcd_style *style = &view->style;
	unsigned int cell;

	*style = screen->style;
	if (!geometry->standard) {
		/* Nothing says what another mode would do to this map. */
		style->two_lines = screen->initial.two_lines;
		style->large_font = screen->initial.large_font;
	} else if (style->large_font && screen->double_height) {
		style->two_lines = false;
	}

	view->cursor = -1;
	for (cell = 0; cell < textlcd_cells(geometry); cell++) {
		int source = -1;

		if (style->two_lines || !geometry->standard ||
		    geometry->address[cell] < TEXTLCD_SECOND_LINE)
			source = textlcd_geometry_shifted(geometry, cell, screen->shift,
							  style->two_lines);

		view->cell[cell] = source < 0 ? ' ' : screen->cell[source];
		if (source == cursor)
			view->cursor = cell;
	}
}
