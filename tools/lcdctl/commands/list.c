// SPDX-License-Identifier: GPL-2.0
/* lcdctl list. */

#include <err.h>
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "../display.h"
#include "../json.h"
#include "commands.h"

static const char *get_field(const struct display *lcd, const char *file, char *value)
{
	if (!display_try_get(lcd, file, value))
		return errno == ENOENT ? "-" : "?";
	return *value ? value : "-";
}

static bool is_on_i2c(const struct display *lcd)
{
	char path[PATH_MAX], bus[PATH_MAX];

	snprintf(path, sizeof(path), CLASS_DIR "/%s/device/subsystem", lcd->name);
	return realpath(path, bus) && !strcmp(bus, "/sys/bus/i2c");
}

static void print_table(const struct display *displays, int count)
{
	char value[VALUE_SIZE];

	puts("NAME   SIZE  STATUS   ROM     CONTRAST  LABEL");
	for (const struct display *lcd = displays; lcd < displays + count; lcd++) {
		printf("%-6s %2dx%d  ", lcd->name, lcd->columns, lcd->rows);
		printf("%-8s ", get_field(lcd, "status", value));
		printf("%-7s ", get_field(lcd, "rom", value));
		printf("%-9s ", get_field(lcd, "contrast", value));
		puts(get_field(lcd, "label", value));
	}
}

static void print_json(const struct display *displays, int count)
{
	static const char *const files[] = { "status", "rom", "label" };
	char value[VALUE_SIZE];

	putchar('[');
	for (const struct display *lcd = displays; lcd < displays + count; lcd++) {
		printf("%s\n  {\"name\": \"%s\", \"path\": \"/dev/%s\"", lcd > displays ? "," : "",
		       lcd->name, lcd->name);
		printf(", \"columns\": %d, \"rows\": %d", lcd->columns, lcd->rows);
		for (size_t i = 0; i < ARRAY_SIZE(files); i++) {
			display_try_get(lcd, files[i], value);
			printf(", \"%s\": %s", files[i], json_string(*value ? value : NULL));
		}
		display_try_get(lcd, "contrast", value);
		printf(", \"contrast\": %s}", *value ? value : "null");
	}
	puts(count ? "\n]" : "]");
}

void cmd_list(const struct request *req)
{
	struct display *displays;
	int count = display_scan(&displays);

	if (req->json)
		print_json(displays, count);
	else
		print_table(displays, count);

	fflush(stdout);
	for (const struct display *lcd = displays; lcd < displays + count; lcd++)
		if (display_is_offline(lcd) && is_on_i2c(lcd))
			warnx("%s is offline; if its address is wrong, run 'sudo lcdctl detect'",
			      lcd->name);
	free(displays);
}
