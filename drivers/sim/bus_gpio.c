// SPDX-License-Identifier: GPL-2.0
/* The simulated GPIO chip */

#include <linux/bitmap.h>
#include <linux/gpio/driver.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include <textlcd/compat.h>

#include "wire.h"

#define SIM_DEFAULT_LINES	32

static int sim_gpio_get(struct gpio_chip *chip, unsigned int line)
{
	struct sim_wire *wire = gpiochip_get_data(chip);
	unsigned long flags;
	bool high;

	spin_lock_irqsave(&wire->lock, flags);
	high = wire->levels & BIT_ULL(line);
	spin_unlock_irqrestore(&wire->lock, flags);

	return high;
}

static int sim_gpio_get_direction(struct gpio_chip *chip, unsigned int line)
{
	struct sim_wire *wire = gpiochip_get_data(chip);
	unsigned long flags;
	bool driven;

	spin_lock_irqsave(&wire->lock, flags);
	driven = wire->driven & BIT_ULL(line);
	spin_unlock_irqrestore(&wire->lock, flags);

	return driven ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int sim_gpio_direction_input(struct gpio_chip *chip, unsigned int line)
{
	sim_wire_release(gpiochip_get_data(chip), BIT_ULL(line));
	return 0;
}

static int sim_gpio_direction_output(struct gpio_chip *chip, unsigned int line, int value)
{
	might_sleep_if(chip->can_sleep);
	sim_wire_drive(gpiochip_get_data(chip), BIT_ULL(line), value ? U64_MAX : 0);
	return 0;
}

static textlcd_gpio_set_t sim_gpio_set(struct gpio_chip *chip, unsigned int line, int value)
{
	return (textlcd_gpio_set_t)sim_gpio_direction_output(chip, line, value);
}

static textlcd_gpio_set_t sim_gpio_set_multiple(struct gpio_chip *chip, unsigned long *mask,
						unsigned long *bits)
{
	u64 lines, levels;

	might_sleep_if(chip->can_sleep);
	bitmap_to_arr64(&lines, mask, chip->ngpio);
	bitmap_to_arr64(&levels, bits, chip->ngpio);
	sim_wire_drive(gpiochip_get_data(chip), lines, levels);
	return (textlcd_gpio_set_t)0;
}

static int sim_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	u32 lines = SIM_DEFAULT_LINES;
	struct gpio_chip *chip;
	struct sim_wire *wire;

	device_property_read_u32(dev, "ngpios", &lines);
	if (!lines || lines > SIM_MAX_LINES)
		return dev_err_probe(dev, -EINVAL, "ngpios must be 1 to %d\n", SIM_MAX_LINES);

	chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	wire = devm_sim_wire_get(dev, dev_fwnode(dev));
	if (!chip || !wire)
		return -ENOMEM;

	chip->label = dev_name(dev);
	chip->parent = dev;
	chip->owner = THIS_MODULE;
	chip->base = -1;
	chip->ngpio = lines;
	chip->can_sleep = device_property_read_bool(dev, "can-sleep");
	chip->get = sim_gpio_get;
	chip->get_direction = sim_gpio_get_direction;
	chip->direction_input = sim_gpio_direction_input;
	chip->direction_output = sim_gpio_direction_output;
	chip->set = sim_gpio_set;
	chip->set_multiple = sim_gpio_set_multiple;

	return devm_gpiochip_add_data(dev, chip, wire);
}

static const struct of_device_id sim_gpio_of_match[] = {
	{ .compatible = "textlcd,sim-gpio" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_gpio_of_match);

struct platform_driver sim_gpio_driver = {
	.driver = {
		.name = "textlcd-sim-gpio",
		.of_match_table = sim_gpio_of_match,
	},
	.probe = sim_gpio_probe,
};
