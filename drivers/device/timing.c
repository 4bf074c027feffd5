// SPDX-License-Identifier: GPL-2.0
/* Waiting for a controller: as short as it allows, and asleep wherever that pays */

#include <linux/hrtimer.h>
#include <linux/minmax.h>
#include <linux/processor.h>
#include <linux/sched.h>

#include <textlcd/backend.h>

/* A sleep costs about this much CPU time, so a shorter wait spins. */
#define TEXTLCD_MIN_SLEEP_NS		(10 * NSEC_PER_USEC)
/* Without high-resolution timers every sleep lasts until the next tick. */
#define TEXTLCD_MIN_COARSE_SLEEP_NS	(500 * NSEC_PER_USEC)

#define TEXTLCD_MAX_EARLY_NS		(15 * NSEC_PER_USEC)
#define TEXTLCD_EARLY_STEP_NS		100

/*
 * Waking takes a good part of a controller's busy time, so the timer is set
 * early by what that usually takes on this machine, and the rest is spun.
 * Displays share the estimate without a lock: a lost update does no harm.
 */
static unsigned int textlcd_early_ns;

/* Steps of a fixed size converge on the median, so one long delay has little effect. */
static void textlcd_learn_wake_time(unsigned int early_ns, bool late)
{
	if (late && early_ns < TEXTLCD_MAX_EARLY_NS)
		WRITE_ONCE(textlcd_early_ns, early_ns + TEXTLCD_EARLY_STEP_NS);
	else if (!late && early_ns)
		WRITE_ONCE(textlcd_early_ns, early_ns - TEXTLCD_EARLY_STEP_NS);
}

void textlcd_sleep_until(ktime_t deadline)
{
	s64 min_sleep = hrtimer_resolution > TEXTLCD_MIN_SLEEP_NS ? TEXTLCD_MIN_COARSE_SLEEP_NS :
								    TEXTLCD_MIN_SLEEP_NS;
	unsigned int early_ns = READ_ONCE(textlcd_early_ns);
	ktime_t now = ktime_get();

	might_sleep();

	while (ktime_before(now, deadline)) {
		ktime_t wake = ktime_sub_ns(deadline, early_ns);

		if (ktime_to_ns(ktime_sub(deadline, now)) < min_sleep || !ktime_before(now, wake)) {
			cpu_relax();
			now = ktime_get();
			continue;
		}

		/*
		 * The task sleeps as idle, so that a busy display does not count towards
		 * the load average
		 */
		set_current_state(TASK_IDLE);
		schedule_hrtimeout(&wake, HRTIMER_MODE_ABS);
		now = ktime_get();
		textlcd_learn_wake_time(early_ns, ktime_after(now, deadline));
	}
}
