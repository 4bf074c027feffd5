// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: stdio-write MODE none|line|full TEXT FILE
 *
 * Write TEXT through stdio, with that mode for fopen() and that buffering.
 */

#include "util.h"

static int parse_buffering(const char *name)
{
	if (!strcmp(name, "none"))
		return _IONBF;
	if (!strcmp(name, "line"))
		return _IOLBF;
	if (!strcmp(name, "full"))
		return _IOFBF;

	errx(2, "no buffering is called '%s'", name);
}

int main(int argc, char **argv)
{
	FILE *file;

	if (argc != 5)
		errx(2, "usage: MODE none|line|full TEXT FILE");

	file = fopen(argv[4], argv[1]);
	if (!file)
		err(1, "fopen(\"%s\")", argv[1]);
	if (setvbuf(file, NULL, parse_buffering(argv[2]), BUFSIZ) ||
	    fputs(argv[3], file) == EOF || fclose(file))
		err(1, "%s", argv[4]);

	return 0;
}
