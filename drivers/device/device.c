// SPDX-License-Identifier: GPL-2.0
/* A display's life: registration, power, suspend, shutdown and removal */

#include <linux/fs.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/reboot.h>
#include <linux/regulator/consumer.h>
#include <linux/slab.h>

#include "textlcd.h"

#define TEXTLCD_HIGH_SUPPLY_UV	3500000

static dev_t textlcd_devt;

static int textlcd_power_on(struct textlcd *lcd)
{
	int ret = lcd->supply ? regulator_enable(lcd->supply) : 0;

	lcd->powered = lcd->supply && !ret;

	return ret;
}

static void textlcd_stop_in(struct textlcd *lcd, enum textlcd_state state)
{
	textlcd_worker_stop(lcd, state);
	if (state != TEXTLCD_PAUSED && lcd->wire->backend->release)
		lcd->wire->backend->release(lcd->wire);
}

static void textlcd_power_off(struct textlcd *lcd, enum textlcd_state state)
{
	textlcd_stop_in(lcd, state);

	if (lcd->powered) {
		textlcd_contrast_ground(lcd);
		if (lcd->wire->backend->stop)
			lcd->wire->backend->stop(lcd->wire);
		regulator_disable(lcd->supply);
	}
	lcd->powered = false;
}

/*
 * The display is a child of the probed device, so it is suspended before its bus and wakes
 * after it.
 */
static int textlcd_suspend(struct device *dev)
{
	textlcd_power_off(to_textlcd(dev), TEXTLCD_PAUSED);
	textlcd_contrast_off(to_textlcd(dev));

	return 0;
}

static int textlcd_resume(struct device *dev)
{
	int ret = textlcd_power_on(to_textlcd(dev));

	/* The worker starts even if the supply failed, since writers are waiting for it. */
	textlcd_worker_start(to_textlcd(dev));

	return ret;
}

static DEFINE_SIMPLE_DEV_PM_OPS(textlcd_pm_ops, textlcd_suspend, textlcd_resume);

static struct class textlcd_class = {
	.name = "textlcd",
	.pm = pm_sleep_ptr(&textlcd_pm_ops),
};

/* Reboot notifiers run before any bus is shut down. */
static int textlcd_reboot(struct notifier_block *block, unsigned long action, void *data)
{
	textlcd_stop_in(container_of(block, struct textlcd, reboot), TEXTLCD_HALTED);

	return NOTIFY_DONE;
}

static void textlcd_free(struct device *dev)
{
	struct textlcd *lcd = to_textlcd(dev);

	textlcd_messages_free(lcd);
	mutex_destroy(&lcd->lock);
	kfree(lcd->farewell);
	kfree(lcd);
}

static void textlcd_put(void *data)
{
	struct textlcd *lcd = data;

	put_device(&lcd->dev);
}

static struct textlcd *devm_textlcd_alloc(struct textlcd_wire *wire)
{
	struct textlcd *lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);

	if (!lcd)
		return NULL;

	lcd->wire = wire;
	wire->lcd = lcd;
	mutex_init(&lcd->lock);
	textlcd_worker_init(lcd);
	lcd->reboot.notifier_call = textlcd_reboot;

	device_initialize(&lcd->dev);
	lcd->dev.class = &textlcd_class;
	lcd->dev.parent = wire->dev;
	lcd->dev.groups = lcd->groups;
	lcd->dev.release = textlcd_free;

	return devm_add_action_or_reset(wire->dev, textlcd_put, lcd) ? NULL : lcd;
}

/* Checks the node and gets its resources, with no bus traffic. */
static int devm_textlcd_configure(struct textlcd *lcd)
{
	struct textlcd_wire *wire = lcd->wire;
	bool high_supply;
	int ret;

	if (IS_ENABLED(CONFIG_REGULATOR) && device_property_present(wire->dev, "vdd-supply")) {
		lcd->supply = devm_regulator_get_optional(wire->dev, "vdd");
		if (IS_ERR(lcd->supply))
			return dev_err_probe(wire->dev, PTR_ERR(lcd->supply),
					     "cannot get vdd-supply\n");
	}
	high_supply = lcd->supply && regulator_get_voltage(lcd->supply) > TEXTLCD_HIGH_SUPPLY_UV;

	ret = textlcd_config_read(&lcd->config, wire, high_supply);
	if (ret)
		return ret;

	ret = textlcd_panel_init(&lcd->panel, wire, &lcd->config);
	if (ret)
		return ret;

	ret = devm_textlcd_contrast_get(lcd);
	if (ret)
		return ret;

	ret = devm_textlcd_keys_get(lcd);
	if (ret)
		return ret;

	ret = devm_textlcd_backlight_get(lcd);
	if (ret)
		return ret;

	lcd->rom = lcd->config.rom;
	lcd->repair_ms = lcd->config.repair_ms;
	textlcd_messages_init(lcd);
	textlcd_content_init(lcd);

	return 0;
}

static int devm_textlcd_name(struct textlcd *lcd)
{
	int number = devm_textlcd_number_get(lcd->wire);

	if (number < 0)
		return dev_err_probe(lcd->wire->dev, number, "cannot take a display number\n");

	lcd->dev.devt = MKDEV(MAJOR(textlcd_devt), number);

	return dev_set_name(&lcd->dev, "lcd%d", number);
}

static void textlcd_stop(void *data)
{
	textlcd_power_off(data, TEXTLCD_GONE);
}

static int devm_textlcd_start(struct textlcd *lcd)
{
	int ret;

	ret = devm_textlcd_share_join(&lcd->share, lcd->wire->dev);
	if (ret)
		return ret;

	ret = textlcd_power_on(lcd);
	if (ret)
		return dev_err_probe(lcd->wire->dev, ret, "cannot enable vdd-supply\n");

	textlcd_worker_start(lcd);

	return devm_add_action_or_reset(lcd->wire->dev, textlcd_stop, lcd);
}

static void textlcd_unpublish(void *data)
{
	struct textlcd *lcd = data;

	scoped_guard(mutex, &lcd->lock)
		lcd->published = false;
	cdev_device_del(&lcd->cdev, &lcd->dev);
}

static int devm_textlcd_publish(struct textlcd *lcd)
{
	const struct attribute_group **group = lcd->groups;
	unsigned int row;
	int ret;

	*group++ = &textlcd_group;
	*group++ = &textlcd_timeout_group;
	*group++ = &textlcd_message_group;
	for (row = 0; row < lcd->config.geometry.rows; row++)
		*group++ = &textlcd_linedisp_groups[row];
	*group = lcd->wire->group;

	cdev_init(&lcd->cdev, &textlcd_fops);
	lcd->cdev.owner = THIS_MODULE;
	ret = cdev_device_add(&lcd->cdev, &lcd->dev);
	if (ret)
		return ret;

	scoped_guard(mutex, &lcd->lock)
		lcd->published = true;

	return devm_add_action_or_reset(lcd->wire->dev, textlcd_unpublish, lcd);
}

/**
 * devm_textlcd_register() - make a display of a wire
 * @wire: with the backend's part filled in; it must last until its device is unbound
 *
 * The panel is brought up in the background. Unbinding undoes these steps in
 * reverse, so users are shut out before the worker stops, and the worker stops
 * before the backend's resources go.
 *
 * Return: 0, or a negative error whose cause has been logged.
 */
int devm_textlcd_register(struct textlcd_wire *wire)
{
	struct textlcd *lcd;
	int ret;

	lcd = devm_textlcd_alloc(wire);
	if (!lcd)
		return -ENOMEM;

	ret = devm_textlcd_configure(lcd);
	if (ret)
		return ret;

	ret = devm_textlcd_name(lcd);
	if (ret)
		return ret;

	ret = devm_textlcd_start(lcd);
	if (ret)
		return ret;

	ret = devm_register_reboot_notifier(wire->dev, &lcd->reboot);
	if (ret)
		return ret;

	ret = devm_textlcd_backlight_register(lcd);
	if (ret)
		return ret;

	ret = devm_textlcd_colour_register(lcd);
	if (ret)
		return ret;

	ret = devm_textlcd_keys_register(lcd);
	if (ret)
		return ret;

	ret = devm_textlcd_publish(lcd);
	if (ret)
		return ret;

	return devm_textlcd_linedisp_link(lcd);
}

int textlcd_class_register(void)
{
	int ret;

	textlcd_linedisp_init();

	ret = alloc_chrdev_region(&textlcd_devt, 0, TEXTLCD_MINORS, "textlcd");
	if (ret)
		return ret;

	ret = class_register(&textlcd_class);
	if (ret)
		unregister_chrdev_region(textlcd_devt, TEXTLCD_MINORS);

	return ret;
}

void textlcd_class_unregister(void)
{
	class_unregister(&textlcd_class);
	unregister_chrdev_region(textlcd_devt, TEXTLCD_MINORS);
}
