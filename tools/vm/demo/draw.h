/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DRAW_H
#define DRAW_H

#include "glass.h"

enum style {
	STYLE_BRAILLE,	/* 2x4 dots to a character */
	STYLE_BLOCKS,	/* 1x2 dots, with the idle ones in their own colour */
	STYLE_PLAIN,	/* 1x2 dots, without escape sequences */
};

/* The size in characters, the title included */
int draw_width(const struct glass *glass, enum style style);
int draw_height(const struct glass *glass, enum style style);

void draw_line(const struct glass *glass, int number, enum style style, int line, bool blink);

#endif
