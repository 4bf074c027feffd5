// SPDX-License-Identifier: GPL-2.0
/* Run a command while a GPIO line is taken. */
#include <linux/gpio.h>
#include <sys/ioctl.h>

#include "util.h"

int main(int argc, char **argv)
{
	struct gpio_v2_line_request request = { .num_lines = 1 };

	if (argc != 4)
		errx(2, "usage: hold-line CHIP LINE COMMAND");
	request.offsets[0] = number(argv[2]);
	if (ioctl(must_open(argv[1], "", O_RDWR), GPIO_V2_GET_LINE_IOCTL, &request))
		err(2, "line %s", argv[2]);

	return system(argv[3]) != 0;
}
