// SPDX-License-Identifier: GPL-2.0
/*
 * Bind a device again and again, failing the first allocation, then the second,
 * and so on up to a limit, or until a probe makes no more. Prints how many
 * allocations and how many probes failed, and leaves the device bound.
 */
#include <glob.h>
#include <limits.h>

#include "util.h"

/* The nodes, class devices and links that displays have made */
static size_t count_traces(const char *device)
{
	char links[256];
	glob_t found = { 0 };
	size_t count;

	snprintf(links, sizeof(links), "%s/linedisp.*", device);
	glob(links, 0, NULL, &found);
	glob("/sys/class/textlcd/*", GLOB_APPEND, NULL, &found);
	glob("/sys/class/backlight/*", GLOB_APPEND, NULL, &found);
	glob("/dev/lcd*", GLOB_APPEND, NULL, &found);
	count = found.gl_pathc;
	globfree(&found);
	return count;
}

int main(int argc, char **argv)
{
	int bind, unbind, fail_nth = must_open("/proc/thread-self", "fail-nth", O_RDWR);
	unsigned int nth, failed = 0;
	const char *name;
	char *device;
	size_t traces;

	if (argc != 4)
		errx(2, "usage: starve-probe DRIVER_DIRECTORY DEVICE_DIRECTORY LIMIT");
	bind = must_open(argv[1], "bind", O_WRONLY);
	unbind = must_open(argv[1], "unbind", O_WRONLY);
	device = realpath(argv[2], NULL);
	if (!device)
		err(2, "%s", argv[2]);
	name = basename(device);
	must_put(unbind, name);
	traces = count_traces(device);

	for (nth = 1;; nth++) {
		int error;
		bool spared;

		must_put_number(fail_nth, nth <= number(argv[3]) ? nth : INT_MAX);
		error = put(bind, name);
		spared = number(get(fail_nth));
		must_put(fail_nth, "0");

		if (spared && error)
			errx(1, "with enough memory, probe gave %s", strerrorname_np(error));
		if (spared)
			break;

		if (error)
			failed++;
		else
			must_put(unbind, name);
		if (count_traces(device) != traces)
			errx(1, "failing allocation %u left files behind", nth);
	}

	printf("%u %u\n", nth - 1, failed);
	return 0;
}
