// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <termios.h>
#include <unistd.h>

#include "contrast.h"

/* An escape that nothing follows within this time is the Esc key. */
#define ESCAPE_TIMEOUT_MS	100
#define PAGE_STEP		10

enum action {
	ADJUST,
	KEEP,
	CANCEL,
};

static struct termios saved_terminal;

int max_contrast(const struct display *lcd)
{
	char value[VALUE_SIZE];

	if (!display_get(lcd, "max_contrast", value))
		errx(EXIT_FAILURE, "%s has no contrast control; look for a trimmer on the panel",
		     lcd->name);
	return atoi(value);
}

int get_contrast(const struct display *lcd)
{
	char value[VALUE_SIZE];

	if (display_try_get(lcd, "contrast", value))
		return atoi(value);
	if (errno != ENODATA)
		display_fail(lcd, "contrast");
	return UNKNOWN;
}

void set_contrast(const struct display *lcd, int contrast, int fallback)
{
	char value[VALUE_SIZE];

	snprintf(value, sizeof(value), "%d", contrast);
	if (display_try_set(lcd, "contrast", value))
		return;

	if (errno == EIO) {
		if (fallback == UNKNOWN) {
			warnx("%s gets this contrast when it answers", lcd->name);
		} else {
			snprintf(value, sizeof(value), "%d", fallback);
			display_try_set(lcd, "contrast", value);
		}
		errno = EIO;
	}
	display_fail(lcd, "contrast");
}

static void restore_terminal(void)
{
	tcsetattr(STDIN_FILENO, TCSANOW, &saved_terminal);
}

static void interrupt_poll(int number)
{
	(void)number;
}

static void handle_signals(void (*handler)(int))
{
	signal(SIGINT, handler);
	signal(SIGTERM, handler);
	signal(SIGHUP, handler);
}

static void release_terminal(void)
{
	handle_signals(SIG_DFL);
	restore_terminal();
}

static void take_terminal(void)
{
	struct termios raw;

	handle_signals(interrupt_poll);
	if (tcgetattr(STDIN_FILENO, &saved_terminal))
		return;
	atexit(restore_terminal);
	raw = saved_terminal;
	raw.c_lflag &= ~(ICANON | ECHO);
	raw.c_cc[VMIN] = 1;
	tcsetattr(STDIN_FILENO, TCSANOW, &raw);
}

/* Returns EOF after a timeout or a signal too. */
static int read_byte(int timeout_ms)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };
	unsigned char c;

	return poll(&input, 1, timeout_ms) == 1 && read(STDIN_FILENO, &c, 1) == 1 ? c : EOF;
}

static enum action read_escape(int *change)
{
	int c = read_byte(ESCAPE_TIMEOUT_MS), number = 0;

	if (c != '[' && c != 'O')
		return CANCEL;
	while ((c = read_byte(ESCAPE_TIMEOUT_MS)) >= '0' && c <= ';')
		number = number ? '?' : c;

	if (c == 'A' || c == 'C')
		*change = 1;
	else if (c == 'B' || c == 'D')
		*change = -1;
	else if (c == '~' && number == '5')
		*change = PAGE_STEP;
	else if (c == '~' && number == '6')
		*change = -PAGE_STEP;
	return ADJUST;
}

static enum action read_key(int *change)
{
	*change = 0;
	switch (read_byte(-1)) {
	case '\033':
		return read_escape(change);
	case '\n':
	case '\r':
	case 'q':
		return KEEP;
	case EOF:
		return CANCEL;
	default:
		return ADJUST;
	}
}

int tune_contrast(const struct display *lcd)
{
	int max = max_contrast(lcd);
	int before = get_contrast(lcd);
	int contrast = before == UNKNOWN ? max / 2 : before, change;
	/* An unknown contrast cannot be put back, so nothing is sent before a key. */
	int sent = before;
	enum action action;

	if (before == UNKNOWN)
		warnx("%s: the contrast is unknown; tuning starts from the middle, with no undo",
		      lcd->name);
	take_terminal();
	fprintf(stderr, "Arrows: 1 step. Page Up, Page Down: %d. Enter keeps, Esc puts back.\n",
		PAGE_STEP);
	do {
		fprintf(stderr, "\r%s: contrast %3d of %d ", lcd->name, contrast, max);
		action = read_key(&change);
		if (change || (action == KEEP && sent == UNKNOWN)) {
			contrast = MIN(MAX(contrast + change, 0), max);
			set_contrast(lcd, contrast, before);
			sent = contrast;
		}
	} while (action == ADJUST);
	fputc('\n', stderr);
	release_terminal();

	if (action == KEEP)
		return contrast;

	if (sent == UNKNOWN) {
		puts("The contrast is unchanged.");
	} else if (before == UNKNOWN) {
		printf("The old contrast is unknown, so it stays at %d.\n", contrast);
	} else {
		if (contrast != before)
			set_contrast(lcd, before, before);
		printf("The contrast is %d again.\n", before);
	}
	return -1;
}
