// SPDX-License-Identifier: GPL-2.0
/*
 * A controller on SPI.
 *
 * Many SPI controllers ignore word_delay, so a run of data goes out on a clock
 * so slow that each byte lasts one busy time.
 */

#include <linux/gpio/consumer.h>
#include <linux/math64.h>
#include <linux/minmax.h>

#include "pins.h"
#include "serial.h"
#include "spi-link.h"

#define SERIAL_SPI_RS_HOLD_NS	250

/* What a message costs beside its bytes, roughly */
#define SERIAL_SPI_MESSAGE_NS	10000

const struct textlcd_spi_format textlcd_rs_format = { .max_hz = 3125000, .width = 1 };

/**
 * struct serial_spi - the wire
 * @serial: the core's side, and the reset line
 * @spi: the chip select
 * @format: how bytes are laid out in a transfer
 * @rs: register select, or NULL
 * @buffer: an allocation of its own, so that it is safe for DMA
 * @hasty: the SPI controller was seen to ignore the clock rate, as spi-gpio does
 */
struct serial_spi {
	struct textlcd_serial serial;
	struct spi_device *spi;
	const struct textlcd_spi_format *format;
	struct gpio_desc *rs;
	u8 *buffer;
	bool hasty;
};

static struct serial_spi *to_serial_spi(struct textlcd_wire *wire)
{
	return container_of(wire, struct serial_spi, serial.wire);
}

static int serial_spi_send(struct textlcd_wire *wire, bool rs, const u8 *bytes, size_t len,
			   u32 hz, u32 busy_ns)
{
	struct serial_spi *link = to_serial_spi(wire);
	const struct textlcd_spi_format *format = link->format;
	struct spi_transfer transfer = {
		.tx_buf = link->buffer,
		.len = format->header + len * format->width,
		.speed_hz = hz,
	};
	/* The controller takes a byte no sooner than at the eighth clock after the header. */
	unsigned int lead_clocks = format->header * BITS_PER_BYTE + 7;
	ktime_t fastest;
	int ret;

	if (format->encode)
		format->encode(link->buffer, rs, bytes, len);
	else
		memcpy(link->buffer, bytes, len);

	ret = textlcd_pin_set(link->rs, rs);
	if (ret)
		return ret;

	textlcd_wait_ready(wire, link->hasty ? 0 : lead_clocks * (NSEC_PER_SEC / hz));
	fastest = ktime_add_ns(ktime_get(), (len - 1) * busy_ns);
	ret = spi_sync_transfer(link->spi, &transfer, 1);
	textlcd_busy_for(wire, busy_ns);
	textlcd_pin_hold(SERIAL_SPI_RS_HOLD_NS);
	if (ret || !ktime_before(ktime_get(), fastest))
		return ret;

	/*
	 * The transfer ended too soon, so bytes were lost. The error makes the core send
	 * them again.
	 */
	link->hasty = true;

	return -EAGAIN;
}

static int serial_spi_instruction(struct textlcd_wire *wire, u8 byte, u32 busy_ns)
{
	return serial_spi_send(wire, false, &byte, 1, to_serial_spi(wire)->spi->max_speed_hz,
			       busy_ns);
}

static int serial_spi_data(struct textlcd_wire *wire, const u8 *bytes, size_t len)
{
	struct serial_spi *link = to_serial_spi(wire);
	const struct textlcd_spi_format *format = link->format;
	struct spi_device *spi = link->spi;
	u32 hz = div_u64((u64)format->width * BITS_PER_BYTE * NSEC_PER_SEC, wire->timing.data_ns);
	size_t most = (spi_max_transfer_size(spi) - format->header) / format->width;
	int ret = 0;

	hz = min(hz, spi->max_speed_hz);
	if (len == 1 || link->hasty || hz < max(spi->controller->min_speed_hz, format->min_hz)) {
		hz = spi->max_speed_hz;
		most = 1;
	}

	while (len && !ret) {
		size_t part = min(len, most);

		ret = serial_spi_send(wire, true, bytes, part, hz, wire->timing.data_ns);
		bytes += part;
		len -= part;
	}

	return ret;
}

static void serial_spi_stop(struct textlcd_wire *wire)
{
	textlcd_serial_stop(wire);
	gpiod_set_value_cansleep(to_serial_spi(wire)->rs, 0);
}

static const struct textlcd_backend serial_spi_backend = {
	.instruction = serial_spi_instruction,
	.data = serial_spi_data,
	.reset = textlcd_serial_reset,
	.stop = serial_spi_stop,
};

int devm_textlcd_spi_register(struct spi_device *spi, const struct textlcd_spi_format *format,
			      const struct textlcd_controller *controller)
{
	struct device *dev = &spi->dev;
	struct textlcd_wire *wire;
	struct serial_spi *link;
	int ret;

	link = devm_kzalloc(dev, sizeof(*link), GFP_KERNEL);
	if (!link)
		return -ENOMEM;

	link->buffer = devm_kmalloc(dev, format->header + TEXTLCD_MAX_RUN * format->width,
				    GFP_KERNEL);
	if (!link->buffer)
		return -ENOMEM;

	if (!format->encode) {
		link->rs = devm_gpiod_get(dev, "rs", GPIOD_OUT_LOW);
		if (IS_ERR(link->rs))
			return dev_err_probe(dev, PTR_ERR(link->rs), "cannot get rs-gpios\n");
	}

	ret = textlcd_spi_setup(spi, format->max_hz);
	if (ret)
		return ret;
	if (spi->max_speed_hz < format->min_hz)
		return dev_err_probe(dev, -EINVAL, "spi-max-frequency must be at least %u\n",
				     format->min_hz);

	ret = devm_textlcd_serial_init(&link->serial, dev, controller);
	if (ret)
		return ret;

	link->spi = spi;
	link->format = format;
	wire = &link->serial.wire;
	wire->backend = &serial_spi_backend;
	wire->byte_ns = format->width * textlcd_spi_byte_ns(spi);
	wire->seek_ns = 2 * (SERIAL_SPI_MESSAGE_NS + format->header * textlcd_spi_byte_ns(spi));

	return devm_textlcd_register(wire);
}
