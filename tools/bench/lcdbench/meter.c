// SPDX-License-Identifier: GPL-2.0
/* Clocks, and the switch of the kernel's tracer */

#include <err.h>
#include <linux/perf_event.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

#include "lcdbench.h"

long now(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);
	return time.tv_sec * SECOND + time.tv_nsec;
}

void sleep_until(long time)
{
	struct timespec until = { time / SECOND, time % SECOND };

	/* With slack, this would wake together with the driver's timers. */
	prctl(PR_SET_TIMERSLACK, 1);
	clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &until, NULL);
}

void sleep_for(long time)
{
	sleep_until(now() + time);
}

/* All that the one CPU has run, interrupts included: an instruction takes 1 ns. */
long cpu_time(void)
{
	static int counter = -1;
	long count;

	if (counter < 0) {
		struct perf_event_attr attr = {
			.type = PERF_TYPE_HARDWARE,
			.size = sizeof(attr),
			.config = PERF_COUNT_HW_INSTRUCTIONS,
		};

		counter = syscall(SYS_perf_event_open, &attr, -1, 0, -1, 0);
	}
	if (counter < 0 || read(counter, &count, sizeof(count)) != sizeof(count))
		err(1, "cannot count instructions");

	return count;
}

/* How often this thread has had to give up the CPU while it could have run */
long preemptions(void)
{
	struct rusage usage;

	getrusage(RUSAGE_THREAD, &usage);
	return usage.ru_nivcsw;
}

void trace(bool on)
{
	static int fd = -1;

	if (fd < 0)
		fd = must_open("/sys/kernel/tracing/tracing_on");
	must_write(fd, on ? "1" : "0", 1);
}

static int compare(const void *a, const void *b)
{
	const long *x = a, *y = b;

	return (*x > *y) - (*x < *y);
}

long median(long *values, size_t count)
{
	qsort(values, count, sizeof(*values), compare);
	return values[count / 2];
}
