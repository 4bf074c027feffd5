// SPDX-License-Identifier: GPL-2.0
/* lcdctl contrast and tune. */

#include <err.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <termios.h>
#include <unistd.h>

#include "display.h"

/* An escape that nothing follows within this time is the Esc key. */
#define ESCAPE_TIMEOUT_MS	100
#define PAGE_STEP		10

enum action {
	ADJUST,
	KEEP,
	CANCEL,
};

static struct termios saved_terminal;

static int max_contrast(const struct display *lcd)
{
	char value[VALUE_SIZE];

	if (!display_get(lcd, "max_contrast", value))
		errx(EXIT_FAILURE, "%s has no contrast control; look for a trimmer on the panel",
		     lcd->name);
	return atoi(value);
}

static void set_contrast(const struct display *lcd, int contrast)
{
	char value[VALUE_SIZE];

	snprintf(value, sizeof(value), "%d", contrast);
	display_set(lcd, "contrast", value);
}

void cmd_contrast(const struct request *req)
{
	struct display lcd = display_find(req->display);
	int max = max_contrast(&lcd);

	if (req->args[0])
		set_contrast(&lcd, parse_argument("the contrast", req->args[0], max));
	else
		printf("%d\n", display_get_int(&lcd, "contrast"));
}

static void restore_terminal(void)
{
	tcsetattr(STDIN_FILENO, TCSANOW, &saved_terminal);
}

static void interrupt_poll(int number)
{
	(void)number;
}

static void take_terminal(void)
{
	struct termios raw;

	signal(SIGINT, interrupt_poll);
	signal(SIGTERM, interrupt_poll);
	signal(SIGHUP, interrupt_poll);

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

void cmd_tune(const struct request *req)
{
	struct display lcd = display_find(req->display);
	int max = max_contrast(&lcd);
	int before = display_get_int(&lcd, "contrast");
	int contrast = before, change;
	enum action action;

	take_terminal();
	fprintf(stderr, "Arrows: 1 step. Page Up, Page Down: %d. Enter keeps, Esc puts back.\n",
		PAGE_STEP);
	do {
		fprintf(stderr, "\r%s: contrast %3d of %d ", lcd.name, contrast, max);
		action = read_key(&change);
		if (change) {
			contrast = MIN(MAX(contrast + change, 0), max);
			set_contrast(&lcd, contrast);
		}
	} while (action == ADJUST);
	fputc('\n', stderr);

	if (action == KEEP) {
		printf("To start with this value: textlcd,contrast = <%d>;\n", contrast);
		return;
	}
	if (contrast != before)
		set_contrast(&lcd, before);
	printf("The contrast is %d again.\n", before);
}
