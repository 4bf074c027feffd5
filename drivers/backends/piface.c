// SPDX-License-Identifier: GPL-2.0
/* PiFace Control and Display: an MCP23S17 with a panel and eight keys */

#include <linux/input-event-codes.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/string.h>

#include "drivers.h"
#include "mcp230xx.h"
#include "spi-link.h"

#define PIFACE_MAX_HZ		10000000

/* The opcodes for the chip's address, which is 0. A register's address follows. */
#define PIFACE_WRITE		0x40
#define PIFACE_READ		0x41
#define PIFACE_HEADER		2

/* @buffer is an allocation of its own, so that it is safe for DMA. */
struct piface {
	struct mcp230xx mcp;
	struct spi_device *spi;
	u8 *buffer;
};

/* The rocker, and then the five buttons */
static const struct textlcd_key piface_keys[] = {
	{ 6, BTN_DPAD_LEFT }, { 7, BTN_DPAD_RIGHT }, { 5, BTN_SELECT },
	{ 0, BTN_0 }, { 1, BTN_1 }, { 2, BTN_2 }, { 3, BTN_3 }, { 4, BTN_4 },
};

static struct piface *to_piface(struct mcp230xx *mcp)
{
	return container_of(mcp, struct piface, mcp);
}

static int piface_write(struct mcp230xx *mcp, u8 reg, const u8 *bytes, size_t len)
{
	struct piface *piface = to_piface(mcp);

	piface->buffer[0] = PIFACE_WRITE;
	piface->buffer[1] = reg;
	memcpy(piface->buffer + PIFACE_HEADER, bytes, len);

	return spi_write(piface->spi, piface->buffer, PIFACE_HEADER + len);
}

static int piface_read(struct mcp230xx *mcp, u8 reg)
{
	u8 header[PIFACE_HEADER] = { PIFACE_READ, reg }, value;
	int ret;

	ret = spi_write_then_read(to_piface(mcp)->spi, header, sizeof(header), &value, 1);
	if (ret)
		return ret;

	return value;
}

static const struct textlcd_backend piface_backend = {
	TEXTLCD_EXPANDER_OPERATIONS,
	.recover = mcp230xx_recover,
	.release = mcp230xx_release,
	.set_backlight = textlcd_expander_set_backlight,
	.read_keys = mcp230xx_read_keys,
};

static int piface_probe(struct spi_device *spi)
{
	static const u32 map[TEXTLCD_SIGNALS] = { 6, 5, 4, 7, 0, 1, 2, 3 };
	struct textlcd_expander *expander;
	struct piface *piface;
	int ret;

	piface = devm_kzalloc(&spi->dev, sizeof(*piface), GFP_KERNEL);
	if (!piface)
		return -ENOMEM;

	piface->buffer = devm_kmalloc(&spi->dev, PIFACE_HEADER + TEXTLCD_EXPANDER_QUEUE,
				      GFP_KERNEL);
	if (!piface->buffer)
		return -ENOMEM;

	ret = textlcd_spi_setup(spi, PIFACE_MAX_HZ);
	if (ret)
		return ret;

	piface->spi = spi;
	mcp230xx_init(&piface->mcp, &spi->dev);
	piface->mcp.write = piface_write;
	piface->mcp.read = piface_read;
	piface->mcp.sixteen_pins = true;
	piface->mcp.key_pins = 0xff;

	expander = &piface->mcp.expander;
	textlcd_expander_set_pins(expander, map);
	expander->max_states = spi_max_transfer_size(spi) - PIFACE_HEADER;
	expander->state_ns = textlcd_spi_byte_ns(spi);
	expander->header_ns = PIFACE_HEADER * expander->state_ns;
	expander->wire.backend = &piface_backend;
	expander->wire.keys = piface_keys;
	expander->wire.key_count = ARRAY_SIZE(piface_keys);

	return devm_textlcd_expander_register(expander);
}

static const struct of_device_id piface_of_match[] = {
	{ .compatible = "piface,control-and-display" },
	{ }
};
MODULE_DEVICE_TABLE(of, piface_of_match);

static const struct spi_device_id piface_ids[] = {
	{ .name = "control-and-display" },
	{ }
};
MODULE_DEVICE_TABLE(spi, piface_ids);

struct spi_driver textlcd_piface_driver = {
	.driver = {
		.name = "textlcd-piface",
		.of_match_table = piface_of_match,
	},
	.probe = piface_probe,
	.id_table = piface_ids,
};
