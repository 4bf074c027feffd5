// SPDX-License-Identifier: GPL-2.0
/*
 * The panel of a Brother FAX-645, on data, clock and strobe lines.
 *
 * The strobe stays low for one instruction and any data after it. Bytes go
 * out from bit 0, which few SPI controllers can do, and more slowly than
 * spi-gpio can be made to run. The pins are therefore driven from here.
 */

#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include <textlcd/backend.h>

#include "../controllers/brother.h"
#include "drivers.h"
#include "pins.h"

#define BROTHER_DEFAULT_HZ	35714
#define BROTHER_MIN_HZ		1000
#define BROTHER_MAX_HZ		1000000

struct brother {
	struct textlcd_wire wire;
	struct gpio_desc *data;
	struct gpio_desc *clock;
	struct gpio_desc *strobe;
	u32 half_period_ns;
	bool strobed;
};

static struct brother *to_brother(struct textlcd_wire *wire)
{
	return container_of(wire, struct brother, wire);
}

static int brother_set_and_hold(struct brother *brother, struct gpio_desc *gpio, bool value)
{
	int ret = textlcd_pin_set(gpio, value);

	textlcd_sleep_until(ktime_add_ns(ktime_get(), brother->half_period_ns));

	return ret;
}

/* The clock idles high, and the panel reads a bit as it rises. */
static int brother_bit(struct brother *brother, bool bit)
{
	int ret;

	ret = textlcd_pin_set(brother->clock, false);
	if (ret)
		return ret;

	ret = brother_set_and_hold(brother, brother->data, bit);
	if (ret)
		return ret;

	return brother_set_and_hold(brother, brother->clock, true);
}

static int brother_byte(struct brother *brother, u8 byte, u32 busy_ns)
{
	unsigned int bit;
	int ret = 0;

	for (bit = 0; bit < BITS_PER_BYTE && !ret; bit++)
		ret = brother_bit(brother, byte & BIT(bit));

	textlcd_busy_for(&brother->wire, busy_ns);

	return ret;
}

static int brother_finish(struct textlcd_wire *wire)
{
	struct brother *brother = to_brother(wire);

	if (!brother->strobed)
		return 0;
	brother->strobed = false;

	return brother_set_and_hold(brother, brother->strobe, false);
}

static int brother_instruction(struct textlcd_wire *wire, u8 byte, u32 busy_ns)
{
	struct brother *brother = to_brother(wire);
	int ret;

	ret = brother_finish(wire);
	if (ret)
		return ret;

	textlcd_wait_ready(wire, 0);
	brother->strobed = true;

	ret = textlcd_pin_set(brother->strobe, true);
	if (ret)
		return ret;

	return brother_byte(brother, byte, busy_ns);
}

static int brother_data(struct textlcd_wire *wire, const u8 *bytes, size_t len)
{
	int ret = 0;

	while (len-- && !ret) {
		textlcd_wait_ready(wire, 0);
		ret = brother_byte(to_brother(wire), *bytes++, wire->timing.data_ns);
	}

	return ret;
}

/* Releasing the strobe drops whatever part of a byte the panel holds. */
static int brother_recover(struct textlcd_wire *wire)
{
	struct brother *brother = to_brother(wire);
	int ret;

	brother->strobed = false;
	ret = brother_set_and_hold(brother, brother->strobe, false);
	if (ret)
		return ret;

	return brother_set_and_hold(brother, brother->clock, true);
}

static void brother_stop(struct textlcd_wire *wire)
{
	struct brother *brother = to_brother(wire);

	gpiod_set_raw_value_cansleep(brother->data, 0);
	gpiod_set_raw_value_cansleep(brother->clock, 0);
	gpiod_set_raw_value_cansleep(brother->strobe, 0);
}

static const struct textlcd_backend brother_backend = {
	.instruction = brother_instruction,
	.data = brother_data,
	.finish = brother_finish,
	.recover = brother_recover,
	.stop = brother_stop,
};

static int brother_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	u32 hz = BROTHER_DEFAULT_HZ;
	struct brother *brother;
	int ret;

	brother = devm_kzalloc(dev, sizeof(*brother), GFP_KERNEL);
	if (!brother)
		return -ENOMEM;

	ret = textlcd_read_property(dev, "clock-frequency", BROTHER_MIN_HZ, BROTHER_MAX_HZ, &hz);
	if (ret)
		return ret;
	brother->half_period_ns = DIV_ROUND_UP(NSEC_PER_SEC / 2, hz);

	brother->strobe = devm_gpiod_get(dev, "strobe", GPIOD_OUT_LOW);
	if (IS_ERR(brother->strobe))
		return dev_err_probe(dev, PTR_ERR(brother->strobe), "cannot get strobe-gpios\n");

	brother->clock = devm_gpiod_get(dev, "clock", GPIOD_OUT_HIGH);
	if (IS_ERR(brother->clock))
		return dev_err_probe(dev, PTR_ERR(brother->clock), "cannot get clock-gpios\n");

	brother->data = devm_gpiod_get(dev, "data", GPIOD_OUT_LOW);
	if (IS_ERR(brother->data))
		return dev_err_probe(dev, PTR_ERR(brother->data), "cannot get data-gpios\n");

	brother->wire.dev = dev;
	brother->wire.backend = &brother_backend;
	brother->wire.controller = &textlcd_brother;
	brother->wire.data_follows = true;
	brother->wire.byte_ns = 2 * BITS_PER_BYTE * brother->half_period_ns +
				textlcd_brother.timing.data_ns;

	return devm_textlcd_register(&brother->wire);
}

static const struct of_device_id brother_of_match[] = {
	{ .compatible = "brother,fax645-lcd" },
	{ }
};
MODULE_DEVICE_TABLE(of, brother_of_match);

struct platform_driver textlcd_brother_driver = {
	.driver = {
		.name = "textlcd-brother",
		.of_match_table = brother_of_match,
	},
	.probe = brother_probe,
};
