/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_DRIVERS_H
#define TEXTLCD_DRIVERS_H

extern struct platform_driver textlcd_hd44780_driver;
extern struct platform_driver textlcd_brother_driver;

extern struct spi_driver textlcd_st7032_spi_driver;
extern struct spi_driver textlcd_bitwizard_spi_driver;
extern struct spi_driver textlcd_st7036_spi_driver;
extern struct spi_driver textlcd_us2066_spi_driver;
extern struct spi_driver textlcd_hc595_driver;
extern struct spi_driver textlcd_piface_driver;

extern struct i2c_driver textlcd_pcf8574_driver;
extern struct i2c_driver textlcd_st7032_i2c_driver;
extern struct i2c_driver textlcd_bitwizard_i2c_driver;
extern struct i2c_driver textlcd_st7036_i2c_driver;
extern struct i2c_driver textlcd_us2066_i2c_driver;
extern struct i2c_driver textlcd_mcp23008_driver;
extern struct i2c_driver textlcd_plate_driver;
extern struct i2c_driver textlcd_aip31068_driver;

#endif
