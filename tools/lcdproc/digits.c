// SPDX-License-Identifier: GPL-2.0
/* Big numbers. Clients set them three cells apart, so each brings its own gap. */

#include "digits.h"

#define COLON		10
#define DIGIT_WIDTH	3

/* A row holds 0 to 9, each with a space after it, and then the colon. */
struct font {
	int rows, slots;
	const char16_t *row[MAX_ROWS];
};

/* The best comes first, and the last fits every panel. */
static const struct font fonts[] = {
	{ 4, 7, {
		u"▛▀▌ ▀▌  ▀▀▌ ▀▀▌ ▌ ▌ ▛▀▘ ▛▀▘ ▀▀▌ ▛▀▌ ▛▀▌  ",
		u"▌ ▌  ▌  ▄▄▌ ▄▄▌ ▙▄▌ ▙▄▖ ▙▄▖   ▌ ▙▄▌ ▙▄▌ ▘",
		u"▌ ▌  ▌  ▌     ▌   ▌   ▌ ▌ ▌   ▌ ▌ ▌   ▌ ▖",
		u"▙▄▌ ▄▙▖ ▙▄▖ ▄▄▌   ▌ ▄▄▌ ▙▄▌   ▌ ▙▄▌ ▄▄▌  ",
	} },
	{ 3, 5, {
		u"▛▀▌ ▀▌  ▀▀▌ ▀▀▌ ▌ ▌ ▛▀▘ ▛▀▘ ▀▀▌ ▛▀▌ ▛▀▌ ▖",
		u"▌ ▌  ▌  ▛▀▘ ▀▀▌ ▀▀▌ ▀▀▌ ▛▀▌   ▌ ▛▀▌ ▀▀▌ ▖",
		u"▀▀▘ ▀▀▘ ▀▀▘ ▀▀▘   ▘ ▀▀▘ ▀▀▘   ▘ ▀▀▘ ▀▀▘  ",
	} },
	{ 3, 0, {
		u" _       _   _       _   _   _   _   _   ",
		u"| |  |   _|  _| |_| |_  |_    | |_| |_| .",
		u"|_|  |  |_   _|   |  _| |_|   | |_|  _| .",
	} },
	{ 2, 5, {
		u"▐⎺▍  ▐   ⚌▍  ⚌▍ ▐▂▍ ▐⚌  ▐⚌   ⎺▍ ▐⚌▍ ▐⚌▍ ·",
		u"▐▂▍  ▐  ▐▂   ▂▍   ▍  ▂▍ ▐▂▍   ▍ ▐▂▍  ▂▍ ·",
	} },
	{ 1, 0, {
		u" 0   1   2   3   4   5   6   7   8   9  :",
	} },
};

void digits_draw(struct frame *frame, int x, int digit)
{
	const struct font *font = fonts;
	long long width = digit == COLON ? 1 : DIGIT_WIDTH;
	int top;

	/* The lcdproc client hides its colon by asking for 11. */
	if (digit < 0 || digit > COLON)
		return;

	while (font->rows > frame->rows || font->slots > frame->slots)
		font++;
	top = 1 + (frame->rows - font->rows) / 2;

	for (int y = 0; y < font->rows; y++)
		for (long long n = 0; n < width; n++)
			frame_put(frame, x + n, top + y,
				  font->row[y][digit * (DIGIT_WIDTH + 1) + n]);
}
