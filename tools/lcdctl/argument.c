// SPDX-License-Identifier: GPL-2.0
/* Numbers on the command line. */

#include <ctype.h>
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

void parse_size(const char *text, int *columns, int *rows)
{
	char *end;
	long width = strtol(text, &end, 10), height = 0;

	if (isdigit(*text) && tolower(*end) == 'x' && isdigit(end[1]))
		height = strtol(end + 1, &end, 10);
	if (*end || width < 1 || width > MAX_COLUMNS || height < 1 || height > MAX_ROWS)
		errx(EXIT_USAGE, "the size must be COLUMNSxROWS, from 1x1 to %dx%d, not '%s'",
		     MAX_COLUMNS, MAX_ROWS, text);
	*columns = width;
	*rows = height;
}
