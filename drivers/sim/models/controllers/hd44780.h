/* SPDX-License-Identifier: GPL-2.0 */
/* The callbacks of the HD44780 on GPIOs, for the models of its relatives */

#ifndef TEXTLCD_SIM_HD44780_H
#define TEXTLCD_SIM_HD44780_H

#include "parallel.h"

int sim_hd44780_probe(struct sim_panel *panel);
void sim_hd44780_pins(struct sim_panel *panel, s64 time, u32 old);
void sim_hd44780_stray_pulse(struct sim_panel *panel, struct sim_controller *ctl, s64 time);

#endif
