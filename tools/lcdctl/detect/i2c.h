/* SPDX-License-Identifier: GPL-2.0 */
/* One address on a bus, through i2c-dev. SMBus calls are used, which every adapter has. */

#ifndef LCDCTL_I2C_H
#define LCDCTL_I2C_H

#include <stdbool.h>
#include <stddef.h>

#include "bus.h"

struct i2c {
	int fd;
	bool can_knock;
	/* A transfer has failed. A read that fails gives 0xff, as an empty bus does. */
	bool failed;
};

/* Exits with advice if the bus cannot be opened. */
struct i2c i2c_open(const struct bus *bus);
/* Returns false if a driver holds the address. */
bool i2c_select(struct i2c *i2c, int address);

/* Sends the address with no data, and returns whether anything answered. */
bool i2c_knock(struct i2c *i2c);
void i2c_write(struct i2c *i2c, int byte);
int i2c_read(struct i2c *i2c);
void i2c_write_register(struct i2c *i2c, int reg, int value);
int i2c_read_register(struct i2c *i2c, int reg);
/* This one needs an adapter for plain I2C. */
bool i2c_read_block(struct i2c *i2c, void *bytes, size_t length);

#endif
