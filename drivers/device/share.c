// SPDX-License-Identifier: GPL-2.0
/*
 * Holds the marquees on a bus to half of its time: after their steps have been
 * sent, all of them rest for as long as that took.
 */

#include <linux/list.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/platform_device.h>

#include "textlcd.h"

static LIST_HEAD(textlcd_shares);
static DEFINE_MUTEX(textlcd_shares_lock);

/* A display on GPIOs has its wires to itself. The branches of a multiplexer are one bus. */
static const struct device *textlcd_bus_of(const struct device *dev)
{
	const struct device *bus = dev->parent;

	if (dev_is_platform(dev))
		return dev;

	while (bus->parent && bus->parent->bus == dev->bus)
		bus = bus->parent;

	return bus;
}

static void textlcd_share_leave(void *data)
{
	struct textlcd_share *share = data;

	guard(mutex)(&textlcd_shares_lock);
	list_del(&share->entry);
}

int devm_textlcd_share_join(struct textlcd_share *share, struct device *dev)
{
	share->bus = textlcd_bus_of(dev);
	scoped_guard(mutex, &textlcd_shares_lock)
		list_add(&share->entry, &textlcd_shares);

	return devm_add_action_or_reset(dev, textlcd_share_leave, share);
}

/*
 * Records that a marquee's step used the bus from @began until @ended. Overlapping steps
 * are counted once.
 */
void textlcd_share_charge(const struct textlcd_share *sender, ktime_t began, ktime_t ended)
{
	struct textlcd_share *share;

	guard(mutex)(&textlcd_shares_lock);

	list_for_each_entry(share, &textlcd_shares, entry) {
		ktime_t from = max(began, share->charged_until);

		if (share->bus != sender->bus || !ktime_before(from, ended))
			continue;

		share->rest_until = max(share->rest_until, from) + 2 * ktime_sub(ended, from);
		share->charged_until = ended;
	}
}

ktime_t textlcd_share_rest_until(const struct textlcd_share *share)
{
	guard(mutex)(&textlcd_shares_lock);

	return share->rest_until;
}
