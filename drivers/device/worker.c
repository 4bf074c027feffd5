// SPDX-License-Identifier: GPL-2.0
/*
 * Decides when a panel is brought up to date, and what to do if it will not be.
 *
 * Writes, marquees, retries and repairs all end in the same update. Each only
 * leaves a deadline, and one timer is set for the earliest.
 */

#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/kobject.h>
#include <linux/minmax.h>
#include <linux/ratelimit.h>

#include "textlcd.h"

/* A shell's printf makes one write for each line, and they belong in one frame. */
#define TEXTLCD_GATHER_MS	10

/* The pause between tries outlasts a controller's reset, in case the power dipped. */
#define TEXTLCD_TRIES		3
#define TEXTLCD_RETRY_MS	50
/* The extra tries after -EMSGSIZE, enough to go from the longest transfer to the shortest */
#define TEXTLCD_SHORTER_TRIES	16

#define TEXTLCD_MIN_BACKOFF_MS	250
#define TEXTLCD_MAX_BACKOFF_MS	4000

/* A repair may come this fraction of its interval early, to share another timer's wake-up. */
#define TEXTLCD_REPAIR_SLACK	16

static struct workqueue_struct *textlcd_workqueue;

static ktime_t textlcd_repair_window(const struct textlcd *lcd)
{
	return ktime_sub_ms(lcd->worker.repair_at, lcd->repair_ms / TEXTLCD_REPAIR_SLACK);
}

/*
 * A fault must be gone within one interval, so the next repair has to end by then. However
 * short the interval is, half of it is left free of repairs.
 */
static void textlcd_plan_repair(struct textlcd *lcd, ktime_t began, ktime_t ends)
{
	ktime_t needs = ktime_add(ktime_sub(ends, began), textlcd_panel_repair_margin(&lcd->panel));
	ktime_t latest = ktime_sub(ktime_add_ms(began, lcd->repair_ms), needs);

	lcd->worker.repair_at = max(latest, ktime_add_ms(ends, lcd->repair_ms / 2));
}

static ktime_t textlcd_marquee_due(const struct textlcd *lcd)
{
	return max(textlcd_messages_deadline(lcd), textlcd_share_rest_until(&lcd->share));
}

static void textlcd_set_timer(struct textlcd *lcd)
{
	struct textlcd_worker *worker = &lcd->worker;
	ktime_t latest, earliest = TEXTLCD_NEVER;

	/* While a frame is being gathered, the timer is set for its end. */
	if (lcd->state != TEXTLCD_RUNNING || worker->gather_until != TEXTLCD_NEVER)
		return;

	latest = min(textlcd_marquee_due(lcd), textlcd_backlight_deadline(lcd));
	if (lcd->contrast.pending)
		latest = min(latest, lcd->wire->contrast_ready);

	if (!textlcd_online(lcd)) {
		latest = min(latest, ktime_add_ms(worker->tried_at, worker->backoff_ms));
	} else if (lcd->panel.unfinished) {
		latest = min(latest, lcd->panel.settled);
	} else if (lcd->repair_ms) {
		latest = min(latest, worker->repair_at);
		earliest = textlcd_repair_window(lcd);
	}
	earliest = min(earliest, latest);

	if (latest == TEXTLCD_NEVER)
		hrtimer_cancel(&worker->timer);
	else
		hrtimer_start_range_ns(&worker->timer, earliest, latest - earliest,
				       HRTIMER_MODE_ABS);
}

static void textlcd_announce(struct textlcd *lcd, int error)
{
	char *env[2] = { error ? "STATUS=offline" : "STATUS=online" };
	bool on_i2c = IS_REACHABLE(CONFIG_I2C) && i2c_verify_client(lcd->wire->dev);
	const char *location = lcd->wire->location;

	if (__ratelimit(&lcd->worker.log_limit)) {
		if (error)
			dev_warn(lcd->wire->dev, "%s is offline: cannot reach %s (%pe); still trying%s\n",
				 dev_name(&lcd->dev), location ?: "the panel", ERR_PTR(error),
				 on_i2c ? ". If the address is wrong, run 'lcdctl detect'" : "");
		else
			dev_info(lcd->wire->dev, "%s is back online\n", dev_name(&lcd->dev));
	}

	if (lcd->published) {
		sysfs_notify(&lcd->dev.kobj, NULL, "status");
		kobject_uevent_env(&lcd->dev.kobj, KOBJ_CHANGE, env);
	}
}

static void textlcd_note_result(struct textlcd *lcd, int error)
{
	struct textlcd_worker *worker = &lcd->worker;
	bool was_online = textlcd_online(lcd);
	unsigned int backoff_ms = 0;

	if (error) {
		/* A panel that was out of reach may have lost power, or be another one. */
		textlcd_panel_distrust(&lcd->panel, TEXTLCD_PANEL_COLD);
		backoff_ms = clamp_val(2 * worker->backoff_ms, TEXTLCD_MIN_BACKOFF_MS,
				       TEXTLCD_MAX_BACKOFF_MS);
		worker->tried_at = ktime_get();
	}
	WRITE_ONCE(worker->backoff_ms, backoff_ms);

	if (was_online != textlcd_online(lcd))
		textlcd_announce(lcd, error);
}

/* Copy what the panel should show now. Returns false if the bus should be left alone. */
static bool textlcd_begin_update(struct textlcd *lcd, struct textlcd_view *view,
				 struct textlcd_settings *settings, ktime_t now)
{
	struct textlcd_worker *worker = &lcd->worker;
	bool asked = worker->asked != worker->served;

	textlcd_contrast_admit(lcd, now);

	textlcd_screen_view(&lcd->screen, view);
	bitmap_copy(settings->icons, lcd->icons, TEXTLCD_ICONS);
	settings->rom = lcd->rom;
	settings->brightness = textlcd_backlight_brightness(lcd);
	memcpy(settings->colour, lcd->backlight.colour, sizeof(settings->colour));
	settings->contrast = lcd->contrast.admitted;
	settings->contrast_asked = lcd->contrast.asked;
	if (lcd->state == TEXTLCD_PAUSED) {
		view->style.display = false;
		settings->brightness = 0;
	}

	if (worker->reinit)
		textlcd_panel_distrust(&lcd->panel, TEXTLCD_PANEL_COLD);
	else if (lcd->repair_ms && !ktime_before(now, textlcd_repair_window(lcd)))
		textlcd_panel_distrust(&lcd->panel, lcd->config.full_repair ?
				       TEXTLCD_PANEL_DOUBTED : TEXTLCD_PANEL_STALE);
	worker->reinit = false;
	worker->gather_until = TEXTLCD_NEVER;

	/* A caller that waits for the result shortens the back-off. */
	return textlcd_online(lcd) ||
	       ktime_ms_delta(now, worker->tried_at) >= (asked ? TEXTLCD_MIN_BACKOFF_MS :
								 worker->backoff_ms);
}

static int textlcd_show(struct textlcd *lcd, const struct textlcd_view *view,
			const struct textlcd_settings *settings)
{
	unsigned int tries = textlcd_online(lcd) ? TEXTLCD_TRIES : 1;
	unsigned int shorter_tries = TEXTLCD_SHORTER_TRIES;
	int ret;

	for (;;) {
		ret = textlcd_panel_show(&lcd->panel, view, settings);
		if (!ret)
			return 0;

		if (ret == -EMSGSIZE && shorter_tries) {
			shorter_tries--;
		} else {
			WRITE_ONCE(lcd->worker.errors, lcd->worker.errors + 1);
			if (!--tries)
				return ret;
		}
		msleep(TEXTLCD_RETRY_MS);
	}
}

/* Entered and left with the lock held, which it drops for the bus traffic. */
static void textlcd_update(struct textlcd *lcd)
{
	struct textlcd_worker *worker = &lcd->worker;
	struct textlcd_panel *panel = &lcd->panel;
	unsigned long asked = worker->asked;
	ktime_t began = ktime_get();
	struct textlcd_settings settings;
	struct textlcd_view view;
	bool scrolls, use_bus, whole;
	int ret = 0;

	/* This comes first, so that a marquee's step does not count as a user's change. */
	textlcd_backlight_expire(lcd, began);
	scrolls = !ktime_before(began, textlcd_marquee_due(lcd));
	if (scrolls)
		textlcd_step_messages(lcd, began);
	use_bus = textlcd_begin_update(lcd, &view, &settings, began);
	whole = panel->state != TEXTLCD_PANEL_TRUSTED;

	mutex_unlock(&lcd->lock);
	textlcd_backlight_apply(lcd, settings.brightness, whole);
	textlcd_contrast_apply(lcd, settings.contrast);
	if (use_bus)
		ret = textlcd_show(lcd, &view, &settings);
	mutex_lock(&lcd->lock);

	if (use_bus)
		textlcd_note_result(lcd, ret);
	if (whole)
		textlcd_plan_repair(lcd, began, max(ktime_get(), panel->settled));
	else if (scrolls)
		textlcd_share_charge(&lcd->share, began, max(ktime_get(), lcd->wire->ready));

	WRITE_ONCE(worker->started, true);
	WRITE_ONCE(worker->served, asked);
	wake_up_all(&worker->served_wait);
}

static void textlcd_work(struct work_struct *work)
{
	struct textlcd *lcd = container_of(work, struct textlcd, worker.work);
	struct textlcd_worker *worker = &lcd->worker;

	guard(mutex)(&lcd->lock);

	if (lcd->state != TEXTLCD_RUNNING)
		return;

	/* A frame was begun after this work was queued, and the timer is set for it. */
	if (worker->asked == worker->served && worker->gather_until != TEXTLCD_NEVER &&
	    ktime_before(ktime_get(), worker->gather_until))
		return;

	textlcd_update(lcd);
	textlcd_set_timer(lcd);
}

static enum hrtimer_restart textlcd_timer(struct hrtimer *timer)
{
	struct textlcd_worker *worker = container_of(timer, struct textlcd_worker, timer);

	queue_work(textlcd_workqueue, &worker->work);

	return HRTIMER_NORESTART;
}

/* Send the changes soon, along with any that are made by then. */
void textlcd_changed(struct textlcd *lcd)
{
	struct textlcd_worker *worker = &lcd->worker;

	lockdep_assert_held(&lcd->lock);

	if (lcd->state != TEXTLCD_RUNNING || worker->gather_until != TEXTLCD_NEVER)
		return;

	worker->gather_until = ktime_add_ms(ktime_get(), TEXTLCD_GATHER_MS);
	hrtimer_start(&worker->timer, worker->gather_until, HRTIMER_MODE_ABS);
}

static bool textlcd_served(struct textlcd *lcd, unsigned long ticket)
{
	return (long)(READ_ONCE(lcd->worker.served) - ticket) >= 0;
}

static int __textlcd_sync(struct textlcd *lcd, bool wait_for_resume)
{
	struct textlcd_worker *worker = &lcd->worker;
	enum textlcd_state state;
	unsigned long ticket;

	mutex_lock(&lcd->lock);
	state = lcd->state;
	ticket = ++worker->asked;
	if (state == TEXTLCD_RUNNING)
		queue_work(textlcd_workqueue, &worker->work);
	mutex_unlock(&lcd->lock);

	if (state >= TEXTLCD_HALTED)
		return -ENODEV;
	if (state == TEXTLCD_PAUSED && !wait_for_resume)
		return 0;
	if (wait_event_killable(worker->served_wait, textlcd_served(lcd, ticket)))
		return -EINTR;

	return textlcd_online(lcd) ? 0 : -EIO;
}

/* Send every change so far, and wait until the panel has them or cannot be reached. */
int textlcd_sync(struct textlcd *lcd)
{
	return __textlcd_sync(lcd, true);
}

/* The same, but it does not wait during suspend. The resume sends the changes. */
int textlcd_sync_unless_suspended(struct textlcd *lcd)
{
	return __textlcd_sync(lcd, false);
}

/* Wait for the first update only. A later sync would send half of a frame. */
int textlcd_wait_started(struct textlcd *lcd)
{
	if (!READ_ONCE(lcd->worker.started))
		return textlcd_sync(lcd);

	return textlcd_online(lcd) ? 0 : -EIO;
}

void textlcd_set_repair_interval(struct textlcd *lcd, unsigned int ms)
{
	ktime_t now = ktime_get();

	lockdep_assert_held(&lcd->lock);

	lcd->repair_ms = ms;
	textlcd_plan_repair(lcd, now, now);
	textlcd_changed(lcd);
}

void textlcd_worker_init(struct textlcd *lcd)
{
	struct textlcd_worker *worker = &lcd->worker;

	INIT_WORK(&worker->work, textlcd_work);
	hrtimer_setup(&worker->timer, textlcd_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	init_waitqueue_head(&worker->served_wait);
	ratelimit_state_init(&worker->log_limit, 60 * HZ, DEFAULT_RATELIMIT_BURST);
	ratelimit_set_flags(&worker->log_limit, RATELIMIT_MSG_ON_RELEASE);
	lcd->state = TEXTLCD_PAUSED;
}

/* Bring the panel up from cold, without making the caller wait for it. */
void textlcd_worker_start(struct textlcd *lcd)
{
	guard(mutex)(&lcd->lock);

	if (lcd->state != TEXTLCD_PAUSED)
		return;

	lcd->state = TEXTLCD_RUNNING;
	lcd->worker.reinit = true;
	lcd->worker.gather_until = TEXTLCD_NEVER;
	queue_work(textlcd_workqueue, &lcd->worker.work);
}

/* Leave the worker idle in @state, after one last update that loses nothing unsent. */
void textlcd_worker_stop(struct textlcd *lcd, enum textlcd_state state)
{
	bool was_running;

	mutex_lock(&lcd->lock);
	was_running = lcd->state == TEXTLCD_RUNNING;
	lcd->state = max(lcd->state, state);
	mutex_unlock(&lcd->lock);

	hrtimer_cancel(&lcd->worker.timer);
	cancel_work_sync(&lcd->worker.work);

	guard(mutex)(&lcd->lock);

	if (was_running) {
		if (state == TEXTLCD_HALTED)
			textlcd_write_farewell(lcd);
		textlcd_update(lcd);
	} else if (state != TEXTLCD_PAUSED) {
		WRITE_ONCE(lcd->worker.served, lcd->worker.asked);
		wake_up_all(&lcd->worker.served_wait);
	}
}

/* The workqueue is unbound, so that a slow panel delays neither other panels nor per-CPU work. */
int textlcd_workqueue_create(void)
{
	textlcd_workqueue = alloc_workqueue("textlcd", WQ_UNBOUND, 0);

	return textlcd_workqueue ? 0 : -ENOMEM;
}

void textlcd_workqueue_destroy(void)
{
	destroy_workqueue(textlcd_workqueue);
}
