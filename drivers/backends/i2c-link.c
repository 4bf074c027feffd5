// SPDX-License-Identifier: GPL-2.0
/* Plain I2C writes for the backends, also on SMBus-only and length-limited adapters */

#include <linux/minmax.h>
#include <linux/property.h>

#include "i2c-link.h"

#define I2C_CLOCKS_PER_BYTE	9
#define I2C_SLOWEST_HZ		1000

/* The drivers of these USB adapters refuse longer writes, and declare no quirk. */
#define CP2112_MAX_WRITE	61
#define CH341_MAX_WRITE		26

static size_t textlcd_i2c_max_write(struct i2c_adapter *adapter)
{
	size_t limit = adapter->quirks ? adapter->quirks->max_write_len : 0;
	size_t len = 0;

	/* An SMBus command code is one more byte on the wire, like any other. */
	if (i2c_check_functionality(adapter, I2C_FUNC_I2C))
		len = U16_MAX;
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		len = 1 + I2C_SMBUS_BLOCK_MAX;
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		len = 2;
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE))
		len = 1;

	return limit ? min(len, limit) : len;
}

/*
 * Backends use the bus's own pace as a delay, so a rate that nobody states is
 * taken to be the fastest that adapters choose by themselves.
 */
static u32 textlcd_i2c_rate(struct i2c_adapter *adapter)
{
	u32 hz = 0;

	/* Behind a multiplexer, the rate is that of the bus in front of it. */
	for (; adapter && !hz; adapter = i2c_parent_is_i2c_adapter(adapter))
		device_property_read_u32(&adapter->dev, "clock-frequency", &hz);

	return max_t(u32, hz ?: I2C_MAX_FAST_MODE_FREQ, I2C_SLOWEST_HZ);
}

int textlcd_i2c_init(struct textlcd_i2c *i2c, struct i2c_client *client, size_t min_write)
{
	i2c->client = client;
	i2c->max_write = textlcd_i2c_max_write(client->adapter);
	i2c->min_write = min_write;
	i2c->byte_ns = NSEC_PER_SEC / textlcd_i2c_rate(client->adapter) * I2C_CLOCKS_PER_BYTE;
	snprintf(i2c->location, sizeof(i2c->location), "address 0x%02x on i2c-%d",
		 client->addr, i2c_adapter_id(client->adapter));

	if (i2c->max_write < min_write)
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the adapter cannot write %zu bytes in one transfer\n",
				     min_write);

	return 0;
}

static int textlcd_i2c_send(struct i2c_client *client, const u8 *bytes, size_t len)
{
	int ret;

	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C)) {
		ret = i2c_master_send(client, (const char *)bytes, len);
		if (ret < 0)
			return ret;
		return ret == len ? 0 : -EIO;
	}

	if (len == 1)
		return i2c_smbus_write_byte(client, bytes[0]);
	if (len == 2)
		return i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);

	return i2c_smbus_write_i2c_block_data(client, bytes[0], len - 1, bytes + 1);
}

static void textlcd_i2c_shorten(struct textlcd_i2c *i2c, size_t refused)
{
	size_t len = refused / 2;

	if (refused > CP2112_MAX_WRITE)
		len = CP2112_MAX_WRITE;
	else if (refused > CH341_MAX_WRITE)
		len = CH341_MAX_WRITE;

	i2c->max_write = max3(len, i2c->longest_sent, i2c->min_write);
	dev_info(&i2c->client->dev, "the adapter refuses %zu bytes; writing at most %zu at a time\n",
		 refused, i2c->max_write);
}

/*
 * Some adapters give the same error for a long write as for a fault on the bus. A
 * length then counts as refused once it has failed twice, with no other failure between.
 */
static int textlcd_i2c_failed(struct textlcd_i2c *i2c, size_t len, int error)
{
	bool refused = error == -EINVAL || error == -EOPNOTSUPP || error == -EMSGSIZE;
	bool unanswered = error == -ENXIO || error == -EREMOTEIO;
	bool again = i2c->suspect;

	i2c->suspect = 0;
	if (unanswered || !i2c->longest_sent || len <= max(i2c->longest_sent, i2c->min_write))
		return error;

	if (refused || again)
		textlcd_i2c_shorten(i2c, len);
	else
		i2c->suspect = len;

	return -EMSGSIZE;
}

/* One transfer, of at most max_write bytes. -EMSGSIZE means that its length may be at fault. */
int textlcd_i2c_write(struct textlcd_i2c *i2c, const u8 *bytes, size_t len)
{
	int ret = textlcd_i2c_send(i2c->client, bytes, len);

	if (ret)
		return textlcd_i2c_failed(i2c, len, ret);

	i2c->longest_sent = max(i2c->longest_sent, len);
	if (len >= i2c->suspect)
		i2c->suspect = 0;

	return 0;
}
