// SPDX-License-Identifier: GPL-2.0
/* The backends that need SPI */

#include <linux/spi/spi.h>

#include "drivers.h"

static struct spi_driver *const textlcd_spi_drivers[] = {
	&textlcd_st7032_spi_driver,
	&textlcd_bitwizard_spi_driver,
};

static void textlcd_spi_unwind(unsigned int count)
{
	while (count--)
		spi_unregister_driver(textlcd_spi_drivers[count]);
}

int textlcd_spi_register(void)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(textlcd_spi_drivers); i++) {
		int ret = spi_register_driver(textlcd_spi_drivers[i]);

		if (ret) {
			textlcd_spi_unwind(i);
			return ret;
		}
	}

	return 0;
}

void textlcd_spi_unregister(void)
{
	textlcd_spi_unwind(ARRAY_SIZE(textlcd_spi_drivers));
}
