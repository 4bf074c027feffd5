// SPDX-License-Identifier: GPL-2.0
/*
 * Show panel models live above a shell, or print them once.
 *
 * The shell runs on a pty, and its output is passed to the terminal's scrolling
 * region. Origin mode makes that region look like a whole screen to it.
 */
#include <err.h>
#include <poll.h>
#include <pty.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "wall.h"

#define ESC		0x1b
#define FRAME_MS	80
#define SIZE_POLL_MS	1000

#define SAVE_AND_LEAVE_REGION	"\0337\033[?6l"
#define RESTORE			"\0338"

/* An escape sequence or UTF-8 character that may still be incomplete */
struct sequence {
	char bytes[64];
	size_t length;
};

struct viewer {
	struct wall wall;
	int shell;
	int columns, rows;
	struct sequence keys, output;
	bool size_asked;
};

static long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

/* Add a byte; return whether that completes the sequence. */
static bool sequence_add(struct sequence *sequence, unsigned char byte)
{
	size_t length = ++sequence->length;
	unsigned char first;

	sequence->bytes[length - 1] = byte;
	sequence->bytes[length] = '\0';
	first = sequence->bytes[0];

	if (length == sizeof(sequence->bytes) - 1)
		return true;
	if (first >= 0xc0)
		return length == 2U + (first >= 0xe0) + (first >= 0xf0) || byte < 0x80;
	if (first != ESC)
		return true;
	if (length == 1)
		return false;
	if (sequence->bytes[1] == '[')
		return length > 2 && byte >= '@';
	return byte < ' ' || byte >= '0';
}

static void enter_region(struct viewer *viewer)
{
	printf("\033[%d;%dr\033[?6h", viewer->wall.height + 1, viewer->rows);
	viewer->wall.dirty = true;
}

static struct winsize resize(struct viewer *viewer, int columns, int rows)
{
	viewer->columns = columns;
	viewer->rows = rows;
	wall_resize(&viewer->wall, columns, rows);
	fputs("\033[2J", stdout);
	enter_region(viewer);
	return (struct winsize){ .ws_row = rows - viewer->wall.height, .ws_col = columns };
}

/* A serial line has no SIGWINCH, so ask where the far corner is. */
static void ask_size(struct viewer *viewer)
{
	fputs(SAVE_AND_LEAVE_REGION "\033[999;999H\033[6n" RESTORE, stdout);
	viewer->size_asked = true;
}

static bool take_size(struct viewer *viewer)
{
	struct winsize size;
	int columns, rows;
	char final;

	if (!viewer->size_asked ||
	    sscanf(viewer->keys.bytes, "\033[%d;%d%c", &rows, &columns, &final) != 3 ||
	    final != 'R')
		return false;

	viewer->size_asked = false;
	if (rows > 2 && columns > 2 && (rows != viewer->rows || columns != viewer->columns)) {
		size = resize(viewer, columns, rows);
		ioctl(viewer->shell, TIOCSWINSZ, &size);
	}
	return true;
}

static void pass_keys(struct viewer *viewer)
{
	struct sequence *keys = &viewer->keys;

	if (keys->length == 1 && keys->bytes[0] == CTRL('N'))
		wall_show_next(&viewer->wall);
	else if (!take_size(viewer) && write(viewer->shell, keys->bytes, keys->length) < 0)
		warn("cannot reach the shell");
	keys->length = 0;
}

/* Whole sequences only, so that the panels are never drawn in the midst of one */
static void pass_output(struct viewer *viewer)
{
	struct sequence *output = &viewer->output;
	char final = output->bytes[output->length - 1];
	bool escape = output->bytes[0] == ESC;

	if (escape && (final == 'r' || !strcmp(output->bytes + 1, "c"))) {
		enter_region(viewer);
	} else {
		fwrite(output->bytes, 1, output->length, stdout);
		if (escape && (final == 'J' || strstr(output->bytes, "?1049")))
			viewer->wall.dirty = true;
	}
	output->length = 0;
}

static bool relay(struct viewer *viewer, int fd, struct sequence *sequence,
		  void (*pass)(struct viewer *viewer))
{
	char buffer[1024];
	ssize_t length = read(fd, buffer, sizeof(buffer));

	for (ssize_t i = 0; i < length; i++)
		if (sequence_add(sequence, buffer[i]))
			pass(viewer);
	return length > 0;
}

static void run(struct viewer *viewer)
{
	struct pollfd fds[] = { { STDIN_FILENO, POLLIN, 0 }, { viewer->shell, POLLIN, 0 } };
	long next_frame = 0, next_size = 0, last_key = 0;

	for (;;) {
		long now = now_ms();

		if (now >= next_frame) {
			next_frame = now + FRAME_MS;
			if (wall_update(&viewer->wall, now)) {
				fputs(SAVE_AND_LEAVE_REGION, stdout);
				wall_draw(&viewer->wall);
				fputs(RESTORE, stdout);
			}
		}
		/* Not while typing: the answer to the last one would outlive us. */
		if (now >= next_size && now - last_key > FRAME_MS && !viewer->size_asked) {
			next_size = now + SIZE_POLL_MS;
			ask_size(viewer);
		}
		fflush(stdout);

		poll(fds, 2, FRAME_MS);
		if (fds[0].revents) {
			last_key = now_ms();
			if (!relay(viewer, STDIN_FILENO, &viewer->keys, pass_keys))
				return;
		} else if (viewer->keys.length && now_ms() - last_key >= FRAME_MS) {
			pass_keys(viewer);	/* the Escape key itself */
		}
		if (fds[1].revents && !relay(viewer, viewer->shell, &viewer->output, pass_output))
			return;
	}
}

static int live(int count, char **directories)
{
	static struct viewer viewer;
	struct termios cooked, raw;
	struct winsize size;
	pid_t child;

	if (tcgetattr(STDIN_FILENO, &cooked) || ioctl(STDIN_FILENO, TIOCGWINSZ, &size))
		err(1, "needs a terminal");
	raw = cooked;
	cfmakeraw(&raw);
	tcsetattr(STDIN_FILENO, TCSANOW, &raw);
	setvbuf(stdout, NULL, _IOFBF, 0);

	wall_init(&viewer.wall, count, directories);
	size = resize(&viewer, size.ws_col ?: 80, size.ws_row ?: 24);
	fflush(stdout);

	child = forkpty(&viewer.shell, NULL, NULL, &size);
	if (child < 0)
		err(1, "cannot start the shell");
	if (child == 0) {
		execlp("bash", "bash", NULL);
		err(127, "bash");
	}

	run(&viewer);
	printf("\033[?6l\033[r\033[%dH\r\n", viewer.rows);
	fflush(stdout);
	tcsetattr(STDIN_FILENO, TCSAFLUSH, &cooked);
	return 0;
}

static int print(int count, const struct glass *panels)
{
	for (int i = 0; i < count; i++) {
		putchar('\n');
		for (int line = 0; line < draw_height(&panels[i], STYLE_PLAIN); line++) {
			draw_line(&panels[i], i, STYLE_PLAIN, line, false);
			putchar('\n');
		}
	}
	return 0;
}

int main(int argc, char **argv)
{
	static struct glass panels[MAX_PANELS];

	if (argc < 3 || (strcmp(argv[1], "live") && strcmp(argv[1], "print")))
		errx(2, "usage: viewer live|print PANEL_DIRECTORY...");

	glass_read_all(panels, argc - 2, argv + 2);
	return strcmp(argv[1], "live") ? print(argc - 2, panels) : live(argc - 2, argv + 2);
}
