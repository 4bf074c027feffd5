// SPDX-License-Identifier: GPL-2.0
/* The list of drivers. Each is registered if its Kconfig option is set. */

#include <linux/i2c.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>

#include <textlcd/backend.h>

#include "drivers.h"

/* At most one of the three is set. */
struct textlcd_driver {
	struct platform_driver *platform;
	struct spi_driver *spi;
	struct i2c_driver *i2c;
};

#define IF_BUILT(option, driver) (IS_ENABLED(CONFIG_TEXTLCD_##option) ? &(driver) : NULL)

static const struct textlcd_driver textlcd_drivers[] = {
	{ .platform = IF_BUILT(HD44780_GPIO, textlcd_hd44780_driver) },
	{ .platform = IF_BUILT(BROTHER, textlcd_brother_driver) },
	{ .spi = IF_BUILT(ST7032_SPI, textlcd_st7032_spi_driver) },
	{ .spi = IF_BUILT(BITWIZARD_SPI, textlcd_bitwizard_spi_driver) },
	{ .spi = IF_BUILT(ST7036_SPI, textlcd_st7036_spi_driver) },
	{ .spi = IF_BUILT(US2066_SPI, textlcd_us2066_spi_driver) },
	{ .spi = IF_BUILT(74HC595, textlcd_hc595_driver) },
	{ .spi = IF_BUILT(PIFACE, textlcd_piface_driver) },
	{ .i2c = IF_BUILT(PCF8574, textlcd_pcf8574_driver) },
	{ .i2c = IF_BUILT(ST7032_I2C, textlcd_st7032_i2c_driver) },
	{ .i2c = IF_BUILT(BITWIZARD_I2C, textlcd_bitwizard_i2c_driver) },
	{ .i2c = IF_BUILT(ST7036_I2C, textlcd_st7036_i2c_driver) },
	{ .i2c = IF_BUILT(US2066_I2C, textlcd_us2066_i2c_driver) },
	{ .i2c = IF_BUILT(MCP23008, textlcd_mcp23008_driver) },
	{ .i2c = IF_BUILT(PLATE, textlcd_plate_driver) },
	{ .i2c = IF_BUILT(AIP31068, textlcd_aip31068_driver) },
};

static int textlcd_driver_register(const struct textlcd_driver *driver)
{
#if IS_REACHABLE(CONFIG_I2C)
	if (driver->i2c) {
		/* A write to new_display returns the result of probe, which uses no bus. */
		driver->i2c->driver.probe_type = PROBE_FORCE_SYNCHRONOUS;
		return i2c_add_driver(driver->i2c);
	}
#endif
	if (IS_ENABLED(CONFIG_SPI_MASTER) && driver->spi)
		return spi_register_driver(driver->spi);

	return driver->platform ? platform_driver_register(driver->platform) : 0;
}

static void textlcd_driver_unregister(const struct textlcd_driver *driver)
{
#if IS_REACHABLE(CONFIG_I2C)
	if (driver->i2c)
		i2c_del_driver(driver->i2c);
#endif
	if (IS_ENABLED(CONFIG_SPI_MASTER) && driver->spi)
		spi_unregister_driver(driver->spi);
	if (driver->platform)
		platform_driver_unregister(driver->platform);
}

static void textlcd_drivers_unwind(unsigned int count)
{
	while (count--)
		textlcd_driver_unregister(&textlcd_drivers[count]);
}

int textlcd_drivers_register(void)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(textlcd_drivers); i++) {
		int ret = textlcd_driver_register(&textlcd_drivers[i]);

		if (ret) {
			textlcd_drivers_unwind(i);
			return ret;
		}
	}

	return 0;
}

void textlcd_drivers_unregister(void)
{
	textlcd_drivers_unwind(ARRAY_SIZE(textlcd_drivers));
}

bool textlcd_drivers_match_i2c(const char *compatible)
{
	const struct of_device_id *id;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(textlcd_drivers); i++) {
		if (!textlcd_drivers[i].i2c)
			continue;
		for (id = textlcd_drivers[i].i2c->driver.of_match_table; *id->compatible; id++)
			if (!strcmp(id->compatible, compatible))
				return true;
	}

	return false;
}
