// SPDX-License-Identifier: GPL-2.0
/*
 * /sys/kernel/textlcd/: root makes and deletes I2C displays that no firmware describes.
 *
 * Their clients join those that an adapter's new_device file has made. The I2C core
 * deletes all of these under one lock when the adapter goes, and holding that lock
 * keeps the removal waiting.
 */

#define pr_fmt(fmt) KBUILD_MODNAME ": new_display: " fmt

#include <linux/i2c.h>
#include <linux/kobject.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "description.h"
#include "textlcd.h"

#define TEXTLCD_FIRST_ADDRESS	0x03
#define TEXTLCD_LAST_ADDRESS	0x77

static struct kobject *textlcd_kobj;

static LIST_HEAD(textlcd_descriptions);
static DEFINE_MUTEX(textlcd_descriptions_lock);

static bool textlcd_is_described(struct device *dev)
{
	struct textlcd_description *description;

	guard(mutex)(&textlcd_descriptions_lock);

	list_for_each_entry(description, &textlcd_descriptions, entry)
		if (description == dev_get_platdata(dev))
			return true;

	return false;
}

static void textlcd_remember(struct textlcd_description *description)
{
	gpiod_add_lookup_table(description->gpios);

	guard(mutex)(&textlcd_descriptions_lock);
	list_add(&description->entry, &textlcd_descriptions);
}

static void textlcd_forget(struct textlcd_description *description)
{
	scoped_guard(mutex, &textlcd_descriptions_lock)
		list_del(&description->entry);

	gpiod_remove_lookup_table(description->gpios);
	textlcd_description_free(description);
}

static ssize_t description_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct textlcd_description *description = dev_get_platdata(dev);
	const char *text = description->text;

	return sysfs_emit(buf, "%.*s\n", (int)textlcd_trim_newline(text, strlen(text)), text);
}
static DEVICE_ATTR_RO(description);

/* A client also goes when its adapter does, as when a USB one is unplugged. */
static int textlcd_bus_event(struct notifier_block *block, unsigned long action, void *data)
{
	struct device *dev = data;

	if (!textlcd_is_described(dev))
		return NOTIFY_DONE;

	if (action == BUS_NOTIFY_ADD_DEVICE && device_create_file(dev, &dev_attr_description))
		dev_warn(dev, "cannot show its description\n");

	if (action == BUS_NOTIFY_REMOVED_DEVICE) {
		device_remove_file(dev, &dev_attr_description);
		textlcd_forget(dev_get_platdata(dev));
	}

	return NOTIFY_OK;
}

static struct notifier_block textlcd_bus_notifier = { .notifier_call = textlcd_bus_event };

static bool textlcd_is_bound(struct device *dev)
{
	bool bound;

	device_lock(dev);
	bound = dev->driver;
	device_unlock(dev);

	return bound;
}

/* The lock of an adapter behind a multiplexer nests inside that of the one in front. */
static void textlcd_lock_clients(struct i2c_adapter *adapter)
{
	mutex_lock_nested(&adapter->userspace_clients_lock, i2c_adapter_depth(adapter));
}

/* The core withdraws an adapter's number before it deletes the clients. */
static bool textlcd_is_going(struct i2c_adapter *adapter)
{
	struct i2c_adapter *numbered = i2c_get_adapter(i2c_adapter_id(adapter));

	i2c_put_adapter(numbered);

	return !numbered;
}

/* Takes @description over, whether it fails or not. */
static int textlcd_add_client(struct i2c_adapter *adapter, struct textlcd_description *description)
{
	struct i2c_board_info info = {
		.addr = description->address,
		.platform_data = description,
		.swnode = &description->node,
	};
	struct i2c_client *client;

	lockdep_assert_held(&adapter->userspace_clients_lock);

	/* Without a firmware node, the bus matches the part that follows the vendor. */
	strscpy(info.type, strchr(description->compatible, ',') + 1, sizeof(info.type));

	description->adapter = adapter;
	textlcd_remember(description);
	client = textlcd_is_going(adapter) ? ERR_PTR(-ENODEV) :
					     i2c_new_client_device(adapter, &info);
	if (IS_ERR(client)) {
		textlcd_forget(description);
		return PTR_ERR(client);
	}

	if (textlcd_is_bound(&client->dev)) {
		list_add_tail(&client->detected, &adapter->userspace_clients);
		return 0;
	}

	/* Probe has logged the cause, unless it would wait for a GPIO chip. */
	pr_err("%s did not start: a property is wrong, or its GPIO chip is missing\n",
	       dev_name(&client->dev));
	i2c_unregister_device(client);

	return -EINVAL;
}

/* The caller must drop the reference to the adapter's device. */
static struct i2c_adapter *textlcd_get_adapter(const struct textlcd_description *description)
{
	char name[I2C_NAME_SIZE];
	struct device *dev;

	if (!textlcd_drivers_match_i2c(description->compatible)) {
		pr_err("compatible is \"%s\", which is no display on I2C\n",
		       description->compatible);
		return ERR_PTR(-EINVAL);
	}

	if (description->address < TEXTLCD_FIRST_ADDRESS ||
	    description->address > TEXTLCD_LAST_ADDRESS) {
		pr_err("reg is %#x; it must be %#04x to %#x\n", description->address,
		       TEXTLCD_FIRST_ADDRESS, TEXTLCD_LAST_ADDRESS);
		return ERR_PTR(-EINVAL);
	}

	/* i2c_get_adapter() would also find one that is still being registered. */
	snprintf(name, sizeof(name), "i2c-%u", description->bus);
	dev = bus_find_device_by_name(&i2c_bus_type, NULL, name);
	if (dev && i2c_verify_adapter(dev))
		return to_i2c_adapter(dev);

	put_device(dev);
	pr_err("there is no bus %s\n", name);

	return ERR_PTR(-ENODEV);
}

static ssize_t new_display_store(struct kobject *kobj, struct kobj_attribute *attr,
				 const char *buf, size_t len)
{
	struct textlcd_description *description;
	struct i2c_adapter *adapter;
	int ret;

	/* sysfs cuts a longer write down to a page, and the text must fit when it is read back. */
	if (len > PAGE_SIZE - 2) {
		pr_err("the text is longer than %lu bytes\n", PAGE_SIZE - 2);
		return -E2BIG;
	}

	description = textlcd_description_parse(buf, len);
	if (IS_ERR(description))
		return PTR_ERR(description);

	adapter = textlcd_get_adapter(description);
	if (IS_ERR(adapter)) {
		textlcd_description_free(description);
		return PTR_ERR(adapter);
	}

	textlcd_lock_clients(adapter);
	ret = textlcd_add_client(adapter, description);
	mutex_unlock(&adapter->userspace_clients_lock);
	put_device(&adapter->dev);

	return ret ?: len;
}

static struct kobj_attribute new_display_attr = __ATTR_WO(new_display);

/*
 * The adapter of the display called @name, or of any if that is NULL. The caller must drop
 * the reference.
 */
static struct i2c_adapter *textlcd_get_adapter_of(const char *name)
{
	struct textlcd_description *description;

	guard(mutex)(&textlcd_descriptions_lock);

	list_for_each_entry(description, &textlcd_descriptions, entry)
		if (!name || sysfs_streq(description->device_name, name))
			return to_i2c_adapter(get_device(&description->adapter->dev));

	return NULL;
}

/* Deletes the display called @name, or any one if that is NULL. */
static int textlcd_delete_client(const char *name)
{
	struct i2c_adapter *adapter = textlcd_get_adapter_of(name);
	struct i2c_client *client;

	if (!adapter)
		return -ENODEV;

	/* The adapter's removal may get the lock first, and then leaves nothing to delete. */
	textlcd_lock_clients(adapter);
	list_for_each_entry(client, &adapter->userspace_clients, detected) {
		if (textlcd_is_described(&client->dev) &&
		    (!name || sysfs_streq(dev_name(&client->dev), name))) {
			list_del(&client->detected);
			i2c_unregister_device(client);
			break;
		}
	}
	mutex_unlock(&adapter->userspace_clients_lock);
	put_device(&adapter->dev);

	return 0;
}

static ssize_t delete_display_store(struct kobject *kobj, struct kobj_attribute *attr,
				    const char *buf, size_t len)
{
	return textlcd_delete_client(buf) ?: len;
}

static struct kobj_attribute delete_display_attr = __ATTR_WO(delete_display);

static struct attribute *textlcd_kernel_attrs[] = {
	&new_display_attr.attr,
	&delete_display_attr.attr,
	NULL
};

static const struct attribute_group textlcd_kernel_group = { .attrs = textlcd_kernel_attrs };

int textlcd_new_display_register(void)
{
	int ret;

	textlcd_kobj = kobject_create_and_add("textlcd", kernel_kobj);
	if (!textlcd_kobj)
		return -ENOMEM;

	ret = bus_register_notifier(&i2c_bus_type, &textlcd_bus_notifier);
	if (ret)
		goto err_kobj;

	ret = sysfs_create_group(textlcd_kobj, &textlcd_kernel_group);
	if (ret)
		goto err_notifier;

	return 0;

err_notifier:
	bus_unregister_notifier(&i2c_bus_type, &textlcd_bus_notifier);
err_kobj:
	kobject_put(textlcd_kobj);
	return ret;
}

void textlcd_new_display_unregister(void)
{
	sysfs_remove_group(textlcd_kobj, &textlcd_kernel_group);
	while (!textlcd_delete_client(NULL))
		continue;
	bus_unregister_notifier(&i2c_bus_type, &textlcd_bus_notifier);
	kobject_put(textlcd_kobj);
}
