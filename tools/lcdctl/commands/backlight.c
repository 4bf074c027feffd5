// SPDX-License-Identifier: GPL-2.0
/* lcdctl backlight. */

#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "../argument.h"
#include "../colour.h"
#include "../display.h"
#include "commands.h"

#define FILE_SIZE	96

/* A device in the backlight or the LED class */
struct lamp {
	const struct display *lcd;
	char directory[64];	/* from the display's own */
	int max;		/* 0 if there is no such device */
};

/* The backlight device switches the light. Where there is an LED, that colours and dims it. */
struct light {
	const struct display *lcd;
	struct lamp power;
	struct lamp led;
};

static bool lamp_try_get(const struct lamp *lamp, const char *name, char value[VALUE_SIZE])
{
	char file[FILE_SIZE];

	snprintf(file, sizeof(file), "%s/%s", lamp->directory, name);
	return display_get(lamp->lcd, file, value);
}

static void lamp_get(const struct lamp *lamp, const char *name, char value[VALUE_SIZE])
{
	if (lamp_try_get(lamp, name, value))
		return;
	errno = ENODEV;
	display_fail(lamp->lcd, name);
}

static int lamp_number(const struct lamp *lamp, const char *name)
{
	char value[VALUE_SIZE];

	lamp_get(lamp, name, value);
	return atoi(value);
}

static void lamp_set(const struct lamp *lamp, const char *name, const char *value)
{
	char file[FILE_SIZE];

	snprintf(file, sizeof(file), "%s/%s", lamp->directory, name);
	if (!display_try_set(lamp->lcd, file, value))
		display_fail(lamp->lcd, "its backlight");
}

static void lamp_set_brightness(const struct lamp *lamp, int brightness)
{
	char value[VALUE_SIZE];

	snprintf(value, sizeof(value), "%d", brightness);
	lamp_set(lamp, "brightness", value);
}

static struct lamp lamp_find(const struct display *lcd, const char *class, const char *suffix)
{
	struct lamp lamp = { .lcd = lcd };
	char value[VALUE_SIZE];

	snprintf(lamp.directory, sizeof(lamp.directory), "device/%s/%s%s",
		 class, lcd->name, suffix);
	if (lamp_try_get(&lamp, "max_brightness", value))
		lamp.max = atoi(value);
	return lamp;
}

static unsigned int get_colour(const struct lamp *led)
{
	unsigned int intensity[CHANNELS];
	char value[VALUE_SIZE], *next = value;

	lamp_get(led, "multi_intensity", value);
	for (int i = 0; i < CHANNELS; i++)
		intensity[i] = strtoul(next, &next, 10);
	return colour_join(intensity, led->max);
}

static void set_colour(const struct lamp *led, unsigned int colour)
{
	unsigned int intensity[CHANNELS];
	char value[VALUE_SIZE];

	colour_split(colour, led->max, intensity);
	snprintf(value, sizeof(value), "%u %u %u\n", intensity[0], intensity[1], intensity[2]);
	lamp_set(led, "multi_intensity", value);
}

static void switch_by_escape(const struct display *lcd, bool on)
{
	FILE *out = display_begin(lcd);

	fputs(on ? "\033[L+" : "\033[L-", out);
	display_commit(lcd, out);
}

static void switch_light(const struct light *light, bool on)
{
	/* An LED that was left black, or at 0, would keep the light out. */
	if (on && light->led.max) {
		if (!get_colour(&light->led))
			set_colour(&light->led, WHITE);
		if (!lamp_number(&light->led, "brightness"))
			lamp_set_brightness(&light->led, light->led.max);
	}

	/*
	 * An escape keeps a dimmed level, undoes bl_power and reaches another
	 * driver's backlight. It also clears the greeting, so sysfs comes first.
	 */
	if (light->power.max == 1 && !lamp_number(&light->power, "bl_power"))
		lamp_set_brightness(&light->power, on);
	else
		switch_by_escape(light->lcd, on);
}

static const struct lamp *dimmer_of(const struct light *light)
{
	const struct lamp *dimmer = light->led.max ? &light->led : &light->power;

	if (!dimmer->max)
		errx(EXIT_FAILURE,
		     "%s: its backlight is another driver's and takes only on and off here; see /sys/class/backlight",
		     light->lcd->name);
	return dimmer;
}

static void print_state(const struct light *light)
{
	const struct lamp *dimmer = dimmer_of(light);
	int level = lamp_number(dimmer, "brightness");
	bool on = level;

	if (light->power.max)
		on = on && !lamp_number(&light->power, "bl_power") &&
		     lamp_number(&light->power, "actual_brightness");
	if (light->led.max)
		on = on && get_colour(&light->led);

	fputs(on ? "on" : "off", stdout);
	if (dimmer->max > 1)
		printf(" %d/%d", level, dimmer->max);
	if (light->led.max)
		printf(" #%06x", get_colour(&light->led));
	putchar('\n');
}

static void take_level(const struct light *light, const char *text)
{
	const struct lamp *dimmer = dimmer_of(light);
	int level = parse_argument("this backlight's level", text, dimmer->max);

	if (level)
		lamp_set_brightness(dimmer, level);
	if (!level || light->led.max || lamp_number(dimmer, "bl_power"))
		switch_light(light, level);
}

static void take_colour(const struct light *light, const char *text)
{
	unsigned int colour = colour_parse(text);

	if (!light->led.max)
		errx(EXIT_FAILURE, "%s has no colour backlight; try on, off or a level",
		     light->lcd->name);

	/* Black is off, so that "on" brings the last colour back. */
	if (colour)
		set_colour(&light->led, colour);
	switch_light(light, colour);
}

void cmd_backlight(const struct request *req)
{
	struct display lcd = display_find(req->display);
	struct light light = {
		.lcd = &lcd,
		.power = lamp_find(&lcd, "backlight", ""),
		.led = lamp_find(&lcd, "leds", ":rgb:backlight"),
	};
	const char *word = req->args[0];
	char phandle[VALUE_SIZE];

	if (!light.power.max && !light.led.max &&
	    !display_get(&lcd, "device/of_node/backlight", phandle))
		errx(EXIT_FAILURE, "%s has no backlight that the driver can switch", lcd.name);

	if (!word)
		print_state(&light);
	else if (!strcasecmp(word, "on") || !strcasecmp(word, "off"))
		switch_light(&light, !strcasecmp(word, "on"));
	else if (isdigit((unsigned char)*word))
		take_level(&light, word);
	else
		take_colour(&light, word);
}
