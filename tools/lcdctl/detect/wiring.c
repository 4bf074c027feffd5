// SPDX-License-Identifier: GPL-2.0
/*
 * With R/W high, a panel drives its data lines for as long as E is high. So E is
 * the pin whose pulses make other pins fall, those pins are the data lines, and
 * R/W is the pin that stops this when it is low. RS and the order of the data
 * lines are then found by trial.
 */

#include "wiring.h"

#define DATA_LINES	4
/* Enough to get past a run of full blocks, which drive nothing low */
#define SEARCH_PULSES	48
#define SHORT_PULSES	8
/* Each round moves the address on, and these take it through the whole memory. */
#define SURVEY_ROUNDS	80
/* Two bits for the place of each data line: 3, 2, 1, 0 */
#define UNCHANGED_ORDER	0xe4

static int count_pins(uint8_t pins)
{
	return __builtin_popcount(pins);
}

/* Returns the pins that fall when @strobe rises, while @low is held low. */
static uint8_t pulse(struct expander *expander, uint8_t strobe, uint8_t low, int pulses)
{
	uint8_t inputs = ~(strobe | low), fallen = 0, resting;

	expander_drive(expander, 0, inputs);
	resting = expander_read(expander);
	while (pulses-- && count_pins(fallen) < DATA_LINES) {
		expander_drive(expander, strobe, inputs);
		fallen |= resting & ~expander_read(expander);
		expander_drive(expander, 0, inputs);
	}
	return fallen;
}

/* Reads data and the address in turn, since a blank memory leaves one line high throughout. */
static uint8_t survey(struct expander *expander, const struct pin_map *map, int rounds)
{
	uint8_t fallen = 0;

	while (rounds-- && count_pins(fallen) < DATA_LINES) {
		fallen |= pulse(expander, pin_of(map, ENABLE), 0, 2);
		fallen |= pulse(expander, pin_of(map, ENABLE), pin_of(map, RS), 2);
	}
	return fallen;
}

static bool prove_in_any_order(struct expander *expander, struct wiring *wiring,
			       const struct pin_map *map)
{
	for (int trial = 0; trial < 1 << 2 * DATA_LINES && !expander->i2c->failed; trial++) {
		int order = trial ^ UNCHANGED_ORDER;
		struct pin_map shuffled = *map;

		for (int line = 0; line < DATA_LINES; line++)
			shuffled.pin[D4 + line] = map->pin[D4 + (order >> 2 * line & 3)];
		if (data_pins(&shuffled) != data_pins(map))
			continue;

		wiring->controller = read_back(expander, &shuffled);
		if (wiring->controller) {
			wiring->evidence = PROVED;
			wiring->map = shuffled;
			wiring->silent = 0;
			return true;
		}
	}
	return false;
}

/* Leaves what it saw in @wiring if the panel answers at all. */
static bool try_known_map(struct expander *expander, struct wiring *wiring,
			  const struct known_map *known)
{
	const struct pin_map *map = &known->map;
	uint8_t fallen = survey(expander, map, SHORT_PULSES);

	if (!fallen)
		return false;
	fallen |= survey(expander, map, SURVEY_ROUNDS);
	if (fallen & ~data_pins(map))
		return false;

	wiring->evidence = ANSWERS;
	wiring->known = known;
	wiring->map = *map;
	wiring->silent = data_pins(map) & ~fallen;
	return !wiring->silent && prove_in_any_order(expander, wiring, map);
}

/* @map has E and R/W. RS is among @spare, and the pin that is left over is the backlight's. */
static bool try_each_rs(struct expander *expander, struct wiring *wiring, struct pin_map map,
			uint8_t spare)
{
	for (map.pin[RS] = 0; map.pin[RS] < PINS; map.pin[RS]++) {
		uint8_t data, used;
		int line = D4;

		if (!(spare & pin_of(&map, RS)))
			continue;
		data = survey(expander, &map, SURVEY_ROUNDS);
		used = data | pin_of(&map, RS) | pin_of(&map, RW) | pin_of(&map, ENABLE);
		if (count_pins(data) != DATA_LINES || count_pins(used) != PINS - 1)
			continue;

		map.pin[BACKLIGHT] = __builtin_ctz(~used);
		for (int pin = 0; pin < PINS; pin++)
			if (data >> pin & 1)
				map.pin[line++] = pin;
		if (prove_in_any_order(expander, wiring, &map))
			return true;
	}
	return false;
}

static bool try_strobe(struct expander *expander, struct wiring *wiring, int enable)
{
	struct pin_map map = { .pin[ENABLE] = enable };
	uint8_t strobe = pin_of(&map, ENABLE), data = pulse(expander, strobe, 0, SEARCH_PULSES);
	uint8_t spare = ~(strobe | data | wiring->grounded);

	if (!data)
		return false;
	wiring->evidence = ANSWERS;

	for (map.pin[RW] = 0; map.pin[RW] < PINS; map.pin[RW]++)
		if (spare & pin_of(&map, RW) &&
		    !pulse(expander, strobe, pin_of(&map, RW), SHORT_PULSES) &&
		    try_each_rs(expander, wiring, map, spare & ~pin_of(&map, RW)))
			return true;
	return false;
}

/* The panel pulls up all its pins but E, and a transistor's base pulls the backlight's down. */
static void match_pulls(struct expander *expander, struct wiring *wiring, uint8_t pulled_up)
{
	const struct known_map *known;
	int best = 0;

	for (known = first_known_map(expander->chip); known->chip == expander->chip; known++) {
		const struct pin_map *map = &known->map;
		uint8_t light = pin_of(map, BACKLIGHT), held = data_pins(map) | pin_of(map, RS);
		bool same_panel = (pulled_up & ~light & ~pin_of(map, RW)) == held;
		bool same_light = wiring->grounded == light && !known->backlight_active_low;
		int likeness = 2 * same_panel + same_light;

		if (likeness > best) {
			best = likeness;
			wiring->evidence = same_panel ? PULLS_MATCH : LIGHT_MATCHES;
			wiring->known = known;
			wiring->map = *map;
		}
	}
}

/* A pin that the panel drives is low only while some other pin is high. */
static uint8_t find_grounded(struct expander *expander, uint8_t strobes)
{
	uint8_t grounded = ALL_PINS;

	for (int pin = 0; pin < PINS; pin++) {
		if (!(strobes >> pin & 1))
			continue;
		expander_drive(expander, 0, ~(1 << pin));
		grounded &= ~expander_read(expander);
	}
	expander_drive(expander, 0, ALL_PINS);
	return grounded & ~expander_read(expander);
}

struct wiring trace_wiring(struct expander *expander)
{
	const struct known_map *known = first_known_map(expander->chip);
	uint8_t pulled_up = expander_pulled_up(expander);
	/* E is never pulled up, which spares an MCP230xx most trials against a driven line. */
	uint8_t strobes = ~pulled_up;
	struct wiring wiring = { .map = known->map, .grounded = find_grounded(expander, strobes) };

	for (; known->chip == expander->chip; known++)
		if (!known->rw_grounded && strobes & pin_of(&known->map, ENABLE) &&
		    try_known_map(expander, &wiring, known))
			return wiring;

	for (int pin = 0; pin < PINS; pin++) {
		if ((strobes & ~wiring.grounded) >> pin & 1 && try_strobe(expander, &wiring, pin)) {
			wiring.known = NULL;
			return wiring;
		}
	}

	if (wiring.evidence == NO_SIGN)
		match_pulls(expander, &wiring, pulled_up);

	expander_drive(expander, 0, 0);
	wiring.shorted_high = wiring.silent & expander_read(expander);
	return wiring;
}
