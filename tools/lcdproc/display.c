// SPDX-License-Identifier: GPL-2.0
/* A display's device and sysfs files. Those for writing stay open, as LCDd drops root. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "display.h"

#define SYSFS_PATH	96

static int fail(struct display *display, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vsnprintf(display->error, sizeof(display->error), format, args);
	va_end(args);

	return -1;
}

static int cannot_open(struct display *display, const char *path, int error)
{
	return fail(display, "cannot open %s: %s%s", path, strerror(error),
		    error == EACCES ? "; LCDd needs the group lcd" : "");
}

static char *sysfs_path(char *path, const struct display *display, const char *class,
			const char *file)
{
	snprintf(path, SYSFS_PATH, "/sys/class/%s/%s/%s", class, display->name, file);

	return path;
}

static int read_line(const char *path, char *text, size_t size)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	ssize_t len;

	if (fd < 0)
		return -1;
	len = read(fd, text, size - 1);
	close(fd);
	if (len < 0)
		return -1;

	text[len] = '\0';
	text[strcspn(text, "\n")] = '\0';

	return 0;
}

static int read_number(const struct display *display, const char *class, const char *file)
{
	char path[SYSFS_PATH], text[16];

	if (read_line(sysfs_path(path, display, class, file), text, sizeof(text)))
		return -1;

	return atoi(text);
}

/* By its number, so that any link to the device will do, and no stranger is opened. */
static int find_name(struct display *display)
{
	char path[SYSFS_PATH], target[PATH_MAX];
	const char *name = NULL;
	struct stat status;

	if (stat(display->device, &status))
		return cannot_open(display, display->device, errno);

	snprintf(path, sizeof(path), "/sys/dev/char/%u:%u",
		 major(status.st_rdev), minor(status.st_rdev));
	if (S_ISCHR(status.st_mode) && realpath(path, target))
		name = strstr(target, "/textlcd/lcd");
	if (!name)
		return fail(display, "%s is not a display in /sys/class/textlcd", display->device);

	snprintf(display->name, sizeof(display->name), "%s", strrchr(name, '/') + 1);

	return 0;
}

static int read_size(struct display *display)
{
	int columns = read_number(display, "textlcd", "columns");
	int rows = read_number(display, "textlcd", "rows");

	if (columns < 1 || rows < 1)
		return fail(display, "cannot read the size of %s: %m", display->name);
	if (columns > MAX_COLUMNS || rows > MAX_ROWS)
		return fail(display, "%s is larger than %dx%d", display->name,
			    MAX_COLUMNS, MAX_ROWS);
	if (display->columns && (columns != display->columns || rows != display->rows))
		return fail(display, "%s is now %dx%d; restart LCDd", display->name, columns, rows);

	display->columns = columns;
	display->rows = rows;
	display->slots = read_number(display, "textlcd", "glyph_slots");
	/* An older kernel driver does not say. */
	if (display->slots < 0)
		display->slots = GLYPH_SLOTS;

	return 0;
}

/* Other programs depend on the encoding too, so it is not ours to change. */
int display_check_encoding(struct display *display)
{
	char path[SYSFS_PATH], name[16];

	/* If the display has gone, the next write says so. */
	if (read_line(sysfs_path(path, display, "textlcd", "encoding"), name, sizeof(name)))
		return 0;
	if (!strcmp(name, "utf-8") || !strcmp(name, "cp1252"))
		return 0;

	return fail(display, "%s is %s, but must be utf-8 or cp1252", path, name);
}

static int open_knob(struct display *display, struct knob *knob, const char *class,
		     const char *file, const char *max_file)
{
	int max = read_number(display, class, max_file);
	char path[SYSFS_PATH];
	int ret;

	if (max < 1)
		return 0;
	ret = knob_open(knob, sysfs_path(path, display, class, file), max);

	return ret ? cannot_open(display, path, -ret) : 0;
}

/* Returns 0, which no node has, if there is no such file. */
static uint32_t read_phandle(const char *directory, const char *property)
{
	char path[PATH_MAX];
	uint32_t phandle;
	int fd;

	snprintf(path, sizeof(path), "%s/device/of_node/%s", directory, property);
	fd = open(path, O_RDONLY | O_CLOEXEC);
	if (fd < 0)
		return 0;
	if (read(fd, &phandle, sizeof(phandle)) != sizeof(phandle))
		phandle = 0;
	close(fd);

	return phandle;
}

static bool open_dimmer(struct knob *knob, const char *directory)
{
	char path[PATH_MAX], max[16];

	snprintf(path, sizeof(path), "%s/max_brightness", directory);
	if (read_line(path, max, sizeof(max)) || atoi(max) < 2)
		return false;

	snprintf(path, sizeof(path), "%s/brightness", directory);

	return !knob_open(knob, path, atoi(max));
}

/* The display's node may point to a dimmable backlight, such as a pwm-backlight. */
static bool open_external_light(struct display *display)
{
	char path[SYSFS_PATH];
	uint32_t phandle = read_phandle(sysfs_path(path, display, "textlcd", "."), "backlight");
	bool opened = false;
	glob_t found;

	if (!phandle || glob("/sys/class/backlight/*", 0, NULL, &found))
		return false;

	for (size_t i = 0; i < found.gl_pathc && !opened; i++)
		opened = read_phandle(found.gl_pathv[i], "phandle") == phandle &&
			 open_dimmer(&display->brightness, found.gl_pathv[i]);
	globfree(&found);

	return opened;
}

static int open_light(struct display *display)
{
	display->external_light = open_external_light(display);
	if (display->external_light)
		return 0;

	return open_knob(display, &display->brightness, "backlight", "brightness",
			 "max_brightness");
}

int display_open(struct display *display)
{
	if (find_name(display) || read_size(display) || display_check_encoding(display))
		return -1;

	display->fd = open(display->device, O_WRONLY | O_CLOEXEC);
	if (display->fd < 0)
		return cannot_open(display, display->device, errno);

	if (open_light(display) ||
	    open_knob(display, &display->contrast, "textlcd", "contrast", "max_contrast")) {
		display_close(display);
		return -1;
	}
	display->first_contrast = read_number(display, "textlcd", "contrast");

	return 0;
}

/* This does not wait for the panel, and succeeds while it is offline. */
int display_write(struct display *display, const struct packet *packet)
{
	if (write(display->fd, packet->byte, packet->len) >= 0)
		return 0;

	fail(display, "cannot write to %s: %m", display->device);
	display_close(display);

	return -1;
}

void display_close(struct display *display)
{
	knob_close(&display->brightness);
	knob_close(&display->contrast);
	if (display->fd >= 0)
		close(display->fd);
	display->fd = -1;
}
