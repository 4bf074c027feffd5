// SPDX-License-Identifier: GPL-2.0
/* One module for the core and every backend whose bus the kernel has */

#include <linux/module.h>
#include <linux/platform_device.h>

#include "../backends/drivers.h"
#include "textlcd.h"

#if !IS_ENABLED(CONFIG_NLS)
#error "textlcd needs CONFIG_NLS for UTF-8"
#endif

static struct platform_driver *const textlcd_platform_drivers[] = {
	&textlcd_hd44780_driver,
	&textlcd_brother_driver,
};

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

	ret = textlcd_spi_register();
	if (ret)
		goto err_platform;

	ret = textlcd_i2c_register();
	if (ret)
		goto err_spi;

	return 0;

err_spi:
	textlcd_spi_unregister();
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
	textlcd_i2c_unregister();
	textlcd_spi_unregister();
	platform_unregister_drivers(textlcd_platform_drivers, ARRAY_SIZE(textlcd_platform_drivers));
	textlcd_class_unregister();
	textlcd_workqueue_destroy();
}
module_exit(textlcd_exit);

MODULE_DESCRIPTION("Character LCDs: HD44780, ST7032, Brother, BitWizard and PCF8574 backpacks");
MODULE_AUTHOR("The textlcd developers");
MODULE_LICENSE("GPL");
