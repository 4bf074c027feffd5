// SPDX-License-Identifier: GPL-2.0
/* The simulated GPIO chip */

#include <linux/bitmap.h>
#include <linux/gpio/driver.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/prandom.h>
#include <linux/property.h>

#include <textlcd/compat.h>

#include "../wire.h"

#define SIM_DEFAULT_LINES	32

/* How long a write waits for a link that has to wake up, and how closely the next ones follow */
#define SIM_LINK_WAKE_NS	(40 * NSEC_PER_USEC)
#define SIM_LINK_SPACING_NS	1

/* After a pause this long, a chip whose calls take no time rejoins the system's clock. */
#define SIM_BURST_GAP_NS	(5 * NSEC_PER_USEC)

/**
 * struct sim_gpio - one chip
 * @chip: gpiolib's side
 * @wire: its lines
 * @instant: a call takes no time
 * @posted: a write may land after its call has returned
 * @lock: guards the rest, and nests outside the wire's
 * @returned: when the last call returned
 * @lag: time spent in calls since the last pause, which the pins do not see
 * @landed: when the last write reaches the pins
 * @link_noise: decides which writes find the link asleep
 */
struct sim_gpio {
	struct gpio_chip chip;
	struct sim_wire *wire;
	bool instant;
	bool posted;

	spinlock_t lock; /* guards the members below */
	s64 returned;
	s64 lag;
	s64 landed;
	struct rnd_state link_noise;
};

/* Returns the time at which a call that began at @called takes effect at the pins. */
static s64 sim_gpio_enter(struct sim_gpio *gpio, s64 called)
{
	if (called - gpio->returned > SIM_BURST_GAP_NS)
		gpio->lag = 0;

	return called - gpio->lag;
}

static void sim_gpio_leave(struct sim_gpio *gpio, s64 called)
{
	if (!gpio->instant)
		return;

	gpio->returned = ktime_get_ns();
	gpio->lag += gpio->returned - called;
}

/* Returns when a write lands. Writes stay in order, but the time between them changes. */
static s64 sim_gpio_post(struct sim_gpio *gpio, s64 time)
{
	if (time <= gpio->landed)
		gpio->landed += SIM_LINK_SPACING_NS;
	else if (prandom_u32_state(&gpio->link_noise) % 4)
		gpio->landed = time;
	else
		gpio->landed = time + SIM_LINK_WAKE_NS;

	return gpio->landed;
}

static void sim_gpio_write(struct gpio_chip *chip, u64 mask, u64 levels, u64 driven)
{
	struct sim_gpio *gpio = gpiochip_get_data(chip);
	s64 called = ktime_get_ns(), time;
	unsigned long flags;

	might_sleep_if(chip->can_sleep);

	spin_lock_irqsave(&gpio->lock, flags);
	time = sim_gpio_enter(gpio, called);
	if (gpio->posted)
		time = sim_gpio_post(gpio, time);
	sim_wire_set_lines(gpio->wire, time, mask, levels, driven);
	sim_gpio_leave(gpio, called);
	spin_unlock_irqrestore(&gpio->lock, flags);
}

/* A read returns only after every earlier write has landed. */
static int sim_gpio_get(struct gpio_chip *chip, unsigned int line)
{
	struct sim_gpio *gpio = gpiochip_get_data(chip);
	unsigned long flags;
	s64 called = 0;
	bool high;

	spin_lock_irqsave(&gpio->lock, flags);
	if (gpio->posted || gpio->instant) {
		do {
			called = ktime_get_ns();
		} while (sim_gpio_enter(gpio, called) <= gpio->landed);
	}
	high = gpio->wire->levels & BIT_ULL(line);
	sim_gpio_leave(gpio, called);
	spin_unlock_irqrestore(&gpio->lock, flags);

	return high;
}

static int sim_gpio_get_direction(struct gpio_chip *chip, unsigned int line)
{
	struct sim_gpio *gpio = gpiochip_get_data(chip);
	unsigned long flags;
	bool driven;

	spin_lock_irqsave(&gpio->lock, flags);
	driven = gpio->wire->driven & BIT_ULL(line);
	spin_unlock_irqrestore(&gpio->lock, flags);

	return driven ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int sim_gpio_direction_input(struct gpio_chip *chip, unsigned int line)
{
	sim_gpio_write(chip, BIT_ULL(line), 0, 0);
	return 0;
}

static int sim_gpio_direction_output(struct gpio_chip *chip, unsigned int line, int value)
{
	sim_gpio_write(chip, BIT_ULL(line), value ? U64_MAX : 0, BIT_ULL(line));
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

	bitmap_to_arr64(&lines, mask, chip->ngpio);
	bitmap_to_arr64(&levels, bits, chip->ngpio);
	sim_gpio_write(chip, lines, levels, lines);
	return (textlcd_gpio_set_t)0;
}

static int sim_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	u32 lines = SIM_DEFAULT_LINES;
	struct gpio_chip *chip;
	struct sim_gpio *gpio;

	device_property_read_u32(dev, "ngpios", &lines);
	if (!lines || lines > SIM_MAX_LINES)
		return dev_err_probe(dev, -EINVAL, "ngpios must be 1 to %d\n", SIM_MAX_LINES);

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	gpio->wire = devm_sim_wire_get(dev, dev_fwnode(dev));
	if (!gpio->wire)
		return -ENOMEM;

	gpio->instant = device_property_read_bool(dev, "instant-calls");
	gpio->posted = device_property_read_bool(dev, "posted-writes");
	spin_lock_init(&gpio->lock);
	prandom_seed_state(&gpio->link_noise, 0);

	chip = &gpio->chip;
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

	return devm_gpiochip_add_data(dev, chip, gpio);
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
