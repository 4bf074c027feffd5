// SPDX-License-Identifier: GPL-2.0
/* One module for the core and every backend whose bus the kernel has */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>

#include "../backends/drivers.h"
#include "textlcd.h"

static struct platform_driver *const textlcd_platform_drivers[] = {
	&textlcd_hd44780_driver,
	&textlcd_brother_driver,
};

static struct spi_driver *const textlcd_spi_drivers[] = {
	&textlcd_st7032_spi_driver,
	&textlcd_bitwizard_spi_driver,
};

static struct i2c_driver *const textlcd_i2c_drivers[] = {
	&textlcd_pcf8574_driver,
	&textlcd_st7032_i2c_driver,
	&textlcd_bitwizard_i2c_driver,
};

static void textlcd_unregister_spi(unsigned int count)
{
	while (IS_ENABLED(CONFIG_SPI_MASTER) && count--)
		spi_unregister_driver(textlcd_spi_drivers[count]);
}

static int __init textlcd_register_spi(void)
{
	unsigned int i;
	int ret = 0;

	for (i = 0; IS_ENABLED(CONFIG_SPI_MASTER) && i < ARRAY_SIZE(textlcd_spi_drivers); i++) {
		ret = spi_register_driver(textlcd_spi_drivers[i]);
		if (ret) {
			textlcd_unregister_spi(i);
			break;
		}
	}

	return ret;
}

static void textlcd_unregister_i2c(unsigned int count)
{
	while (IS_ENABLED(CONFIG_I2C) && count--)
		i2c_del_driver(textlcd_i2c_drivers[count]);
}

static int __init textlcd_register_i2c(void)
{
	unsigned int i;
	int ret = 0;

	for (i = 0; IS_ENABLED(CONFIG_I2C) && i < ARRAY_SIZE(textlcd_i2c_drivers); i++) {
		ret = i2c_add_driver(textlcd_i2c_drivers[i]);
		if (ret) {
			textlcd_unregister_i2c(i);
			break;
		}
	}

	return ret;
}

static int __init textlcd_init(void)
{
	int ret;

	ret = textlcd_workqueue_create();
	if (ret)
		return ret;

	ret = textlcd_class_register();
	if (ret)
		goto err_workqueue;

	ret = platform_register_drivers(textlcd_platform_drivers,
					ARRAY_SIZE(textlcd_platform_drivers));
	if (ret)
		goto err_class;

	ret = textlcd_register_spi();
	if (ret)
		goto err_platform;

	ret = textlcd_register_i2c();
	if (ret)
		goto err_spi;

	return 0;

err_spi:
	textlcd_unregister_spi(ARRAY_SIZE(textlcd_spi_drivers));
err_platform:
	platform_unregister_drivers(textlcd_platform_drivers, ARRAY_SIZE(textlcd_platform_drivers));
err_class:
	textlcd_class_unregister();
err_workqueue:
	textlcd_workqueue_destroy();
	return ret;
}
module_init(textlcd_init);

static void __exit textlcd_exit(void)
{
	textlcd_unregister_i2c(ARRAY_SIZE(textlcd_i2c_drivers));
	textlcd_unregister_spi(ARRAY_SIZE(textlcd_spi_drivers));
	platform_unregister_drivers(textlcd_platform_drivers, ARRAY_SIZE(textlcd_platform_drivers));
	textlcd_class_unregister();
	textlcd_workqueue_destroy();
}
module_exit(textlcd_exit);

MODULE_DESCRIPTION("Character LCDs: HD44780, ST7032, Brother, BitWizard and PCF8574 backpacks");
MODULE_AUTHOR("The textlcd developers");
MODULE_LICENSE("GPL");
