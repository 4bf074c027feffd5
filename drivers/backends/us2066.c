// SPDX-License-Identifier: GPL-2.0
/* A US2066 on SPI or I2C */

#include <linux/bitrev.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/spi/spi.h>

#include "../controllers/us2066.h"
#include "drivers.h"
#include "serial.h"

static const struct of_device_id us2066_of_match[] = {
	{ .compatible = "wisechip,us2066" },
	{ }
};
MODULE_DEVICE_TABLE(of, us2066_of_match);

#ifdef CONFIG_TEXTLCD_US2066_SPI
/* Five ones to synchronise on, R/W, RS and a zero */
#define US2066_START		0xf8
#define US2066_START_RS		BIT(1)

/* A byte goes from bit 0, in two halves that are each followed by four zeroes. */
static void us2066_encode(u8 *buffer, bool rs, const u8 *bytes, size_t len)
{
	*buffer++ = US2066_START | (rs ? US2066_START_RS : 0);

	while (len--) {
		u8 reversed = bitrev8(*bytes++);

		*buffer++ = reversed & 0xf0;
		*buffer++ = reversed << 4;
	}
}

static const struct textlcd_spi_format us2066_format = {
	.min_hz = 50000,
	.max_hz = 1000000,
	.header = 1,
	.width = 2,
	.encode = us2066_encode,
};

static int us2066_spi_probe(struct spi_device *spi)
{
	return devm_textlcd_spi_register(spi, &us2066_format, &textlcd_us2066);
}

static const struct spi_device_id us2066_spi_ids[] = {
	{ .name = "us2066" },
	{ }
};
MODULE_DEVICE_TABLE(spi, us2066_spi_ids);

struct spi_driver textlcd_us2066_spi_driver = {
	.driver = {
		.name = "textlcd-us2066",
		.of_match_table = us2066_of_match,
	},
	.probe = us2066_spi_probe,
	.id_table = us2066_spi_ids,
};
#endif

#ifdef CONFIG_TEXTLCD_US2066_I2C
static int us2066_i2c_probe(struct i2c_client *client)
{
	return devm_textlcd_control_byte_register(client, &textlcd_us2066);
}

static const struct i2c_device_id us2066_i2c_ids[] = {
	{ .name = "us2066" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, us2066_i2c_ids);

struct i2c_driver textlcd_us2066_i2c_driver = {
	.driver = {
		.name = "textlcd-us2066",
		.of_match_table = us2066_of_match,
	},
	.TEXTLCD_I2C_PROBE = us2066_i2c_probe,
	.id_table = us2066_i2c_ids,
};
#endif
