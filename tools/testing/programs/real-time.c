// SPDX-License-Identifier: GPL-2.0
/* real-time PID: no ordinary task preempts that process. Its children stay ordinary. */

#include <err.h>
#include <sched.h>
#include <stdlib.h>

int main(int argc, char **argv)
{
	const struct sched_param lowest = { .sched_priority = 1 };

	if (argc != 2)
		errx(2, "usage: real-time PID");
	if (sched_setscheduler(atoi(argv[1]), SCHED_FIFO | SCHED_RESET_ON_FORK, &lowest))
		err(1, "%s", argv[1]);
	return 0;
}
