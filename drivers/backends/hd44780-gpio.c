// SPDX-License-Identifier: GPL-2.0
/* An HD44780 on four or eight GPIOs. R/W stays low: a 5 V panel must never drive them. */

#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include <textlcd/backend.h>

#include "../controllers/hd44780.h"
#include "../controllers/ws0010.h"
#include "drivers.h"
#include "pins.h"

/* The least times at 3.3 V. Hitachi's E cycle is 1000 ns, but some modules need more. */
#define HD44780_SETUP_NS	60
#define HD44780_E_HIGH_NS	450
#define HD44780_E_CYCLE_NS	1200

/* The controller takes a byte as E falls, so a pulse may begin this long before it is ready. */
#define HD44780_LEAD_NS		2400

#define HD44780_MAX_ENABLES	2
#define HD44780_MAX_LINES	(BITS_PER_BYTE + 1 + HD44780_MAX_ENABLES)

/**
 * struct hd44780_gpio - the pins
 * @wire: the core's side
 * @enable: one for each controller
 * @lines: the data lines, RS and then @enable, so that one call sets them all
 * @line_count: entries in @lines
 * @flush_lines: bit for one of @lines on each GPIO chip that does not sleep
 * @levels: bit for each of @lines that is high
 * @known: @levels can be trusted.
 * @busy: the last pulse made the controller busy, so the next has to read the clock
 */
struct hd44780_gpio {
	struct textlcd_wire wire;
	struct gpio_descs *enable;
	struct gpio_desc *lines[HD44780_MAX_LINES];
	unsigned int line_count;
	unsigned long flush_lines;
	unsigned long levels;
	bool known;
	bool busy;
};

static struct hd44780_gpio *to_hd44780(struct textlcd_wire *wire)
{
	return container_of(wire, struct hd44780_gpio, wire);
}

/* Does what textlcd_pin_flush() does, for chips that are known not to sleep. */
static void hd44780_flush(const struct hd44780_gpio *hd)
{
	unsigned int line;

	for_each_set_bit(line, &hd->flush_lines, HD44780_MAX_LINES)
		gpiod_get_raw_value(hd->lines[line]);
}

static int hd44780_lower_enable(struct hd44780_gpio *hd, unsigned long chips)
{
	unsigned int chip;
	int ret = 0;

	for (chip = 0; chip < hd->enable->ndescs && !ret; chip++)
		if (chips & BIT(chip))
			ret = textlcd_gpiod_set(hd->enable->desc[chip], false);
	hd44780_flush(hd);

	return ret;
}

/* @chips has a bit for each enable line that is to be high. Only what changes is written. */
static int hd44780_set_lines(struct hd44780_gpio *hd, bool rs, u8 data, unsigned long chips)
{
	unsigned long levels = (chips << 1 | rs) << hd->wire.bus_width | data, values = 0;
	unsigned long changes = hd->known ? levels ^ hd->levels : ULONG_MAX;
	struct gpio_desc *changed[HD44780_MAX_LINES];
	unsigned int line, count = 0;
	int ret;

	for (line = 0; line < hd->line_count; line++) {
		if (changes & BIT(line)) {
			values |= (levels >> line & 1) << count;
			changed[count++] = hd->lines[line];
		}
	}

	ret = gpiod_set_array_value_cansleep(count, changed, NULL, &values);
	hd44780_flush(hd);

	/* The enable lines are lowered on their own. */
	hd->levels = levels & GENMASK(hd->wire.bus_width, 0);
	hd->known = !ret;

	return ret;
}

/*
 * RS has to be steady before E rises, but the data only before it falls. E then
 * stays low for the rest of its cycle, which covers the hold times of both.
 */
static int hd44780_pulse(struct hd44780_gpio *hd, bool rs, u8 data, u32 busy_ns)
{
	struct textlcd_wire *wire = &hd->wire;
	int ret;

	if (hd->busy)
		textlcd_wait_ready(wire, HD44780_LEAD_NS);
	if (!hd->known || rs != hd->levels >> wire->bus_width) {
		ret = hd44780_set_lines(hd, rs, data, 0);
		if (ret)
			return ret;
		textlcd_pin_hold(HD44780_SETUP_NS);
	}

	ret = hd44780_set_lines(hd, rs, data, wire->chip_mask);
	if (ret)
		return ret;
	textlcd_pin_hold(HD44780_E_HIGH_NS);
	if (hd->busy)
		textlcd_wait_ready(wire, 0);

	ret = hd44780_lower_enable(hd, wire->chip_mask);
	hd->busy = busy_ns;
	if (busy_ns)
		textlcd_busy_for(wire, busy_ns);
	if (busy_ns < 2 * HD44780_LEAD_NS)
		textlcd_pin_hold(HD44780_E_CYCLE_NS - HD44780_E_HIGH_NS);

	return ret;
}

static int hd44780_byte(struct hd44780_gpio *hd, bool rs, u8 byte, u32 busy_ns)
{
	int ret;

	if (hd->wire.bus_width == 8)
		return hd44780_pulse(hd, rs, byte, busy_ns);

	ret = hd44780_pulse(hd, rs, byte >> 4, hd->wire.timing.nibble_ns);
	if (ret)
		return ret;

	return hd44780_pulse(hd, rs, byte & 0xf, busy_ns);
}

static int hd44780_instruction(struct textlcd_wire *wire, u8 byte, u32 busy_ns)
{
	return hd44780_byte(to_hd44780(wire), false, byte, busy_ns);
}

static int hd44780_data(struct textlcd_wire *wire, const u8 *bytes, size_t len)
{
	int ret = 0;

	while (len-- && !ret)
		ret = hd44780_byte(to_hd44780(wire), true, *bytes++, wire->timing.data_ns);

	return ret;
}

static int hd44780_nibble(struct textlcd_wire *wire, bool rs, u8 nibble, u32 busy_ns)
{
	return hd44780_pulse(to_hd44780(wire), rs, nibble << (wire->bus_width - 4), busy_ns);
}

/* A failed transfer to an expander can leave E high, and lowering it completes a byte. */
static int hd44780_recover(struct textlcd_wire *wire)
{
	struct hd44780_gpio *hd = to_hd44780(wire);
	int ret;

	hd->known = false;
	ret = hd44780_lower_enable(hd, ULONG_MAX);
	hd->busy = true;
	textlcd_busy_for(wire, wire->timing.clear_ns);

	return ret;
}

static void hd44780_stop(struct textlcd_wire *wire)
{
	to_hd44780(wire)->known = false;
	hd44780_set_lines(to_hd44780(wire), false, 0, 0);
}

static const struct textlcd_backend hd44780_backend = {
	.instruction = hd44780_instruction,
	.data = hd44780_data,
	.nibble = hd44780_nibble,
	.recover = hd44780_recover,
	.stop = hd44780_stop,
};

/* One read flushes all the lines of a chip. */
static void hd44780_choose_flush_lines(struct hd44780_gpio *hd)
{
	unsigned int line;

	for (line = 0; line < hd->line_count; line++) {
		if (gpiod_cansleep(hd->lines[line]))
			continue;
		if (!line || gpiod_to_chip(hd->lines[line]) != gpiod_to_chip(hd->lines[line - 1]))
			hd->flush_lines |= BIT(line);
	}
}

static int hd44780_get_pins(struct hd44780_gpio *hd, struct device *dev)
{
	struct gpio_desc *rs, *rw;
	struct gpio_descs *data;

	/* E is requested first, so that it is low before any other line changes. */
	hd->enable = devm_gpiod_get_array(dev, "enable", GPIOD_OUT_LOW);
	if (IS_ERR(hd->enable))
		return dev_err_probe(dev, PTR_ERR(hd->enable), "cannot get enable-gpios\n");
	if (hd->enable->ndescs > HD44780_MAX_ENABLES)
		return dev_err_probe(dev, -EINVAL, "enable-gpios has %u lines; it needs 1 or 2\n",
				     hd->enable->ndescs);

	rw = devm_gpiod_get_optional(dev, "rw", GPIOD_OUT_LOW);
	if (IS_ERR(rw))
		return dev_err_probe(dev, PTR_ERR(rw), "cannot get rw-gpios\n");

	rs = devm_gpiod_get(dev, "rs", GPIOD_OUT_LOW);
	if (IS_ERR(rs))
		return dev_err_probe(dev, PTR_ERR(rs), "cannot get rs-gpios\n");

	data = devm_gpiod_get_array(dev, "data", GPIOD_OUT_LOW);
	if (IS_ERR(data))
		return dev_err_probe(dev, PTR_ERR(data), "cannot get data-gpios\n");
	if (data->ndescs != 4 && data->ndescs != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios has %u lines; it needs 4 or 8\n",
				     data->ndescs);

	memcpy(hd->lines, data->desc, data->ndescs * sizeof(*hd->lines));
	hd->lines[data->ndescs] = rs;
	memcpy(&hd->lines[data->ndescs + 1], hd->enable->desc,
	       hd->enable->ndescs * sizeof(*hd->lines));
	hd->line_count = data->ndescs + 1 + hd->enable->ndescs;
	hd->wire.bus_width = data->ndescs;
	hd->wire.two_chips = hd->enable->ndescs == 2;
	hd44780_choose_flush_lines(hd);

	return 0;
}

static int hd44780_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct hd44780_gpio *hd;
	int ret;

	hd = devm_kzalloc(dev, sizeof(*hd), GFP_KERNEL);
	if (!hd)
		return -ENOMEM;

	ret = hd44780_get_pins(hd, dev);
	if (ret)
		return ret;

	hd->wire.dev = dev;
	hd->wire.backend = &hd44780_backend;
	hd->wire.controller = device_get_match_data(dev) ?: &textlcd_hd44780;

	return devm_textlcd_register(&hd->wire);
}

static const struct of_device_id hd44780_of_match[] = {
	{ .compatible = "hit,hd44780", .data = &textlcd_hd44780 },
	{ .compatible = "textlcd,hd44780-gpio", .data = &textlcd_hd44780 },
	{ .compatible = "winstar,ws0010", .data = &textlcd_ws0010 },
	{ }
};
MODULE_DEVICE_TABLE(of, hd44780_of_match);

struct platform_driver textlcd_hd44780_driver = {
	.driver = {
		.name = "textlcd-hd44780",
		.of_match_table = hd44780_of_match,
	},
	.probe = hd44780_probe,
};
