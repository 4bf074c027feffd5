// SPDX-License-Identifier: GPL-2.0
/* An MCP23008 or MCP23017 on I2C */

#include <linux/minmax.h>
#include <linux/string.h>

#include "mcp230xx.h"

static struct textlcd_i2c *mcp230xx_link(struct mcp230xx *mcp)
{
	return &container_of(mcp, struct mcp230xx_i2c, mcp)->i2c;
}

static int mcp230xx_i2c_write(struct mcp230xx *mcp, u8 reg, const u8 *bytes, size_t len)
{
	struct textlcd_i2c *i2c = mcp230xx_link(mcp);
	u8 message[1 + TEXTLCD_EXPANDER_QUEUE];
	int ret;

	message[0] = reg;
	memcpy(message + 1, bytes, len);
	ret = textlcd_i2c_write(i2c, message, 1 + len);
	mcp->expander.max_states = min(mcp->expander.max_states, i2c->max_write - 1);

	return ret;
}

static int mcp230xx_i2c_read(struct mcp230xx *mcp, u8 reg)
{
	return i2c_smbus_read_byte_data(mcp230xx_link(mcp)->client, reg);
}

int mcp230xx_i2c_init(struct mcp230xx_i2c *link, struct i2c_client *client)
{
	struct textlcd_expander *expander = &link->mcp.expander;
	int ret;

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_READ_BYTE_DATA))
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the adapter cannot read a register\n");

	ret = textlcd_i2c_init(&link->i2c, client, 2);
	if (ret)
		return ret;

	mcp230xx_init(&link->mcp, &client->dev);
	link->mcp.write = mcp230xx_i2c_write;
	link->mcp.read = mcp230xx_i2c_read;
	expander->wire.location = link->i2c.location;
	expander->max_states = link->i2c.max_write - 1;
	expander->state_ns = link->i2c.byte_ns;
	/* A transfer starts with the I2C address and the register's number. */
	expander->header_ns = 2 * link->i2c.byte_ns;

	return 0;
}
