// SPDX-License-Identifier: GPL-2.0

#include <sys/param.h>
#include <time.h>
#include <unistd.h>

#include "../lcdctl.h"
#include "read-back.h"

#define CLEAR			0x01
#define ENTRY_INCREMENT		0x06
#define DISPLAY_OFF		0x08
#define FOUR_BITS_TWO_LINES	0x28
#define SET_ADDRESS		0x80
#define SECOND_LINE		0x40
#define BUSY			0x80

/* No known controller is busy for longer. */
#define LONGEST_BUSY_US		20000
#define CLEAR_RESOLUTION_US	20
/* A walking one, and then a walking zero */
#define TEST_BYTES		16

struct panel {
	struct expander *expander;
	const struct pin_map *map;
};

static long long now_us(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000LL + now.tv_nsec / 1000;
}

static void drive(const struct panel *panel, uint8_t levels)
{
	bool reading = levels & pin_of(panel->map, RW);

	expander_drive(panel->expander, levels | pin_of(panel->map, BACKLIGHT),
		       reading ? data_pins(panel->map) : 0);
}

static void write_nibble(const struct panel *panel, bool rs, int nibble)
{
	uint8_t levels = rs ? pin_of(panel->map, RS) : 0;

	for (int bit = 0; bit < 4; bit++)
		if (nibble >> bit & 1)
			levels |= pin_of(panel->map, D4 + bit);

	drive(panel, levels);
	drive(panel, levels | pin_of(panel->map, ENABLE));
	drive(panel, levels);
}

static void write_byte(const struct panel *panel, bool rs, int byte)
{
	write_nibble(panel, rs, byte >> 4);
	write_nibble(panel, rs, byte);
}

/* E rises no sooner than *@time, which is then set to when it did. */
static int read_nibble(const struct panel *panel, bool rs, long long *time)
{
	uint8_t levels = pin_of(panel->map, RW) | (rs ? pin_of(panel->map, RS) : 0), pins;
	int nibble = 0;

	drive(panel, levels);
	while (now_us() < *time)
		continue;
	drive(panel, levels | pin_of(panel->map, ENABLE));
	*time = now_us();
	pins = expander_read(panel->expander);
	drive(panel, levels);

	for (int bit = 0; bit < 4; bit++)
		if (pins & pin_of(panel->map, D4 + bit))
			nibble |= 1 << bit;
	return nibble;
}

static int read_byte_at(const struct panel *panel, bool rs, long long *time)
{
	int high = read_nibble(panel, rs, time);

	return high << 4 | read_nibble(panel, rs, &(long long){ 0 });
}

static int read_byte(const struct panel *panel, bool rs)
{
	return read_byte_at(panel, rs, &(long long){ 0 });
}

/*
 * A WS0010 takes a function set only while it is off. Whether or not it holds half a
 * byte, it finds 08 among these nibbles, and the first completes that half as data.
 */
static void switch_off(const struct panel *panel)
{
	static const int nibbles[] = { 8, 0, 8, 8, 0, 8 };

	for (size_t i = 0; i < ARRAY_SIZE(nibbles); i++)
		write_nibble(panel, !i, nibbles[i]);
}

/* What came before may have left half an instruction, which the first nibble completes. */
static void synchronise(const struct panel *panel, enum controller controller)
{
	usleep(LONGEST_BUSY_US);
	switch_off(panel);
	for (int i = 0; i < (controller == WS0010 ? 5 : 3); i++) {
		write_nibble(panel, false, controller == WS0010 ? 0 : 3);
		usleep(i ? 200 : LONGEST_BUSY_US);
	}
	write_nibble(panel, false, 2);

	write_byte(panel, false, FOUR_BITS_TWO_LINES);
	write_byte(panel, false, DISPLAY_OFF);
	write_byte(panel, false, ENTRY_INCREMENT);
}

static int test_byte(int index)
{
	return (index < 8 ? 1 << index : ~(1 << (index - 8))) & 0xff;
}

/* Data comes back whole through swapped lines too. The address that counts up does not. */
static bool memory_holds(const struct panel *panel, int start)
{
	write_byte(panel, false, SET_ADDRESS | start);
	for (int i = 0; i < TEST_BYTES; i++) {
		write_byte(panel, true, test_byte(i));
		if (read_byte(panel, false) != start + i + 1)
			return false;
	}

	write_byte(panel, false, SET_ADDRESS | start);
	for (int i = 0; i < TEST_BYTES; i++)
		if (read_byte(panel, true) != test_byte(i))
			return false;
	return true;
}

/* An HD44780's start works in either half of a byte, and on a WS0010 in at most one. */
static bool works_as(const struct panel *panel, enum controller controller)
{
	synchronise(panel, controller);
	if (!memory_holds(panel, 0))
		return false;

	write_nibble(panel, false, 0);
	synchronise(panel, controller);
	return memory_holds(panel, SECOND_LINE);
}

enum controller read_back(struct expander *expander, const struct pin_map *map)
{
	struct panel panel = { expander, map };

	if (works_as(&panel, HD44780))
		return HD44780;
	return works_as(&panel, WS0010) ? WS0010 : NO_CONTROLLER;
}

/* Clears, and looks at the busy flag once. Returns when that was, or -1 if it was set. */
static int time_ready(const struct panel *panel, int delay_us)
{
	long long began, looked;

	write_byte(panel, false, CLEAR);
	began = now_us();
	looked = began + delay_us;
	if (!(read_byte_at(panel, false, &looked) & BUSY))
		return looked - began;

	usleep(LONGEST_BUSY_US);
	return -1;
}

/*
 * Polling is too coarse on this bus, so the moment of the look is halved in on the end
 * of the clear. A look that the system has held up finds the panel ready, so that
 * counts only if a second look agrees.
 */
struct clear_time measure_clear(struct expander *expander, const struct pin_map *map)
{
	struct clear_time clear = { .us = LONGEST_BUSY_US, .upper_bound = true };
	struct panel panel = { expander, map };
	int early = 0, late = LONGEST_BUSY_US;

	while (late - early > CLEAR_RESOLUTION_US) {
		int delay = (early + late) / 2, first = time_ready(&panel, delay);
		int second = first < 0 ? first : time_ready(&panel, delay);

		if (second < 0) {
			early = delay;
			clear.upper_bound = false;
		} else {
			late = delay;
			clear.us = MIN(clear.us, MIN(first, second));
		}
	}
	drive(&panel, 0);
	return clear;
}
