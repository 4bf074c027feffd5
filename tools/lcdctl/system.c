// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "system.h"

void need_root(const char *command)
{
	if (geteuid())
		errx(EXIT_FAILURE, "this needs root; run 'sudo lcdctl %s'", command);
}

bool have_module(const char *module, const char *evidence)
{
	char *const args[] = { "modprobe", "-q", (char *)module, NULL };
	pid_t child;

	if (!access(evidence, F_OK))
		return true;

	/* Under udev and su, the path may lack /sbin. */
	if (!posix_spawn(&child, "/sbin/modprobe", NULL, NULL, args, environ) ||
	    !posix_spawnp(&child, *args, NULL, NULL, args, environ))
		waitpid(child, NULL, 0);
	return !access(evidence, F_OK);
}

/* Where both exist, the one in /boot only says that the file has moved. */
const char *boot_partition(void)
{
	if (!access("/boot/firmware/config.txt", F_OK))
		return "/boot/firmware";
	return access("/boot/config.txt", F_OK) ? NULL : "/boot";
}
