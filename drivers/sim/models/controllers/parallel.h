/* SPDX-License-Identifier: GPL-2.0 */
/* The HD44780's parallel interface, on GPIOs or behind an expander */

#ifndef TEXTLCD_SIM_PARALLEL_H
#define TEXTLCD_SIM_PARALLEL_H

#include "../../panel.h"

/* What one controller has seen on its enable pin */
struct sim_enable {
	s64 rose;
	s64 fell;
	bool saw_rise;		/* false if E was high before power came */
	bool wrote;		/* the last cycle was a write */
	u8 output;		/* D0-D7 as the controller drives them in a read cycle */
	bool early;		/* that cycle asked a busy controller for data */
	u32 nibbles;		/* the latest instruction nibbles, newest lowest */
	unsigned int wake_ups;	/* 8-bit function sets in a row since power came */
	s64 woken;
};

struct sim_parallel {
	bool eight_lines;
	u8 low_data;		/* D0-D3 on a 4-bit bus */
	bool zero_sync;		/* resynchronises as a WS0010 does */
	bool font_picks_rom;	/* the ROM is the WS0010's own */
	u8 font;		/* the WS0010's font table */

	s64 address_changed;
	s64 data_changed;
	struct sim_enable enable[SIM_MAX_CONTROLLERS];
};

int sim_hd44780_read_timing(struct sim_panel *panel);

int sim_parallel_probe(struct sim_panel *panel);
void sim_parallel_power_up(struct sim_panel *panel, s64 time);
void sim_parallel_pins(struct sim_panel *panel, s64 time, u32 old, u32 pins);
void sim_parallel_cycle(struct sim_panel *panel, struct sim_controller *ctl, s64 time, u32 pins);

#endif
