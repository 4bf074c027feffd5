// SPDX-License-Identifier: GPL-2.0
/* A frame as one write. It is UTF-16, which a display takes under both utf-8 and cp1252. */

#include <stdarg.h>
#include <stdio.h>

#include "lcd.h"
#include "packet.h"

#define BYTE_ORDER_MARK	0xfeff

/* The kernel's font lacks these, so they are user glyphs 0 to 2. */
static const struct {
	char16_t ch;
	const char *dots;
} glyphs[] = {
	{ u'♡', "000a15110a040000" },
	{ u'⎺', "1f1f000000000000" },
	{ u'⚌', "1f1f000000001f1f" },
};

static void add(struct packet *packet, char16_t ch)
{
	if (packet->len + 2 > PACKET_SIZE)
		return;
	packet->byte[packet->len++] = ch & 0xff;
	packet->byte[packet->len++] = ch >> 8;
}

/* @format is what follows ESC [. */
void packet_escape(struct packet *packet, const char *format, ...)
{
	char text[32];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);

	add(packet, '\033');
	add(packet, '[');
	for (const char *at = text; *at; at++)
		add(packet, *at);
}

static void add_cell(struct packet *packet, char16_t ch, unsigned int *defined)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(glyphs); i++) {
		if (glyphs[i].ch != ch)
			continue;
		if (!(*defined & 1 << i))
			packet_escape(packet, "LG%u%s;", i, glyphs[i].dots);
		*defined |= 1 << i;
		ch = i;
	}
	add(packet, ch);
}

static void add_cursor(struct packet *packet, const struct frame *frame)
{
	int x = frame->cursor_x, y = frame->cursor_y, cursor = frame->cursor;

	if (x < 1 || x > frame->columns || y < 1 || y > frame->rows)
		cursor = CURSOR_OFF;
	if (cursor != CURSOR_OFF)
		packet_escape(packet, "%d;%dH", y, x);

	packet_escape(packet, cursor == CURSOR_UNDER || cursor == CURSOR_DEFAULT_ON ? "LC" : "Lc");
	packet_escape(packet, cursor == CURSOR_BLOCK || cursor == CURSOR_DEFAULT_ON ? "LB" : "Lb");
}

/* Every frame is whole. The kernel sends the panel only the cells that differ. */
void packet_make(struct packet *packet, const struct frame *frame)
{
	unsigned int defined = 0;

	packet->len = 0;
	add(packet, BYTE_ORDER_MARK);
	add(packet, '\f');
	packet_escape(packet, "LD");

	for (int y = 0; y < frame->rows; y++) {
		packet_escape(packet, "%d;1H", y + 1);
		for (int x = 0; x < frame->columns; x++)
			add_cell(packet, frame->cell[y][x], &defined);
	}
	add_cursor(packet, frame);
}
