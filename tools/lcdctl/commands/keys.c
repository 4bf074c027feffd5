// SPDX-License-Identifier: GPL-2.0
/* lcdctl keys. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <linux/input.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../display.h"
#include "commands.h"

/* The driver's own codes, and those that linux,keycodes is likely to give a front panel */
static const char * const key_names[KEY_CNT] = {
	[BTN_DPAD_UP] = "up", [BTN_DPAD_DOWN] = "down", [BTN_DPAD_LEFT] = "left",
	[BTN_DPAD_RIGHT] = "right", [BTN_SELECT] = "select",
	[KEY_UP] = "up", [KEY_DOWN] = "down", [KEY_LEFT] = "left", [KEY_RIGHT] = "right",
	[KEY_SELECT] = "select", [KEY_ENTER] = "enter", [KEY_ESC] = "esc", [KEY_OK] = "ok",
	[KEY_BACK] = "back", [KEY_MENU] = "menu", [KEY_POWER] = "power",
};

static void print_key(unsigned int code)
{
	if (code < ARRAY_SIZE(key_names) && key_names[code])
		puts(key_names[code]);
	else if (code >= BTN_0 && code <= BTN_9)
		printf("button%u\n", code - BTN_0);
	else
		printf("code%u\n", code);

	if (fflush(stdout))
		err(EXIT_FAILURE, "standard output");
}

static bool has_name(const char *input, const char *wanted)
{
	char path[PATH_MAX], name[VALUE_SIZE];
	FILE *file;
	bool same;

	snprintf(path, sizeof(path), "%s/name", input);
	file = fopen(path, "r");
	if (!file)
		return false;
	same = fgets(name, sizeof(name), file) && !strcmp(name, wanted);
	fclose(file);
	return same;
}

/* Only udev makes /dev/textlcd/lcdN-keys, so the way to the node is through sysfs. */
static void find_node(const struct display *lcd, char node[PATH_MAX])
{
	char name[VALUE_SIZE], pattern[PATH_MAX] = "";
	glob_t found = { };

	snprintf(name, sizeof(name), "%s-keys\n", lcd->name);
	glob("/sys/class/input/input*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++)
		if (has_name(found.gl_pathv[i], name))
			snprintf(pattern, sizeof(pattern), "%s/event*", found.gl_pathv[i]);
	globfree(&found);
	if (!*pattern)
		errx(EXIT_FAILURE, "%s has no keys; -d chooses another display", lcd->name);

	if (glob(pattern, 0, NULL, &found))
		errx(EXIT_FAILURE, "%s: its keys need the evdev module; try 'sudo modprobe evdev'",
		     lcd->name);
	snprintf(node, PATH_MAX, "/dev/input/%s", basename(found.gl_pathv[0]));
	globfree(&found);
}

static void take_event(const struct display *lcd, int fd)
{
	struct input_event event;

	if (read(fd, &event, sizeof(event)) < 0)
		display_fail(lcd, "reading its keys");
	else if (event.type == EV_KEY && event.value == 1)
		print_key(event.code);
	else if (event.type == EV_SYN && event.code == SYN_DROPPED)
		warnx("%s: presses were lost, because the output was not read in time", lcd->name);
}

void cmd_keys(const struct request *req)
{
	struct pollfd keys_and_output[] = { { .events = POLLIN }, { .fd = STDOUT_FILENO } };
	struct display lcd = display_find(req->display);
	char node[PATH_MAX], status[VALUE_SIZE];
	int fd;

	find_node(&lcd, node);
	fd = open(node, O_RDONLY);
	if (fd < 0)
		display_fail(&lcd, node);
	keys_and_output[0].fd = fd;

	if (display_try_get(&lcd, "status", status) && !strcmp(status, "offline"))
		warnx("%s is offline, so its keys do not work yet; check its wiring, and dmesg",
		      lcd.name);

	for (;;) {
		if (poll(keys_and_output, ARRAY_SIZE(keys_and_output), -1) < 0)
			err(EXIT_FAILURE, "poll");
		/* Its reader has gone: "lcdctl keys | head -n 1" ends without a second press. */
		if (keys_and_output[1].revents)
			return;
		take_event(&lcd, fd);
	}
}
