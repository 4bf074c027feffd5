// SPDX-License-Identifier: GPL-2.0
/* Numbers on the command line. */

#include <err.h>
#include <stdlib.h>

#include "argument.h"
#include "lcdctl.h"

int parse_argument(const char *what, const char *text, int max)
{
	char *end;
	long value = strtol(text, &end, 10);

	if (end == text || *end || value < 0 || value > max)
		errx(EXIT_USAGE, "%s must be a whole number from 0 to %d, not '%s'",
		     what, max, text);
	return value;
}
