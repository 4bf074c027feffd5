/* SPDX-License-Identifier: GPL-2.0 */
/* What the backends on SPI share */

#ifndef TEXTLCD_SPI_LINK_H
#define TEXTLCD_SPI_LINK_H

#include <linux/minmax.h>
#include <linux/spi/spi.h>

/*
 * For a chip that reads on the rising edge, mode 0 serves as well as mode 3.
 * Every controller has it, and one that sets the clock's idle level after chip
 * select has fallen can then make only a falling edge.
 */
static inline int textlcd_spi_setup(struct spi_device *spi, u32 max_hz)
{
	int ret;

	spi->mode &= ~SPI_MODE_X_MASK;
	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, max_hz);
	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(&spi->dev, ret, "cannot set the SPI mode and clock\n");

	return 0;
}

/* The least time that a byte takes */
static inline u32 textlcd_spi_byte_ns(const struct spi_device *spi)
{
	return NSEC_PER_SEC / spi->max_speed_hz * BITS_PER_BYTE;
}

#endif
