/* SPDX-License-Identifier: GPL-2.0 */
/* Which addresses a controller has, and how its address counter moves among them */

#ifndef TEXTLCD_SIM_ADDRESS_H
#define TEXTLCD_SIM_ADDRESS_H

#include <linux/types.h>

struct sim_controller;
struct sim_panel;

unsigned int sim_line_length(const struct sim_panel *panel, const struct sim_controller *ctl);
bool sim_address_exists(const struct sim_panel *panel, const struct sim_controller *ctl);
u8 sim_address_taken(const struct sim_panel *panel, const struct sim_controller *ctl, u8 address);
void sim_address_step(struct sim_panel *panel, struct sim_controller *ctl, bool forward);

#endif
