/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DISPLAY_H
#define DISPLAY_H

#include <limits.h>

#include "knob.h"
#include "packet.h"

/* The functions return a negative number after putting the cause in @error. */
struct display {
	char device[PATH_MAX];
	char name[16];
	int fd;
	int columns, rows, slots;
	int first_contrast;	/* negative if it is not known */
	struct knob brightness, contrast;
	bool external_light;	/* @brightness is that of another driver's backlight */
	char error[512];
};

int display_open(struct display *display);
int display_check_encoding(struct display *display);
int display_write(struct display *display, const struct packet *packet);
void display_close(struct display *display);

#endif
