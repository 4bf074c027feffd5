// SPDX-License-Identifier: GPL-2.0
/* A display's life: registration, power, suspend, shutdown and removal */

#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/pm.h>
#include <linux/reboot.h>
#include <linux/regulator/consumer.h>
#include <linux/slab.h>

#include "textlcd.h"

#define TEXTLCD_MINORS		((int)MINORMASK + 1)
#define TEXTLCD_HIGH_SUPPLY_UV	3500000

static dev_t textlcd_devt;
static DEFINE_IDA(textlcd_ida);

static int textlcd_power_on(struct textlcd *lcd)
{
	int ret = lcd->supply ? regulator_enable(lcd->supply) : 0;

	lcd->powered = lcd->supply && !ret;

	return ret;
}

static void textlcd_power_off(struct textlcd *lcd, enum textlcd_state state)
{
	textlcd_worker_stop(lcd, state);

	if (lcd->powered) {
		textlcd_contrast_ground(lcd);
		if (lcd->wire->backend->stop)
			lcd->wire->backend->stop(lcd->wire);
		regulator_disable(lcd->supply);
	}
	lcd->powered = false;
}

/* As a child of the probed device, the display sleeps before its bus and wakes after it. */
static int textlcd_suspend(struct device *dev)
{
	textlcd_power_off(to_textlcd(dev), TEXTLCD_PAUSED);
	textlcd_contrast_off(to_textlcd(dev));

	return 0;
}

static int textlcd_resume(struct device *dev)
{
	int ret = textlcd_power_on(to_textlcd(dev));

	/* Even without a supply, somebody has to answer those who wait. */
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
	textlcd_worker_stop(container_of(block, struct textlcd, reboot), TEXTLCD_HALTED);

	return NOTIFY_DONE;
}

static void textlcd_free(struct device *dev)
{
	struct textlcd *lcd = to_textlcd(dev);

	textlcd_end_messages(lcd, ULONG_MAX);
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
	textlcd_linedisp_init(lcd);
	lcd->reboot.notifier_call = textlcd_reboot;

	device_initialize(&lcd->dev);
	lcd->dev.class = &textlcd_class;
	lcd->dev.parent = wire->dev;
	lcd->dev.groups = lcd->groups;
	lcd->dev.release = textlcd_free;

	return devm_add_action_or_reset(wire->dev, textlcd_put, lcd) ? NULL : lcd;
}

/* Everything that can be wrong with the node, or not there yet, with no bus traffic */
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

	ret = textlcd_config_read(&lcd->config, wire, high_supply) ?:
	      textlcd_panel_init(&lcd->panel, wire, &lcd->config) ?:
	      devm_textlcd_contrast_get(lcd) ?:
	      devm_textlcd_backlight_get(lcd);
	if (ret)
		return ret;

	lcd->rom = lcd->config.rom;
	lcd->repair_ms = lcd->config.repair_ms;
	textlcd_content_init(lcd);

	return 0;
}

/* Only good for comparing, since it holds no reference */
static const struct device_node *textlcd_aliased_node(unsigned int number)
{
	struct device_node *node;
	char alias[20];

	snprintf(alias, sizeof(alias), "textlcd%u", number);
	node = of_find_node_by_path(alias);
	of_node_put(node);

	return node;
}

/* of_alias_get_id() does not know the aliases that an overlay adds at run time. */
static int textlcd_alias_of(const struct device_node *node)
{
	struct device_node *aliases = of_find_node_by_path("/aliases");
	const struct property *alias;
	int number;

	for (alias = aliases ? aliases->properties : NULL; alias; alias = alias->next)
		if (sscanf(alias->name, "textlcd%d", &number) == 1 &&
		    textlcd_aliased_node(number) == node)
			break;
	of_node_put(aliases);

	return alias ? number : -ENODEV;
}

/* Its alias's number, or else the lowest that is neither in use nor promised to another node */
static int textlcd_take_number(struct textlcd_wire *wire)
{
	struct device_node *node = dev_of_node(wire->dev);
	int number = node && !wire->index ? textlcd_alias_of(node) : -ENODEV;

	if (number >= TEXTLCD_MINORS)
		return -ERANGE;
	if (number >= 0)
		return ida_alloc_range(&textlcd_ida, number, number, GFP_KERNEL);

	for (number = 0;; number++) {
		number = ida_alloc_range(&textlcd_ida, number, TEXTLCD_MINORS - 1, GFP_KERNEL);
		if (number < 0 || !textlcd_aliased_node(number))
			return number;
		ida_free(&textlcd_ida, number);
	}
}

static void textlcd_free_number(void *data)
{
	struct textlcd *lcd = data;

	ida_free(&textlcd_ida, MINOR(lcd->dev.devt));
}

static int devm_textlcd_name(struct textlcd *lcd)
{
	int number = textlcd_take_number(lcd->wire);

	if (number < 0)
		return dev_err_probe(lcd->wire->dev, number, "cannot take a display number\n");

	lcd->dev.devt = MKDEV(MAJOR(textlcd_devt), number);

	return devm_add_action_or_reset(lcd->wire->dev, textlcd_free_number, lcd) ?:
	       dev_set_name(&lcd->dev, "lcd%d", number);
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
	struct textlcd *lcd = devm_textlcd_alloc(wire);

	if (!lcd)
		return -ENOMEM;

	return devm_textlcd_configure(lcd) ?:
	       devm_textlcd_name(lcd) ?:
	       devm_textlcd_start(lcd) ?:
	       devm_register_reboot_notifier(wire->dev, &lcd->reboot) ?:
	       devm_textlcd_backlight_register(lcd) ?:
	       devm_textlcd_publish(lcd) ?:
	       devm_textlcd_linedisp_link(lcd);
}

int textlcd_class_register(void)
{
	int ret;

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
	ida_destroy(&textlcd_ida);
}
