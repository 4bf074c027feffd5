/* SPDX-License-Identifier: GPL-2.0 */
/* A simulated panel: glass, controllers, and a model of the interface to them */

#ifndef TEXTLCD_SIM_PANEL_H
#define TEXTLCD_SIM_PANEL_H

#include <linux/cleanup.h>
#include <linux/ktime.h>
#include <linux/spinlock.h>

#include "controller.h"
#include "miswiring.h"
#include "record.h"
#include "wire.h"

struct seq_file;
struct sim_keys;

#define SIM_MAX_COLUMNS		64
#define SIM_MAX_ROWS		4
#define SIM_MAX_CELLS		160
#define SIM_MAX_SEGMENTS	16
#define SIM_MAX_CONTROLLERS	2

/* Long enough ago to pass any timing check, without overflowing one */
#define SIM_LONG_AGO		(S64_MIN / 2)

/* The bits of sim_panel.pins, in the order that the replay file documents */
enum sim_pin {
	SIM_PIN_D0,
	SIM_PIN_D4 = 4,
	SIM_PIN_RS = 8,
	SIM_PIN_RW,
	SIM_PIN_E,
	SIM_PIN_E2,
	SIM_PIN_BACKLIGHT,
	SIM_PIN_RESET,
	SIM_PIN_SUPPLY,
	SIM_PIN_DATA,
	SIM_PIN_CLOCK,
	SIM_PIN_STROBE,
	SIM_PINS
};

enum sim_rom {
	SIM_ROM_A00,
	SIM_ROM_A02,
	SIM_ROM_CYRILLIC,
	SIM_ROM_ST7032,
	SIM_ROM_ST7036,
	/* Each of these two groups is in the order of the bits that choose among it. */
	SIM_ROM_US2066_A,
	SIM_ROM_US2066_B,
	SIM_ROM_US2066_C,
	SIM_ROM_WS0010_JAPANESE,
	SIM_ROM_WS0010_WESTERN1,
	SIM_ROM_WS0010_RUSSIAN,
	SIM_ROM_WS0010_WESTERN2,
	SIM_ROM_ASCII,
};

struct sim_colour {
	u8 red;
	u8 green;
	u8 blue;
};

enum sim_bus {
	SIM_BUS_NONE,
	SIM_BUS_SPI,
	SIM_BUS_I2C,
};

/**
 * struct sim_model - a family of panels
 * @state_size: the size of sim_panel.state
 * @rom: the default character ROM
 * @row_offsets: the default row map, if it is not the HD44780's
 * @sparse: nothing is known of the memory that the glass does not show
 * @no_home: home and shift are unknown, and do nothing
 * @double_height: the tall font is 5x16, not 5x10
 * @has_icons: it has icon memory
 * @parallel: the state begins with a struct sim_parallel
 * @stranger: it is no character display, and has neither glass nor controller
 * @probe: reads the model's own properties
 * @power_up: resets the model's state; the controllers are already reset
 * @power_down: power has gone
 * @pins: sim_panel.pins has changed from @old
 * @start: a transfer begins; returns whether it is acknowledged
 * @byte: a byte of the transfer ends; returns the answer or SIM_SILENT
 * @stop: the transfer ends
 * @instruction: sees each instruction first; returns true to skip the HD44780's handling
 * @data: the same for each data byte
 * @cell_address: with sim_panel.maps_own_rows, the address that a cell shows, or -1
 * @distortion: the SIM_CELL_DISTORTION bits of the cell that shows an address
 * @catch_up: does the work that has fallen due by @time
 * @stray_pulse: injects an enable or clock pulse that the driver did not send
 * @stray_write: injects a write to an expander's register; returns 0 or an error
 * @show_registers: prints the model's own lines of the registers file
 *
 * All callbacks but @probe and @power_up are optional, and all but @probe run
 * under the panel's lock. Bus events reach only a powered, present panel.
 */
struct sim_model {
	size_t state_size;
	enum sim_rom rom;
	const u32 *row_offsets;
	bool sparse;
	bool no_home;
	bool double_height;
	bool has_icons;
	bool parallel;
	bool stranger;

	int (*probe)(struct sim_panel *panel);
	void (*power_up)(struct sim_panel *panel, s64 time);
	void (*power_down)(struct sim_panel *panel);
	void (*pins)(struct sim_panel *panel, s64 time, u32 old);
	bool (*start)(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time);
	int (*byte)(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time, u8 byte);
	void (*stop)(struct sim_panel *panel, s64 time);
	bool (*instruction)(struct sim_panel *panel, struct sim_controller *ctl, s64 time, u8 byte);
	bool (*data)(struct sim_panel *panel, struct sim_controller *ctl, s64 time, u8 byte);
	int (*cell_address)(struct sim_panel *panel, unsigned int row, unsigned int column);
	u16 (*distortion)(struct sim_panel *panel, unsigned int address);
	void (*catch_up)(struct sim_panel *panel, s64 time);
	void (*stray_pulse)(struct sim_panel *panel, struct sim_controller *ctl, s64 time);
	int (*stray_write)(struct sim_panel *panel, s64 time, u8 address, u8 value);
	void (*show_registers)(struct sim_panel *panel, struct seq_file *s);
};

/* A backlight chip on the panel's bus and supply. It is offered every other address. */
struct sim_light_port {
	bool (*has_address)(struct sim_panel *panel, unsigned int address);
	bool (*start)(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time);
	int (*byte)(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time, u8 byte);
	void (*stop)(struct sim_panel *panel, s64 time);
};

/* How long the controller is busy */
struct sim_timing {
	u32 instruction_ns;
	u32 data_ns;
	u32 clear_ns;
	u32 home_ns;
};

struct sim_counters {
	u64 instructions;
	u64 data;
	u64 clears;
	u64 display_offs;
	u64 reads;
	u64 pulses;
	u64 bus_bytes;
	u64 bus_reads;
	u64 bus_writes;
	u64 transfers;
	u64 clicks;
	u64 backlight_changes;
	u64 eeprom_writes;
	u64 overruns;
	u64 dropped;
	u64 violations;
	u64 excused;
	u64 last_byte_ns;
	u64 last_press_ns;
};

/* Injected faults that are in force or pending */
struct sim_faults {
	unsigned int controller;
	unsigned int lose_in;
	unsigned int fail_byte_in;
	unsigned int fail_transfers;
	bool stray_clock;
	bool absent;
	bool light_absent;
	bool tolerate;
	struct sim_miswiring wiring;
};

struct sim_pwm_input {
	struct sim_wire *wire;
	unsigned int channel;
};

struct sim_panel {
	struct device *dev;
	const struct sim_model *model;
	const char *name;

	/* The glass. A segment is a run of cells at consecutive addresses. */
	unsigned int columns;
	unsigned int rows;
	unsigned int segments;
	unsigned int segment_width;
	u32 offsets[SIM_MAX_SEGMENTS];
	bool maps_own_rows;		/* the model's cell_address() replaces the offsets */
	unsigned int line_length;	/* cells of memory in each of two lines */
	unsigned int glyph_slots;
	unsigned int controllers;
	bool sparse;
	bool clear_keeps_address;
	struct sim_timing timing;

	/* The wiring */
	struct sim_tap line_tap;
	u8 line[SIM_PINS];
	u64 used_lines;
	unsigned long wired_pins;
	u32 idle_pins;			/* the level of a pin that nothing drives */
	bool backlight_active_low;
	struct sim_tap bus_tap;
	enum sim_bus bus;
	struct sim_wire *mux;		/* the multiplexer in front of it, or NULL */
	unsigned int mux_channel;
	struct sim_pwm_input contrast_pwm;
	struct sim_tap contrast_tap;
	struct sim_pwm_input backlight_pwm;
	unsigned int max_contrast;	/* 0 without a contrast input */
	bool has_backlight;
	bool has_colour;
	bool has_expander;
	const struct sim_light_port *light;
	struct sim_keys *keys;

	spinlock_t lock;		/* guards all below */
	s64 latest;			/* a transfer's bytes are stamped ahead of the clock */
	u32 pins;
	unsigned int bus_address;
	bool powered;
	bool unbiased;			/* there is no voltage to drive the glass */
	bool selected;
	bool light_selected;
	bool failing;			/* the transfer in progress is to fail */
	u8 contrast;
	u8 backlight;
	struct sim_colour colour;
	enum sim_rom rom;
	unsigned int glyph_codes;	/* codes below this show glyphs */
	unsigned int disturbances;	/* how often a fault has struck */
	struct sim_controller controller[SIM_MAX_CONTROLLERS];
	void *state;

	struct sim_faults faults;
	struct sim_counters counters;
	struct sim_ring log;
	struct sim_ring history;
	struct sim_ring violations;
};

/* probe.c */
extern struct platform_driver sim_panel_driver;

/* property.c */
int sim_panel_wire_pins(struct sim_panel *panel, const char *property, enum sim_pin first,
			unsigned int count);
int sim_panel_read_u32(struct sim_panel *panel, const char *property, u32 min, u32 max, u32 *value);
int sim_panel_read_choice(struct sim_panel *panel, const char *property,
			  const char * const *names, unsigned int count, unsigned int *choice);

/* panel.c: these take the panel's lock */
void sim_panel_lines(struct sim_panel *panel, s64 time, u64 levels, u64 driven);
void sim_panel_pins(struct sim_panel *panel, s64 time, u32 pins);
bool sim_panel_start(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time);
int sim_panel_byte(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time, u8 byte);
void sim_panel_stop(struct sim_panel *panel, s64 time);

/* panel.c: these need the panel's lock */
void sim_panel_power(struct sim_panel *panel, s64 time, bool on);
s64 sim_panel_catch_up(struct sim_panel *panel);
void sim_panel_set_backlight(struct sim_panel *panel, u8 level);
void sim_panel_set_colour(struct sim_panel *panel, struct sim_colour colour);
void sim_panel_darken(struct sim_panel *panel);
void sim_panel_check_clock(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time,
			   u32 max_hz);
void sim_panel_check_spi_mode(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time);
void sim_panel_check_supply(struct sim_panel *panel, s64 time);
void sim_panel_disturb(struct sim_panel *panel);
bool sim_panel_loses_pulse(struct sim_panel *panel);

#endif
