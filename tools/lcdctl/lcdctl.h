/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_H
#define LCDCTL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

#define ARRAY_SIZE(a)	(sizeof(a) / sizeof(*(a)))

#define MAX_COLUMNS	64
#define MAX_ROWS	4
/* The commonest size, which stands in for one that nobody has given */
#define USUAL_COLUMNS	16
#define USUAL_ROWS	2
#define GLYPH_COLUMNS	5
#define GLYPH_ROWS	8
#define GLYPH_SLOTS	8

#define FIRST_ADDRESS	0x03
#define LAST_ADDRESS	0x77
/* For a bus or an address that the command line left open */
#define ANY		(-1)

/* Beside EXIT_FAILURE, which means that the display or the system failed */
#define EXIT_USAGE	2
#define EXIT_BAD_INPUT	3

/* What to make of a byte that may be data as well as an instruction */
enum rs_policy {
	RS_REFUSE,
	RS_GUESS,
	RS_COMMANDS,
};

struct request {
	const char *display;
	const char *row;
	const char *column;
	const char *width;
	const char *align;
	const char *height;
	const char *size;
	const char *channels;
	enum rs_policy rs_policy;
	bool plain_hd44780;
	int bus;
	int address;
	const char *board;
	bool yes;
	bool once;
	bool remove;
	bool json;
	bool help;
	char **args;		/* ends with NULL */
};

#endif
