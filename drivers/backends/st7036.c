// SPDX-License-Identifier: GPL-2.0
/* An ST7036 on SPI or I2C */

#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/spi/spi.h>

#include "../controllers/st7036.h"
#include "drivers.h"
#include "serial.h"

static const struct of_device_id st7036_of_match[] = {
	{ .compatible = "sitronix,st7036" },
	{ }
};
MODULE_DEVICE_TABLE(of, st7036_of_match);

#ifdef CONFIG_TEXTLCD_ST7036_SPI
static int st7036_spi_probe(struct spi_device *spi)
{
	return devm_textlcd_spi_register(spi, &textlcd_rs_format, &textlcd_st7036);
}

static const struct spi_device_id st7036_spi_ids[] = {
	{ .name = "st7036" },
	{ }
};
MODULE_DEVICE_TABLE(spi, st7036_spi_ids);

struct spi_driver textlcd_st7036_spi_driver = {
	.driver = {
		.name = "textlcd-st7036",
		.of_match_table = st7036_of_match,
	},
	.probe = st7036_spi_probe,
	.id_table = st7036_spi_ids,
};
#endif

#ifdef CONFIG_TEXTLCD_ST7036_I2C
static int st7036_i2c_probe(struct i2c_client *client)
{
	return devm_textlcd_control_byte_register(client, &textlcd_st7036);
}

static const struct i2c_device_id st7036_i2c_ids[] = {
	{ .name = "st7036" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, st7036_i2c_ids);

struct i2c_driver textlcd_st7036_i2c_driver = {
	.driver = {
		.name = "textlcd-st7036",
		.of_match_table = st7036_of_match,
	},
	.TEXTLCD_I2C_PROBE = st7036_i2c_probe,
	.id_table = st7036_i2c_ids,
};
#endif
