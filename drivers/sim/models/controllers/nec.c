// SPDX-License-Identifier: GPL-2.0
/* The NEC NG-87243-001 on GPIOs: an HD44780 with its own row map */

#include "../models.h"
#include "hd44780.h"

static const u32 sim_nec_row_offsets[SIM_MAX_ROWS] = { 0x00, 0x20, 0x40, 0x60 };

const struct sim_model sim_nec = {
	.state_size = sizeof(struct sim_parallel),
	.row_offsets = sim_nec_row_offsets,
	.sparse = true,
	.parallel = true,
	.probe = sim_hd44780_probe,
	.power_up = sim_parallel_power_up,
	.pins = sim_hd44780_pins,
	.stray_pulse = sim_hd44780_stray_pulse,
};
