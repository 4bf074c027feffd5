// SPDX-License-Identifier: GPL-2.0
/*
 * An AiP31068, alone or on a Grove, DFRobot or Waveshare board with an LED chip.
 * It is never read, since a read can hang it until its power is cycled.
 */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "../controllers/aip31068.h"
#include "drivers.h"
#include "led-chip.h"
#include "serial.h"

/* A transfer of 40 bytes has been reported to be too long. */
#define AIP31068_MAX_WRITE	32

/**
 * struct aip31068 - one board
 * @link: the controller's wire
 * @led_chip: the chip that drives its backlight, or NULL
 * @leds: the I2C link to that chip
 * @leds_set_up: that chip has been set up since the last repair or retry
 * @leds_missed: a warning that the chip does not answer has been logged
 */
struct aip31068 {
	struct textlcd_control_byte link;
	const struct textlcd_led_chip *led_chip;
	struct i2c_client *leds;
	bool leds_set_up;
	bool leds_missed;
};

static struct aip31068 *to_aip31068(struct textlcd_wire *wire)
{
	return container_of(wire, struct aip31068, link.serial.wire);
}

/* Some of these chips do not acknowledge a reset. The controller's power-on time follows. */
static int aip31068_reset(struct textlcd_wire *wire)
{
	struct aip31068 *board = to_aip31068(wire);
	const struct textlcd_led_setting *reset = board->led_chip->reset;

	if (reset)
		i2c_smbus_write_byte_data(board->leds, reset->reg, reset->value);

	return textlcd_serial_reset(wire);
}

static int aip31068_recover(struct textlcd_wire *wire)
{
	to_aip31068(wire)->leds_set_up = false;

	return 0;
}

/*
 * If an LED chip that has been set up fails, the error is returned and the core retries.
 * If it cannot be set up at all, the text still works, and the next change or repair tries
 * again.
 */
static int aip31068_set_backlight(struct textlcd_wire *wire)
{
	struct aip31068 *board = to_aip31068(wire);
	const struct textlcd_led_chip *led_chip = board->led_chip;
	u8 brightness = wire->brightness;
	const u8 *levels = wire->max_colour ? wire->colour : &brightness;
	int ret;

	if (board->leds_set_up)
		return led_chip->set(led_chip, board->leds, levels);

	ret = textlcd_led_chip_set_up(led_chip, board->leds);
	if (!ret)
		ret = led_chip->set(led_chip, board->leds, levels);
	board->leds_set_up = !ret;

	if (ret && !board->leds_missed) {
		board->leds_missed = true;
		dev_warn(wire->dev,
			 "no backlight: cannot reach its %s at address 0x%02x (%pe); is this another version of the board?\n",
			 led_chip->name, led_chip->address, ERR_PTR(ret));
	}

	return 0;
}

static const struct textlcd_backend aip31068_lit_backend = {
	.instruction = textlcd_control_byte_instruction,
	.data = textlcd_control_byte_data,
	.finish = textlcd_control_byte_finish,
	.reset = aip31068_reset,
	.recover = aip31068_recover,
	.stop = textlcd_serial_stop,
	.set_backlight = aip31068_set_backlight,
};

static int aip31068_get_leds(struct aip31068 *board, struct i2c_client *client)
{
	const struct textlcd_led_chip *led_chip = board->led_chip;
	struct textlcd_wire *wire = &board->link.serial.wire;

	board->leds = devm_i2c_new_dummy_device(&client->dev, client->adapter, led_chip->address);
	if (board->leds == ERR_PTR(-EBUSY)) {
		dev_warn(&client->dev, "no backlight: another device has the address 0x%02x of its %s\n",
			 led_chip->address, led_chip->name);
		return 0;
	}
	if (IS_ERR(board->leds))
		return PTR_ERR(board->leds);

	wire->backend = &aip31068_lit_backend;
	if (led_chip->channels == TEXTLCD_CHANNELS)
		wire->max_colour = U8_MAX;
	else
		wire->max_brightness = U8_MAX;

	return 0;
}

static int aip31068_probe(struct i2c_client *client)
{
	struct aip31068 *board;
	int ret;

	board = devm_kzalloc(&client->dev, sizeof(*board), GFP_KERNEL);
	if (!board)
		return -ENOMEM;

	ret = devm_textlcd_control_byte_init(&board->link, client, &textlcd_aip31068);
	if (ret)
		return ret;
	board->link.i2c.max_write = min_t(size_t, board->link.i2c.max_write, AIP31068_MAX_WRITE);

	board->led_chip = i2c_get_match_data(client);
	if (board->led_chip) {
		ret = aip31068_get_leds(board, client);
		if (ret)
			return ret;
	}

	return devm_textlcd_register(&board->link.serial.wire);
}

static const struct of_device_id aip31068_of_match[] = {
	{ .compatible = "icore,aip31068" },
	{ .compatible = "seeed,grove-lcd-rgb-v4", .data = &textlcd_grove_v4_leds },
	{ .compatible = "seeed,grove-lcd-rgb-v5", .data = &textlcd_grove_v5_leds },
	{ .compatible = "dfrobot,lcd-v1.0", .data = &textlcd_dfrobot_v1_0_led },
	{ .compatible = "dfrobot,lcd-v1.1", .data = &textlcd_dfrobot_v1_1_led },
	{ .compatible = "dfrobot,lcd-rgb-v1.0", .data = &textlcd_pca9633_leds },
	{ .compatible = "dfrobot,lcd-rgb-v1.1", .data = &textlcd_dfrobot_v1_1_leds },
	{ .compatible = "dfrobot,lcd-rgb-v2.0", .data = &textlcd_dfrobot_v2_0_leds },
	{ .compatible = "waveshare,lcd1602-rgb", .data = &textlcd_pca9633_leds },
	{ .compatible = "waveshare,lcd1602-i2c", .data = &textlcd_waveshare_mono_led },
	{ }
};
MODULE_DEVICE_TABLE(of, aip31068_of_match);

static const struct i2c_device_id aip31068_ids[] = {
	{ .name = "aip31068" },
	{ .name = "grove-lcd-rgb-v4", .driver_data = (kernel_ulong_t)&textlcd_grove_v4_leds },
	{ .name = "grove-lcd-rgb-v5", .driver_data = (kernel_ulong_t)&textlcd_grove_v5_leds },
	{ .name = "lcd-v1.0", .driver_data = (kernel_ulong_t)&textlcd_dfrobot_v1_0_led },
	{ .name = "lcd-v1.1", .driver_data = (kernel_ulong_t)&textlcd_dfrobot_v1_1_led },
	{ .name = "lcd-rgb-v1.0", .driver_data = (kernel_ulong_t)&textlcd_pca9633_leds },
	{ .name = "lcd-rgb-v1.1", .driver_data = (kernel_ulong_t)&textlcd_dfrobot_v1_1_leds },
	{ .name = "lcd-rgb-v2.0", .driver_data = (kernel_ulong_t)&textlcd_dfrobot_v2_0_leds },
	{ .name = "lcd1602-rgb", .driver_data = (kernel_ulong_t)&textlcd_pca9633_leds },
	{ .name = "lcd1602-i2c", .driver_data = (kernel_ulong_t)&textlcd_waveshare_mono_led },
	{ }
};
MODULE_DEVICE_TABLE(i2c, aip31068_ids);

struct i2c_driver textlcd_aip31068_driver = {
	.driver = {
		.name = "textlcd-aip31068",
		.of_match_table = aip31068_of_match,
	},
	.TEXTLCD_I2C_PROBE = aip31068_probe,
	.id_table = aip31068_ids,
};
