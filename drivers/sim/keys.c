// SPDX-License-Identifier: GPL-2.0
/* A board's keys, and the file that presses them */

#include <linux/device.h>
#include <linux/module.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "keys.h"
#include "panel.h"

struct sim_key_command {
	bool press;
	unsigned int pin;
	u32 hold_ms;		/* 0 holds it until it is released */
	u32 bounce_ms;
};

int devm_sim_keys_add(struct sim_panel *panel, const char * const *names, unsigned int count)
{
	struct sim_keys *keys = devm_kzalloc(panel->dev, sizeof(*keys), GFP_KERNEL);

	if (!keys)
		return -ENOMEM;

	keys->names = names;
	keys->count = count;
	for (unsigned int i = 0; i < count; i++) {
		keys->key[i].pressed = SIM_LONG_AGO;
		keys->key[i].released = SIM_LONG_AGO;
	}

	panel->keys = keys;
	return 0;
}

/* A bouncing contact never reads the same twice, which is the worst case for any poll rate. */
static bool sim_key_look(struct sim_key *key, s64 time)
{
	bool held = time >= key->pressed && time < key->released;
	s64 changed = time < key->released ? key->pressed : key->released;

	if (time >= changed && time - changed < key->bounce_ns)
		key->seen_closed = !key->seen_closed;
	else
		key->seen_closed = held;
	return key->seen_closed;
}

/* Returns a bit for each contact that is closed. */
u8 sim_keys_closed(struct sim_keys *keys, s64 time)
{
	u8 closed = 0;

	for (unsigned int i = 0; i < keys->count; i++)
		if (sim_key_look(&keys->key[i], time))
			closed |= BIT(i);
	return closed;
}

static int sim_keys_find(const struct sim_keys *keys, const char *word, unsigned int *pin)
{
	for (*pin = 0; *pin < keys->count; (*pin)++)
		if (keys->names[*pin] && !strcmp(word, keys->names[*pin]))
			return 0;

	if (kstrtouint(word, 10, pin))
		return -EINVAL;
	return *pin < keys->count ? 0 : -ERANGE;
}

static int sim_keys_parse(const struct sim_keys *keys, char *text, struct sim_key_command *command)
{
	const char *word = strsep(&text, " ");
	int ret;

	command->press = !strcmp(word, "press");
	if (!text || (!command->press && strcmp(word, "release")))
		return -EINVAL;

	ret = sim_keys_find(keys, strsep(&text, " "), &command->pin);
	if (ret)
		return ret;

	word = strsep(&text, " ");
	if (word && command->press && !kstrtou32(word, 10, &command->hold_ms)) {
		if (!command->hold_ms)
			return -ERANGE;
		word = strsep(&text, " ");
	}

	if (word && (strcmp(word, "bounce") || !text || kstrtou32(text, 10, &command->bounce_ms)))
		return -EINVAL;
	return 0;
}

/* A key moves at the present time, although the bytes of a transfer may be stamped later. */
static void sim_keys_move(struct sim_panel *panel, const struct sim_key_command *command)
{
	struct sim_key *key = &panel->keys->key[command->pin];
	s64 now = ktime_get_ns();
	bool held = now < key->released;

	if (!command->press && !held)
		return;

	key->bounce_ns = (s64)command->bounce_ms * NSEC_PER_MSEC;
	if (!command->press) {
		key->released = now;
		return;
	}

	if (!held) {
		key->pressed = now;
		panel->counters.last_press_ns = now;
	}
	key->released = command->hold_ms ? now + (s64)command->hold_ms * NSEC_PER_MSEC : S64_MAX;
}

static ssize_t sim_keys_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	struct sim_panel *panel = file->private_data;
	struct sim_key_command command = { };
	unsigned long flags;
	char line[48] = "";
	int ret;

	if (count >= sizeof(line))
		return -EINVAL;
	if (copy_from_user(line, buf, count))
		return -EFAULT;

	ret = sim_keys_parse(panel->keys, strim(line), &command);
	if (ret)
		return ret;

	/* An expander that watches for changes sees the key both before and after. */
	spin_lock_irqsave(&panel->lock, flags);
	sim_panel_catch_up(panel);
	sim_keys_move(panel, &command);
	sim_panel_catch_up(panel);
	spin_unlock_irqrestore(&panel->lock, flags);

	return count;
}

const struct file_operations sim_keys_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = sim_keys_write,
};
