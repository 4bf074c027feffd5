// SPDX-License-Identifier: GPL-2.0
/* Text, bars and icons as Unicode cells. The kernel finds the dots for them. */

#include "frame.h"
#include "lcd.h"

static const struct {
	int icon;
	const char16_t *cells;
} symbols[] = {
	{ ICON_BLOCK_FILLED, u"█" },
	{ ICON_HEART_OPEN, u"♡" },
	{ ICON_HEART_FILLED, u"♥" },
	{ ICON_ARROW_UP, u"↑" },
	{ ICON_ARROW_DOWN, u"↓" },
	{ ICON_ARROW_LEFT, u"←" },
	{ ICON_ARROW_RIGHT, u"→" },
	{ ICON_CHECKBOX_OFF, u"□" },
	{ ICON_CHECKBOX_ON, u"✓" },
	{ ICON_CHECKBOX_GRAY, u"▒" },
	{ ICON_SELECTOR_AT_LEFT, u"▶" },
	{ ICON_SELECTOR_AT_RIGHT, u"◀" },
	{ ICON_ELLIPSIS, u"…" },
	{ ICON_STOP, u"■ " },
	{ ICON_PAUSE, u"⏸ " },
	{ ICON_PLAY, u"▶ " },
	{ ICON_PLAYR, u"◀ " },
	{ ICON_FF, u"⏩ " },
	{ ICON_FR, u"⏪ " },
	{ ICON_NEXT, u"⏭ " },
	{ ICON_PREV, u"⏮ " },
	{ ICON_REC, u"● " },
};

void frame_clear(struct frame *frame)
{
	for (int y = 0; y < frame->rows; y++)
		for (int x = 0; x < frame->columns; x++)
			frame->cell[y][x] = ' ';
	frame->cursor = CURSOR_OFF;
}

void frame_put(struct frame *frame, long long x, long long y, char16_t ch)
{
	if (x >= 1 && x <= frame->columns && y >= 1 && y <= frame->rows)
		frame->cell[y - 1][x - 1] = ch;
}

/* LCDd has rounded the client's dots down to get @promille, so this must not. */
static int bar_dots(int cells, int dots_per_cell, int promille)
{
	if (cells < 0 || cells > LCD_MAX_WIDTH || promille < 0)
		return 0;

	return (cells * dots_per_cell * (promille < 1000 ? promille : 1000) + 500) / 1000;
}

void frame_hbar(struct frame *frame, int x, int y, int cells, int promille)
{
	static const char16_t part[] = u" ▏▍▌▊█";
	int dots = bar_dots(cells, CELL_WIDTH, promille);

	for (long long at = x; dots > 0; at++, dots -= CELL_WIDTH)
		frame_put(frame, at, y, part[dots < CELL_WIDTH ? dots : CELL_WIDTH]);
}

void frame_vbar(struct frame *frame, int x, int y, int cells, int promille)
{
	static const char16_t part[] = u" ▁▂▃▄▅▆▇█";
	int dots = bar_dots(cells, CELL_HEIGHT, promille);

	for (long long at = y; dots > 0; at--, dots -= CELL_HEIGHT)
		frame_put(frame, x, at, part[dots < CELL_HEIGHT ? dots : CELL_HEIGHT]);
}

/* Returns -1 to have LCDd spell the icon in ASCII. */
int frame_icon(struct frame *frame, int x, int y, int icon)
{
	/* Both hearts would have the same stand-in, and the heartbeat would stop. */
	if (icon == ICON_HEART_OPEN && !frame->slots) {
		frame_put(frame, x, y, '.');
		return 0;
	}

	for (size_t i = 0; i < ARRAY_SIZE(symbols); i++) {
		if (symbols[i].icon != icon)
			continue;
		for (long long n = 0; symbols[i].cells[n]; n++)
			frame_put(frame, x + n, y, symbols[i].cells[n]);
		return 0;
	}

	return -1;
}
