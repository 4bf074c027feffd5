// SPDX-License-Identifier: GPL-2.0
/* Print each key event of an input device: its code, its value, and when it was read, in ns. */
#include <linux/input.h>

#include "util.h"

int main(int argc, char **argv)
{
	struct input_event event;
	int fd;

	if (argc != 2)
		errx(2, "usage: key-events DEVICE");
	fd = must_open(argv[1], "", O_RDONLY);
	setlinebuf(stdout);

	while (read(fd, &event, sizeof(event)) == sizeof(event))
		if (event.type == EV_KEY)
			printf("%u %d %lld\n", event.code, event.value, now());
	return 0;
}
