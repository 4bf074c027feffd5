// SPDX-License-Identifier: GPL-2.0
/* One module for the core and every backend */

#include <linux/module.h>

#include "textlcd.h"

#if !IS_ENABLED(CONFIG_NLS)
#error "textlcd needs CONFIG_NLS for UTF-8"
#endif

static int __init textlcd_init(void)
{
	int ret;

	ret = textlcd_workqueue_create();
	if (ret)
		return ret;

	ret = textlcd_class_register();
	if (ret)
		goto err_workqueue;

	ret = textlcd_drivers_register();
	if (ret)
		goto err_class;

	ret = IS_ENABLED(CONFIG_TEXTLCD_NEW_DISPLAY) ? textlcd_new_display_register() : 0;
	if (ret)
		goto err_drivers;

	return 0;

err_drivers:
	textlcd_drivers_unregister();
err_class:
	textlcd_class_unregister();
err_workqueue:
	textlcd_workqueue_destroy();
	return ret;
}
module_init(textlcd_init);

static void __exit textlcd_exit(void)
{
	if (IS_ENABLED(CONFIG_TEXTLCD_NEW_DISPLAY))
		textlcd_new_display_unregister();
	textlcd_drivers_unregister();
	textlcd_class_unregister();
	textlcd_workqueue_destroy();
}
module_exit(textlcd_exit);

MODULE_DESCRIPTION("Character LCDs on GPIOs, SPI and I2C");
MODULE_AUTHOR("The textlcd developers");
MODULE_VERSION("1.1.0");
MODULE_LICENSE("GPL");
