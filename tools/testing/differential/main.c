// SPDX-License-Identifier: GPL-2.0
/*
 * Gives the same scripts to two drivers, and compares their panel models after
 * every chunk. A script that tells them apart is cut down and printed.
 */

#include <ctype.h>
#include <err.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../programs/util.h"
#include "script.h"

/* A flash lasts 4 s. Between these times the two may disagree on whether it is over. */
#define FLASH_SURELY_ON		(3 * SECOND)
#define FLASH_SURELY_OFF	(5 * SECOND)

struct side {
	const char *name;
	const char *device;
	const char *panel;
	char seen[8192];
};

static struct side sides[] = { { .name = "textlcd" }, { .name = "mainline" } };
static struct screen screen;
static long long flash_began;

/* "shapes" has the text and the glyphs in it; "dots" adds the height of the font. */
static const char *const aspects[] = { "shapes", "cursor", "backlight", "dots" };

static void outlast_flash(void)
{
	if (flash_began)
		sleep_for(FLASH_SURELY_OFF);
	flash_began = 0;
}

static void look(struct side *side, const char *aspect)
{
	char path[PATH_MAX];
	FILE *file;

	snprintf(path, sizeof(path), "%s/%s", side->panel, aspect);
	file = fopen(path, "r");
	if (!file)
		err(2, "%s", path);
	side->seen[fread(side->seen, 1, sizeof(side->seen) - 1, file)] = '\0';
	if (!side->seen[0] || !feof(file))
		errx(2, "cannot read all of %s", path);
	fclose(file);
}

/* Returns the first aspect in which the panels differ, or NULL. */
static const char *difference(void)
{
	if (now() - flash_began > FLASH_SURELY_ON)
		outlast_flash();

	for (size_t i = 0; i < COUNT(aspects); i++) {
		look(&sides[0], aspects[i]);
		look(&sides[1], aspects[i]);
		if (strcmp(sides[0].seen, sides[1].seen))
			return aspects[i];
	}

	return NULL;
}

static bool write_whole(int fd, const char *bytes, size_t len)
{
	return write(fd, bytes, len) == (ssize_t)len;
}

static void send(const char *bytes, size_t len)
{
	size_t text = len;

	/* Listed: blank lines that end a write spare its text, so they get a write of their own. */
	while (text && bytes[text - 1] && strchr(" \t\r\n", bytes[text - 1]))
		text--;

	for (size_t i = 0; i < COUNT(sides); i++) {
		int fd = open(sides[i].device, O_WRONLY);

		if (fd < 0 || !write_whole(fd, bytes, text) ||
		    !write_whole(fd, bytes + text, len - text) || close(fd))
			err(2, "%s", sides[i].device);
	}
}

/* Glyph memory is garbage at power-up, and outlives a reset. */
static void reset(void)
{
	char bytes[256], *end = stpcpy(bytes, RESET);

	outlast_flash();
	for (int glyph = 0; glyph < GLYPHS; glyph++)
		end += sprintf(end, "\033[LG%d1f11110%d1111111f;", glyph, glyph);
	send(bytes, end - bytes);
}

static void print_chunk(const char *bytes, size_t len)
{
	if (!len)
		return;

	printf("  printf '");
	for (size_t i = 0; i < len; i++) {
		if (bytes[i] == '\033')
			printf("\\e");
		else if (isprint((unsigned char)bytes[i]) && !strchr("'\\%", bytes[i]))
			putchar(bytes[i]);
		else
			printf("\\x%02x", (unsigned char)bytes[i]);
	}
	puts("'");
}

/* Returns the first difference, and drops the steps after it. */
static const char *play(struct script *script, bool print)
{
	char chunk[SCRIPT_STEPS * STEP_BYTES];
	struct cursor cursor = {};
	size_t len = 0;

	reset();
	for (int i = 0; i < script->count; i++) {
		const struct step *step = &script->steps[i];
		const char *aspect;

		if (script_follow(&cursor, &screen, step))
			len = (char *)mempcpy(chunk + len, step->bytes, step->len) - chunk;
		if (step->kind == STEP_FLASH && !flash_began)
			flash_began = now();
		if (!step->ends_chunk && step->kind != STEP_WAIT && i + 1 < script->count)
			continue;

		if (print)
			print_chunk(chunk, len);
		send(chunk, len);
		len = 0;
		if (step->kind == STEP_WAIT) {
			if (print)
				puts("  sleep 5");
			outlast_flash();
		}

		aspect = difference();
		if (aspect) {
			script->count = i + 1;
			return aspect;
		}
	}

	return NULL;
}

/* Take out ever smaller runs of steps, wherever a difference remains without them. */
static void shrink(struct script *script)
{
	for (int run = 16; run; run /= 2) {
		for (int at = script->count - run; at >= 0; at -= run) {
			struct script shorter = *script;

			if (at + run > script->count)
				continue;
			shorter.count -= run;
			memcpy(&shorter.steps[at], &script->steps[at + run],
			       (shorter.count - at) * sizeof(struct step));
			if (play(&shorter, false))
				*script = shorter;
		}
	}
}

static void report(struct script *script, unsigned int seed)
{
	const char *aspect;

	shrink(script);
	printf("seed %u, cut down to:\n", seed);
	aspect = play(script, true);
	if (!aspect) {
		puts("which did not differ a second time");
		return;
	}

	for (size_t i = 0; i < COUNT(sides); i++)
		printf("%s on %s:\n%s", aspect, sides[i].name, sides[i].seen);
}

int main(int argc, char **argv)
{
	unsigned int first, count;
	struct script script;
	char *rest;

	if (argc != 8)
		errx(2, "usage: ENCODING SEED SCRIPTS DEVICE PANEL MAINLINE_DEVICE MAINLINE_PANEL");

	screen.raw = !strcmp(argv[1], "raw");
	first = strtoul(argv[2], &rest, 10);
	if (*rest)
		errx(2, "the seed must be a number, not '%s'", argv[2]);
	count = strtoul(argv[3], &rest, 10);
	if (*rest || !count)
		errx(2, "the number of scripts must be positive, not '%s'", argv[3]);

	for (size_t i = 0; i < COUNT(sides); i++) {
		sides[i].device = argv[4 + 2 * i];
		sides[i].panel = argv[5 + 2 * i];
	}
	look(sides, "size");
	screen.columns = strtol(sides->seen, &rest, 10);
	screen.rows = strtol(rest, NULL, 10);

	for (unsigned int seed = first; seed != first + count; seed++) {
		script_generate(&script, &screen, seed);
		if (play(&script, false)) {
			report(&script, seed);
			return 1;
		}
	}

	return 0;
}
