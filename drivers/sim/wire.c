// SPDX-License-Identifier: GPL-2.0
/* What joins a simulated bus to the panels that listen to it */

#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/math64.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/sched.h>
#include <linux/slab.h>

#include "panel.h"

static LIST_HEAD(sim_wires);
static DEFINE_MUTEX(sim_wires_lock);

static void sim_wire_free(struct kref *ref)
{
	struct sim_wire *wire = container_of(ref, struct sim_wire, ref);

	list_del(&wire->entry);
	fwnode_handle_put(wire->bus);
	kfree(wire);
}

static void sim_wire_put(void *data)
{
	struct sim_wire *wire = data;

	guard(mutex)(&sim_wires_lock);
	kref_put(&wire->ref, sim_wire_free);
}

static struct sim_wire *sim_wire_get(struct fwnode_handle *bus)
{
	struct sim_wire *wire;

	guard(mutex)(&sim_wires_lock);

	list_for_each_entry(wire, &sim_wires, entry) {
		if (wire->bus == bus) {
			kref_get(&wire->ref);
			return wire;
		}
	}

	wire = kzalloc(sizeof(*wire), GFP_KERNEL);
	if (!wire)
		return NULL;

	kref_init(&wire->ref);
	wire->bus = fwnode_handle_get(bus);
	spin_lock_init(&wire->lock);
	INIT_LIST_HEAD(&wire->taps);
	list_add(&wire->entry, &sim_wires);
	return wire;
}

/* Returns NULL when out of memory. */
struct sim_wire *devm_sim_wire_get(struct device *dev, struct fwnode_handle *bus)
{
	struct sim_wire *wire = sim_wire_get(bus);

	if (!wire || devm_add_action_or_reset(dev, sim_wire_put, wire))
		return NULL;
	return wire;
}

static void sim_wire_untap(void *data)
{
	struct sim_tap *tap = data;
	unsigned long flags;

	spin_lock_irqsave(&tap->wire->lock, flags);
	list_del(&tap->entry);
	spin_unlock_irqrestore(&tap->wire->lock, flags);
}

int devm_sim_wire_tap(struct device *dev, struct sim_tap *tap)
{
	struct sim_wire *wire = tap->wire;
	s64 now = ktime_get_ns();
	unsigned long flags;

	spin_lock_irqsave(&wire->lock, flags);
	list_add_tail(&tap->entry, &wire->taps);
	if (wire->driven)
		sim_panel_lines(tap->panel, now, wire->levels, wire->driven);
	spin_unlock_irqrestore(&wire->lock, flags);

	return devm_add_action_or_reset(dev, sim_wire_untap, tap);
}

/* Of the lines in @mask, those in @driven take their @levels and the rest float. */
void sim_wire_set_lines(struct sim_wire *wire, s64 time, u64 mask, u64 levels, u64 driven)
{
	struct sim_tap *tap;
	unsigned long flags;

	spin_lock_irqsave(&wire->lock, flags);

	wire->levels = (wire->levels & ~mask) | (levels & mask);
	wire->driven = (wire->driven & ~mask) | driven;

	list_for_each_entry(tap, &wire->taps, entry)
		if (tap->panel->used_lines & mask)
			sim_panel_lines(tap->panel, time, wire->levels, wire->driven);

	spin_unlock_irqrestore(&wire->lock, flags);
}

/* Returns whether any panel acknowledged. */
bool sim_wire_start(struct sim_wire *wire, const struct sim_transfer *xfer, s64 time)
{
	struct sim_tap *tap;
	bool acked = false;
	unsigned long flags;

	spin_lock_irqsave(&wire->lock, flags);
	list_for_each_entry(tap, &wire->taps, entry)
		acked |= sim_panel_start(tap->panel, xfer, time);
	spin_unlock_irqrestore(&wire->lock, flags);

	return acked;
}

/* Returns the panels' answer, SIM_SILENT, or an error. */
int sim_wire_byte(struct sim_wire *wire, const struct sim_transfer *xfer, s64 time, u8 byte)
{
	int answer = SIM_SILENT;
	struct sim_tap *tap;
	unsigned long flags;

	spin_lock_irqsave(&wire->lock, flags);

	list_for_each_entry(tap, &wire->taps, entry) {
		int ret = sim_panel_byte(tap->panel, xfer, time, byte);

		if (ret < 0) {
			answer = ret;
			break;
		}
		answer &= ret;
	}

	spin_unlock_irqrestore(&wire->lock, flags);

	return answer;
}

void sim_wire_stop(struct sim_wire *wire, s64 time)
{
	struct sim_tap *tap;
	unsigned long flags;

	spin_lock_irqsave(&wire->lock, flags);
	list_for_each_entry(tap, &wire->taps, entry)
		sim_panel_stop(tap->panel, time);
	spin_unlock_irqrestore(&wire->lock, flags);
}

s64 sim_clock_time(s64 start, u32 hz, unsigned int half_clocks)
{
	return start + div_u64((u64)half_clocks * (NSEC_PER_SEC / 2), hz);
}

/* Sleeps with no timer slack, to imitate the interrupt at the end of a transfer. */
void sim_sleep_until(s64 time)
{
	ktime_t expires = ns_to_ktime(time);

	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&expires, HRTIMER_MODE_ABS));
}
