// SPDX-License-Identifier: GPL-2.0
/* Colours: their names, and their intensities on an LED. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "colour.h"
#include "lcdctl.h"

#define FULL	0xff

static const struct {
	const char *name;
	unsigned int colour;
} names[] = {
	{ "white", WHITE }, { "red", 0xff0000 }, { "green", 0x00ff00 }, { "blue", 0x0000ff },
	{ "yellow", 0xffff00 }, { "cyan", 0x00ffff }, { "magenta", 0xff00ff },
	{ "orange", 0xff8000 }, { "purple", 0x8000ff }, { "pink", 0xff4080 }, { "black", 0 },
};

unsigned int colour_parse(const char *text)
{
	char known[128] = "";

	if (*text == '#') {
		if (strlen(text) != 7 || strspn(text + 1, "0123456789abcdefABCDEF") != 6)
			errx(EXIT_USAGE, "a colour needs six hex digits, as in '#ff8000', not '%s'",
			     text);
		return strtoul(text + 1, NULL, 16);
	}

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		if (!strcasecmp(text, names[i].name))
			return names[i].colour;
		snprintf(strchr(known, '\0'), sizeof(known) - strlen(known), " %s", names[i].name);
	}
	errx(EXIT_USAGE, "'%s' is not on, off, a level, '#rrggbb' or one of these colours:%s",
	     text, known);
}

void colour_split(unsigned int colour, unsigned int max, unsigned int intensity[CHANNELS])
{
	unsigned int value[CHANNELS] = { colour >> 16, colour >> 8 & FULL, colour & FULL };
	unsigned int brightest = MAX(value[0], MAX(value[1], value[2])), full = FULL;

	/* An LED that cannot dim shows a dark colour's hue, where rounding would put it out. */
	if (max == 1 && brightest)
		full = brightest;

	for (int i = 0; i < CHANNELS; i++)
		intensity[i] = (value[i] * max + full / 2) / full;
}

unsigned int colour_join(const unsigned int intensity[CHANNELS], unsigned int max)
{
	unsigned int colour = 0;

	/* The LED class keeps any intensity, and the driver takes the excess as full. */
	for (int i = 0; i < CHANNELS; i++)
		colour = colour << 8 | MIN(intensity[i], max) * FULL / max;
	return colour;
}
