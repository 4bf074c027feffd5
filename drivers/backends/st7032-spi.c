// SPDX-License-Identifier: GPL-2.0
/*
 * An ST7032 on SPI, with RS on a GPIO.
 *
 * Many SPI controllers ignore word_delay, so a run of data goes out on a clock
 * so slow that each byte lasts one busy time.
 */

#include <linux/gpio/consumer.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/spi/spi.h>

#include "drivers.h"
#include "pins.h"
#include "st7032.h"

/* At 3.3 V */
#define ST7032_SPI_MAX_HZ	3125000
#define ST7032_RS_HOLD_NS	250

/* What a message costs beside its bytes, roughly */
#define ST7032_SPI_MESSAGE_NS	10000

/**
 * struct st7032_spi - the SPI side
 * @st7032: the part that both buses share
 * @spi: the chip select
 * @rs: register select
 * @buffer: an allocation of its own, so that it is safe for DMA
 * @hasty: the controller was seen to ignore the clock rate, as spi-gpio does
 */
struct st7032_spi {
	struct st7032 st7032;
	struct spi_device *spi;
	struct gpio_desc *rs;
	u8 *buffer;
	bool hasty;
};

static struct st7032_spi *to_st7032_spi(struct textlcd_wire *wire)
{
	return container_of(wire, struct st7032_spi, st7032.wire);
}

static int st7032_spi_send(struct textlcd_wire *wire, bool rs, const u8 *bytes, size_t len,
			   u32 hz, u32 busy_ns)
{
	struct st7032_spi *st = to_st7032_spi(wire);
	struct spi_transfer transfer = {
		.tx_buf = memcpy(st->buffer, bytes, len),
		.len = len,
		.speed_hz = hz,
	};
	ktime_t fastest;
	int ret;

	ret = textlcd_pin_set(st->rs, rs);
	if (ret)
		return ret;

	/* The controller takes a byte at its eighth clock. */
	textlcd_wait_ready(wire, st->hasty ? 0 : 7 * (NSEC_PER_SEC / hz));
	fastest = ktime_add_ns(ktime_get(), (len - 1) * busy_ns);
	ret = spi_sync_transfer(st->spi, &transfer, 1);
	textlcd_busy_for(wire, busy_ns);
	textlcd_pin_hold(ST7032_RS_HOLD_NS);
	if (ret || !ktime_before(ktime_get(), fastest))
		return ret;

	/* Bytes were lost, so have the core send them again. */
	st->hasty = true;

	return -EAGAIN;
}

static int st7032_spi_instruction(struct textlcd_wire *wire, u8 byte, u32 busy_ns)
{
	return st7032_spi_send(wire, false, &byte, 1, to_st7032_spi(wire)->spi->max_speed_hz,
			       busy_ns);
}

static int st7032_spi_data(struct textlcd_wire *wire, const u8 *bytes, size_t len)
{
	struct spi_device *spi = to_st7032_spi(wire)->spi;
	u32 hz = div_u64((u64)BITS_PER_BYTE * NSEC_PER_SEC, wire->timing.data_ns);
	size_t most = spi_max_transfer_size(spi);
	int ret = 0;

	hz = min(hz, spi->max_speed_hz);
	if (len == 1 || to_st7032_spi(wire)->hasty || hz < spi->controller->min_speed_hz) {
		hz = spi->max_speed_hz;
		most = 1;
	}

	while (len && !ret) {
		size_t part = min(len, most);

		ret = st7032_spi_send(wire, true, bytes, part, hz, wire->timing.data_ns);
		bytes += part;
		len -= part;
	}

	return ret;
}

static void st7032_spi_stop(struct textlcd_wire *wire)
{
	textlcd_st7032_stop(wire);
	gpiod_set_value_cansleep(to_st7032_spi(wire)->rs, 0);
}

static const struct textlcd_backend st7032_spi_backend = {
	.instruction = st7032_spi_instruction,
	.data = st7032_spi_data,
	.reset = textlcd_st7032_reset,
	.stop = st7032_spi_stop,
};

static int st7032_spi_probe(struct spi_device *spi)
{
	struct device *dev = &spi->dev;
	struct st7032_spi *st;
	int ret;

	st = devm_kzalloc(dev, sizeof(*st), GFP_KERNEL);
	if (!st)
		return -ENOMEM;

	st->buffer = devm_kmalloc(dev, TEXTLCD_MAX_RUN, GFP_KERNEL);
	if (!st->buffer)
		return -ENOMEM;

	st->rs = devm_gpiod_get(dev, "rs", GPIOD_OUT_LOW);
	if (IS_ERR(st->rs))
		return dev_err_probe(dev, PTR_ERR(st->rs), "cannot get rs-gpios\n");

	/*
	 * The chip reads on the rising edge, so mode 0 serves as well as the
	 * datasheet's mode 3. Every controller has it, and one that sets the idle
	 * level after chip select has fallen can then make only a falling edge.
	 */
	spi->mode &= ~SPI_MODE_X_MASK;
	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, (u32)ST7032_SPI_MAX_HZ);
	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(dev, ret, "cannot set the SPI mode and clock\n");

	st->spi = spi;
	st->st7032.wire.byte_ns = div_u64((u64)BITS_PER_BYTE * NSEC_PER_SEC, spi->max_speed_hz);
	st->st7032.wire.seek_ns = 2 * ST7032_SPI_MESSAGE_NS;

	return devm_textlcd_st7032_register(&st->st7032, dev, &st7032_spi_backend);
}

static const struct spi_device_id st7032_spi_ids[] = {
	{ .name = "st7032" },
	{ }
};
MODULE_DEVICE_TABLE(spi, st7032_spi_ids);

struct spi_driver textlcd_st7032_spi_driver = {
	.driver = {
		.name = "textlcd-st7032",
		.of_match_table = textlcd_st7032_of_match,
	},
	.probe = st7032_spi_probe,
	.id_table = st7032_spi_ids,
};
