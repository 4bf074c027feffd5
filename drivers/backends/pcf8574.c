// SPDX-License-Identifier: GPL-2.0
/*
 * An HD44780 behind a PCF8574 backpack.
 *
 * The expander outputs each byte as it comes, so a whole run of text is queued
 * as pin states and sent at once. The bus is slow enough to meet the strobe
 * timing by itself, and repeating a state waits out a short busy time.
 */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "../controllers/hd44780.h"
#include "drivers.h"
#include "i2c-link.h"

/* Long enough to make the address byte negligible, short enough to share the bus */
#define PCF8574_QUEUE		128
/* A busy time of more bytes than this is slept through instead. */
#define PCF8574_MAX_PADDING	12

/* In the order of textlcd,pin-map */
enum pcf8574_pin {
	PCF8574_RS,
	PCF8574_RW,
	PCF8574_E,
	PCF8574_BACKLIGHT,
	PCF8574_D4,
	PCF8574_PINS = PCF8574_D4 + 4
};

/**
 * struct pcf8574 - a backpack
 * @wire: the core's side
 * @i2c: its bus
 * @pin: the bit of each signal
 * @backlight_active_low: the polarity of that pin
 * @state: the pins after the last byte that was queued
 * @busy_ns: how long the controller is busy after that byte
 * @len: bytes in @queue
 * @queue: pin states that have not been sent
 */
struct pcf8574 {
	struct textlcd_wire wire;
	struct textlcd_i2c i2c;
	u8 pin[PCF8574_PINS];
	bool backlight_active_low;
	u8 state;
	u32 busy_ns;
	size_t len;
	u8 queue[PCF8574_QUEUE];
};

static struct pcf8574 *to_pcf8574(struct textlcd_wire *wire)
{
	return container_of(wire, struct pcf8574, wire);
}

static int pcf8574_send(struct pcf8574 *pcf)
{
	size_t len = pcf->len;

	if (!len)
		return 0;
	pcf->len = 0;

	/* The address and the rise of E come before the first nibble is latched. */
	textlcd_wait_ready(&pcf->wire, 2 * pcf->i2c.byte_ns);

	return textlcd_i2c_write(&pcf->i2c, pcf->queue, len);
}

static int pcf8574_finish(struct textlcd_wire *wire)
{
	struct pcf8574 *pcf = to_pcf8574(wire);
	int ret = pcf8574_send(pcf);

	if (pcf->busy_ns)
		textlcd_busy_for(wire, pcf->busy_ns);
	pcf->busy_ns = 0;

	return ret;
}

static u8 pcf8574_with_backlight(const struct pcf8574 *pcf, u8 state)
{
	bool high = !!pcf->wire.brightness != pcf->backlight_active_low;

	return (state & ~pcf->pin[PCF8574_BACKLIGHT]) | (high ? pcf->pin[PCF8574_BACKLIGHT] : 0);
}

static int pcf8574_queue(struct pcf8574 *pcf, u8 state)
{
	pcf->state = pcf8574_with_backlight(pcf, state);
	pcf->queue[pcf->len++] = pcf->state;
	pcf->busy_ns -= min(pcf->busy_ns, pcf->i2c.byte_ns);

	return pcf->len == min(sizeof(pcf->queue), pcf->i2c.max_write) ? pcf8574_send(pcf) : 0;
}

static int pcf8574_pulse(struct pcf8574 *pcf, bool rs, u8 nibble, u32 busy_ns)
{
	u8 state = rs ? pcf->pin[PCF8574_RS] : 0;
	unsigned int bit;
	int ret = 0;

	for (bit = 0; bit < 4; bit++)
		if (nibble & BIT(bit))
			state |= pcf->pin[PCF8574_D4 + bit];

	if (pcf->busy_ns > PCF8574_MAX_PADDING * pcf->i2c.byte_ns)
		ret = pcf8574_finish(&pcf->wire);

	/* RS has to be steady before E rises, but the data only before it falls. */
	while (!ret && (((state ^ pcf->state) & pcf->pin[PCF8574_RS]) ||
			pcf->busy_ns > 2 * pcf->i2c.byte_ns))
		ret = pcf8574_queue(pcf, state);

	ret = ret ?: pcf8574_queue(pcf, state | pcf->pin[PCF8574_E]) ?: pcf8574_queue(pcf, state);
	pcf->busy_ns = busy_ns;

	return ret;
}

static int pcf8574_byte(struct pcf8574 *pcf, bool rs, u8 byte, u32 busy_ns)
{
	int ret = pcf8574_pulse(pcf, rs, byte >> 4, pcf->wire.timing.nibble_ns);

	if (ret)
		return ret;

	return pcf8574_pulse(pcf, rs, byte & 0xf, busy_ns);
}

static int pcf8574_instruction(struct textlcd_wire *wire, u8 byte, u32 busy_ns)
{
	return pcf8574_byte(to_pcf8574(wire), false, byte, busy_ns);
}

static int pcf8574_data(struct textlcd_wire *wire, const u8 *bytes, size_t len)
{
	int ret = 0;

	while (len-- && !ret)
		ret = pcf8574_byte(to_pcf8574(wire), true, *bytes++, wire->timing.data_ns);

	return ret;
}

static int pcf8574_nibble(struct textlcd_wire *wire, u8 nibble, u32 busy_ns)
{
	return pcf8574_pulse(to_pcf8574(wire), false, nibble, busy_ns);
}

static int pcf8574_set_backlight(struct textlcd_wire *wire)
{
	struct pcf8574 *pcf = to_pcf8574(wire);

	return pcf8574_with_backlight(pcf, pcf->state) == pcf->state ? 0 :
	       pcf8574_queue(pcf, pcf->state);
}

/*
 * Power-up leaves every pin high, and a failed transfer may leave E high. E has
 * to fall alone, before RS and R/W move, so find out where they are.
 */
static int pcf8574_recover(struct textlcd_wire *wire)
{
	struct pcf8574 *pcf = to_pcf8574(wire);
	struct i2c_client *client = pcf->i2c.client;
	int pins = 0xff, ret;

	pcf->len = 0;
	pcf->busy_ns = 0;

	if (i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_READ_BYTE))
		pins = i2c_smbus_read_byte(client);
	if (pins < 0)
		return pins;

	ret = pcf8574_queue(pcf, pins & ~pcf->pin[PCF8574_E]) ?: pcf8574_queue(pcf, 0);

	/* R/W is high only after power-up, and the fall of E may have completed a clear. */
	if (pins & pcf->pin[PCF8574_RW])
		pcf->busy_ns = wire->controller->power_on_ms * NSEC_PER_MSEC;
	else if (pins & pcf->pin[PCF8574_E])
		pcf->busy_ns = wire->timing.clear_ns;

	return ret ?: pcf8574_finish(wire);
}

static const struct textlcd_backend pcf8574_backend = {
	.instruction = pcf8574_instruction,
	.data = pcf8574_data,
	.nibble = pcf8574_nibble,
	.finish = pcf8574_finish,
	.recover = pcf8574_recover,
	.set_backlight = pcf8574_set_backlight,
};

static int pcf8574_read_pin_map(struct pcf8574 *pcf, struct device *dev)
{
	u32 map[PCF8574_PINS] = { 0, 1, 2, 3, 4, 5, 6, 7 };
	unsigned int pin;
	u8 used = 0;
	int count;

	count = textlcd_read_cells(dev, "textlcd,pin-map", map, ARRAY_SIZE(map));
	if (count < 0)
		return count;

	for (pin = 0; pin < PCF8574_PINS && map[pin] < BITS_PER_BYTE; pin++) {
		pcf->pin[pin] = BIT(map[pin]);
		used |= pcf->pin[pin];
	}
	if (used != 0xff || (count && count != PCF8574_PINS))
		return dev_err_probe(dev, -EINVAL,
				     "textlcd,pin-map must name each of the pins 0 to 7 once\n");

	pcf->backlight_active_low = device_property_present(dev, "textlcd,backlight-active-low");

	return 0;
}

static int pcf8574_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct pcf8574 *pcf;
	int ret;

	pcf = devm_kzalloc(dev, sizeof(*pcf), GFP_KERNEL);
	if (!pcf)
		return -ENOMEM;

	ret = textlcd_i2c_init(&pcf->i2c, client, 1) ?: pcf8574_read_pin_map(pcf, dev);
	if (ret)
		return ret;

	pcf->wire = (struct textlcd_wire){
		.dev = dev,
		.backend = &pcf8574_backend,
		.controller = &textlcd_hd44780,
		.location = pcf->i2c.location,
		.bus_width = 4,
		.byte_ns = 4 * pcf->i2c.byte_ns,
		.seek_ns = 2 * pcf->i2c.byte_ns,
	};

	return devm_textlcd_register(&pcf->wire);
}

static const struct of_device_id pcf8574_of_match[] = {
	{ .compatible = "textlcd,pcf8574-backpack" },
	{ }
};
MODULE_DEVICE_TABLE(of, pcf8574_of_match);

static const struct i2c_device_id pcf8574_ids[] = {
	{ .name = "pcf8574-backpack" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, pcf8574_ids);

struct i2c_driver textlcd_pcf8574_driver = {
	.driver = {
		.name = "textlcd-pcf8574",
		.of_match_table = pcf8574_of_match,
	},
	.TEXTLCD_I2C_PROBE = pcf8574_probe,
	.id_table = pcf8574_ids,
};
