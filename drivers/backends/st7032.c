// SPDX-License-Identifier: GPL-2.0
/* An ST7032 on SPI or I2C */

#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/spi/spi.h>

#include "../controllers/st7032.h"
#include "drivers.h"
#include "serial.h"

static const struct of_device_id st7032_of_match[] = {
	{ .compatible = "sitronix,st7032" },
	{ }
};
MODULE_DEVICE_TABLE(of, st7032_of_match);

#ifdef CONFIG_TEXTLCD_ST7032_SPI
static int st7032_spi_probe(struct spi_device *spi)
{
	return devm_textlcd_spi_register(spi, &textlcd_rs_format, &textlcd_st7032);
}

static const struct spi_device_id st7032_spi_ids[] = {
	{ .name = "st7032" },
	{ }
};
MODULE_DEVICE_TABLE(spi, st7032_spi_ids);

struct spi_driver textlcd_st7032_spi_driver = {
	.driver = {
		.name = "textlcd-st7032",
		.of_match_table = st7032_of_match,
	},
	.probe = st7032_spi_probe,
	.id_table = st7032_spi_ids,
};
#endif

#ifdef CONFIG_TEXTLCD_ST7032_I2C
static int st7032_i2c_probe(struct i2c_client *client)
{
	return devm_textlcd_control_byte_register(client, &textlcd_st7032);
}

static const struct i2c_device_id st7032_i2c_ids[] = {
	{ .name = "st7032" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, st7032_i2c_ids);

struct i2c_driver textlcd_st7032_i2c_driver = {
	.driver = {
		.name = "textlcd-st7032",
		.of_match_table = st7032_of_match,
	},
	.TEXTLCD_I2C_PROBE = st7032_i2c_probe,
	.id_table = st7032_i2c_ids,
};
#endif
