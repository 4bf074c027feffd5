// SPDX-License-Identifier: GPL-2.0
/* A 74HC595 backpack, such as Adafruit's in its SPI mode. Chip select is the latch. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/string.h>

#include "drivers.h"
#include "expander.h"
#include "spi-link.h"

/* Up to this clock, one state lasts long enough for E high, and two for its cycle. */
#define HC595_MAX_HZ		10000000
#define HC595_LATCH_NS		100

/* Each state is a transfer of its own, and a byte of the panel takes at most five. */
#define HC595_STATES		8

/* @states is an allocation of its own, so that it is safe for DMA. */
struct hc595 {
	struct textlcd_expander expander;
	struct spi_device *spi;
	struct spi_transfer transfer[HC595_STATES];
	u8 *states;
};

static int hc595_write(struct textlcd_expander *expander, const u8 *states, size_t count)
{
	struct hc595 *hc = container_of(expander, struct hc595, expander);
	size_t i;

	memcpy(hc->states, states, count);
	/* On the last transfer, cs_change would keep the latch low. */
	for (i = 0; i < count; i++)
		hc->transfer[i].cs_change = i < count - 1;

	return spi_sync_transfer(hc->spi, hc->transfer, count);
}

/* The outputs cannot be read, and E may be high. */
static int hc595_recover(struct textlcd_wire *wire)
{
	struct textlcd_expander *expander = to_textlcd_expander(wire);
	u8 pins = expander->state | expander->pin[TEXTLCD_SIGNAL_E];

	return textlcd_expander_rest(expander, pins, false);
}

static const struct textlcd_backend hc595_backend = {
	TEXTLCD_EXPANDER_OPERATIONS,
	.recover = hc595_recover,
	.set_backlight = textlcd_expander_set_backlight,
};

static int hc595_probe(struct spi_device *spi)
{
	/* The board grounds R/W, so the map gives that signal the unconnected pin. */
	static const u32 adafruit_map[TEXTLCD_SIGNALS] = { 1, 0, 2, 7, 6, 5, 4, 3 };
	struct hc595 *hc;
	unsigned int i;
	int ret;

	hc = devm_kzalloc(&spi->dev, sizeof(*hc), GFP_KERNEL);
	if (!hc)
		return -ENOMEM;

	hc->states = devm_kmalloc(&spi->dev, HC595_STATES, GFP_KERNEL);
	if (!hc->states)
		return -ENOMEM;

	ret = textlcd_spi_setup(spi, HC595_MAX_HZ);
	if (ret)
		return ret;

	for (i = 0; i < HC595_STATES; i++)
		hc->transfer[i] = (struct spi_transfer){
			.tx_buf = &hc->states[i],
			.len = 1,
			.cs_change_delay = { HC595_LATCH_NS, SPI_DELAY_UNIT_NSECS },
		};

	hc->spi = spi;
	hc->expander.wire.dev = &spi->dev;
	hc->expander.wire.backend = &hc595_backend;
	hc->expander.write = hc595_write;
	hc->expander.max_states = HC595_STATES;
	hc->expander.state_ns = textlcd_spi_byte_ns(spi);
	hc->expander.no_padding = true;

	ret = textlcd_expander_read_pins(&hc->expander, adafruit_map);
	if (ret)
		return ret;

	return devm_textlcd_expander_register(&hc->expander);
}

static const struct of_device_id hc595_of_match[] = {
	{ .compatible = "textlcd,74hc595-backpack" },
	{ }
};
MODULE_DEVICE_TABLE(of, hc595_of_match);

static const struct spi_device_id hc595_ids[] = {
	{ .name = "74hc595-backpack" },
	{ }
};
MODULE_DEVICE_TABLE(spi, hc595_ids);

struct spi_driver textlcd_hc595_driver = {
	.driver = {
		.name = "textlcd-74hc595",
		.of_match_table = hc595_of_match,
	},
	.probe = hc595_probe,
	.id_table = hc595_ids,
};
