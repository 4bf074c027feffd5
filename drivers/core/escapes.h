/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_ESCAPES_H
#define TEXTLCD_ESCAPES_H

#include "screen.h"

void textlcd_ansi_escape(struct textlcd_screen *screen, char final);
void textlcd_ansi_sequence(struct textlcd_screen *screen, const char *args, char final);
bool textlcd_lcd_code(struct textlcd_screen *screen, const char *code);

#endif
