// SPDX-License-Identifier: GPL-2.0
/* Print a line whenever poll() reports a display's status file, and for each of its uevents. */
#include <linux/netlink.h>
#include <poll.h>
#include <sys/socket.h>

#include "util.h"

/* Returns -1, which poll() ignores, on a kernel without netlink. */
static int listen_to_uevents(void)
{
	struct sockaddr_nl address = { .nl_family = AF_NETLINK, .nl_groups = 1 };
	int fd = socket(AF_NETLINK, SOCK_DGRAM, NETLINK_KOBJECT_UEVENT);

	if (fd >= 0 && bind(fd, (struct sockaddr *)&address, sizeof(address)))
		err(2, "bind");
	return fd;
}

/* ACTION@PATH, then the variables, each ended by a zero byte */
static void print_uevent(int fd, const char *name)
{
	char event[4096] = "";
	ssize_t size = read(fd, event, sizeof(event) - 1);

	if (size <= 0 || strcmp(basename(event), name))
		return;

	for (char *field = event; field < event + size; field += strlen(field) + 1)
		if (!strncmp(field, "STATUS=", strlen("STATUS=")))
			printf("uevent %.*s %s\n", (int)strcspn(event, "@"), event,
			       field + strlen("STATUS="));
}

int main(int argc, char **argv)
{
	struct pollfd fds[] = { { .events = POLLPRI }, { .events = POLLIN } };

	if (argc != 2)
		errx(2, "usage: watch-status SYSFS");
	setlinebuf(stdout);
	fds[0].fd = must_open(argv[1], "status", O_RDONLY);
	fds[1].fd = listen_to_uevents();
	get(fds[0].fd);
	puts("watching");

	while (poll(fds, COUNT(fds), -1) > 0) {
		if (fds[0].revents)
			printf("poll %s", get(fds[0].fd));
		if (fds[1].revents)
			print_uevent(fds[1].fd, basename(argv[1]));
	}
	err(1, "poll");
}
