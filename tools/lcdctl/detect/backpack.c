// SPDX-License-Identifier: GPL-2.0
/* Puts what was found behind an expander into words and properties. */

#include <string.h>

#include <textlcd/defaults.h>

#include "../file.h"
#include "backpack.h"
#include "wiring.h"

static const struct {
	enum board_id board;
	const char *title;
} chips[] = {
	[PCF8574] = { BOARD_PCF8574, "a PCF8574 with no sign of a panel" },
	[MCP23008] = { BOARD_MCP23008, "an MCP23008 with no sign of a panel" },
	[MCP23017] = { BOARD_PLATE, "an MCP23017 with no sign of a panel" },
};

static bool is_known(const struct wiring *wiring)
{
	return wiring->known && !memcmp(&wiring->map, &wiring->known->map, sizeof(wiring->map));
}

static void note_swapped_lines(struct finding *finding, const struct wiring *wiring)
{
	const char *moved = NULL;

	for (int line = D4; line <= D7; line++)
		if (wiring->map.pin[line] != wiring->known->map.pin[line])
			moved = moved ? format("%s and %s", moved, signal_names[line]) :
					signal_names[line];
	add_note(finding, format("%s are swapped, which this pin map makes up for.", moved));
}

static void take_pin_map(struct finding *finding, const struct wiring *wiring)
{
	const char *words = "", *cells = "";

	for (int signal = 0; signal < SIGNALS; signal++) {
		const char *comma = signal ? "," : "";

		cells = format("%s%s%d", cells, comma, wiring->map.pin[signal]);
		words = format("%s%s %s %d", words, comma, signal_names[signal],
			       wiring->map.pin[signal]);
	}
	description_set(&finding->description, "textlcd,pin-map", cells);

	if (is_known(wiring))
		words = format("%s (%s)", words, wiring->known->name);
	add_note(finding, format("Pin map:%s.", words));
	if (wiring->known && !is_known(wiring))
		note_swapped_lines(finding, wiring);
}

/* Only the base of an NPN transistor pulls its pin low. */
static void take_polarity(struct finding *finding, const struct wiring *wiring,
			  enum expander_chip chip)
{
	if (wiring->grounded & pin_of(&wiring->map, BACKLIGHT)) {
		add_note(finding, "The backlight is active high.");
		return;
	}

	finding->polarity_guessed = true;
	if (chip == MCP23008 && wiring->known) {
		add_note(finding, "The backlight is probably active high.");
		return;
	}
	description_set(&finding->description, "textlcd,backlight-active-low", NULL);
	add_note(finding, "The backlight is active low, unless the board switches it with a FET.");
}

static void take_timing(struct finding *finding, struct expander *expander,
			const struct wiring *wiring)
{
	struct clear_time clear = measure_clear(expander, &wiring->map);
	int wait_us = (clear.us * 3 / 2 + 999) / 1000 * 1000;

	add_note(finding, format("Proved: its memory reads back. A clear takes %s%.2f ms.",
				 clear.upper_bound ? "less than " : "", clear.us / 1000.0));
	if (wiring->controller == WS0010) {
		description_set(&finding->description, "textlcd,controller", "ws0010");
		add_note(finding, "The controller is a WS0010, as in Winstar's OLEDs.");
	} else if (!clear.upper_bound && wait_us > TEXTLCD_MIN_DEFAULT_CLEAR_US) {
		description_set(&finding->description, "textlcd,clear-time-us",
				format("%d", wait_us));
		add_note(finding, format("That is slow; the driver should wait %d us.", wait_us));
	}
}

static void note_broken_lines(struct finding *finding, const struct wiring *wiring)
{
	finding->title = format("%s, with a fault", finding->title);
	if (!wiring->silent)
		add_note(finding,
			 "It answers, but its memory does not work. Check RS, the data lines and its supply.");

	for (int line = D4; line <= D7; line++) {
		uint8_t pin = pin_of(&wiring->map, line);
		const char *fault = "is stuck high or not connected; check its solder joint";

		if (wiring->grounded & pin)
			fault = "is stuck low; look for a short to ground";
		else if (wiring->shorted_high & pin)
			fault = "is stuck high; look for a short to the supply";
		if (wiring->silent & pin)
			add_note(finding, format("%s (pin %d of the panel) %s.", signal_names[line],
						 line - D4 + 11, fault));
	}
}

/* The driver knows one wiring of an MCP23017. */
static void check_plate(struct finding *finding, const struct wiring *wiring)
{
	if (is_known(wiring))
		return;

	finding->verdict = FAULTY;
	finding->title = "a panel on an MCP23017, wired otherwise than on Adafruit's plate";
	take_pin_map(finding, wiring);
}

void examine_backpack(struct finding *finding, struct expander *expander)
{
	struct wiring wiring = trace_wiring(expander);

	conclude(finding, DISPLAY, chips[expander->chip].board);
	if (wiring.evidence != PROVED)
		expander_restore(expander);

	switch (wiring.evidence) {
	case NO_SIGN:
		finding->verdict = MAYBE_DISPLAY;
		finding->title = chips[expander->chip].title;
		add_note(finding, "It may switch relays, or have a panel that cannot be read.");
		return;
	case ANSWERS:
		finding->verdict = FAULTY;
		note_broken_lines(finding, &wiring);
		return;
	case LIGHT_MATCHES:
		finding->verdict = MAYBE_DISPLAY;
		finding->title = format("perhaps %s", finding->title);
		[[fallthrough]];
	case PULLS_MATCH:
		add_note(finding,
			 "The panel cannot be read, as when R/W is grounded, so the wiring is a guess.");
		break;
	case PROVED:
		finding->proved = true;
		take_timing(finding, expander, &wiring);
		break;
	}

	if (expander->chip == MCP23017) {
		check_plate(finding, &wiring);
		return;
	}
	take_pin_map(finding, &wiring);
	take_polarity(finding, &wiring, expander->chip);
}
