// SPDX-License-Identifier: GPL-2.0
/* The replay file: feeds a panel with timed events in place of a bus */

#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/sched.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "debugfs.h"
#include "panel.h"

#define SIM_REPLAY_MAX_NS	(24LL * 3600 * NSEC_PER_SEC)
#define SIM_REPLAY_READ		BIT(0)
#define SIM_REPLAY_REPEATED	BIT(1)

struct sim_replay {
	struct sim_panel *panel;
	s64 origin;

	struct mutex lock;	/* guards all below */
	struct sim_transfer xfer;
	u32 address;		/* 0 for the panel's own */
	char line[64];		/* a line may be split between writes */
	unsigned int length;
};

static void sim_replay_start(struct sim_replay *replay, s64 time, u32 hz, u32 mode)
{
	struct sim_panel *panel = replay->panel;
	struct sim_transfer *xfer = &replay->xfer;

	*xfer = (struct sim_transfer) { .address = READ_ONCE(panel->bus_address), .hz = hz };
	if (replay->address)
		xfer->address = replay->address;
	if (panel->bus == SIM_BUS_SPI) {
		xfer->spi_mode = mode;
	} else {
		xfer->read = mode & SIM_REPLAY_READ;
		xfer->repeated_start = mode & SIM_REPLAY_REPEATED;
	}

	sim_panel_start(panel, xfer, time);
}

static int sim_replay_line(struct sim_replay *replay, char *line)
{
	struct sim_panel *panel = replay->panel;
	u32 value, mode;
	s64 time;

	if (kstrtos64(strsep(&line, " "), 10, &time) || !line ||
	    time < 0 || time > SIM_REPLAY_MAX_NS)
		return -EINVAL;

	time += replay->origin;

	if (sscanf(line, "pins %x", &value) == 1)
		sim_panel_pins(panel, time, value);
	else if (!panel->bus)
		return -EINVAL;
	else if (sscanf(line, "start %u %u", &value, &mode) == 2 && mode < 4)
		sim_replay_start(replay, time, value, mode);
	else if (sscanf(line, "byte %x", &value) == 1 && value <= U8_MAX)
		sim_panel_byte(panel, &replay->xfer, time, value);
	else if (sscanf(line, "address %x", &value) == 1 && value < BIT(7))
		replay->address = value;
	else if (!strcmp(line, "stop"))
		sim_panel_stop(panel, time);
	else
		return -EINVAL;

	return 0;
}

static int sim_replay_char(struct sim_replay *replay, char c)
{
	if (c != '\n') {
		if (replay->length == sizeof(replay->line) - 1)
			return -EINVAL;
		replay->line[replay->length++] = c;
		return 0;
	}

	replay->line[replay->length] = '\0';
	replay->length = 0;
	cond_resched();
	return sim_replay_line(replay, replay->line);
}

static ssize_t sim_replay_write(struct file *file, const char __user *buf, size_t count,
				loff_t *pos)
{
	struct sim_replay *replay = file->private_data;

	guard(mutex)(&replay->lock);

	for (size_t i = 0; i < count; i++) {
		char c;
		int ret;

		ret = get_user(c, buf + i);
		if (ret)
			return ret;

		ret = sim_replay_char(replay, c);
		if (ret)
			return ret;
	}

	return count;
}

static int sim_replay_open(struct inode *inode, struct file *file)
{
	struct sim_panel *panel = inode->i_private;
	struct sim_replay *replay;
	unsigned long flags;

	replay = kzalloc(sizeof(*replay), GFP_KERNEL);
	if (!replay)
		return -ENOMEM;

	mutex_init(&replay->lock);
	replay->panel = panel;
	replay->origin = ktime_get_ns();
	file->private_data = replay;

	spin_lock_irqsave(&panel->lock, flags);
	panel->faults = (struct sim_faults) { .tolerate = true };
	panel->latest = replay->origin;
	panel->pins = panel->idle_pins;
	for (unsigned int i = 0; i < panel->controllers; i++)
		panel->controller[i].recovery = SIM_RECOVERED;
	sim_panel_power(panel, replay->origin, panel->pins & BIT(SIM_PIN_SUPPLY));
	spin_unlock_irqrestore(&panel->lock, flags);

	return 0;
}

static int sim_replay_release(struct inode *inode, struct file *file)
{
	kfree(file->private_data);
	return 0;
}

const struct file_operations sim_replay_fops = {
	.owner = THIS_MODULE,
	.open = sim_replay_open,
	.write = sim_replay_write,
	.release = sim_replay_release,
};
