// SPDX-License-Identifier: GPL-2.0
/* Choose the panels that fit above the shell, place them, and keep them drawn. */
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include "wall.h"

#define SHELL_ROWS	9
#define SPACING		2
#define BLINK_MS	400
/* A change after this long is news; a marquee's next step is not. */
#define STILL_MS	1500

void wall_init(struct wall *wall, int count, char **directories)
{
	wall->count = count;
	for (int i = 0; i < count; i++) {
		wall->tiles[i].directory = directories[i];
		wall->tiles[i].rank = -i;
		glass_read(&wall->tiles[i].glass, directories[i]);
	}
}

/* Set the shown tiles on shelves, in their order; return the rows they take. */
static int place(struct wall *wall)
{
	int row = 0, column = 0, bottom = 0;

	for (struct tile *tile = wall->tiles; tile < wall->tiles + wall->count; tile++) {
		int width = draw_width(&tile->glass, wall->style);

		if (!tile->shown)
			continue;
		if (width > wall->columns)
			return INT_MAX;
		if (column + width > wall->columns) {
			row = bottom;
			column = 0;
		}
		tile->row = row;
		tile->column = column;
		column += width + SPACING;
		bottom = MAX(bottom, row + draw_height(&tile->glass, wall->style));
	}
	return bottom;
}

static void choose(struct wall *wall)
{
	long below = LONG_MAX;

	for (int i = 0; i < wall->count; i++)
		wall->tiles[i].shown = false;

	for (int n = 0; n < wall->count; n++) {
		struct tile *best = NULL;

		for (struct tile *tile = wall->tiles; tile < wall->tiles + wall->count; tile++)
			if (tile->rank < below && (!best || tile->rank > best->rank))
				best = tile;
		if (!best)
			break;
		below = best->rank;
		best->shown = true;
		best->shown = place(wall) < wall->height;
	}
	place(wall);
	wall->dirty = true;
}

void wall_resize(struct wall *wall, int columns, int rows)
{
	int room = MAX(rows - SHELL_ROWS, 1);

	wall->columns = columns;
	for (int i = 0; i < wall->count; i++)
		wall->tiles[i].shown = true;

	wall->style = STYLE_BLOCKS;
	if (place(wall) >= room)
		wall->style = STYLE_BRAILLE;
	/* The last row is the rule. */
	wall->height = MIN(place(wall), room - 1) + 1;
	choose(wall);
}

static void bring_forward(struct wall *wall, struct tile *tile)
{
	tile->rank = ++wall->top_rank;
	if (!tile->shown)
		choose(wall);
}

/* Show the hidden panel that has waited longest. */
void wall_show_next(struct wall *wall)
{
	struct tile *next = NULL;

	for (struct tile *tile = wall->tiles; tile < wall->tiles + wall->count; tile++) {
		if (tile->shown)
			continue;
		if (!next || MAX(tile->rank, 0) < MAX(next->rank, 0))
			next = tile;
	}
	if (next)
		bring_forward(wall, next);
}

/* Look at the models again; return whether there is something to draw. */
bool wall_update(struct wall *wall, long now_ms)
{
	bool blink = now_ms / BLINK_MS % 2, dirty = false;
	struct glass glass;

	for (struct tile *tile = wall->tiles; tile < wall->tiles + wall->count; tile++) {
		/* While the simulator is unloaded, the last picture stays. */
		if (!glass_read(&glass, tile->directory) &&
		    memcmp(&glass, &tile->glass, sizeof(glass))) {
			memcpy(&tile->glass, &glass, sizeof(glass));
			tile->dirty = true;
			if (now_ms - tile->changed_ms >= STILL_MS)
				bring_forward(wall, tile);
			tile->changed_ms = now_ms;
		}
		if (blink != wall->blink && tile->glass.blink_row != ABSENT)
			tile->dirty = true;
		dirty |= tile->dirty && tile->shown;
	}
	wall->blink = blink;
	return dirty || wall->dirty;
}

static void draw_rule(const struct wall *wall)
{
	char text[128] = "";
	int length = 0;

	for (int i = 0; i < wall->count; i++)
		if (!wall->tiles[i].shown)
			length += sprintf(text + length, "%s lcd%d",
					  length ? "" : " Ctrl-N shows", i);
	if (length)
		text[length++] = ' ';
	length = MIN(length, wall->columns - 2);

	printf("\033[%dH\033[0;2m──%.*s", wall->height, length, text);
	for (int column = length + 2; column < wall->columns; column++)
		fputs("─", stdout);
	fputs("\033[m", stdout);
}

void wall_draw(struct wall *wall)
{
	if (wall->dirty) {
		for (int row = 1; row < wall->height; row++)
			printf("\033[%dH\033[m\033[K", row);
		draw_rule(wall);
	}

	for (int i = 0; i < wall->count; i++) {
		struct tile *tile = &wall->tiles[i];

		if (!tile->shown || !(tile->dirty || wall->dirty))
			continue;
		for (int line = 0; line < draw_height(&tile->glass, wall->style); line++) {
			printf("\033[%d;%dH", tile->row + line + 1, tile->column + 1);
			draw_line(&tile->glass, i, wall->style, line, wall->blink);
		}
		tile->dirty = false;
	}
	wall->dirty = false;
}
