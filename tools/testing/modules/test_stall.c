// SPDX-License-Identifier: GPL-2.0
/* For tests only: makes a step of the I2C core last, so that another can come during it */

#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/module.h>

static unsigned int probe_ms;
module_param(probe_ms, uint, 0644);
MODULE_PARM_DESC(probe_ms, "The pause before a client is probed, and before its adapter lists it");

static unsigned int removal_ms;
module_param(removal_ms, uint, 0644);
MODULE_PARM_DESC(removal_ms, "The pause between the removal of an adapter's clients and its own");

static int stall_event(struct notifier_block *block, unsigned long action, void *dev)
{
	if (action == BUS_NOTIFY_ADD_DEVICE && i2c_verify_client(dev))
		msleep(READ_ONCE(probe_ms));
	if (action == BUS_NOTIFY_DEL_DEVICE && i2c_verify_adapter(dev))
		msleep(READ_ONCE(removal_ms));

	return NOTIFY_DONE;
}

static struct notifier_block stall_notifier = { .notifier_call = stall_event };

static int __init stall_init(void)
{
	return bus_register_notifier(&i2c_bus_type, &stall_notifier);
}
module_init(stall_init);

MODULE_DESCRIPTION("Slows I2C probes and removals down, for textlcd's tests");
MODULE_LICENSE("GPL");
