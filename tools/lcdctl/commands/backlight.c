// SPDX-License-Identifier: GPL-2.0
/* lcdctl backlight. */

#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "../argument.h"
#include "../colour.h"
#include "../display.h"
#include "../file.h"
#include "commands.h"

/* A device in the backlight or the LED class */
struct lamp {
	const struct display *lcd;
	const char *directory;	/* relative to the display's own */
	int max;		/* 0 if there is no such device */
};

struct light {
	const struct display *lcd;
	/* The display's own backlight device */
	struct lamp power;
	/* The LED that colours and dims the light */
	struct lamp led;
	/* A dimmable backlight of another driver, such as pwm-backlight */
	struct lamp external;
};

static bool lamp_try_get(const struct lamp *lamp, const char *name, char value[VALUE_SIZE])
{
	return display_get(lamp->lcd, format("%s/%s", lamp->directory, name), value);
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

static bool lamp_try_set(const struct lamp *lamp, const char *name, const char *value)
{
	return display_try_set(lamp->lcd, format("%s/%s", lamp->directory, name), value);
}

static void lamp_set(const struct lamp *lamp, const char *name, const char *value)
{
	if (!lamp_try_set(lamp, name, value))
		display_fail(lamp->lcd, "its backlight");
}

static void lamp_set_brightness(const struct lamp *lamp, int brightness)
{
	lamp_set(lamp, "brightness", format("%d", brightness));
}

static struct lamp lamp_at(const struct display *lcd, const char *directory)
{
	struct lamp lamp = { .lcd = lcd, .directory = directory };
	char value[VALUE_SIZE];

	if (lamp_try_get(&lamp, "max_brightness", value))
		lamp.max = atoi(value);
	return lamp;
}

static bool holds_phandle(const char *path, const char *phandle, size_t size)
{
	size_t length;
	char *content = read_file(path, &length);

	return content && length == size && !memcmp(content, phandle, size);
}

/* The node's property "backlight" holds the phandle of the other driver's node. */
static struct lamp find_external(const struct display *lcd)
{
	struct lamp lamp = { };
	glob_t found = { };
	char *phandle;
	size_t size;

	phandle = read_file(format(CLASS_DIR "/%s/device/of_node/backlight", lcd->name), &size);
	if (phandle)
		glob("/sys/class/backlight/*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *path = found.gl_pathv[i];

		if (holds_phandle(format("%s/device/of_node/phandle", path), phandle, size))
			lamp = lamp_at(lcd, format("subsystem/../backlight/%s", basename(path)));
	}
	globfree(&found);
	return lamp.max > 1 ? lamp : (struct lamp){ };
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

static bool switch_by_sysfs(const struct lamp *power, bool on)
{
	if (lamp_try_set(power, "brightness", on ? "1" : "0"))
		return true;
	if (errno != EROFS)
		display_fail(power->lcd, "its backlight");
	return false;
}

static void switch_light(const struct light *light, bool on)
{
	const struct lamp *power = &light->power;

	/* A lamp that was left black, or at 0, would keep the light out. */
	if (on && light->led.max) {
		if (!get_colour(&light->led))
			set_colour(&light->led, WHITE);
		if (!lamp_number(&light->led, "brightness"))
			lamp_set_brightness(&light->led, light->led.max);
	}
	if (on && light->external.max && !lamp_number(&light->external, "brightness"))
		lamp_set_brightness(&light->external, light->external.max);

	/*
	 * An escape keeps a dimmed level, undoes bl_power, reaches another driver's
	 * backlight and needs no sysfs. It also clears the greeting, so sysfs comes first.
	 */
	if (power->max != 1 || light->external.max || lamp_number(power, "bl_power") ||
	    !switch_by_sysfs(power, on))
		switch_by_escape(light->lcd, on);
}

static const struct lamp *dimmer_of(const struct light *light)
{
	const struct lamp *dimmer = &light->power;

	if (light->led.max)
		dimmer = &light->led;
	else if (light->external.max)
		dimmer = &light->external;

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
	if (light->external.max)
		on = on && !lamp_number(&light->external, "bl_power");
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
	if (!level || dimmer != &light->power || lamp_number(dimmer, "bl_power"))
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
		.power = lamp_at(&lcd, format("device/backlight/%s", lcd.name)),
		.led = lamp_at(&lcd, format("device/leds/%s:rgb:backlight", lcd.name)),
		.external = find_external(&lcd),
	};
	const char *word = req->args[0];
	char timeout[VALUE_SIZE];

	/* The driver offers a timeout for every kind of backlight. */
	if (!display_get(&lcd, "backlight_timeout_ms", timeout))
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
