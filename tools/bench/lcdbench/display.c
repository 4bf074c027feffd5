// SPDX-License-Identifier: GPL-2.0
/* Frames, the device that takes them, and the model that must then show them */

#include <err.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lcdbench.h"

#define HOME		"\033[H"
#define CYRILLIC_A	0x410
#define CYRILLIC_COUNT	64

int must_open(const char *path)
{
	int fd = open(path, O_WRONLY);

	if (fd < 0)
		err(1, "%s", path);
	return fd;
}

void must_write(int fd, const char *bytes, size_t len)
{
	if (write(fd, bytes, len) != (ssize_t)len)
		err(1, "write");
}

void must_sync(int fd)
{
	if (fsync(fd))
		err(1, "fsync");
}

void must_close(int fd)
{
	if (close(fd))
		err(1, "close");
}

/* The result lasts until the next call. */
static char *model_read(const struct display *display, const char *directory, const char *name)
{
	static char text[1024];
	char path[PATH_MAX];
	ssize_t len;
	int fd;

	snprintf(path, sizeof(path), "%s/%s/%s", display->panel, directory, name);
	fd = open(path, O_RDONLY);
	len = fd < 0 ? -1 : read(fd, text, sizeof(text) - 1);
	if (len < 0)
		err(1, "%s", path);
	close(fd);
	text[len] = '\0';

	return text;
}

void display_init(struct display *display, const char *device, const char *panel)
{
	char *rest;

	display->device = device;
	display->panel = panel;
	display->columns = strtol(model_read(display, ".", "size"), &rest, 10);
	display->rows = strtol(rest, NULL, 10);
}

long display_counter(const struct display *display, const char *name)
{
	return atol(model_read(display, "counters", name));
}

/* A parallel bus carries nothing but the controller's own bytes. */
long display_bus_bytes(const struct display *display)
{
	return display_counter(display, "bus_bytes") ?:
	       display_counter(display, "instructions") + display_counter(display, "data");
}

static FILE *open_log(const struct display *display, const char *mode)
{
	char path[PATH_MAX];
	FILE *log;

	snprintf(path, sizeof(path), "%s/log", display->panel);
	log = fopen(path, mode);
	if (!log)
		err(1, "%s", path);
	return log;
}

void display_empty_log(const struct display *display)
{
	FILE *log = open_log(display, "w");

	fputc('\n', log);
	fclose(log);
}

/* From the first event that the model has logged to the last */
long display_logged_time(const struct display *display)
{
	FILE *log = open_log(display, "r");
	long first = 0, last = 0;

	while (fscanf(log, "%ld%*[^\n]", &last) == 1)
		first = first ?: last;
	fclose(log);

	return last - first;
}

/* Returns how long open, write and close took together. */
long display_show(const struct display *display, const struct frame *frame)
{
	long start = now();
	int fd = must_open(display->device);

	must_write(fd, frame->bytes, frame->len);
	must_close(fd);

	return now() - start;
}

void display_check(const struct display *display, const struct frame *frame)
{
	const char *glass = model_read(display, ".", "text");

	if (strcmp(glass, frame->glass))
		errx(1, "%s shows\n%sand not\n%s", display->panel, glass, frame->glass);
}

/* Characters that every ROM has, and that differ in each cell from one number to the next */
static void frame_fill(struct frame *frame, const struct display *display, int number)
{
	static const char set[] = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxy";
	char *cell = frame->glass;

	for (int row = 0; row < display->rows; row++) {
		for (int column = 0; column < display->columns; column++)
			*cell++ = set[number++ % strlen(set)];
		*cell++ = '\n';
	}
	*cell = '\0';
}

/* The last newline is left out. */
static void frame_encode(struct frame *frame, const char *prefix)
{
	frame->len = sprintf(frame->bytes, "%s%s", prefix, frame->glass) - 1;
}

void frame_repaint(struct frame *frame, const struct display *display, int number)
{
	frame_fill(frame, display, number);
	frame_encode(frame, HOME);
}

void frame_tick(struct frame *frame, const struct display *display, int number)
{
	frame_fill(frame, display, 0);
	frame->glass[display->columns / 2] = '0' + number % 10;
	frame_encode(frame, "\f");
}

/* More letters than there are glyph slots. The glass is not predicted. */
void frame_cyrillic(struct frame *frame, const struct display *display, int number)
{
	char *byte = stpcpy(frame->bytes, HOME);

	for (int row = 0; row < display->rows; row++) {
		for (int column = 0; column < display->columns; column++) {
			int letter = CYRILLIC_A + number++ % CYRILLIC_COUNT;

			*byte++ = 0xc0 | letter >> 6;
			*byte++ = 0x80 | (letter & 0x3f);
		}
		*byte++ = '\n';
	}
	frame->len = byte - frame->bytes - 1;
	frame->glass[0] = '\0';
}
