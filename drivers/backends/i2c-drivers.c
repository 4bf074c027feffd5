// SPDX-License-Identifier: GPL-2.0
/* The backends that need I2C */

#include <linux/i2c.h>

#include "drivers.h"

static struct i2c_driver *const textlcd_i2c_drivers[] = {
	&textlcd_pcf8574_driver,
	&textlcd_st7032_i2c_driver,
	&textlcd_bitwizard_i2c_driver,
};

static void textlcd_i2c_unwind(unsigned int count)
{
	while (count--)
		i2c_del_driver(textlcd_i2c_drivers[count]);
}

int textlcd_i2c_register(void)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(textlcd_i2c_drivers); i++) {
		int ret = i2c_add_driver(textlcd_i2c_drivers[i]);

		if (ret) {
			textlcd_i2c_unwind(i);
			return ret;
		}
	}

	return 0;
}

void textlcd_i2c_unregister(void)
{
	textlcd_i2c_unwind(ARRAY_SIZE(textlcd_i2c_drivers));
}
