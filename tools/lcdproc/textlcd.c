// SPDX-License-Identifier: GPL-2.0
/* What LCDd calls. Only the names that begin with textlcd_, and four variables, are exported. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "charset.h"
#include "digits.h"
#include "display.h"
#include "lcd.h"
#include "report.h"

/* About a second, at LCDd's usual rate */
#define CHECK_FRAMES	8

struct state {
	struct display display;
	struct charset charset;
	struct frame frame;
	struct packet sent;
	unsigned int frames;
	bool failing;
	bool lit;
	int sent_light;		/* by an escape; -1 if none has gone */
	int brightness[2];	/* promille, when off and when on */
	int contrast;		/* promille; -1 leaves it alone */
};

char *api_version = API_VERSION;
int stay_in_foreground;
int supports_multiple = 1;
char *symbol_prefix = "textlcd_";

static struct state *state_of(struct lcd_logical_driver *driver)
{
	return driver->private_data;
}

static struct frame *frame_of(struct lcd_logical_driver *driver)
{
	return &state_of(driver)->frame;
}

static int read_option(struct lcd_logical_driver *driver, const char *key, int max,
		       int fallback, int *value)
{
	const char *text = driver->config_get_string(driver->name, key, 0, NULL);
	char *end;
	long number;

	*value = fallback;
	if (!text)
		return 0;

	number = strtol(text, &end, 10);
	if (end == text || *end || number < 0 || number > max) {
		report(RPT_ERR, "%s: %s is '%s', but must be from 0 to %d",
		       driver->name, key, text, max);
		return -1;
	}
	*value = number;

	return 0;
}

static int read_charset(struct lcd_logical_driver *driver, struct charset *charset)
{
	const char *name = driver->config_get_string(driver->name, "Charset", 0, "Latin-1");

	if (!charset_open(charset, name))
		return 0;

	report(RPT_ERR, "%s: Charset is '%s'; try Latin-1, UTF-8, cp1251 or koi8-r",
	       driver->name, name);
	return -1;
}

static int read_options(struct lcd_logical_driver *driver, struct state *state)
{
	snprintf(state->display.device, sizeof(state->display.device), "%s",
		 driver->config_get_string(driver->name, "Device", 0, "/dev/lcd0"));

	return read_option(driver, "Brightness", 1000, 1000, &state->brightness[true]) ||
	       read_option(driver, "OffBrightness", 1000, 0, &state->brightness[false]) ||
	       read_option(driver, "Contrast", 1000, -1, &state->contrast) ||
	       read_charset(driver, &state->charset);
}

int textlcd_init(struct lcd_logical_driver *driver)
{
	struct state *state = calloc(1, sizeof(*state));

	if (!state) {
		report(RPT_ERR, "%s: out of memory", driver->name);
		return -1;
	}
	if (read_options(driver, state))
		goto free_state;
	if (display_open(&state->display)) {
		report(RPT_ERR, "%s: %s", driver->name, state->display.error);
		goto free_state;
	}

	state->frame.columns = state->display.columns;
	state->frame.rows = state->display.rows;
	state->frame.slots = state->display.slots;
	frame_clear(&state->frame);
	state->lit = true;
	state->sent_light = -1;

	/* LCDd's menu has a slider for each of these that it finds. */
	if (!state->display.contrast.max)
		driver->get_contrast = NULL;
	if (state->display.brightness.max < 2)
		driver->get_brightness = NULL;

	return driver->store_private_ptr(driver, state);

free_state:
	charset_close(&state->charset);
	free(state);
	return -1;
}

void textlcd_close(struct lcd_logical_driver *driver)
{
	struct state *state = state_of(driver);

	if (state) {
		display_close(&state->display);
		charset_close(&state->charset);
	}
	free(state);
	driver->store_private_ptr(driver, NULL);
}

static int send_frame(struct state *state)
{
	struct display *display = &state->display;
	int promille = state->brightness[state->lit];
	int light = promille > 0;
	struct packet packet;
	bool switches;

	/* It is rounded up, so that a dim light is not a dark one. */
	if (light || !display->external_light)
		knob_set(&display->brightness, (promille * display->brightness.max + 999) / 1000);
	if (state->contrast >= 0)
		knob_set(&display->contrast,
			 (state->contrast * display->contrast.max + 500) / 1000);

	/* Only the escapes switch a backlight that belongs to another driver. */
	switches = (display->external_light || !display->brightness.max) &&
		   light != state->sent_light;

	/* Even a write that changes nothing would hold off backlight_timeout_ms. */
	packet_make(&packet, &state->frame);
	if (!switches && packet.len == state->sent.len &&
	    !memcmp(packet.byte, state->sent.byte, packet.len))
		return 0;

	state->sent = packet;
	state->sent_light = light;
	if (switches)
		packet_escape(&packet, light ? "L+" : "L-");

	return display_check_encoding(display) ?: display_write(display, &packet);
}

/* A display that has gone, or changed its encoding, is tried again until it will do. */
void textlcd_flush(struct lcd_logical_driver *driver)
{
	struct state *state = state_of(driver);
	struct display *display = &state->display;
	char before[sizeof(display->error)];

	if (state->failing) {
		if (++state->frames % CHECK_FRAMES)
			return;

		memcpy(before, display->error, sizeof(before));
		if (display->fd < 0 ? display_open(display) : display_check_encoding(display)) {
			if (strcmp(before, display->error))
				report(RPT_ERR, "%s: %s", driver->name, display->error);
			return;
		}
		report(RPT_WARNING, "%s: %s works again", driver->name, display->device);
		state->sent.len = 0;
		state->sent_light = -1;
	}

	state->failing = send_frame(state);
	if (state->failing)
		report(RPT_ERR, "%s: %s", driver->name, display->error);
}

int textlcd_width(struct lcd_logical_driver *driver)
{
	return frame_of(driver)->columns;
}

int textlcd_height(struct lcd_logical_driver *driver)
{
	return frame_of(driver)->rows;
}

int textlcd_cellwidth(struct lcd_logical_driver *driver)
{
	return CELL_WIDTH;
}

int textlcd_cellheight(struct lcd_logical_driver *driver)
{
	return CELL_HEIGHT;
}

void textlcd_clear(struct lcd_logical_driver *driver)
{
	frame_clear(frame_of(driver));
}

void textlcd_string(struct lcd_logical_driver *driver, int x, int y, const char *text)
{
	charset_draw(&state_of(driver)->charset, frame_of(driver), x, y, text, strlen(text));
}

void textlcd_chr(struct lcd_logical_driver *driver, int x, int y, char ch)
{
	charset_draw(&state_of(driver)->charset, frame_of(driver), x, y, &ch, 1);
}

void textlcd_hbar(struct lcd_logical_driver *driver, int x, int y, int cells,
		  int promille, int pattern)
{
	frame_hbar(frame_of(driver), x, y, cells, promille);
}

void textlcd_vbar(struct lcd_logical_driver *driver, int x, int y, int cells,
		  int promille, int pattern)
{
	frame_vbar(frame_of(driver), x, y, cells, promille);
}

void textlcd_num(struct lcd_logical_driver *driver, int x, int digit)
{
	digits_draw(frame_of(driver), x, digit);
}

/* LCDd makes the heartbeat of these too. */
int textlcd_icon(struct lcd_logical_driver *driver, int x, int y, int icon)
{
	return frame_icon(frame_of(driver), x, y, icon);
}

void textlcd_cursor(struct lcd_logical_driver *driver, int x, int y, int type)
{
	struct frame *frame = frame_of(driver);

	frame->cursor_x = x;
	frame->cursor_y = y;
	frame->cursor = type;
}

void textlcd_backlight(struct lcd_logical_driver *driver, int on)
{
	state_of(driver)->lit = on;
}

int textlcd_get_brightness(struct lcd_logical_driver *driver, int on)
{
	return state_of(driver)->brightness[!!on];
}

void textlcd_set_brightness(struct lcd_logical_driver *driver, int on, int promille)
{
	if (promille >= 0 && promille <= 1000)
		state_of(driver)->brightness[!!on] = promille;
}

int textlcd_get_contrast(struct lcd_logical_driver *driver)
{
	const struct state *state = state_of(driver);
	const struct display *display = &state->display;

	if (state->contrast >= 0)
		return state->contrast;
	if (display->first_contrast < 0 || !display->contrast.max)
		return 500;

	return display->first_contrast * 1000 / display->contrast.max;
}

void textlcd_set_contrast(struct lcd_logical_driver *driver, int promille)
{
	if (promille >= 0 && promille <= 1000)
		state_of(driver)->contrast = promille;
}

const char *textlcd_get_info(struct lcd_logical_driver *driver)
{
	return "textlcd character display";
}
