// SPDX-License-Identifier: GPL-2.0
/* A board's keys, as an input device. They are polled only while something listens. */

#include <linux/input.h>
#include <linux/minmax.h>

#include "textlcd.h"

/* A poll may wait 12 ms for the bus, and still has to see a press of 30 ms. */
#define TEXTLCD_POLL_MS		8
/* However slow a poll is, the bus is left alone for this long after it. */
#define TEXTLCD_REST_MS		4

/* A change is reported at once, and the key is then ignored for this long. */
#define TEXTLCD_DEBOUNCE_MS	25

/**
 * struct textlcd_keys - the keys of one board
 * @lcd: its display
 * @input: its input device
 * @work: reads the keys, and sets @timer for the next read
 * @timer: queues @work. The input core's poller would take 20 ms a read at HZ=100.
 * @lock: keeps the read at an open apart from one that @work makes
 * @open: the input device is open; the display's lock guards it
 * @removed: no more reads may start; the display's lock guards it
 * @name: of the input device
 * @code: of each key; the input core may change them
 * @down: bit for each key that was last reported as down
 * @steady_at: when each key has stopped bouncing
 */
struct textlcd_keys {
	struct textlcd *lcd;
	struct input_dev *input;
	struct work_struct work;
	struct hrtimer timer;
	struct mutex lock; /* guards down and steady_at */
	bool open;
	bool removed;
	char name[20];
	u32 code[TEXTLCD_MAX_KEYS];
	unsigned long down;
	ktime_t steady_at[TEXTLCD_MAX_KEYS];
};

/* Returns true if a key has gone down. */
static bool textlcd_report_keys(struct input_dev *input, unsigned int levels)
{
	struct textlcd_keys *keys = input_get_drvdata(input);
	const struct textlcd_wire *wire = keys->lcd->wire;
	ktime_t now = ktime_get();
	bool pressed = false;
	unsigned int i;

	for (i = 0; i < wire->key_count; i++) {
		bool down = levels & BIT(wire->keys[i].bit);

		if (down == test_bit(i, &keys->down) || ktime_before(now, keys->steady_at[i]))
			continue;

		__assign_bit(i, &keys->down, down);
		keys->steady_at[i] = ktime_add_ms(now, TEXTLCD_DEBOUNCE_MS);
		input_report_key(input, READ_ONCE(keys->code[i]), down);
		pressed |= down;
	}
	input_sync(input);

	return pressed;
}

static void textlcd_poll_keys(struct input_dev *input)
{
	struct textlcd_keys *keys = input_get_drvdata(input);
	struct textlcd *lcd = keys->lcd;
	int levels = 0;

	guard(mutex)(&keys->lock);

	/* The keys of a board that is offline count as up. One failed read changes nothing. */
	if (textlcd_online(lcd))
		levels = lcd->wire->backend->read_keys(lcd->wire);
	if (levels < 0 || !textlcd_report_keys(input, levels))
		return;

	guard(mutex)(&lcd->lock);
	if (textlcd_timeout_restart(&lcd->timeout))
		textlcd_changed(lcd);
}

/* A backlight that only a key can wake listens too. */
static bool textlcd_keys_have_listener(struct textlcd_keys *keys)
{
	struct textlcd *lcd = keys->lcd;

	guard(mutex)(&lcd->lock);

	if (keys->removed)
		return false;

	return keys->open || (lcd->timeout.wake == TEXTLCD_WAKE_KEY && lcd->timeout.ms &&
			      lcd->state < TEXTLCD_HALTED);
}

static void textlcd_keys_work(struct work_struct *work)
{
	struct textlcd_keys *keys = container_of(work, struct textlcd_keys, work);
	ktime_t due = ktime_add_ms(ktime_get(), TEXTLCD_POLL_MS);

	if (!textlcd_keys_have_listener(keys))
		return;

	textlcd_poll_keys(keys->input);

	due = max(due, ktime_add_ms(ktime_get(), TEXTLCD_REST_MS));
	hrtimer_start(&keys->timer, due, HRTIMER_MODE_ABS);
}

/* Poll the keys from now on, for as long as something listens. */
void textlcd_keys_start(struct textlcd_keys *keys)
{
	/* This workqueue is frozen during suspend, when the bus may be off. */
	if (keys)
		queue_work(system_freezable_wq, &keys->work);
}

static enum hrtimer_restart textlcd_keys_timer(struct hrtimer *timer)
{
	textlcd_keys_start(container_of(timer, struct textlcd_keys, timer));

	return HRTIMER_NORESTART;
}

static int textlcd_keys_open(struct input_dev *input)
{
	struct textlcd_keys *keys = input_get_drvdata(input);

	scoped_guard(mutex, &keys->lcd->lock)
		keys->open = true;

	/* A program that asks at once which keys are down gets a fresh answer. */
	textlcd_keys_work(&keys->work);

	return 0;
}

static void textlcd_keys_close(struct input_dev *input)
{
	struct textlcd_keys *keys = input_get_drvdata(input);

	scoped_guard(mutex, &keys->lcd->lock)
		keys->open = false;

	/* A flush would wait for ever during suspend, which may unbind a USB adapter. */
	cancel_work_sync(&keys->work);
	textlcd_keys_start(keys);
}

static void textlcd_keys_stop(void *data)
{
	struct textlcd_keys *keys = data;

	scoped_guard(mutex, &keys->lcd->lock)
		keys->removed = true;

	/* A read that is under way may still set the timer, and that may queue one more. */
	cancel_work_sync(&keys->work);
	hrtimer_cancel(&keys->timer);
	cancel_work_sync(&keys->work);
}

int devm_textlcd_keys_get(struct textlcd *lcd)
{
	const struct textlcd_wire *wire = lcd->wire;
	struct textlcd_keys *keys;
	unsigned int i;
	int count;

	if (!wire->key_count)
		return 0;
	if (!IS_REACHABLE(CONFIG_INPUT)) {
		dev_notice(wire->dev, "the keys need a kernel with CONFIG_INPUT\n");
		return 0;
	}

	keys = devm_kzalloc(wire->dev, sizeof(*keys), GFP_KERNEL);
	if (!keys)
		return -ENOMEM;

	for (i = 0; i < wire->key_count; i++)
		keys->code[i] = wire->keys[i].code;

	count = textlcd_read_cells(wire->dev, "linux,keycodes", keys->code, wire->key_count);
	if (count < 0)
		return count;
	if (count && count != wire->key_count)
		return dev_err_probe(wire->dev, -EINVAL,
				     "linux,keycodes has %d cells, and the board has %u keys\n",
				     count, wire->key_count);

	for (i = 0; i < wire->key_count; i++)
		if (keys->code[i] > KEY_MAX)
			return dev_err_probe(wire->dev, -EINVAL,
					     "linux,keycodes has %u; the largest code is %u\n",
					     keys->code[i], KEY_MAX);

	mutex_init(&keys->lock);
	INIT_WORK(&keys->work, textlcd_keys_work);
	hrtimer_setup(&keys->timer, textlcd_keys_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	keys->lcd = lcd;
	lcd->keys = keys;

	return 0;
}

int devm_textlcd_keys_register(struct textlcd *lcd)
{
	struct device *dev = lcd->wire->dev;
	struct input_dev *input;
	unsigned int i;
	int ret;

	if (!IS_REACHABLE(CONFIG_INPUT) || !lcd->keys)
		return 0;

	input = devm_input_allocate_device(dev);
	if (!input)
		return -ENOMEM;

	/* The udev rule makes /dev/textlcd/lcdN-keys of this name. */
	snprintf(lcd->keys->name, sizeof(lcd->keys->name), "%s-keys", dev_name(&lcd->dev));
	input->name = lcd->keys->name;
	input->id.bustype = BUS_HOST;
	input->open = textlcd_keys_open;
	input->close = textlcd_keys_close;
	input->keycode = lcd->keys->code;
	input->keycodesize = sizeof(*lcd->keys->code);
	input->keycodemax = lcd->wire->key_count;
	for (i = 0; i < lcd->wire->key_count; i++)
		input_set_capability(input, EV_KEY, lcd->keys->code[i]);
	input_set_drvdata(input, lcd->keys);
	lcd->keys->input = input;

	/* On removal this runs after the device is unregistered, and before it is freed. */
	ret = devm_add_action(dev, textlcd_keys_stop, lcd->keys);
	if (ret)
		return ret;

	ret = input_register_device(input);
	if (ret)
		return dev_err_probe(dev, ret, "cannot register the keys\n");

	textlcd_keys_start(lcd->keys);

	return 0;
}
