/* SPDX-License-Identifier: GPL-2.0 */
/* Eight pins of an expander, wired to a parallel panel by a pin map */

#ifndef TEXTLCD_SIM_EXPANDER_H
#define TEXTLCD_SIM_EXPANDER_H

#include "parallel.h"

#define SIM_EXPANDER_PINS	8

/* The state of a model that uses these functions must begin with this. */
struct sim_expander {
	struct sim_parallel bus;	/* must be first */
	u32 pin_map[SIM_EXPANDER_PINS];	/* RS, R/W, E, backlight, D4-D7 */
	u8 outputs;
};

int sim_expander_probe(struct sim_panel *panel, const u32 default_map[SIM_EXPANDER_PINS]);
void sim_expander_power_up(struct sim_panel *panel, s64 time, u8 outputs);
void sim_expander_drive(struct sim_panel *panel, s64 time, u8 outputs);
void sim_expander_stray_pulse(struct sim_panel *panel, struct sim_controller *ctl, s64 time);
void sim_expander_show_registers(struct sim_panel *panel, struct seq_file *s);

#endif
