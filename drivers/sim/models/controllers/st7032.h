/* SPDX-License-Identifier: GPL-2.0 */
/* The state and callbacks of the ST7032, for the model of the ST7036 */

#ifndef TEXTLCD_SIM_ST7032_H
#define TEXTLCD_SIM_ST7032_H

#include "../../panel.h"
#include "control_byte.h"

/* The state of a model that uses these functions must begin with this. */
struct sim_st7032 {
	bool extended;
	bool quarter_bias;
	bool icons;
	bool booster;
	bool follower;
	u8 frequency;
	u8 ratio;

	s64 follower_started;
	bool follower_disturbed;	/* a fault stopped it, unknown to the driver */
	s64 reset_fell;
	s64 rs_changed;
	s64 rs_read;

	struct sim_control_byte control;
};

int sim_st7032_probe(struct sim_panel *panel);
void sim_st7032_reset(struct sim_panel *panel, s64 time);
void sim_st7032_pins(struct sim_panel *panel, s64 time, u32 old);
bool sim_st7032_start(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time);
int sim_st7032_take_byte(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time,
			 u8 byte, u32 i2c_max_hz);
bool sim_st7032_instruction(struct sim_panel *panel, struct sim_controller *ctl, s64 time, u8 byte);
void sim_st7032_show_supply(struct sim_panel *panel, struct seq_file *s);

#endif
