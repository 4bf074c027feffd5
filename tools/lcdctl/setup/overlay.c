// SPDX-License-Identifier: GPL-2.0
/* From a description to an overlay and its parameters, and back. */

#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../detect/board.h"
#include "../detect/pin-map.h"
#include "../file.h"
#include "../lcdctl.h"
#include "../system.h"
#include "overlay.h"

/* The firmware ignores the rest of a longer line. */
#define MAX_LINE	98

static const struct {
	const char *property;
	const char *parameter;
	/* What the overlay has without it, if that is a number */
	int usual;
} parameters[] = {
	{ "display-width-chars", "display_width", USUAL_COLUMNS },
	{ "display-height-chars", "display_height", USUAL_ROWS },
	{ "textlcd,backlight-active-low", "bl_active_low", 0 },
	{ "textlcd,clear-time-us", "clear_time_us", 0 },
	{ "textlcd,contrast", "contrast", 0 },
	{ "textlcd,controller", "controller", 0 },
	{ "textlcd,follower-ratio", "follower_ratio", 0 },
	{ "textlcd,rom", "rom", 0 },
	{ "label", "label", 0 },
	{ "textlcd,backlight-timeout-ms", "backlight_timeout_ms", 0 },
	{ "textlcd,backlight-wake", "backlight_wake", 0 },
	{ "textlcd,encoding", "encoding", 0 },
	{ "textlcd,exec-time-us", "exec_time_us", 0 },
	{ "textlcd,greeting", "greeting", 0 },
	{ "textlcd,mode", "mode", 0 },
	{ "textlcd,repair-interval-ms", "repair_interval_ms", 0 },
};

/* Each of these takes what it has said out of @rest. */

static const char *say_pin_map(struct description *rest, enum expander_chip chip)
{
	static const char *const names[SIGNALS] = {
		"rs", "rw", "en", "bl", "d4", "d5", "d6", "d7"
	};
	bool active_low = description_get(rest, "textlcd,backlight-active-low");
	char *cells = (char *)description_get(rest, "textlcd,pin-map");
	const struct known_map *usual;
	const char *words = "";
	struct pin_map map;

	if (!cells)
		return words;
	for (int signal = 0; signal < SIGNALS; signal++)
		map.pin[signal] = strtol(cells + !!signal, &cells, 0);
	description_unset(rest, "textlcd,pin-map");

	usual = first_known_map(chip);
	for (const struct known_map *known = usual; known->chip == chip; known++) {
		if (known->parameter && known->backlight_active_low == active_low &&
		    !memcmp(&known->map, &map, sizeof(map))) {
			description_unset(rest, "textlcd,backlight-active-low");
			return format(",%s", known->parameter);
		}
	}

	for (int signal = 0; signal < SIGNALS; signal++)
		if (map.pin[signal] != usual->map.pin[signal])
			words = format("%s,pin_%s=%d", words, names[signal], map.pin[signal]);
	return words;
}

static const char *say_split_row(struct description *rest)
{
	const char *offsets = description_get(rest, "textlcd,row-offsets");

	if (!offsets || strcmp(offsets, "0x00,0x40") ||
	    description_number(rest, "display-width-chars", 0) != 16 ||
	    description_number(rest, "display-height-chars", 0) != 1)
		return "";

	description_unset(rest, "textlcd,row-offsets");
	description_unset(rest, "display-width-chars");
	description_unset(rest, "display-height-chars");
	return ",split_16x1";
}

static const char *say_values(struct description *rest)
{
	const char *words = "";

	for (size_t i = 0; i < ARRAY_SIZE(parameters); i++) {
		const char *value = description_get(rest, parameters[i].property);

		/* A line has no quotes, and no escapes. */
		if (!value || strpbrk(value, ", \\"))
			continue;
		if (!parameters[i].usual || atoi(value) != parameters[i].usual)
			words = format("%s,%s%s%s", words, parameters[i].parameter,
				       *value ? "=" : "", value);
		description_unset(rest, parameters[i].property);
	}
	return words;
}

/* Ubuntu keeps the overlays below current/. */
static bool is_installed(const char *overlay)
{
	char *name = format("overlays/%.*s.dtbo", (int)strcspn(overlay, ","), overlay);

	return !access(format("%s/%s", boot_partition(), name), F_OK) ||
	       !access(format("%s/current/%s", boot_partition(), name), F_OK);
}

static const char *property_of(const char *parameter)
{
	for (size_t i = 0; i < ARRAY_SIZE(parameters); i++)
		if (!strcmp(parameters[i].parameter, parameter))
			return parameters[i].property;
	return NULL;
}

/* The parameter says what the board is or how it is wired, which setup finds out anew. */
static bool names_the_board(const char *parameter)
{
	static const char *const patterns[] = {
		"addr", "pin_rs", "pin_rw", "pin_en", "pin_bl", "pin_d[4-7]", "bl_active_low",
		"split_16x1", "lcm1602", "mjkdz", "widehk", "jeelabs", "elecfreaks", "v[0-9]*",
		"mono*",
	};

	for (size_t i = 0; i < ARRAY_SIZE(patterns); i++)
		if (!fnmatch(patterns[i], parameter, 0))
			return true;
	return false;
}

const char *overlay_read(const char *line, struct description *description)
{
	char *rest = format("%s", line);
	const char *others = "";

	strsep(&rest, ",");
	while (rest) {
		char *word = strsep(&rest, ","), *value = format("%s", word);
		char *name = strsep(&value, "=");

		if (names_the_board(name))
			continue;
		if (value && property_of(name))
			description_set(description, property_of(name), value);
		else
			others = format("%s,%s", others, word);
	}
	return others;
}

const char *overlay_take_parameters(struct description *rest)
{
	const struct board *board = board_described_by(rest);
	const char *words = "";

	description_unset(rest, "compatible");
	if (board && (board->expander == PCF8574 || board->expander == MCP23008)) {
		words = say_pin_map(rest, board->expander);
		words = format("%s%s", words, say_split_row(rest));
	}
	return format("%s%s", words, say_values(rest));
}

char *overlay_line(int address, const struct description *description, const char *others)
{
	const struct board *board = board_described_by(description);
	struct description rest = *description;
	char *line;

	if (!board || !is_installed(board->overlay))
		return NULL;

	line = format("dtoverlay=%s,addr=0x%02x%s%s", board->overlay, address,
		      overlay_take_parameters(&rest), others);
	return rest.count || strlen(line) > MAX_LINE ? NULL : line;
}
