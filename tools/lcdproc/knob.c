// SPDX-License-Identifier: GPL-2.0
/*
 * A number in sysfs. Writing one waits for the panel, so a thread does it. There
 * is no mutex, because LCDd closes its drivers from a signal handler.
 */

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

#include "knob.h"
#include "report.h"

static void store(const struct knob *knob, int value)
{
	char text[16];
	int len = snprintf(text, sizeof(text), "%d\n", value);

	/* After EIO the kernel keeps the value for when the panel is back. */
	if (pwrite(knob->fd, text, len, 0) < 0 && errno != EIO)
		report(RPT_WARNING, "textlcd: cannot write %d to %s: %m", value, knob->path);
}

static void *follow(void *data)
{
	struct knob *knob = data;
	int stored = -1, wanted;
	bool stop;

	do {
		sem_wait(&knob->wake);
		stop = knob->stop;
		wanted = knob->wanted;
		if (wanted != stored)
			store(knob, wanted);
		stored = wanted;
	} while (!stop);

	return NULL;
}

/* Returns 0 or a negative errno. */
int knob_open(struct knob *knob, const char *path, int max)
{
	sigset_t all, before;
	int error;

	knob->fd = open(path, O_WRONLY | O_CLOEXEC);
	if (knob->fd < 0)
		return -errno;

	snprintf(knob->path, sizeof(knob->path), "%s", path);
	knob->wanted = -1;
	knob->stop = false;
	sem_init(&knob->wake, 0, 0);

	/* LCDd's signal handlers must run in its own thread. */
	sigfillset(&all);
	pthread_sigmask(SIG_SETMASK, &all, &before);
	error = pthread_create(&knob->thread, NULL, follow, knob);
	if (error)
		close(knob->fd);
	else
		knob->max = max;
	pthread_sigmask(SIG_SETMASK, &before, NULL);

	return -error;
}

void knob_set(struct knob *knob, int value)
{
	if (knob->max && atomic_exchange(&knob->wanted, value) != value)
		sem_post(&knob->wake);
}

void knob_close(struct knob *knob)
{
	if (!knob->max)
		return;

	knob->max = 0;
	knob->stop = true;
	sem_post(&knob->wake);
	pthread_join(knob->thread, NULL);
	sem_destroy(&knob->wake);
	close(knob->fd);
}
