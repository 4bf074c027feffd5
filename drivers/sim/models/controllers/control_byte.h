/* SPDX-License-Identifier: GPL-2.0 */
/* The I2C control byte, which says whether instructions or data follow */

#ifndef TEXTLCD_SIM_CONTROL_BYTE_H
#define TEXTLCD_SIM_CONTROL_BYTE_H

#include <linux/types.h>

struct sim_panel;

struct sim_control_byte {
	bool expected;		/* the next byte is a control byte */
	u8 value;		/* the latest one */
};

enum sim_byte_kind {
	SIM_BYTE_CONTROL,
	SIM_BYTE_INSTRUCTION,
	SIM_BYTE_DATA,
};

void sim_control_byte_start(struct sim_control_byte *control);
enum sim_byte_kind sim_control_byte_decode(struct sim_panel *panel,
					   struct sim_control_byte *control, s64 time, u8 byte);
bool sim_control_byte_names_data(const struct sim_control_byte *control);

#endif
