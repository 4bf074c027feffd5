// SPDX-License-Identifier: GPL-2.0
/* The simulated I2C adapter */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "../wire.h"

/* In half clocks. A byte includes its acknowledge. */
#define SIM_I2C_START		1
#define SIM_I2C_BYTE		18
#define SIM_I2C_STOP		2

#define SIM_SMBUS_FUNCS		(I2C_FUNC_SMBUS_QUICK | I2C_FUNC_SMBUS_BYTE | \
				 I2C_FUNC_SMBUS_BYTE_DATA | I2C_FUNC_SMBUS_WORD_DATA)

struct sim_i2c {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	struct sim_wire *wire;
	u32 functionality;
	u32 hz;
	u32 undeclared_limit;
	bool only_eio;
	bool mcp2221;

	/* The transfer in progress */
	s64 start;
	unsigned int half_clocks;
};

static s64 sim_i2c_clock(struct sim_i2c *bus, unsigned int half_clocks)
{
	bus->half_clocks += half_clocks;
	return sim_clock_time(bus->start, bus->hz, bus->half_clocks);
}

static int sim_i2c_message(struct sim_i2c *bus, struct i2c_msg *msg, bool repeated_start)
{
	const struct sim_transfer xfer = {
		.address = msg->addr,
		.hz = bus->hz,
		.read = msg->flags & I2C_M_RD,
		.repeated_start = repeated_start,
	};
	bool padded = bus->mcp2221 && !xfer.read && !msg->len;

	if (!sim_wire_start(bus->wire, &xfer, sim_i2c_clock(bus, SIM_I2C_START + SIM_I2C_BYTE)))
		return -ENXIO;

	if (padded && sim_wire_byte(bus->wire, &xfer, sim_i2c_clock(bus, SIM_I2C_BYTE), 0) < 0)
		return -EREMOTEIO;

	for (unsigned int i = 0; i < msg->len; i++) {
		int ret = sim_wire_byte(bus->wire, &xfer, sim_i2c_clock(bus, SIM_I2C_BYTE),
					xfer.read ? 0xff : msg->buf[i]);

		if (ret < 0)
			return -EREMOTEIO;
		if (xfer.read)
			msg->buf[i] = ret;
	}

	return 0;
}

static int sim_i2c_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim_i2c *bus = i2c_get_adapdata(adapter);
	int ret = 0;
	s64 end;

	for (int i = 0; i < count; i++)
		if (!(msgs[i].flags & I2C_M_RD) && msgs[i].len > bus->undeclared_limit)
			return -EIO;

	bus->start = ktime_get_ns();
	bus->half_clocks = 0;

	for (int i = 0; i < count && !ret; i++)
		ret = sim_i2c_message(bus, &msgs[i], i > 0);

	end = sim_i2c_clock(bus, SIM_I2C_STOP);
	sim_wire_stop(bus->wire, end);
	sim_sleep_until(end);
	if (ret)
		return bus->only_eio ? -EIO : ret;
	return count;
}

/* The operations that send a command byte, then write or read @length more */
static int sim_smbus_command(struct sim_i2c *bus, u16 address, bool read, u8 command,
			     u8 *data, unsigned int length)
{
	u8 out[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg msgs[] = {
		{ .addr = address, .len = 1, .buf = out },
		{ .addr = address, .flags = I2C_M_RD, .len = length, .buf = data },
	};

	if (read)
		return sim_i2c_xfer(&bus->adapter, msgs, 2);

	memcpy(out + 1, data, length);
	msgs[0].len += length;
	if (bus->quirks.max_write_len && msgs[0].len > bus->quirks.max_write_len)
		return -EOPNOTSUPP;
	return sim_i2c_xfer(&bus->adapter, msgs, 1);
}

static int sim_smbus_xfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char read_write, u8 command, int size, union i2c_smbus_data *data)
{
	struct sim_i2c *bus = i2c_get_adapdata(adapter);
	bool read = read_write == I2C_SMBUS_READ;
	struct i2c_msg msg = { .addr = address, .flags = read ? I2C_M_RD : 0 };
	__le16 word;
	int ret;

	/* The core applies the quirks only to plain I2C transfers. */
	if (size == I2C_SMBUS_QUICK && !(bus->functionality & I2C_FUNC_SMBUS_QUICK))
		return -EOPNOTSUPP;

	switch (size) {
	case I2C_SMBUS_BYTE:
		msg.len = 1;
		msg.buf = read ? &data->byte : &command;
		fallthrough;
	case I2C_SMBUS_QUICK:
		ret = sim_i2c_xfer(adapter, &msg, 1);
		break;
	case I2C_SMBUS_BYTE_DATA:
		ret = sim_smbus_command(bus, address, read, command, &data->byte, 1);
		break;
	case I2C_SMBUS_WORD_DATA:
		word = cpu_to_le16(data->word);
		ret = sim_smbus_command(bus, address, read, command, (u8 *)&word, sizeof(word));
		data->word = le16_to_cpu(word);
		break;
	case I2C_SMBUS_I2C_BLOCK_DATA:
		if (!(bus->functionality & I2C_FUNC_SMBUS_I2C_BLOCK))
			return -EOPNOTSUPP;
		if (data->block[0] > I2C_SMBUS_BLOCK_MAX)
			return -EINVAL;
		ret = sim_smbus_command(bus, address, read, command, data->block + 1,
					data->block[0]);
		break;
	default:
		return -EOPNOTSUPP;
	}

	return min(ret, 0);
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	struct sim_i2c *bus = i2c_get_adapdata(adapter);

	return bus->functionality;
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_i2c_xfer,
	.functionality = sim_i2c_functionality,
};

static const struct i2c_algorithm sim_smbus_algorithm = {
	.smbus_xfer = sim_smbus_xfer,
	.functionality = sim_i2c_functionality,
};

static int sim_i2c_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct i2c_adapter *adapter;
	struct sim_i2c *bus;
	u32 max_write = 0;
	int ret;

	bus = devm_kzalloc(dev, sizeof(*bus), GFP_KERNEL);
	if (!bus)
		return -ENOMEM;

	bus->wire = devm_sim_wire_get(dev, dev_fwnode(dev));
	if (!bus->wire)
		return -ENOMEM;

	bus->hz = I2C_MAX_STANDARD_MODE_FREQ;
	device_property_read_u32(dev, "clock-frequency", &bus->hz);
	if (!bus->hz)
		return dev_err_probe(dev, -EINVAL, "clock-frequency is 0\n");

	adapter = &bus->adapter;
	bus->functionality = SIM_SMBUS_FUNCS;
	if (!device_property_read_bool(dev, "no-i2c-block"))
		bus->functionality |= I2C_FUNC_SMBUS_I2C_BLOCK;

	if (device_property_read_bool(dev, "smbus-only")) {
		adapter->algo = &sim_smbus_algorithm;
	} else {
		adapter->algo = &sim_i2c_algorithm;
		bus->functionality |= I2C_FUNC_I2C;
	}

	if (!device_property_read_u32(dev, "max-write-length", &max_write)) {
		bus->quirks.max_write_len = min_t(u32, max_write, U16_MAX);
		adapter->quirks = &bus->quirks;
	}

	/*
	 * This imitates a CH341's driver, which gives EIO both for a long write and for no
	 * answer
	 */
	bus->undeclared_limit = U16_MAX;
	device_property_read_u32(dev, "undeclared-write-length", &bus->undeclared_limit);
	bus->only_eio = device_property_read_bool(dev, "only-eio");

	/* This imitates a DesignWare adapter, which cannot send an address without a byte */
	if (device_property_read_bool(dev, "no-zero-length")) {
		bus->functionality &= ~I2C_FUNC_SMBUS_QUICK;
		bus->quirks.flags |= I2C_AQ_NO_ZERO_LEN;
		adapter->quirks = &bus->quirks;
	}

	/* A software node belongs to one device, so only a tree node is shared. */
	if (dev->of_node)
		device_set_node(&adapter->dev, dev_fwnode(dev));
	adapter->dev.parent = dev;
	adapter->owner = THIS_MODULE;
	bus->mcp2221 = device_property_read_bool(dev, "mcp2221");
	strscpy(adapter->name, bus->mcp2221 ? "MCP2221 usb-i2c bridge" : dev_name(dev),
		sizeof(adapter->name));
	i2c_set_adapdata(adapter, bus);

	ret = devm_i2c_add_adapter(dev, adapter);
	if (ret)
		return ret;

	platform_set_drvdata(pdev, adapter);
	return 0;
}

static const struct of_device_id sim_i2c_of_match[] = {
	{ .compatible = "textlcd,sim-i2c" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_i2c_of_match);

struct platform_driver sim_i2c_driver = {
	.driver = {
		.name = "textlcd-sim-i2c",
		.of_match_table = sim_i2c_of_match,
		.probe_type = PROBE_FORCE_SYNCHRONOUS,
	},
	.probe = sim_i2c_probe,
};
