// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../file.h"
#include "../system.h"
#include "i2c.h"

struct i2c i2c_open(const struct bus *bus)
{
	char *path = format("/dev/i2c-%d", bus->number);
	unsigned long functions;
	struct i2c i2c = { };

	/* Members of the group i2c need no root once the device is there. */
	if (access(path, R_OK | W_OK))
		need_root("detect");
	if (load_module("i2c-dev", path))
		errx(EXIT_FAILURE,
		     "there is no %s, and 'modprobe i2c-dev' fails. Reboot if the kernel has just been upgraded; otherwise it needs CONFIG_I2C_CHARDEV",
		     path);

	i2c.fd = open(path, O_RDWR | O_CLOEXEC);
	if (i2c.fd < 0 || ioctl(i2c.fd, I2C_FUNCS, &functions))
		err(EXIT_FAILURE, "%s", path);
	/* An MCP2221's driver sends a zero after the address, which would switch relays. */
	i2c.can_knock = functions & I2C_FUNC_SMBUS_QUICK && !strstr(bus_root(bus)->name, "MCP2221");
	free(path);
	return i2c;
}

bool i2c_select(struct i2c *i2c, int address)
{
	i2c->failed = false;
	if (!ioctl(i2c->fd, I2C_SLAVE, address))
		return true;
	if (errno != EBUSY)
		err(EXIT_FAILURE, "address 0x%02x", address);
	return false;
}

static int transfer(struct i2c *i2c, int direction, int size, int command, int value)
{
	union i2c_smbus_data data = { .byte = value };
	struct i2c_smbus_ioctl_data call = {
		.read_write = direction, .command = command, .size = size, .data = &data,
	};

	if (!ioctl(i2c->fd, I2C_SMBUS, &call))
		return data.byte;
	i2c->failed = true;
	return 0xff;
}

bool i2c_knock(struct i2c *i2c)
{
	transfer(i2c, I2C_SMBUS_WRITE, I2C_SMBUS_QUICK, 0, 0);
	return !i2c->failed;
}

void i2c_write(struct i2c *i2c, int byte)
{
	transfer(i2c, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE, byte, 0);
}

int i2c_read(struct i2c *i2c)
{
	return transfer(i2c, I2C_SMBUS_READ, I2C_SMBUS_BYTE, 0, 0);
}

void i2c_write_register(struct i2c *i2c, int reg, int value)
{
	transfer(i2c, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE_DATA, reg, value);
}

int i2c_read_register(struct i2c *i2c, int reg)
{
	return transfer(i2c, I2C_SMBUS_READ, I2C_SMBUS_BYTE_DATA, reg, 0);
}

bool i2c_read_block(struct i2c *i2c, void *bytes, size_t length)
{
	return read(i2c->fd, bytes, length) == (ssize_t)length;
}
