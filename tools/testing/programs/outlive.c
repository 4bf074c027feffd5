// SPDX-License-Identifier: GPL-2.0
/*
 * Keep a display busy from several threads, run a command that takes it away, and
 * check that every thread is let go and every later call gets ENODEV.
 */
#include <pthread.h>
#include <sys/ioctl.h>

#include "util.h"

struct user {
	const char *name;
	int (*call)(int fd, const char *text);
	const char *sysfs_file;
	int flags;
	int fd;
	pthread_t thread;
	int error;
};

static int put_and_fsync(int fd, const char *text)
{
	return put(fd, text) ?: fsync(fd) ? errno : 0;
}

static int put_and_close(int fd, const char *text)
{
	return put(fd, text) ?: close(dup(fd)) ? errno : 0;
}

static struct user users[] = {
	{ .name = "O_SYNC write", .call = put, .flags = O_SYNC },
	{ .name = "fsync", .call = put_and_fsync },
	{ .name = "close", .call = put_and_close },
	{ .name = "sysfs write", .call = put, .sysfs_file = "rom" },
};

static void *keep_busy(void *data)
{
	struct user *user = data;

	/* The glyph is on show, and changing it leaves the marquees running. */
	while (!user->error) {
		char text[32] = "ascii";

		if (!user->sysfs_file)
			sprintf(text, "\033[LG0%02X;", (unsigned int)(now() / US % 32));
		user->error = user->call(user->fd, text);
	}
	return NULL;
}

static void expect_gone(const char *call, int error)
{
	if (error != ENODEV)
		errx(1, "%s gave %s, not ENODEV", call, error ? strerrorname_np(error) : "success");
}

static int error_of(long result)
{
	return result < 0 ? errno : 0;
}

int main(int argc, char **argv)
{
	struct winsize size;
	int idle, status;
	char byte;

	if (argc != 4)
		errx(2, "usage: outlive DEVICE SYSFS COMMAND");
	idle = must_open(argv[1], "", O_RDWR);
	status = must_open(argv[2], "status", O_RDONLY);
	/* Half a character, which the last close would otherwise draw */
	must_put(idle, "\xe2\x82");

	for (struct user *user = users; user < users + COUNT(users); user++) {
		user->fd = user->sysfs_file ? must_open(argv[2], user->sysfs_file, O_WRONLY) :
					      must_open(argv[1], "", O_WRONLY | user->flags);
		pthread_create(&user->thread, NULL, keep_busy, user);
	}

	sleep_for(30 * MS);
	for (struct user *user = users; user < users + COUNT(users); user++)
		if (user->error)
			errx(1, "%s failed early: %s", user->name, strerror(user->error));
	if (system(argv[3]))
		errx(1, "failed: %s", argv[3]);

	/* A thread that is never woken ends the program through SIGALRM. */
	alarm(10);
	for (struct user *user = users; user < users + COUNT(users); user++) {
		pthread_join(user->thread, NULL);
		expect_gone(user->name, user->error);
	}

	expect_gone("write", put(idle, "x"));
	expect_gone("read", error_of(read(idle, &byte, 1)));
	expect_gone("ioctl", error_of(ioctl(idle, TIOCGWINSZ, &size)));
	expect_gone("fsync", error_of(fsync(idle)));
	expect_gone("sysfs read", error_of(read(status, &byte, 1)));
	return 0;
}
