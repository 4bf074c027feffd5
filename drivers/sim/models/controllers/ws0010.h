/* SPDX-License-Identifier: GPL-2.0 */
/* How a WS0010 differs from an HD44780, for the models that can have either */

#ifndef TEXTLCD_SIM_WS0010_H
#define TEXTLCD_SIM_WS0010_H

#include "parallel.h"

void sim_ws0010_convert(struct sim_panel *panel);
void sim_ws0010_power_up(struct sim_panel *panel, s64 time);
bool sim_ws0010_instruction(struct sim_panel *panel, struct sim_controller *ctl, s64 time, u8 byte);
void sim_ws0010_show_registers(struct sim_panel *panel, struct seq_file *s);

#endif
