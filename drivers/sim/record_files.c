// SPDX-License-Identifier: GPL-2.0
/* The debugfs files that print and empty a panel's log, history and violations */

#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "history.h"
#include "record_files.h"

static const struct {
	const char *name;
	const char *prefix;	/* in the wire file; NULL leaves the event out */
	int digits;
} sim_log_kinds[] = {
	[SIM_LOG_CMD]		= { "cmd", "c", 2 },
	[SIM_LOG_DATA]		= { "data", "d", 2 },
	[SIM_LOG_NIBBLE]	= { "nibble", "n", 1 },
	[SIM_LOG_HALF]		= { "half" },
	[SIM_LOG_DROP]		= { "drop", "x", 2 },
	[SIM_LOG_START]		= { "start", "[" },
	[SIM_LOG_STOP]		= { "stop", "]" },
	[SIM_LOG_BYTE]		= { "byte", "", 2 },
	[SIM_LOG_REPLY]		= { "reply", "r", 2 },
	[SIM_LOG_PINS]		= { "pins" },
	[SIM_LOG_POWER]		= { "power" },
	[SIM_LOG_RESET]		= { "reset" },
	[SIM_LOG_READ]		= { "read" },
	[SIM_LOG_LIGHT]		= { "light" },
};

/* Prints from a copy, because formatting under the panel's lock would stall the bus. */
static int sim_ring_show(struct seq_file *s, struct sim_panel *panel, const struct sim_ring *ring,
			 void (*show)(struct seq_file *, struct sim_panel *, const void *entry,
				      const void *previous))
{
	struct sim_ring copy;
	unsigned long flags;
	void *entries;

	spin_lock_irqsave(&panel->lock, flags);
	sim_panel_catch_up(panel);
	copy = *ring;
	spin_unlock_irqrestore(&panel->lock, flags);
	if (!copy.count)
		return 0;

	entries = kvmalloc_array(copy.count, copy.entry_size, GFP_KERNEL);
	if (!entries)
		return -ENOMEM;

	spin_lock_irqsave(&panel->lock, flags);
	copy.count = min(copy.count, ring->count);
	for (unsigned int i = 0; i < copy.count; i++)
		memcpy(entries + i * copy.entry_size, sim_ring_at(ring, i), copy.entry_size);
	spin_unlock_irqrestore(&panel->lock, flags);

	for (unsigned int i = 0; i < copy.count && !seq_has_overflowed(s); i++) {
		void *entry = entries + i * copy.entry_size;

		show(s, panel, entry, i ? entry - copy.entry_size : NULL);
	}

	kvfree(entries);
	return 0;
}

static int sim_ring_clear(struct sim_panel *panel, struct sim_ring *ring)
{
	unsigned long flags;

	spin_lock_irqsave(&panel->lock, flags);
	sim_panel_catch_up(panel);
	ring->count = 0;
	spin_unlock_irqrestore(&panel->lock, flags);

	return 0;
}

static void sim_event_show(struct seq_file *s, struct sim_panel *panel, const void *entry,
			   const void *previous)
{
	const struct sim_event *event = entry;

	seq_printf(s, "%lld %s %02X %u\n", event->time, sim_log_kinds[event->kind].name,
		   event->value, event->controller);
}

int sim_log_show(struct seq_file *s, struct sim_panel *panel)
{
	return sim_ring_show(s, panel, &panel->log, sim_event_show);
}

static void sim_event_show_short(struct seq_file *s, struct sim_panel *panel, const void *entry,
				 const void *previous)
{
	const struct sim_event *event = entry;
	const char *prefix = sim_log_kinds[event->kind].prefix;
	int digits = sim_log_kinds[event->kind].digits;

	if (!prefix)
		return;

	if (s->count)
		seq_putc(s, ' ');
	seq_puts(s, prefix);
	if (digits)
		seq_printf(s, "%0*X", digits, event->value);
}

int sim_log_show_wire(struct seq_file *s, struct sim_panel *panel)
{
	int ret = sim_ring_show(s, panel, &panel->log, sim_event_show_short);

	seq_putc(s, '\n');
	return ret;
}

int sim_log_clear(struct sim_panel *panel)
{
	return sim_ring_clear(panel, &panel->log);
}

static void sim_entry_print(struct seq_file *s, struct sim_panel *panel,
			    const struct sim_history_entry *entry, bool shapes)
{
	seq_printf(s, "%lld ", entry->time);
	sim_picture_print(s, panel, &entry->picture, shapes, '|');
}

static void sim_entry_show(struct seq_file *s, struct sim_panel *panel, const void *entry,
			   const void *previous)
{
	const struct sim_history_entry *this = entry, *last = previous;

	if (!last || memcmp(this->picture.cells, last->picture.cells, sizeof(last->picture.cells)))
		sim_entry_print(s, panel, this, false);
}

static void sim_entry_show_shapes(struct seq_file *s, struct sim_panel *panel, const void *entry,
				  const void *previous)
{
	sim_entry_print(s, panel, entry, true);
}

int sim_history_show(struct seq_file *s, struct sim_panel *panel)
{
	return sim_ring_show(s, panel, &panel->history, sim_entry_show);
}

int sim_history_show_shapes(struct seq_file *s, struct sim_panel *panel)
{
	return sim_ring_show(s, panel, &panel->history, sim_entry_show_shapes);
}

int sim_history_restart(struct sim_panel *panel)
{
	struct sim_ring history;
	unsigned long flags;
	s64 now;

	if (sim_history_alloc(&history))
		return -ENOMEM;

	spin_lock_irqsave(&panel->lock, flags);
	now = sim_panel_catch_up(panel);
	swap(history, panel->history);
	sim_history_record(panel, now);
	spin_unlock_irqrestore(&panel->lock, flags);

	sim_ring_free(&history);
	return 0;
}

static void sim_complaint_show(struct seq_file *s, struct sim_panel *panel, const void *entry,
			       const void *previous)
{
	const struct sim_complaint *complaint = entry;

	seq_printf(s, "%lld %s\n", complaint->time, complaint->text);
}

int sim_violations_show(struct seq_file *s, struct sim_panel *panel)
{
	return sim_ring_show(s, panel, &panel->violations, sim_complaint_show);
}

int sim_violations_clear(struct sim_panel *panel)
{
	return sim_ring_clear(panel, &panel->violations);
}

int sim_all_violations_count_show(struct seq_file *s, void *unused)
{
	unsigned long flags;

	spin_lock_irqsave(&sim_total.lock, flags);
	seq_printf(s, "%lu\n", sim_total.count);
	spin_unlock_irqrestore(&sim_total.lock, flags);

	return 0;
}

int sim_all_violations_show(struct seq_file *s, void *unused)
{
	unsigned long flags;

	spin_lock_irqsave(&sim_total.lock, flags);
	for (unsigned int i = 0; i < sim_total.latest.count; i++)
		sim_complaint_show(s, NULL, sim_ring_at(&sim_total.latest, i), NULL);
	spin_unlock_irqrestore(&sim_total.lock, flags);

	return 0;
}
