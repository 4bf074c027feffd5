/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_IDENTIFY_H
#define LCDCTL_IDENTIFY_H

#include "finding.h"

/* A read can hang an AiP31068 until its power is cycled. */
#define UNREADABLE_ADDRESS	0x3e
#define BITWIZARD_ADDRESS	0x41

/* A controller with a port of its own may be here, and may refuse every read. */
static inline bool is_controller_address(int address)
{
	return address >= 0x3c && address <= 0x3f;
}

static inline bool is_expander_address(int address)
{
	return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3f);
}

/* Sends the address alone if the adapter can, and otherwise a zero as well. */
bool answers_a_write(struct i2c *i2c);
/* Where identify() looks for the backlight of a board at the unreadable address */
const char *light_addresses(void);
/* Writes to the selected device, to find out what it is. */
void identify(struct finding *finding, struct i2c *i2c, bool readable);

#endif
