/* SPDX-License-Identifier: GPL-2.0 */
#ifndef WALL_H
#define WALL_H

#include "draw.h"

struct tile {
	const char *directory;
	struct glass glass;
	long changed_ms;	/* when the glass last changed */
	long rank;		/* the highest are shown, if not all fit */
	bool shown, dirty;
	int row, column;
};

/* The top of the terminal, where the panels hang */
struct wall {
	struct tile tiles[MAX_PANELS];
	int count;
	int columns, height;
	enum style style;
	long top_rank;
	bool blink, dirty;
};

void wall_init(struct wall *wall, int count, char **directories);
void wall_resize(struct wall *wall, int columns, int rows);
void wall_show_next(struct wall *wall);
bool wall_update(struct wall *wall, long now_ms);
void wall_draw(struct wall *wall);

#endif
