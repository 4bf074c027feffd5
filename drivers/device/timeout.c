// SPDX-License-Identifier: GPL-2.0
/* The backlight's timeout, and what restarts it */

#include <linux/jhash.h>

#include <textlcd/parse.h>

#include "textlcd.h"

static const char *const textlcd_wake_names[] = {
	[TEXTLCD_WAKE_WRITE]	= "write",
	[TEXTLCD_WAKE_CHANGE]	= "change",
	[TEXTLCD_WAKE_KEY]	= "key",
};

const char *textlcd_wake_name(enum textlcd_wake wake)
{
	return textlcd_wake_names[wake];
}

int textlcd_parse_wake(const char *name)
{
	return textlcd_parse_name(name, textlcd_wake_names, ARRAY_SIZE(textlcd_wake_names));
}

/* Returns true if the timeout had expired, so that the light comes back on. */
bool textlcd_timeout_restart(struct textlcd_timeout *timeout)
{
	bool had_expired = timeout->expired;

	timeout->expired = false;
	timeout->expires_at = timeout->ms ? ktime_add_ms(ktime_get(), timeout->ms) : TEXTLCD_NEVER;

	return had_expired;
}

/* Two screens that look the same have the same hash. */
static u32 textlcd_picture_hash(const struct textlcd_screen *screen)
{
	struct textlcd_view view;
	u32 hash = 0;

	textlcd_screen_view(screen, &view);
	if (view.style.cursor || view.style.blink)
		hash = view.cursor + 1;
	hash = jhash(&view.style, sizeof(view.style), hash);

	return jhash2(view.cell, textlcd_cells(screen->geometry), hash);
}

/* A user is about to edit @screen. */
void textlcd_timeout_note_edit(struct textlcd_timeout *timeout, const struct textlcd_screen *screen)
{
	if (timeout->wake == TEXTLCD_WAKE_WRITE) {
		textlcd_timeout_restart(timeout);
	} else if (timeout->wake == TEXTLCD_WAKE_CHANGE && !timeout->edited) {
		timeout->edited = true;
		timeout->hash_before = textlcd_picture_hash(screen);
	}
}

/*
 * Called as each update begins. The edits since the last one are judged together,
 * because a shell clears and redraws an unchanged screen in several writes.
 */
void textlcd_timeout_update(struct textlcd_timeout *timeout, const struct textlcd_screen *screen,
			    ktime_t now)
{
	if (timeout->edited && textlcd_picture_hash(screen) != timeout->hash_before)
		textlcd_timeout_restart(timeout);
	timeout->edited = false;

	if (!ktime_before(now, timeout->expires_at)) {
		timeout->expires_at = TEXTLCD_NEVER;
		timeout->expired = true;
	}
}

int textlcd_timeout_read(struct textlcd_timeout *timeout, struct device *dev)
{
	const char *property = "textlcd,backlight-wake", *name = "write";
	int ret;

	ret = textlcd_read_property(dev, "textlcd,backlight-timeout-ms", 0, TEXTLCD_MAX_TIMEOUT_MS,
				    &timeout->ms);
	if (ret)
		return ret;

	ret = textlcd_read_text(dev, property, &name);
	if (ret)
		return ret;

	ret = textlcd_parse_wake(name);
	if (ret < 0)
		return dev_err_probe(dev, ret, "%s is \"%s\"; it must be write, change or key\n",
				     property, name);

	timeout->wake = ret;
	textlcd_timeout_restart(timeout);

	return 0;
}
