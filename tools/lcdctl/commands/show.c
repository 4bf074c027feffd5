// SPDX-License-Identifier: GPL-2.0
/* lcdctl show and watch. */

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../display.h"
#include "commands.h"

#define WATCH_INTERVAL_US	100000

struct snapshot {
	char text[4096];
	ssize_t length;
};

static void take_snapshot(const struct display *lcd, int fd, struct snapshot *screen)
{
	screen->length = pread(fd, screen->text, sizeof(screen->text), 0);
	if (screen->length < 0)
		display_fail(lcd, "reading");
}

static void print_rule(const struct display *lcd, const char *left, const char *right)
{
	fputs(left, stdout);
	for (int x = 0; x < lcd->columns; x++)
		fputs("─", stdout);
	puts(right);
}

static void print_screen(const struct display *lcd, const struct snapshot *screen, bool framed)
{
	static const char *const glyph_marks[GLYPH_SLOTS] = {
		"⓪", "①", "②", "③", "④", "⑤", "⑥", "⑦",
	};

	if (framed)
		print_rule(lcd, "┌", "┐");
	for (ssize_t i = 0; i < screen->length; i++) {
		unsigned char c = screen->text[i];

		if (framed && (!i || screen->text[i - 1] == '\n'))
			fputs("│", stdout);
		if (framed && c == '\n')
			fputs("│", stdout);
		if (c < GLYPH_SLOTS)
			fputs(glyph_marks[c], stdout);
		else
			putchar(c);
	}
	if (framed)
		print_rule(lcd, "└", "┘");
}

void cmd_show(const struct request *req)
{
	struct display lcd = display_find(req->display);
	struct snapshot screen;

	take_snapshot(&lcd, display_open(&lcd, O_RDONLY), &screen);
	print_screen(&lcd, &screen, isatty(STDOUT_FILENO));
	display_warn_offline(&lcd);
}

void cmd_watch(const struct request *req)
{
	struct display lcd = display_find(req->display);
	int fd = display_open(&lcd, O_RDONLY);
	bool terminal = isatty(STDOUT_FILENO), warned = false;
	struct snapshot shown = { }, screen;

	for (;; usleep(WATCH_INTERVAL_US)) {
		take_snapshot(&lcd, fd, &screen);
		warned |= display_warn_offline(&lcd);
		if (screen.length == shown.length && !memcmp(screen.text, shown.text, shown.length))
			continue;

		/* A warning has moved the cursor, so the old frame stays. */
		if (shown.length && terminal && !warned)
			printf("\033[%dA\033[J", lcd.rows + 2);
		else if (shown.length)
			putchar('\n');
		print_screen(&lcd, &screen, terminal);
		if (fflush(stdout))
			err(EXIT_FAILURE, "standard output");
		shown = screen;
		warned = false;
	}
}
