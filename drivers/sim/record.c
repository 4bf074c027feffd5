// SPDX-License-Identifier: GPL-2.0
/* What a panel remembers: its wire log, its violations and its past pictures */

#include <linux/device.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "glass.h"
#include "panel.h"

#define SIM_LOG_ENTRIES		8192
#define SIM_HISTORY_ENTRIES	1024
#define SIM_VIOLATION_ENTRIES	32

struct sim_event {
	s64 time;
	u8 kind;
	u8 value;
	u8 controller;
};

struct sim_history_entry {
	s64 time;
	struct sim_picture picture;
};

struct sim_complaint {
	s64 time;
	char text[120];
};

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
};

/* The violations of all panels, which outlive them */
static DEFINE_SPINLOCK(sim_all_lock);
static unsigned long sim_all_count;
static struct sim_complaint sim_all_entries[SIM_VIOLATION_ENTRIES];
static struct sim_ring sim_all = {
	.entries = sim_all_entries,
	.entry_size = sizeof(*sim_all_entries),
	.capacity = ARRAY_SIZE(sim_all_entries),
};

static int sim_ring_alloc(struct sim_ring *ring, unsigned int capacity, size_t entry_size)
{
	*ring = (struct sim_ring) {
		.entries = kvcalloc(capacity, entry_size, GFP_KERNEL),
		.entry_size = entry_size,
		.capacity = capacity,
	};
	return ring->entries ? 0 : -ENOMEM;
}

/* Index 0 is the oldest. */
static void *sim_ring_at(const struct sim_ring *ring, unsigned int index)
{
	index += ring->next + ring->capacity - ring->count;
	return ring->entries + index % ring->capacity * ring->entry_size;
}

static void *sim_ring_push(struct sim_ring *ring)
{
	void *entry = ring->entries + ring->next * ring->entry_size;

	if (++ring->next == ring->capacity)
		ring->next = 0;
	if (ring->count < ring->capacity)
		ring->count++;
	return entry;
}

/* Prints from a copy, since formatting is too slow to hold up the bus for. */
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

static void sim_records_free(void *data)
{
	struct sim_panel *panel = data;

	kvfree(panel->log.entries);
	kvfree(panel->history.entries);
	kvfree(panel->violations.entries);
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

void sim_history_record(struct sim_panel *panel, s64 time)
{
	struct sim_ring *history = &panel->history;
	struct sim_picture picture;
	struct sim_history_entry *entry;

	if (!history->entries)
		return;

	sim_glass_picture(panel, &picture, false);
	if (history->count) {
		entry = sim_ring_at(history, history->count - 1);
		if (!memcmp(&entry->picture, &picture, sizeof(picture)))
			return;
	}

	entry = sim_ring_push(history);
	entry->time = time;
	entry->picture = picture;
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

	if (sim_ring_alloc(&history, SIM_HISTORY_ENTRIES, sizeof(struct sim_history_entry)))
		return -ENOMEM;

	spin_lock_irqsave(&panel->lock, flags);
	now = sim_panel_catch_up(panel);
	swap(history, panel->history);
	sim_history_record(panel, now);
	spin_unlock_irqrestore(&panel->lock, flags);

	kvfree(history.entries);
	return 0;
}

bool sim_disturbed(const struct sim_panel *panel)
{
	for (unsigned int i = 0; i < panel->controllers; i++)
		if (panel->controller[i].recovery != SIM_RECOVERED)
			return true;
	return false;
}

static void sim_all_violations_add(struct sim_panel *panel, s64 time, struct va_format *what)
{
	struct sim_complaint *complaint;
	unsigned long flags;

	spin_lock_irqsave(&sim_all_lock, flags);
	sim_all_count++;
	complaint = sim_ring_push(&sim_all);
	complaint->time = time;
	snprintf(complaint->text, sizeof(complaint->text), "%s: %pV", panel->name, what);
	spin_unlock_irqrestore(&sim_all_lock, flags);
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
			sim_all_violations_add(panel, time, &what);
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

	spin_lock_irqsave(&sim_all_lock, flags);
	seq_printf(s, "%lu\n", sim_all_count);
	spin_unlock_irqrestore(&sim_all_lock, flags);

	return 0;
}

int sim_all_violations_show(struct seq_file *s, void *unused)
{
	unsigned long flags;

	spin_lock_irqsave(&sim_all_lock, flags);
	for (unsigned int i = 0; i < sim_all.count; i++)
		sim_complaint_show(s, NULL, sim_ring_at(&sim_all, i), NULL);
	spin_unlock_irqrestore(&sim_all_lock, flags);

	return 0;
}
