// SPDX-License-Identifier: GPL-2.0
/* Paint panel models, dot for dot, as modules on a transparent PNG. */
#include <err.h>
#include <math.h>
#include <png.h>
#include <stdlib.h>
#include <sys/param.h>

#include "glass.h"

#define PER_SHELF	3

/* Pixels, from a dot outwards */
#define DOT_PITCH	5
#define DOT_SIZE	4
#define PAPER		14
#define BEZEL		13
#define BOARD_X		24
#define BOARD_Y		20
#define SPACING		28

struct box {
	int x, y, width, height;
};

struct canvas {
	int width, height;
	unsigned char *rgba;
};

static struct box grow(struct box b, int dx, int dy)
{
	return (struct box){ b.x - dx, b.y - dy, b.width + 2 * dx, b.height + 2 * dy };
}

/* How much of a pixel lies inside a box with round corners */
static double coverage(struct box area, double radius, int x, int y)
{
	double dx = fabs(x + 0.5 - area.width / 2.0) - (area.width / 2.0 - radius);
	double dy = fabs(y + 0.5 - area.height / 2.0) - (area.height / 2.0 - radius);

	if (dx <= 0 || dy <= 0)
		return 1;
	return fmin(1, fmax(0, radius + 0.5 - hypot(dx, dy)));
}

static void fill(struct canvas *canvas, struct box area, double radius, struct colour colour)
{
	for (int y = 0; y < area.height; y++) {
		for (int x = 0; x < area.width; x++) {
			unsigned char *pixel = canvas->rgba +
					       4 * ((area.y + y) * canvas->width + area.x + x);
			struct colour c = { pixel[0], pixel[1], pixel[2] };
			double share = coverage(area, radius, x, y);

			c = mix(c, colour, pixel[3] ? share : 1);
			pixel[0] = c.red;
			pixel[1] = c.green;
			pixel[2] = c.blue;
			pixel[3] += (255 - pixel[3]) * share;
		}
	}
}

static void paint_pad(struct canvas *canvas, int x, int y, int radius)
{
	struct box centre = { x, y, 0, 0 };

	fill(canvas, grow(centre, radius, radius), radius, rgb(0xd8b960));
	fill(canvas, grow(centre, radius - 2, radius - 2), radius - 2, rgb(0x10281c));
}

static struct box board_of(const struct glass *glass)
{
	struct box dots = { 0, 0, glass->width * DOT_PITCH - 1, glass->height * DOT_PITCH - 1 };

	return grow(dots, PAPER + BEZEL + BOARD_X, PAPER + BEZEL + BOARD_Y);
}

static void paint_module(struct canvas *canvas, struct box board, const struct glass *glass)
{
	struct box bezel = grow(board, -BOARD_X, -BOARD_Y);
	struct box paper = grow(bezel, -BEZEL, -BEZEL);
	struct colour colours[DOT_KINDS];

	fill(canvas, board, 10, rgb(0x17653f));
	for (int i = 0; i < 4; i++)
		paint_pad(canvas, board.x + (i % 2 ? board.width - 13 : 13),
			  board.y + (i / 2 ? board.height - 13 : 13), 7);
	fill(canvas, bezel, 6, rgb(0x3a3d42));
	fill(canvas, grow(bezel, -2, -2), 5, rgb(0x17181b));

	glass_colours(glass, colours);
	fill(canvas, paper, 7, mix(colours[DOT_GAP], rgb(0), 0.35));
	fill(canvas, grow(paper, -2, -2), 6, colours[DOT_GAP]);
	for (int y = 0; y < glass->height; y++) {
		for (int x = 0; x < glass->width; x++) {
			struct box dot = { paper.x + PAPER + x * DOT_PITCH,
					   paper.y + PAPER + y * DOT_PITCH, DOT_SIZE, DOT_SIZE };

			fill(canvas, dot, 0, colours[glass_dot(glass, x, y, false)]);
		}
	}
}

/* A grid, with each module in the middle of its place */
static void arrange(struct canvas *canvas, struct box *boards, int count)
{
	int widths[PER_SHELF] = { 0 }, heights[MAX_PANELS] = { 0 };
	int x = 0, y = 0;

	for (int i = 0; i < count; i++) {
		widths[i % PER_SHELF] = MAX(widths[i % PER_SHELF], boards[i].width);
		heights[i / PER_SHELF] = MAX(heights[i / PER_SHELF], boards[i].height);
	}
	for (int i = 0; i < count; i++) {
		int width = widths[i % PER_SHELF], height = heights[i / PER_SHELF];

		if (i && i % PER_SHELF == 0) {
			x = 0;
			y = canvas->height + SPACING;
		}
		boards[i].x = x + (width - boards[i].width) / 2;
		boards[i].y = y + (height - boards[i].height) / 2;
		canvas->width = MAX(canvas->width, x + width);
		canvas->height = y + height;
		x += width + SPACING;
	}
	/* A last shelf that is not full goes in the middle. */
	for (int i = count - count % PER_SHELF; i < count; i++)
		boards[i].x += (canvas->width - (x - SPACING)) / 2;
}

int main(int argc, char **argv)
{
	png_image image = { .version = PNG_IMAGE_VERSION, .format = PNG_FORMAT_RGBA };
	static struct glass panels[MAX_PANELS];
	struct box boards[MAX_PANELS];
	struct canvas canvas = { 0 };
	int count = argc - 2;

	if (count < 1)
		errx(2, "usage: picture FILE.png PANEL_DIRECTORY...");
	glass_read_all(panels, count, argv + 2);

	for (int i = 0; i < count; i++)
		boards[i] = board_of(&panels[i]);
	arrange(&canvas, boards, count);
	canvas.rgba = calloc(canvas.width * canvas.height, 4);
	if (!canvas.rgba)
		err(1, "cannot hold the picture");
	for (int i = 0; i < count; i++)
		paint_module(&canvas, boards[i], &panels[i]);

	image.width = canvas.width;
	image.height = canvas.height;
	if (!png_image_write_to_file(&image, argv[1], 0, canvas.rgba, 0, NULL))
		errx(1, "%s: %s", argv[1], image.message);
	return 0;
}
