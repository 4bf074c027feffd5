// SPDX-License-Identifier: GPL-2.0
/*
 * Make a given series of calls on files. A shell cannot: it closes a descriptor
 * after each redirection, and a close brings a display up to date.
 *
 *   open=FILE, open-sync=FILE   open another file, and use it from here on
 *   use=N                       go back to the Nth file, counted from 1
 *   write=TEXT                  one write
 *   dribble=TEXT                one write for each byte, 1 ms apart
 *   fsync, close, seek=OFFSET
 *   read=BYTES                  one read, which is printed
 *   size                        print the columns and rows from TIOCGWINSZ
 *   print=FILE                  print another file, such as a model's glass
 *   now                         print CLOCK_MONOTONIC in nanoseconds
 *   sleep=MICROSECONDS
 *   repeat=N                    take the remaining steps N times
 *
 * The first error is printed with its step, and the exit status is then 1.
 */
#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#define MAX_FILES	8

static int files[MAX_FILES], file_count, fd = -1;

static bool is(const char *step, const char *name)
{
	return strcspn(step, "=") == strlen(name) && !strncmp(step, name, strlen(name));
}

static const char *value_of(const char *step)
{
	return strchr(step, '=') ? strchr(step, '=') + 1 : "";
}

static bool open_file(const char *path, int flags)
{
	fd = open(path, O_RDWR | flags);
	if (file_count < MAX_FILES)
		files[file_count++] = fd;

	return fd >= 0;
}

static bool use_file(int number)
{
	errno = EBADF;
	if (number < 1 || number > file_count)
		return false;
	fd = files[number - 1];

	return true;
}

static bool write_whole(const char *text, ssize_t len)
{
	errno = EMSGSIZE;

	return write(fd, text, len) == len;
}

static bool dribble(const char *text)
{
	for (; *text; text++)
		if (!write_whole(text, 1) || usleep(1000))
			return false;

	return true;
}

static bool print_read(int from, size_t size)
{
	char buffer[65536];
	ssize_t got;

	got = read(from, buffer, size < sizeof(buffer) ? size : sizeof(buffer));

	return got >= 0 && fwrite(buffer, 1, got, stdout) == (size_t)got;
}

static bool print_file(const char *path)
{
	int from = open(path, O_RDONLY);

	return from >= 0 && print_read(from, -1) && !close(from);
}

static bool print_size(void)
{
	struct winsize size;

	return !ioctl(fd, TIOCGWINSZ, &size) && printf("%u %u\n", size.ws_col, size.ws_row) > 0;
}

static bool print_time(void)
{
	struct timespec now;

	return !clock_gettime(CLOCK_MONOTONIC, &now) &&
	       printf("%lld\n", now.tv_sec * 1000000000LL + now.tv_nsec) > 0;
}

static bool take_step(const char *step)
{
	const char *value = value_of(step);

	if (is(step, "open"))
		return open_file(value, 0);
	if (is(step, "open-sync"))
		return open_file(value, O_SYNC);
	if (is(step, "use"))
		return use_file(atoi(value));
	if (is(step, "write"))
		return write_whole(value, strlen(value));
	if (is(step, "dribble"))
		return dribble(value);
	if (is(step, "seek"))
		return lseek(fd, atoi(value), SEEK_SET) >= 0;
	if (is(step, "read"))
		return print_read(fd, atoi(value));
	if (is(step, "print"))
		return print_file(value);
	if (is(step, "sleep"))
		return !usleep(atoi(value));
	if (is(step, "fsync"))
		return !fsync(fd);
	if (is(step, "close"))
		return !close(fd);
	if (is(step, "size"))
		return print_size();
	if (is(step, "now"))
		return print_time();

	fprintf(stderr, "file-steps: no step is called '%s'\n", step);
	exit(2);
}

static void take_steps(char **step)
{
	int count;

	for (; *step; step++) {
		if (is(*step, "repeat")) {
			for (count = atoi(value_of(*step)); count > 0; count--)
				take_steps(step + 1);
			return;
		}
		if (!take_step(*step)) {
			printf("%.*s: %s\n", (int)strcspn(*step, "="), *step,
			       strerrorname_np(errno));
			exit(1);
		}
	}
}

int main(int argc, char **argv)
{
	if (argc < 2) {
		fputs("Usage: file-steps STEP...\n", stderr);
		return 2;
	}

	take_steps(argv + 1);

	return 0;
}
