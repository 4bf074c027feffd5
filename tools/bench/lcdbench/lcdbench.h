/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDBENCH_H
#define LCDBENCH_H

#include <stdbool.h>
#include <stddef.h>

#define US	1000L
#define MS	(1000 * US)
#define SECOND	(1000 * MS)

#define RUNS	15

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))

struct display {
	const char *device;
	const char *panel;	/* its model's directory in debugfs */
	int columns;
	int rows;
};

struct frame {
	char bytes[512];
	size_t len;
	char glass[256];	/* what the model's text file must then hold */
};

typedef void (*frame_maker)(struct frame *frame, const struct display *display, int number);

/* meter.c; every time is in nanoseconds */
long now(void);
void sleep_until(long time);
void sleep_for(long time);
long cpu_time(void);
long preemptions(void);
void trace(bool on);
long median(long *values, size_t count);

/* display.c; any failure ends the program */
int must_open(const char *path);
void must_write(int fd, const char *bytes, size_t len);
void must_sync(int fd);
void must_close(int fd);
void display_init(struct display *display, const char *device, const char *panel);
long display_counter(const struct display *display, const char *name);
long display_bus_bytes(const struct display *display);
void display_empty_log(const struct display *display);
long display_logged_time(const struct display *display);
long display_show(const struct display *display, const struct frame *frame);
void display_check(const struct display *display, const struct frame *frame);
void frame_repaint(struct frame *frame, const struct display *display, int number);
void frame_tick(struct frame *frame, const struct display *display, int number);
void frame_cyrillic(struct frame *frame, const struct display *display, int number);

/* lcdd.c */
void measure_lcdd(const struct display *display, frame_maker make);

#endif
