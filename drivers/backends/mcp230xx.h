/* SPDX-License-Identifier: GPL-2.0 */
/* Microchip's MCP23008, MCP23017 and MCP23S17, with a panel on eight of their pins */

#ifndef TEXTLCD_MCP230XX_H
#define TEXTLCD_MCP230XX_H

#include <linux/mutex.h>

#include "expander.h"
#include "i2c-link.h"

/**
 * struct mcp230xx - one expander
 * @expander: the panel's eight pins, which are pins B on a chip that has sixteen
 * @write: write @len bytes to one register
 * @read: return a register, or a negative error
 * @sixteen_pins: it has pins A beside the panel's
 * @key_pins: those of pins A that have a key to ground
 * @output_pins: those of pins A that are outputs
 * @outputs: their levels
 * @lock: keeps a read of the keys out of a change of the register map
 * @configured: the registers are where and as this driver needs them
 */
struct mcp230xx {
	struct textlcd_expander expander;
	int (*write)(struct mcp230xx *mcp, u8 reg, const u8 *bytes, size_t len);
	int (*read)(struct mcp230xx *mcp, u8 reg);
	bool sixteen_pins;
	u8 key_pins;
	u8 output_pins;
	u8 outputs;

	struct mutex lock; /* guards configured */
	bool configured;
};

struct mcp230xx_i2c {
	struct mcp230xx mcp;
	struct textlcd_i2c i2c;
};

static inline struct mcp230xx *to_mcp230xx(struct textlcd_wire *wire)
{
	return container_of(wire, struct mcp230xx, expander.wire);
}

/* mcp230xx.c */
void mcp230xx_init(struct mcp230xx *mcp, struct device *dev);
int mcp230xx_write_outputs(struct mcp230xx *mcp);
int mcp230xx_recover(struct textlcd_wire *wire);
void mcp230xx_release(struct textlcd_wire *wire);
int mcp230xx_read_keys(struct textlcd_wire *wire);

/* mcp230xx-i2c.c */
int mcp230xx_i2c_init(struct mcp230xx_i2c *link, struct i2c_client *client);

#endif
