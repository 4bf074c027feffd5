// SPDX-License-Identifier: GPL-2.0
/* What a panel remembers: its log and its violations */

#include <linux/device.h>
#include <linux/kernel.h>

#include "panel.h"

#define SIM_LOG_ENTRIES		8192
#define SIM_VIOLATION_ENTRIES	32

static struct sim_complaint sim_total_entries[SIM_VIOLATION_ENTRIES];

struct sim_total sim_total = {
	.lock = __SPIN_LOCK_UNLOCKED(sim_total.lock),
	.latest = {
		.entries = sim_total_entries,
		.entry_size = sizeof(*sim_total_entries),
		.capacity = ARRAY_SIZE(sim_total_entries),
	},
};

static void sim_records_free(void *data)
{
	struct sim_panel *panel = data;

	sim_ring_free(&panel->log);
	sim_ring_free(&panel->history);
	sim_ring_free(&panel->violations);
}

int devm_sim_records_init(struct sim_panel *panel)
{
	int ret;

	ret = devm_add_action(panel->dev, sim_records_free, panel);
	if (ret)
		return ret;

	ret = sim_ring_alloc(&panel->log, SIM_LOG_ENTRIES, sizeof(struct sim_event));
	if (ret)
		return ret;

	return sim_ring_alloc(&panel->violations, SIM_VIOLATION_ENTRIES,
			      sizeof(struct sim_complaint));
}

void sim_log(struct sim_panel *panel, s64 time, enum sim_log_kind kind, u8 value,
	     unsigned int controller)
{
	struct sim_event *event = sim_ring_push(&panel->log);

	*event = (struct sim_event) { time, kind, value, controller };
}

bool sim_disturbed(const struct sim_panel *panel)
{
	for (unsigned int i = 0; i < panel->controllers; i++)
		if (panel->controller[i].recovery != SIM_RECOVERED)
			return true;

	/* No driver can recover from these while they last. */
	return sim_miswired(&panel->faults.wiring);
}

static void sim_total_add(struct sim_panel *panel, s64 time, struct va_format *what)
{
	struct sim_complaint *complaint;
	unsigned long flags;

	spin_lock_irqsave(&sim_total.lock, flags);
	sim_total.count++;
	complaint = sim_ring_push(&sim_total.latest);
	complaint->time = time;
	snprintf(complaint->text, sizeof(complaint->text), "%s: %pV", panel->name, what);
	spin_unlock_irqrestore(&sim_total.lock, flags);
}

void sim_violation(struct sim_panel *panel, s64 time, bool excused, const char *format, ...)
{
	struct sim_complaint *complaint = sim_ring_push(&panel->violations);
	va_list args;
	struct va_format what = { format, &args };

	va_start(args, format);

	complaint->time = time;
	snprintf(complaint->text, sizeof(complaint->text), "%s%pV",
		 excused ? "excused: " : "", &what);

	if (excused) {
		panel->counters.excused++;
	} else {
		panel->counters.violations++;
		if (!panel->faults.tolerate)
			sim_total_add(panel, time, &what);
	}

	va_end(args);
}

void sim_misuse(struct sim_panel *panel, s64 time, const char *format, ...)
{
	va_list args;
	struct va_format what = { format, &args };

	va_start(args, format);
	sim_violation(panel, time, sim_disturbed(panel), "%pV", &what);
	va_end(args);
}
