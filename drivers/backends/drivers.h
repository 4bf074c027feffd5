/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_DRIVERS_H
#define TEXTLCD_DRIVERS_H

extern struct platform_driver textlcd_hd44780_driver;
extern struct platform_driver textlcd_brother_driver;

extern struct spi_driver textlcd_st7032_spi_driver;
extern struct spi_driver textlcd_bitwizard_spi_driver;

extern struct i2c_driver textlcd_pcf8574_driver;
extern struct i2c_driver textlcd_st7032_i2c_driver;
extern struct i2c_driver textlcd_bitwizard_i2c_driver;

#if IS_ENABLED(CONFIG_SPI_MASTER)
int textlcd_spi_register(void);
void textlcd_spi_unregister(void);
#else
static inline int textlcd_spi_register(void) { return 0; }
static inline void textlcd_spi_unregister(void) { }
#endif

#if IS_ENABLED(CONFIG_I2C)
int textlcd_i2c_register(void);
void textlcd_i2c_unregister(void);
#else
static inline int textlcd_i2c_register(void) { return 0; }
static inline void textlcd_i2c_unregister(void) { }
#endif

#endif
