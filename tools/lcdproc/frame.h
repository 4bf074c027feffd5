/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FRAME_H
#define FRAME_H

#include <stddef.h>
#include <uchar.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))

#define MAX_COLUMNS	80
#define MAX_ROWS	4
#define CELL_WIDTH	5
#define CELL_HEIGHT	8
#define GLYPH_SLOTS	8

/* Positions count from 1, as LCDd's do. Whatever lies outside is cut off. */
struct frame {
	int columns, rows;
	int slots;
	int cursor_x, cursor_y, cursor;
	char16_t cell[MAX_ROWS][MAX_COLUMNS];
};

void frame_clear(struct frame *frame);
void frame_put(struct frame *frame, long long x, long long y, char16_t ch);
void frame_hbar(struct frame *frame, int x, int y, int cells, int promille);
void frame_vbar(struct frame *frame, int x, int y, int cells, int promille);
int frame_icon(struct frame *frame, int x, int y, int icon);

#endif
