/* SPDX-License-Identifier: GPL-2.0 */
/* The state of a US2066, which the files of its model share */

#ifndef TEXTLCD_SIM_US2066_H
#define TEXTLCD_SIM_US2066_H

#include <linux/bitmap.h>

#include "../../panel.h"
#include "control_byte.h"

#define SIM_US_LINES		4
#define SIM_US_HIGH_SUPPLY_MV	4400

/* Bits of sim_us2066.direction */
#define SIM_US_BDC		BIT(1)
#define SIM_US_BDS		BIT(0)

/* What the instructions with an argument set. The first two take it as data. */
enum sim_us_setting {
	SIM_US_REGULATOR,
	SIM_US_CHARACTERS,
	SIM_US_CONTRAST,
	SIM_US_CLOCK,
	SIM_US_PHASE,
	SIM_US_SEG_PINS,
	SIM_US_VCOMH,
	SIM_US_VSL_GPIO,
	SIM_US_FADE,
	SIM_US_SETTINGS
};

/* Where the serial interface is in its frame */
enum sim_us_phase {
	SIM_US_WANTS_START,
	SIM_US_WANTS_LOW,
	SIM_US_WANTS_HIGH,
	SIM_US_READING,
};

struct sim_us2066 {
	/* The module around the chip */
	u32 upright;			/* the direction in which its glass reads */
	u32 seg_wiring;
	u32 millivolts;
	enum sim_rom strapped_rom;

	/* Which instructions it understands */
	bool re;
	bool is;
	bool sd;
	enum sim_us_setting pending;	/* SIM_US_SETTINGS if no argument is due */
	unsigned int entered;		/* sim_panel.disturbances when it entered this set */

	u8 setting[SIM_US_SETTINGS];
	unsigned long strayed;		/* settings that a fault has changed */
	bool needs_clear;		/* a ROM has been selected since the last clear */
	u8 direction;
	bool six_dots;
	bool inverse_cursor;
	bool more_lines;
	bool double_height;
	u8 double_rows;
	bool shift_per_line;
	u8 shift_enable;
	u8 scroll_enable;
	u8 scroll;
	bool glyph_blink;
	bool reverse;

	/* A line's shift is this, plus the controller's while the line takes part. */
	unsigned int line_shift[SIM_US_LINES];
	/* Cells that were written while the segments were mapped wrongly */
	DECLARE_BITMAP(miswritten, SIM_DDRAM_SIZE);
	s64 lit_from;			/* S64_MAX until the display first goes on */

	s64 reset_fell;
	struct sim_control_byte control;
	enum sim_us_phase phase;
	bool is_data;
	u8 low_half;
	bool id_next;			/* the next status read gives the part's ID */
	bool primed;			/* the dummy read of memory has been made */
};

/* us2066_commands.c */
void sim_us_reset_settings(struct sim_panel *panel);
bool sim_us_instruction(struct sim_panel *panel, struct sim_controller *ctl, s64 time, u8 byte);
bool sim_us_data(struct sim_panel *panel, struct sim_controller *ctl, s64 time, u8 byte);
void sim_us_show_registers(struct sim_panel *panel, struct seq_file *s);

/* us2066_glass.c */
void sim_us_catch_up(struct sim_panel *panel, s64 time);
void sim_us_enable_shift(struct sim_panel *panel, u8 lines);
bool sim_us_maps_segments_wrongly(const struct sim_us2066 *chip);
int sim_us_cell_address(struct sim_panel *panel, unsigned int row, unsigned int column);
u16 sim_us_distortion(struct sim_panel *panel, unsigned int address);

#endif
