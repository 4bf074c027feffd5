// SPDX-License-Identifier: GPL-2.0
/*
 * A controller on SPI, with RS on a GPIO.
 *
 * Many SPI controllers ignore word_delay, so a run of data goes out on a clock
 * so slow that each byte lasts one busy time.
 */

#include <linux/gpio/consumer.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/spi/spi.h>

#include "pins.h"
#include "serial.h"

/* An ST7032's limits at 3.3 V */
#define RS_SPI_MAX_HZ		3125000
#define RS_SPI_HOLD_NS		250

/* What a message costs beside its bytes, roughly */
#define RS_SPI_MESSAGE_NS	10000

/**
 * struct rs_spi - the wire
 * @serial: the core's side, and the reset line
 * @spi: the chip select
 * @rs: register select
 * @buffer: an allocation of its own, so that it is safe for DMA
 * @hasty: the SPI controller was seen to ignore the clock rate, as spi-gpio does
 */
struct rs_spi {
	struct textlcd_serial serial;
	struct spi_device *spi;
	struct gpio_desc *rs;
	u8 *buffer;
	bool hasty;
};

static struct rs_spi *to_rs_spi(struct textlcd_wire *wire)
{
	return container_of(wire, struct rs_spi, serial.wire);
}

static int rs_spi_send(struct textlcd_wire *wire, bool rs, const u8 *bytes, size_t len,
			   u32 hz, u32 busy_ns)
{
	struct rs_spi *link = to_rs_spi(wire);
	struct spi_transfer transfer = {
		.tx_buf = memcpy(link->buffer, bytes, len),
		.len = len,
		.speed_hz = hz,
	};
	ktime_t fastest;
	int ret;

	ret = textlcd_pin_set(link->rs, rs);
	if (ret)
		return ret;

	/* The controller takes a byte at its eighth clock. */
	textlcd_wait_ready(wire, link->hasty ? 0 : 7 * (NSEC_PER_SEC / hz));
	fastest = ktime_add_ns(ktime_get(), (len - 1) * busy_ns);
	ret = spi_sync_transfer(link->spi, &transfer, 1);
	textlcd_busy_for(wire, busy_ns);
	textlcd_pin_hold(RS_SPI_HOLD_NS);
	if (ret || !ktime_before(ktime_get(), fastest))
		return ret;

	/* Bytes were lost, so have the core send them again. */
	link->hasty = true;

	return -EAGAIN;
}

static int rs_spi_instruction(struct textlcd_wire *wire, u8 byte, u32 busy_ns)
{
	return rs_spi_send(wire, false, &byte, 1, to_rs_spi(wire)->spi->max_speed_hz,
			       busy_ns);
}

static int rs_spi_data(struct textlcd_wire *wire, const u8 *bytes, size_t len)
{
	struct spi_device *spi = to_rs_spi(wire)->spi;
	u32 hz = div_u64((u64)BITS_PER_BYTE * NSEC_PER_SEC, wire->timing.data_ns);
	size_t most = spi_max_transfer_size(spi);
	int ret = 0;

	hz = min(hz, spi->max_speed_hz);
	if (len == 1 || to_rs_spi(wire)->hasty || hz < spi->controller->min_speed_hz) {
		hz = spi->max_speed_hz;
		most = 1;
	}

	while (len && !ret) {
		size_t part = min(len, most);

		ret = rs_spi_send(wire, true, bytes, part, hz, wire->timing.data_ns);
		bytes += part;
		len -= part;
	}

	return ret;
}

static void rs_spi_stop(struct textlcd_wire *wire)
{
	textlcd_serial_stop(wire);
	gpiod_set_value_cansleep(to_rs_spi(wire)->rs, 0);
}

static const struct textlcd_backend rs_spi_backend = {
	.instruction = rs_spi_instruction,
	.data = rs_spi_data,
	.reset = textlcd_serial_reset,
	.stop = rs_spi_stop,
};

int devm_textlcd_rs_spi_register(struct spi_device *spi,
				 const struct textlcd_controller *controller)
{
	struct device *dev = &spi->dev;
	struct textlcd_wire *wire;
	struct rs_spi *link;
	int ret;

	link = devm_kzalloc(dev, sizeof(*link), GFP_KERNEL);
	if (!link)
		return -ENOMEM;

	link->buffer = devm_kmalloc(dev, TEXTLCD_MAX_RUN, GFP_KERNEL);
	if (!link->buffer)
		return -ENOMEM;

	link->rs = devm_gpiod_get(dev, "rs", GPIOD_OUT_LOW);
	if (IS_ERR(link->rs))
		return dev_err_probe(dev, PTR_ERR(link->rs), "cannot get rs-gpios\n");

	/*
	 * The chip reads on the rising edge, so mode 0 serves as well as the
	 * datasheet's mode 3. Every controller has it, and one that sets the idle
	 * level after chip select has fallen can then make only a falling edge.
	 */
	spi->mode &= ~SPI_MODE_X_MASK;
	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, (u32)RS_SPI_MAX_HZ);
	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(dev, ret, "cannot set the SPI mode and clock\n");

	ret = devm_textlcd_serial_init(&link->serial, dev, controller);
	if (ret)
		return ret;

	link->spi = spi;
	wire = &link->serial.wire;
	wire->backend = &rs_spi_backend;
	wire->byte_ns = div_u64((u64)BITS_PER_BYTE * NSEC_PER_SEC, spi->max_speed_hz);
	wire->seek_ns = 2 * RS_SPI_MESSAGE_NS;

	return devm_textlcd_register(wire);
}
