// SPDX-License-Identifier: GPL-2.0

#include <dirent.h>
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "display.h"

/* The longest write that the driver never mixes with another */
#define ATOMIC_WRITE	4096

void display_fail(const struct display *lcd, const char *what)
{
	switch (errno) {
	case EACCES:
		errx(EXIT_FAILURE, "%s: no permission for %s; join the group lcd and log in again",
		     lcd->name, what);
	case EIO:
		errx(EXIT_FAILURE, "%s: the panel does not answer; check its wiring, and dmesg",
		     lcd->name);
	case EROFS:
		errx(EXIT_FAILURE,
		     "%s: %s is set through /sys, which is read-only here; a container needs it writable",
		     lcd->name, what);
	case ENODEV:
		errx(EXIT_FAILURE, "%s: the display has been removed", lcd->name);
	default:
		err(EXIT_FAILURE, "%s: %s", lcd->name, what);
	}
}

static int open_attribute(const struct display *lcd, const char *file, int flags)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), CLASS_DIR "/%s/%s", lcd->name, file);
	return open(path, flags);
}

/* Returns -1 and leaves the cause in errno. */
static ssize_t read_attribute(const struct display *lcd, const char *file, void *buf, size_t size)
{
	int fd = open_attribute(lcd, file, O_RDONLY);
	ssize_t length;

	if (fd < 0)
		return -1;
	length = read(fd, buf, size);
	close(fd);
	return length;
}

bool display_try_get(const struct display *lcd, const char *file, char value[VALUE_SIZE])
{
	ssize_t length = read_attribute(lcd, file, value, VALUE_SIZE - 1);

	value[length < 0 ? 0 : length] = '\0';
	value[strcspn(value, "\n")] = '\0';
	return length >= 0;
}

bool display_get(const struct display *lcd, const char *file, char value[VALUE_SIZE])
{
	bool found = display_try_get(lcd, file, value);

	if (!found && errno != ENOENT)
		display_fail(lcd, file);
	return found;
}

bool display_try_set(const struct display *lcd, const char *file, const char *value)
{
	int fd = open_attribute(lcd, file, O_WRONLY);
	ssize_t length;

	if (fd < 0)
		return false;
	length = write(fd, value, strlen(value));
	close(fd);
	return length >= 0;
}

void display_set(const struct display *lcd, const char *file, const char *value)
{
	if (!display_try_set(lcd, file, value))
		display_fail(lcd, file);
}

bool display_is_offline(const struct display *lcd)
{
	char status[VALUE_SIZE];

	return display_try_get(lcd, "status", status) && !strcmp(status, "offline");
}

bool display_warn_offline(struct display *lcd)
{
	bool known = lcd->offline;

	lcd->offline = display_is_offline(lcd);
	if (known || !lcd->offline)
		return false;
	warnx("%s is offline, so the panel lacks this text; check its wiring, and dmesg",
	      lcd->name);
	return true;
}

/* Returns false for a display that is being removed. */
static bool read_size(struct display *lcd)
{
	char columns[VALUE_SIZE], rows[VALUE_SIZE];

	if (!display_try_get(lcd, "columns", columns) || !display_try_get(lcd, "rows", rows)) {
		if (errno != ENOENT && errno != ENODEV)
			display_fail(lcd, "its size");
		return false;
	}
	lcd->columns = atoi(columns);
	lcd->rows = atoi(rows);
	return true;
}

static int is_display(const struct dirent *entry)
{
	return !strncmp(entry->d_name, "lcd", 3);
}

int display_scan(struct display **displays)
{
	struct dirent **entries;
	int count = scandir(CLASS_DIR, &entries, is_display, versionsort), found = 0;

	if (count < 0 && errno == ENOENT)
		errx(EXIT_FAILURE,
		     "the textlcd module is not loaded; run 'sudo lcdctl setup', add an overlay, or try 'modprobe textlcd_sim'");
	if (count < 0)
		err(EXIT_FAILURE, CLASS_DIR);

	*displays = calloc(count + 1, sizeof(**displays));
	if (!*displays)
		err(EXIT_FAILURE, NULL);

	for (int i = 0; i < count; i++) {
		struct display *lcd = *displays + found;

		snprintf(lcd->name, sizeof(lcd->name), "%.15s", entries[i]->d_name);
		found += read_size(lcd);
		free(entries[i]);
	}
	free(entries);
	return found;
}

static bool has_name(const struct display *lcd, const char *name)
{
	char path[PATH_MAX];

	if (strchr(name, '/') && realpath(name, path))
		return !strncmp(path, "/dev/", 5) && !strcmp(path + 5, lcd->name);
	return !strcmp(name, lcd->name) || !strcmp(name, lcd->name + strlen("lcd"));
}

static bool has_label(const struct display *lcd, const char *name)
{
	char label[VALUE_SIZE];

	return display_try_get(lcd, "label", label) && *label && !strcmp(label, name);
}

struct display display_find(const char *name)
{
	struct display *displays, found = { };
	int count = display_scan(&displays);

	if (!count)
		errx(EXIT_FAILURE,
		     "there is no display; 'sudo lcdctl setup' finds one on I2C, and dmesg says why if one failed to start");

	for (int i = 0; i < count && !*found.name; i++)
		if (!name || has_name(&displays[i], name))
			found = displays[i];
	for (int i = 0; i < count && !*found.name; i++)
		if (has_label(&displays[i], name))
			found = displays[i];
	free(displays);

	if (!*found.name)
		errx(EXIT_FAILURE, "there is no display '%s'; try 'lcdctl list'", name);
	return found;
}

int display_open(const struct display *lcd, int flags)
{
	char path[PATH_MAX];
	struct stat node;
	int fd;

	snprintf(path, sizeof(path), "/dev/%s", lcd->name);
	/* A redirection makes one if it comes before the driver. */
	if (!stat(path, &node) && S_ISREG(node.st_mode))
		errx(EXIT_FAILURE, "%s is a plain file; remove it and reload the module", path);
	fd = open(path, flags);
	if (fd < 0)
		display_fail(lcd, path);
	return fd;
}

FILE *display_begin(const struct display *lcd)
{
	static char buffer[ATOMIC_WRITE];
	FILE *out = fdopen(display_open(lcd, O_WRONLY), "w");

	if (!out || setvbuf(out, buffer, _IOFBF, sizeof(buffer)))
		err(EXIT_FAILURE, NULL);
	return out;
}

void display_commit(const struct display *lcd, FILE *out)
{
	/* Closing waits for the panel, and reports one that is out of reach. */
	if (fclose(out))
		display_fail(lcd, "writing");
}

void put_goto(FILE *out, int row, int column)
{
	fprintf(out, "\033[%d;%dH", row + 1, column + 1);
}

void put_glyph(FILE *out, int slot, const unsigned char rows[GLYPH_ROWS])
{
	fprintf(out, "\033[LG%d", slot);
	for (int y = 0; y < GLYPH_ROWS; y++)
		fprintf(out, "%02x", rows[y]);
	fputc(';', out);
}
