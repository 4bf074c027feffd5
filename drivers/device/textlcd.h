/* SPDX-License-Identifier: GPL-2.0 */
/* The state of one display, which the files in this folder share */

#ifndef TEXTLCD_H
#define TEXTLCD_H

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/ratelimit_types.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include <textlcd/backend.h>

#include "../text/marquee.h"
#include "../text/screen.h"
#include "config.h"
#include "panel.h"

#define TEXTLCD_NEVER		KTIME_MAX
#define TEXTLCD_MAX_TIMEOUT_MS	(24 * 60 * 60 * MSEC_PER_SEC)
#define TEXTLCD_MINORS		((int)MINORMASK + 1)

struct textlcd_keys;

enum textlcd_state {
	TEXTLCD_RUNNING,
	TEXTLCD_PAUSED,		/* not started yet, or suspended */
	TEXTLCD_HALTED,		/* the farewell is on the glass */
	TEXTLCD_GONE,		/* unbound; only open files are left */
};

/**
 * struct textlcd_worker - decides when the panel is brought up to date
 * @work: makes one update
 * @timer: set for the earliest of the deadlines below, and of the display's own
 * @served_wait: woken when @served moves
 * @asked: counts the callers of textlcd_sync()
 * @served: how many of them have had an update that began after they asked
 * @gather_until: when the first change that has not been sent is due
 * @repair_at: when the next repair is due
 * @tried_at: when the bus was last tried, while offline
 * @backoff_ms: from then until the next try; 0 while online
 * @errors: failed transfers; counted without the lock
 * @started: the first update has been made
 * @reinit: the init sequence has been asked for again
 * @log_limit: limits the log lines about going offline and coming back
 */
struct textlcd_worker {
	struct work_struct work;
	struct hrtimer timer;
	wait_queue_head_t served_wait;
	unsigned long asked;
	unsigned long served;
	ktime_t gather_until;
	ktime_t repair_at;
	ktime_t tried_at;
	unsigned int backoff_ms;
	unsigned long errors;
	bool started;
	bool reinit;
	struct ratelimit_state log_limit;
};

/**
 * struct textlcd_backlight - the backlight and its outputs
 * @device: the display's own device in the backlight class, or NULL
 * @external: another driver's backlight that the node points to, or NULL
 * @gpio: the line that switches the light, or NULL
 * @gpio_failed: setting @gpio failed, so the next update tries again; only the worker uses it
 * @power: bl_power of @device
 * @standby: an escape set @power, and not a user of @device
 * @on: the light is switched on; a copy of the screen's flag
 * @level: the brightness while it is on
 * @colour: each channel's level while it is on
 * @flash_until: the end of a flash, or TEXTLCD_NEVER
 * @applied: how @gpio and @external were set, or -1 to set them again; atomic
 */
struct textlcd_backlight {
	struct backlight_device *device;
	struct backlight_device *external;
	struct gpio_desc *gpio;
	bool gpio_failed;
	int power;
	bool standby;
	bool on;
	unsigned int level;
	u8 colour[TEXTLCD_CHANNELS];
	ktime_t flash_until;
	int applied;
};

/* What restarts the backlight's timeout, beside a key and switching the light on */
enum textlcd_wake {
	TEXTLCD_WAKE_WRITE,	/* any write */
	TEXTLCD_WAKE_CHANGE,	/* a write that changes the picture */
	TEXTLCD_WAKE_KEY,	/* nothing else */
};

/**
 * struct textlcd_timeout - switches the backlight off while nobody uses the display
 * @ms: its length; 0 means that there is no timeout
 * @wake: what restarts it
 * @expires_at: when it runs out, or TEXTLCD_NEVER
 * @expired: it has run out, so the light is off
 * @edited: a user has edited the screen since the last update; only for TEXTLCD_WAKE_CHANGE
 * @hash_before: the hash of the picture before the first of those edits
 */
struct textlcd_timeout {
	u32 ms;
	enum textlcd_wake wake;
	ktime_t expires_at;
	bool expired;
	bool edited;
	u32 hash_before;
};

/**
 * struct textlcd_contrast - the contrast
 * @pwm: the output that sets it, or NULL
 * @pwm_failed: a failure of @pwm has been logged; only the worker uses it
 * @max: its largest value; 0 if the hardware has none
 * @value: what sysfs shows, or -1 for the hardware's own
 * @pending: @value is newer than @admitted
 * @admitted: the value that the worker sends to the hardware
 * @asked: a user chose @admitted
 */
struct textlcd_contrast {
	struct pwm_device *pwm;
	bool pwm_failed;
	unsigned int max;
	int value;
	bool pending;
	int admitted;
	bool asked;
};

/**
 * struct textlcd_message - a line that was written to a row's message file
 * @text: as it was written; it lies after @cell in the same allocation
 * @len: bytes in @text
 * @marquee: shows @cell
 * @cell: the text, decoded
 */
struct textlcd_message {
	char *text;
	size_t len;
	struct textlcd_marquee marquee;
	u32 cell[];
};

/**
 * struct textlcd_line - the state behind one row's linedisp directory
 * @message: what it shows, or NULL
 * @window: the cells that a message takes
 * @step_ms: the time between two steps of a marquee; 0 holds it still
 * @pause_ms: added to @step_ms while the message's start is in the first cell
 * @step_at: when the next step is due
 */
struct textlcd_line {
	struct textlcd_message *message;
	struct textlcd_window window;
	unsigned int step_ms;
	unsigned int pause_ms;
	ktime_t step_at;
};

/**
 * struct textlcd_share - what marquees have taken of a display's bus
 * @entry: in the list of all displays, whose lock guards the times below
 * @bus: the device of the bus, which is only compared to find displays that share it
 * @charged_until: the end of the last step on that bus
 * @rest_until: no marquee on it steps before this
 */
struct textlcd_share {
	struct list_head entry;
	const struct device *bus;
	ktime_t charged_until;
	ktime_t rest_until;
};

/**
 * struct textlcd - one display
 * @dev: lcdN in the class. It owns this structure, which open files keep alive.
 * @cdev: /dev/lcdN
 * @groups: the sysfs files of @dev
 * @reboot: writes the farewell
 * @wire: the wire. It goes away with the device that was probed.
 * @config: the node's properties
 * @supply: the panel's regulator, or NULL
 * @powered: @supply is enabled
 * @panel: the hardware, which only the worker touches
 * @keys: the board's keys, or NULL
 * @share: the marquees' share of the bus
 * @lock: Guards whatever changes below. It is never held during bus traffic.
 * @state: whether the worker may run
 * @published: @dev is in sysfs
 * @screen: what the display should show
 * @greeting: @screen still holds the greeting
 * @encoding_hinted: a hint about bytes that show as ROM codes has been logged
 * @rom: the panel's character ROM
 * @icons: the segments that are lit
 * @repair_ms: the repair interval
 * @farewell: replaces the one in @config, or NULL
 * @line: each row's message
 * @backlight: the backlight
 * @timeout: the backlight's timeout
 * @contrast: the contrast
 * @worker: the deadlines of the updates
 */
struct textlcd {
	struct device dev;
	struct cdev cdev;
	const struct attribute_group *groups[TEXTLCD_MAX_ROWS + 5];
	struct notifier_block reboot;
	struct textlcd_wire *wire;
	struct textlcd_config config;
	struct regulator *supply;
	bool powered;
	struct textlcd_panel panel;
	struct textlcd_keys *keys;
	struct textlcd_share share;

	struct mutex lock; /* guards the members below */
	enum textlcd_state state;
	bool published;
	struct textlcd_screen screen;
	bool greeting;
	bool encoding_hinted;
	const struct textlcd_rom *rom;
	DECLARE_BITMAP(icons, TEXTLCD_ICONS);
	unsigned int repair_ms;
	char *farewell;
	struct textlcd_line line[TEXTLCD_MAX_ROWS];
	struct textlcd_backlight backlight;
	struct textlcd_timeout timeout;
	struct textlcd_contrast contrast;
	struct textlcd_worker worker;
};

static inline struct textlcd *to_textlcd(struct device *dev)
{
	return container_of(dev, struct textlcd, dev);
}

static inline bool textlcd_online(const struct textlcd *lcd)
{
	return !READ_ONCE(lcd->worker.backoff_ms);
}

static inline unsigned int textlcd_max_brightness(const struct textlcd *lcd)
{
	return lcd->wire->max_brightness ?: 1;
}

/*
 * systemd-backlight saves brightness or actual_brightness, and restores a 0 as
 * barely lit. So a backlight that has levels keeps both while it is switched off.
 */
static inline bool textlcd_keeps_level(const struct backlight_properties *props)
{
	return props->max_brightness > 1;
}

/* Calls go one way: each file below calls only those that come after it. */

/* new-display.c */
int textlcd_new_display_register(void);
void textlcd_new_display_unregister(void);

/* device.c */
int textlcd_class_register(void);
void textlcd_class_unregister(void);

/* number.c */
int devm_textlcd_number_get(struct textlcd_wire *wire);

/* chardev.c, sysfs.c, timeout-sysfs.c, linedisp.c, backlight-class.c, colour.c and keys.c */
extern const struct file_operations textlcd_fops;
extern const struct attribute_group textlcd_group;
extern const struct attribute_group textlcd_timeout_group;
extern const struct attribute_group textlcd_message_group;
extern const struct attribute_group textlcd_linedisp_groups[TEXTLCD_MAX_ROWS];
void textlcd_linedisp_init(void);
int devm_textlcd_linedisp_link(struct textlcd *lcd);
int devm_textlcd_backlight_register(struct textlcd *lcd);
int devm_textlcd_colour_register(struct textlcd *lcd);
int devm_textlcd_keys_get(struct textlcd *lcd);
int devm_textlcd_keys_register(struct textlcd *lcd);
void textlcd_keys_start(struct textlcd_keys *keys);

/* worker.c */
int textlcd_workqueue_create(void);
void textlcd_workqueue_destroy(void);
void textlcd_worker_init(struct textlcd *lcd);
void textlcd_worker_start(struct textlcd *lcd);
void textlcd_worker_stop(struct textlcd *lcd, enum textlcd_state state);
void textlcd_changed(struct textlcd *lcd);
int textlcd_sync(struct textlcd *lcd);
int textlcd_sync_unless_suspended(struct textlcd *lcd);
int textlcd_wait_started(struct textlcd *lcd);
void textlcd_set_repair_interval(struct textlcd *lcd, unsigned int ms);

/* content.c */
void textlcd_content_init(struct textlcd *lcd);
void textlcd_load_code_page(struct textlcd *lcd);
void textlcd_edit_begin(struct textlcd *lcd);
void textlcd_edit_end(struct textlcd *lcd);
void textlcd_write_farewell(struct textlcd *lcd);

/* messages.c */
void textlcd_messages_init(struct textlcd *lcd);
void textlcd_messages_free(struct textlcd *lcd);
struct textlcd_message *textlcd_message_new(const char *text, size_t len);
void textlcd_plan_step(struct textlcd_line *line, ktime_t since);
void textlcd_start_message(struct textlcd *lcd, struct textlcd_line *line);
void textlcd_end_touched_messages(struct textlcd *lcd);
void textlcd_step_messages(struct textlcd *lcd, ktime_t now);
ktime_t textlcd_messages_deadline(const struct textlcd *lcd);

/* share.c */
int devm_textlcd_share_join(struct textlcd_share *share, struct device *dev);
void textlcd_share_charge(const struct textlcd_share *sender, ktime_t began, ktime_t ended);
ktime_t textlcd_share_rest_until(const struct textlcd_share *share);

/* backlight.c */
int devm_textlcd_backlight_get(struct textlcd *lcd);
void textlcd_backlight_publish(struct textlcd_backlight *backlight,
			       struct backlight_properties *props);
void textlcd_backlight_follow_screen(struct textlcd *lcd);
ktime_t textlcd_backlight_deadline(const struct textlcd *lcd);
void textlcd_backlight_expire(struct textlcd *lcd, ktime_t now);
unsigned int textlcd_backlight_brightness(const struct textlcd *lcd);
void textlcd_backlight_apply(struct textlcd *lcd, unsigned int brightness, bool repair);

/* timeout.c */
int textlcd_timeout_read(struct textlcd_timeout *timeout, struct device *dev);
const char *textlcd_wake_name(enum textlcd_wake wake);
int textlcd_parse_wake(const char *name);
bool textlcd_timeout_restart(struct textlcd_timeout *timeout);
void textlcd_timeout_note_edit(struct textlcd_timeout *timeout,
			       const struct textlcd_screen *screen);
void textlcd_timeout_update(struct textlcd_timeout *timeout, const struct textlcd_screen *screen,
			    ktime_t now);

/* contrast.c */
int devm_textlcd_contrast_get(struct textlcd *lcd);
void textlcd_contrast_admit(struct textlcd *lcd, ktime_t now);
void textlcd_contrast_apply(struct textlcd *lcd, int value);
void textlcd_contrast_off(struct textlcd *lcd);
void textlcd_contrast_ground(struct textlcd *lcd);

#endif
