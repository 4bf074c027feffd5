/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_I2C_LINK_H
#define TEXTLCD_I2C_LINK_H

#include <linux/i2c.h>

#include <textlcd/backend.h>

/**
 * struct textlcd_i2c - plain writes to a client, on whatever its adapter offers
 * @client: the client
 * @max_write: the most bytes in one transfer; it falls if the adapter refuses that many
 * @min_write: the shortest transfer that means anything to the device
 * @longest_sent: the longest transfer that has succeeded
 * @suspect: the length of a longer one that has just failed, or 0
 * @byte_ns: the least time that a byte takes on the bus
 * @location: names the client in the log
 */
struct textlcd_i2c {
	struct i2c_client *client;
	size_t max_write;
	size_t min_write;
	size_t longest_sent;
	size_t suspect;
	u32 byte_ns;
	char location[32];
};

int textlcd_i2c_init(struct textlcd_i2c *i2c, struct i2c_client *client, size_t min_write);
int textlcd_i2c_write(struct textlcd_i2c *i2c, const u8 *bytes, size_t len);

#endif
