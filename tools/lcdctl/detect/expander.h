/* SPDX-License-Identifier: GPL-2.0 */
/* Eight pins of a PCF8574 or an MCP230xx. Sets of pins are bit masks. */

#ifndef LCDCTL_EXPANDER_H
#define LCDCTL_EXPANDER_H

#include <stdint.h>

#include "i2c.h"

#define PINS		8
#define ALL_PINS	0xff

enum expander_chip { NO_EXPANDER, PCF8574, MCP23008, MCP23017 };

enum { MCP_IPOL, MCP_GPPU, MCP_OLAT, MCP_IODIR, MCP_SETTINGS };

struct expander {
	struct i2c *i2c;
	enum expander_chip chip;
	uint8_t inputs;
	/* As they were found: the pins of a PCF8574, and the registers of the others */
	uint8_t old_pins;
	uint8_t old_setting[MCP_SETTINGS];
	uint8_t old_banked_iocon;
};

/* Tells the chip by writing to it. Of an MCP23017, the pins are those of port B. */
struct expander expander_open(struct i2c *i2c, int address);
void expander_restore(struct expander *expander);

/* @inputs are left to a weak pull-up, and the other pins are driven to @levels. */
void expander_drive(struct expander *expander, uint8_t levels, uint8_t inputs);
uint8_t expander_read(struct expander *expander);
/* The pins that the board holds high without the chip's help. A PCF8574 cannot tell. */
uint8_t expander_pulled_up(struct expander *expander);

#endif
