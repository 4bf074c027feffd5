/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GLASS_H
#define GLASS_H

#include <stdbool.h>

#define MAX_PANELS	8

/* A character is 5x8 dots, with a gap of one dot to its right and below it. */
#define CELL_WIDTH	6
#define CELL_HEIGHT	9
#define MAX_WIDTH	(40 * CELL_WIDTH)
#define MAX_HEIGHT	(4 * CELL_HEIGHT)

#define ABSENT		(-1)

enum dot { DOT_GAP, DOT_OFF, DOT_ON, DOT_KINDS };

struct colour {
	double red, green, blue;
};

/* What a model shows, as its directory in debugfs tells */
struct glass {
	const char *name;
	int width, height;
	unsigned char dots[MAX_HEIGHT][MAX_WIDTH];
	int contrast, max_contrast;	/* or ABSENT */
	int backlight;			/* 0 to 255, or ABSENT */
	int colour;			/* of the backlight: 0xrrggbb, or ABSENT */
	int blink_row, blink_column;	/* or ABSENT */
};

int glass_read(struct glass *glass, const char *directory);
void glass_read_all(struct glass *panels, int count, char **directories);
enum dot glass_dot(const struct glass *glass, int x, int y, bool blink);
void glass_colours(const struct glass *glass, struct colour colours[DOT_KINDS]);

struct colour rgb(unsigned int hex);
struct colour mix(struct colour from, struct colour to, double share);

#endif
