/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_SCREEN_H
#define LCDCTL_SCREEN_H

#include "traffic.h"

struct screen_size {
	int columns;
	int rows;
};

/* @option is the argument of --size, or NULL. */
struct screen_size screen_size(const char *option);
/* Prints the screen at the end of a capture, as the comments of a listing. */
void print_screen(const struct capture *cap, struct screen_size size, bool plain_hd44780);

#endif
