/* SPDX-License-Identifier: GPL-2.0 */
/* Eight pins of an expander, wired to a parallel panel by a pin map */

#ifndef TEXTLCD_SIM_EXPANDER_H
#define TEXTLCD_SIM_EXPANDER_H

#include "../controllers/parallel.h"

#define SIM_EXPANDER_PINS	8

/* The state of a model that uses these functions must begin with this. */
struct sim_expander {
	struct sim_parallel bus;	/* must be first */
	u32 pin_map[SIM_EXPANDER_PINS];	/* RS, R/W, E, backlight, D4-D7 */
	bool rw_grounded;
	bool backlight_fet;
	bool ws0010;

	u8 outputs;
	bool enable_adrift;		/* E is high, and no driver made it so */
	bool fighting;			/* the expander and the panel both drive the data pins */
};

int sim_expander_probe(struct sim_panel *panel, const u32 default_map[SIM_EXPANDER_PINS],
		       bool rw_grounded);
void sim_expander_power_up(struct sim_panel *panel, s64 time, u8 outputs);
void sim_expander_drive(struct sim_panel *panel, s64 time, u8 outputs);
u8 sim_expander_sense(struct sim_panel *panel, u8 levels, u8 driven);
bool sim_expander_instruction(struct sim_panel *panel, struct sim_controller *ctl, s64 time,
			      u8 byte);
void sim_expander_stray_pulse(struct sim_panel *panel, struct sim_controller *ctl, s64 time);
void sim_expander_show_registers(struct sim_panel *panel, struct seq_file *s);

/* For expanders that drive their pins both ways, or not at all */
u8 sim_expander_mask(const struct sim_expander *chip, u32 panel_pins);
u8 sim_push_pull_floating(struct sim_panel *panel, u8 pulled_up);
void sim_push_pull_power_up(struct sim_panel *panel, s64 time, u8 levels);
void sim_push_pull_drive(struct sim_panel *panel, s64 time, u8 levels, u8 driven);

#endif
