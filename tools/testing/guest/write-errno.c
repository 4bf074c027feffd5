// SPDX-License-Identifier: GPL-2.0
/*
 * Copy standard input to a file, and print the name of the first error from
 * open, write or close, or "OK". A shell does not report a failed close.
 */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static int copy_to(const char *path)
{
	char buffer[65536];
	size_t size, done;
	ssize_t written;
	int fd;

	fd = open(path, O_WRONLY);
	if (fd < 0)
		return errno;

	while ((size = fread(buffer, 1, sizeof(buffer), stdin))) {
		for (done = 0; done < size; done += written) {
			written = write(fd, buffer + done, size - done);
			if (written < 0)
				return errno;
		}
	}

	return close(fd) ? errno : 0;
}

int main(int argc, char **argv)
{
	int error;

	if (argc != 2) {
		fputs("Usage: write-errno FILE\n", stderr);
		return 2;
	}

	error = copy_to(argv[1]);
	puts(error ? strerrorname_np(error) : "OK");
	return 0;
}
