/* SPDX-License-Identifier: GPL-2.0 */
/* Files, time and seeded random numbers for the guest programs */

#ifndef TEXTLCD_TESTING_UTIL_H
#define TEXTLCD_TESTING_UTIL_H

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#define COUNT(array)	(sizeof(array) / sizeof(*(array)))
#define US		1000LL
#define MS		(1000 * US)
#define SECOND		(1000 * MS)

static inline long long now(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);
	return time.tv_sec * SECOND + time.tv_nsec;
}

static inline void sleep_until(long long ns)
{
	struct timespec time = { ns / SECOND, ns % SECOND };

	clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &time, NULL);
}

static inline void sleep_for(long long ns)
{
	sleep_until(now() + ns);
}

/* From 0 to @limit - 1. Each thread has a sequence of its own. */
static __thread unsigned int random_seed;

static inline unsigned int below(unsigned int limit)
{
	return rand_r(&random_seed) % limit;
}

static inline long number(const char *text)
{
	char *end;
	long value = strtol(text, &end, 10);

	if (end == text || value < 0 || (*end && *end != '\n'))
		errx(2, "'%s' is not a count", text);
	return value;
}

static inline int try_open(const char *directory, const char *name, int flags)
{
	char path[256];

	snprintf(path, sizeof(path), "%s%s%s", directory, *name ? "/" : "", name);
	return open(path, flags | O_CLOEXEC);
}

static inline int must_open(const char *directory, const char *name, int flags)
{
	int fd = try_open(directory, name, flags);

	if (fd < 0)
		err(2, "%s/%s", directory, name);
	return fd;
}

/* The whole of a small file, until the next call */
static inline const char *get(int fd)
{
	static __thread char text[8192];
	ssize_t size = pread(fd, text, sizeof(text) - 1, 0);

	if (size < 0)
		err(2, "read");
	text[size] = '\0';
	return text;
}

/* Returns 0 or an errno. */
static inline int put(int fd, const char *text)
{
	return write(fd, text, strlen(text)) < 0 ? errno : 0;
}

static inline void must_put(int fd, const char *text)
{
	if (put(fd, text))
		err(2, "writing '%s'", text);
}

static inline void must_put_number(int fd, unsigned int value)
{
	char text[16];

	sprintf(text, "%u", value);
	must_put(fd, text);
}

#endif
