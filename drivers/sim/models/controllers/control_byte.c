// SPDX-License-Identifier: GPL-2.0
/* The I2C control byte, which says whether instructions or data follow */

#include <linux/bits.h>

#include "../../record.h"
#include "control_byte.h"

/* With Co set, one byte follows and then another control byte. Without, none comes again. */
#define SIM_CONTROL_BYTE_CO	BIT(7)
#define SIM_CONTROL_BYTE_RS	BIT(6)

/* Every message begins with a control byte. */
void sim_control_byte_start(struct sim_control_byte *control)
{
	control->expected = true;
}

/* Takes the next byte of a message, and returns what it is. */
enum sim_byte_kind sim_control_byte_decode(struct sim_panel *panel,
					   struct sim_control_byte *control, s64 time, u8 byte)
{
	if (control->expected) {
		if (byte & ~(SIM_CONTROL_BYTE_CO | SIM_CONTROL_BYTE_RS))
			sim_misuse(panel, time, "%02X is not a control byte", byte);
		control->value = byte;
		control->expected = false;
		return SIM_BYTE_CONTROL;
	}

	control->expected = control->value & SIM_CONTROL_BYTE_CO;
	return control->value & SIM_CONTROL_BYTE_RS ? SIM_BYTE_DATA : SIM_BYTE_INSTRUCTION;
}

bool sim_control_byte_names_data(const struct sim_control_byte *control)
{
	return control->value & SIM_CONTROL_BYTE_RS;
}
