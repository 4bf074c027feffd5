// SPDX-License-Identifier: GPL-2.0
/* Read a panel model's glass, and work out how it looks. */
#include <err.h>
#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "glass.h"

/* The colours of a panel, with its backlight on and off */
struct tint {
	const char *name;
	unsigned int paper, ink;
	unsigned int unlit_paper, unlit_ink;
};

static const struct tint tints[] = {
	{ "hd44780",	0xa9d52c, 0x0b1a04, 0x55663a, 0x0b1207 },
	{ "nec",	0xb9c6b4, 0x10161a, 0x69736a, 0x0c1012 },
	{ "pcf8574",	0x1c46e0, 0xf0f6ff, 0x0a1238, 0x2c3860 },
	{ "lenco",	0xd6e6ee, 0x0c1230, 0xa9bcc2, 0x0c1230 },
	{ "brother",	0x9fb284, 0x101a10, 0x9fb284, 0x101a10 },
	{ "bitwizard",	0xffac28, 0x260e00, 0x5e5234, 0x120c04 },
	{ "plate",	0xf4f6f8, 0x08080c, 0x4a4e52, 0x08080c },
	{ "grove",	0xf4f6f8, 0x08080c, 0x4a4e52, 0x08080c },
};

static FILE *open_in(const char *directory, const char *name)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", directory, name);
	return fopen(path, "r");
}

static int read_number(const char *directory, const char *name)
{
	FILE *file = open_in(directory, name);
	int number;

	if (!file)
		return ABSENT;
	if (fscanf(file, "%d", &number) != 1)
		number = ABSENT;
	fclose(file);
	return number;
}

static int read_colour(const char *directory)
{
	FILE *file = open_in(directory, "colour");
	int red, green, blue, colour = ABSENT;

	if (!file)
		return ABSENT;
	if (fscanf(file, "%d %d %d", &red, &green, &blue) == 3)
		colour = red << 16 | green << 8 | blue;
	fclose(file);
	return colour;
}

static void read_cursor(struct glass *glass, const char *directory)
{
	FILE *file = open_in(directory, "cursor");
	char kind[16];

	if (!file ||
	    fscanf(file, "%d %d %15s", &glass->blink_row, &glass->blink_column, kind) != 3 ||
	    !strcmp(kind, "underline")) {
		glass->blink_row = ABSENT;
		glass->blink_column = ABSENT;
	}
	if (file)
		fclose(file);
}

/* A model that is missing reads as a glass of no size, and gives -1. */
int glass_read(struct glass *glass, const char *directory)
{
	FILE *file = open_in(directory, "dots");
	char line[MAX_WIDTH + 2];
	int x;

	memset(glass, 0, sizeof(*glass));
	glass->name = basename(directory);
	glass->contrast = read_number(directory, "contrast");
	glass->max_contrast = read_number(directory, "max_contrast");
	glass->backlight = read_number(directory, "backlight");
	if (glass->backlight == 1)
		glass->backlight = 255;
	glass->colour = read_colour(directory);
	read_cursor(glass, directory);
	if (!file)
		return -1;

	for (; glass->height < MAX_HEIGHT && fgets(line, sizeof(line), file); glass->height++) {
		for (x = 0; x < MAX_WIDTH && line[x] >= ' '; x++)
			if (line[x] != ' ')
				glass->dots[glass->height][x] = line[x] == '#' ? DOT_ON : DOT_OFF;
		if (x > glass->width)
			glass->width = x;
	}
	fclose(file);
	return 0;
}

void glass_read_all(struct glass *panels, int count, char **directories)
{
	if (count > MAX_PANELS)
		errx(2, "at most %d panels fit", MAX_PANELS);
	for (int i = 0; i < count; i++)
		if (glass_read(&panels[i], directories[i]))
			err(1, "no panel in %s", directories[i]);
}

enum dot glass_dot(const struct glass *glass, int x, int y, bool blink)
{
	if (x < 0 || x >= glass->width || y < 0 || y >= glass->height)
		return DOT_GAP;
	if (blink && glass->dots[y][x] != DOT_GAP &&
	    x / CELL_WIDTH == glass->blink_column && y / CELL_HEIGHT == glass->blink_row)
		return DOT_ON;
	return glass->dots[y][x];
}

/* Each LED lifts its own channel of the paper from unlit to lit. */
static struct colour coloured_paper(const struct tint *tint, struct colour light)
{
	struct colour unlit = rgb(tint->unlit_paper), lit = rgb(tint->paper);

	return (struct colour){
		mix(unlit, lit, light.red / 255).red,
		mix(unlit, lit, light.green / 255).green,
		mix(unlit, lit, light.blue / 255).blue,
	};
}

/* Too little contrast fades the text; too much darkens the idle dots as well. */
void glass_colours(const struct glass *glass, struct colour colours[DOT_KINDS])
{
	double light = glass->backlight == ABSENT ? 0 : glass->backlight / 255.0;
	const struct tint *tint = tints;
	struct colour paper, ink;
	double contrast = 0.5;

	for (size_t i = 0; i < sizeof(tints) / (sizeof(*tints)); i++)
		if (!strcmp(tints[i].name, glass->name))
			tint = &tints[i];
	if (glass->contrast != ABSENT && glass->max_contrast > 0)
		contrast = (double)glass->contrast / glass->max_contrast;

	if (glass->colour == ABSENT)
		paper = mix(rgb(tint->unlit_paper), rgb(tint->paper), light);
	else
		paper = coloured_paper(tint, rgb(glass->colour));
	ink = mix(rgb(tint->unlit_ink), rgb(tint->ink), light);
	colours[DOT_GAP] = paper;
	colours[DOT_OFF] = mix(paper, ink, 0.1 * contrast + 0.7 * pow(contrast, 4));
	colours[DOT_ON] = mix(paper, ink, 1 - pow(1 - contrast, 4));
}

struct colour rgb(unsigned int hex)
{
	return (struct colour){ hex >> 16, hex >> 8 & 0xff, hex & 0xff };
}

struct colour mix(struct colour from, struct colour to, double share)
{
	return (struct colour){
		from.red + (to.red - from.red) * share,
		from.green + (to.green - from.green) * share,
		from.blue + (to.blue - from.blue) * share,
	};
}
