// SPDX-License-Identifier: GPL-2.0
/*
 * A 4-bit panel behind an expander.
 *
 * The expander outputs each byte as it comes, so a whole run of text is queued
 * as pin states and sent at once. The bus is slow enough to meet the strobe
 * timing by itself, and repeating a state waits out a short busy time.
 */

#include <linux/minmax.h>
#include <linux/property.h>

#include "../controllers/hd44780.h"
#include "../controllers/ws0010.h"
#include "expander.h"

/*
 * A busy time is filled with repeated states, unless it exceeds both of these limits; then
 * the worker sleeps.
 */
#define TEXTLCD_MAX_PADDING	12
#define TEXTLCD_MAX_PADDING_NS	(100 * NSEC_PER_USEC)

static int textlcd_expander_send(struct textlcd_expander *expander)
{
	size_t count = expander->count;

	if (!count)
		return 0;
	expander->count = 0;

	if (expander->first_latch)
		textlcd_wait_ready(&expander->wire, expander->header_ns +
				   expander->first_latch * expander->state_ns);
	expander->first_latch = 0;

	return expander->write(expander, expander->queue, count);
}

int textlcd_expander_finish(struct textlcd_wire *wire)
{
	struct textlcd_expander *expander = to_textlcd_expander(wire);
	int ret = textlcd_expander_send(expander);

	if (expander->busy_ns)
		textlcd_busy_for(wire, expander->busy_ns);
	expander->busy_ns = 0;

	return ret;
}

static u8 textlcd_with_backlight(const struct textlcd_expander *expander, u8 state)
{
	u8 pin = expander->pin[TEXTLCD_SIGNAL_BACKLIGHT];
	bool high = !!*expander->backlight != expander->backlight_active_low;

	return high ? state | pin : state & ~pin;
}

static int textlcd_expander_queue(struct textlcd_expander *expander, u8 state)
{
	expander->state = textlcd_with_backlight(expander, state);
	expander->queue[expander->count++] = expander->state;
	expander->busy_ns -= min(expander->busy_ns, expander->state_ns);

	return expander->count == expander->max_states ? textlcd_expander_send(expander) : 0;
}

static bool textlcd_expander_should_sleep(const struct textlcd_expander *expander)
{
	if (expander->no_padding)
		return expander->busy_ns > 2 * expander->state_ns;

	return expander->busy_ns > TEXTLCD_MAX_PADDING * expander->state_ns &&
	       expander->busy_ns > TEXTLCD_MAX_PADDING_NS;
}

static int textlcd_expander_pulse(struct textlcd_expander *expander, bool rs, u8 nibble,
				  u32 busy_ns)
{
	bool sleeps = textlcd_expander_should_sleep(expander);
	const u8 *pin = expander->pin;
	u8 state = rs ? pin[TEXTLCD_SIGNAL_RS] : 0;
	unsigned int bit;
	int ret;

	for (bit = 0; bit < 4; bit++)
		if (nibble & BIT(bit))
			state |= pin[TEXTLCD_SIGNAL_D4 + bit];

	if (sleeps) {
		ret = textlcd_expander_finish(&expander->wire);
		if (ret)
			return ret;
	}

	/* RS has to be steady before E rises, but the data only before it falls. */
	while (((state ^ expander->state) & pin[TEXTLCD_SIGNAL_RS]) ||
	       expander->busy_ns > 2 * expander->state_ns) {
		ret = textlcd_expander_queue(expander, state);
		if (ret)
			return ret;
	}

	ret = textlcd_expander_queue(expander, state | pin[TEXTLCD_SIGNAL_E]);
	if (ret)
		return ret;

	/* E can rise while the controller is busy, which leaves less to do once it is ready. */
	if (sleeps && expander->no_padding) {
		ret = textlcd_expander_send(expander);
		if (ret)
			return ret;
	}

	if (!expander->first_latch)
		expander->first_latch = expander->count + 1;
	ret = textlcd_expander_queue(expander, state);
	expander->busy_ns = busy_ns;

	return ret;
}

static int textlcd_expander_byte(struct textlcd_wire *wire, bool rs, u8 byte, u32 busy_ns)
{
	struct textlcd_expander *expander = to_textlcd_expander(wire);
	int ret;

	ret = textlcd_expander_pulse(expander, rs, byte >> 4, wire->timing.nibble_ns);
	if (ret)
		return ret;

	return textlcd_expander_pulse(expander, rs, byte & 0xf, busy_ns);
}

int textlcd_expander_instruction(struct textlcd_wire *wire, u8 byte, u32 busy_ns)
{
	return textlcd_expander_byte(wire, false, byte, busy_ns);
}

int textlcd_expander_data(struct textlcd_wire *wire, const u8 *bytes, size_t len)
{
	int ret = 0;

	while (len-- && !ret)
		ret = textlcd_expander_byte(wire, true, *bytes++, wire->timing.data_ns);

	return ret;
}

int textlcd_expander_nibble(struct textlcd_wire *wire, bool rs, u8 nibble, u32 busy_ns)
{
	return textlcd_expander_pulse(to_textlcd_expander(wire), rs, nibble, busy_ns);
}

int textlcd_expander_set_backlight(struct textlcd_wire *wire)
{
	struct textlcd_expander *expander = to_textlcd_expander(wire);

	if (textlcd_with_backlight(expander, expander->state) == expander->state)
		return 0;

	return textlcd_expander_queue(expander, expander->state);
}

/**
 * textlcd_expander_rest() - drop the queue and lower every signal
 * @expander: the expander
 * @pins: their present levels. E has to fall alone, before RS and R/W move.
 * @just_powered: the board may only just have got power
 *
 * Return: 0, or a bus error.
 */
int textlcd_expander_rest(struct textlcd_expander *expander, u8 pins, bool just_powered)
{
	struct textlcd_wire *wire = &expander->wire;
	u8 enable = expander->pin[TEXTLCD_SIGNAL_E];
	int ret;

	expander->count = 0;
	expander->first_latch = 0;
	expander->busy_ns = 0;

	ret = textlcd_expander_queue(expander, pins & ~enable);
	if (ret)
		return ret;

	ret = textlcd_expander_queue(expander, 0);
	if (ret)
		return ret;

	/* The fall of E may have completed a clear. */
	if (just_powered)
		expander->busy_ns = wire->controller->power_on_ms * NSEC_PER_MSEC;
	else if (pins & enable)
		expander->busy_ns = wire->timing.clear_ns;

	return textlcd_expander_finish(wire);
}

/* @map has the number of each signal's pin. */
void textlcd_expander_set_pins(struct textlcd_expander *expander, const u32 *map)
{
	unsigned int signal;

	for (signal = 0; signal < TEXTLCD_SIGNALS; signal++)
		expander->pin[signal] = BIT(map[signal]);
}

/* Read textlcd,pin-map and textlcd,backlight-active-low. */
int textlcd_expander_read_pins(struct textlcd_expander *expander, const u32 *default_map)
{
	struct device *dev = expander->wire.dev;
	u32 map[TEXTLCD_SIGNALS];
	u8 used = 0;
	int count, i;

	count = textlcd_read_cells(dev, "textlcd,pin-map", map, ARRAY_SIZE(map));
	if (count < 0)
		return count;

	for (i = 0; i < count && map[i] < BITS_PER_BYTE; i++)
		used |= BIT(map[i]);
	if (count && used != 0xff)
		return dev_err_probe(dev, -EINVAL,
				     "textlcd,pin-map must name each of the pins 0 to 7 once\n");

	textlcd_expander_set_pins(expander, count ? map : default_map);
	expander->backlight_active_low =
		device_property_present(dev, "textlcd,backlight-active-low");

	return 0;
}

static int textlcd_expander_read_controller(struct textlcd_wire *wire)
{
	const char *property = "textlcd,controller", *name = "hd44780";
	int ret;

	ret = textlcd_read_text(wire->dev, property, &name);
	if (ret)
		return ret;

	if (!strcmp(name, "hd44780"))
		wire->controller = &textlcd_hd44780;
	else if (!strcmp(name, "ws0010"))
		wire->controller = &textlcd_ws0010;
	else
		return dev_err_probe(wire->dev, -EINVAL,
				     "%s is \"%s\"; it must be hd44780 or ws0010\n",
				     property, name);

	return 0;
}

int devm_textlcd_expander_register(struct textlcd_expander *expander)
{
	struct textlcd_wire *wire = &expander->wire;
	int ret;

	ret = textlcd_expander_read_controller(wire);
	if (ret)
		return ret;

	if (!expander->backlight)
		expander->backlight = &wire->brightness;
	expander->max_states = min_t(size_t, expander->max_states, TEXTLCD_EXPANDER_QUEUE);
	wire->bus_width = 4;
	/* A byte is four states, and each change of RS is one more. */
	wire->byte_ns = 4 * expander->state_ns;
	wire->seek_ns = 2 * expander->state_ns;

	return devm_textlcd_register(wire);
}
