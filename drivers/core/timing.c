// SPDX-License-Identifier: GPL-2.0
/* Waiting for a controller: as short as it allows, and asleep wherever that pays */

#include <linux/hrtimer.h>
#include <linux/processor.h>
#include <linux/sched.h>

#include <textlcd/backend.h>

/* A sleep costs about this much CPU time, so a shorter wait spins. */
#define TEXTLCD_MIN_SLEEP_NS		(10 * NSEC_PER_USEC)
/* Without high-resolution timers every sleep lasts until the next tick. */
#define TEXTLCD_MIN_COARSE_SLEEP_NS	(500 * NSEC_PER_USEC)

void textlcd_sleep_until(ktime_t deadline)
{
	s64 min_sleep = hrtimer_resolution > TEXTLCD_MIN_SLEEP_NS ? TEXTLCD_MIN_COARSE_SLEEP_NS :
								    TEXTLCD_MIN_SLEEP_NS;
	s64 left;

	might_sleep();

	while ((left = ktime_to_ns(ktime_sub(deadline, ktime_get()))) > 0) {
		if (left < min_sleep) {
			cpu_relax();
			continue;
		}

		/* Idle, so that a busy display does not count towards the load average */
		set_current_state(TASK_IDLE);
		schedule_hrtimeout(&deadline, HRTIMER_MODE_ABS);
	}
}
