// SPDX-License-Identifier: GPL-2.0
/* A display for a machine whose firmware describes no simulated one */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "desk.h"
#include "panel.h"

#define SIM_DESK_ADDRESS	0x27

static unsigned int columns = 16;
module_param(columns, uint, 0444);
MODULE_PARM_DESC(columns, "Width of the desk display (default 16)");

static unsigned int rows = 2;
module_param(rows, uint, 0444);
MODULE_PARM_DESC(rows, "Height of the desk display (default 2)");

static bool bare;
module_param(bare, bool, 0444);
MODULE_PARM_DESC(bare, "Leave the desk's panel without a display, for lcdctl setup to find");

static struct platform_device *sim_desk_bus;
static struct platform_device *sim_desk_panel;

static struct property_entry sim_desk_display_properties[4];
static const struct software_node sim_desk_display_node = {
	.properties = sim_desk_display_properties,
};

static int sim_desk_add_device(struct platform_device **out, const struct platform_driver *driver,
			       const struct property_entry *properties)
{
	const struct platform_device_info info = {
		.name = driver->driver.name,
		.id = PLATFORM_DEVID_NONE,
		.properties = properties,
	};
	struct platform_device *pdev = platform_device_register_full(&info);

	if (IS_ERR(pdev))
		return PTR_ERR(pdev);

	*out = pdev;
	return pdev->dev.driver ? 0 : -ENODEV;
}

static int sim_desk_add_bus(void)
{
	const struct property_entry properties[] = {
		PROPERTY_ENTRY_U32("clock-frequency", I2C_MAX_FAST_MODE_FREQ),
		{ }
	};

	return sim_desk_add_device(&sim_desk_bus, &sim_i2c_driver, properties);
}

static int sim_desk_add_panel(void)
{
	const struct software_node *bus = to_software_node(dev_fwnode(&sim_desk_bus->dev));
	const struct property_entry properties[] = {
		PROPERTY_ENTRY_STRING("label", "desk"),
		PROPERTY_ENTRY_U32("display-width-chars", columns),
		PROPERTY_ENTRY_U32("display-height-chars", rows),
		PROPERTY_ENTRY_REF("i2c", bus, SIM_DESK_ADDRESS),
		{ }
	};

	return sim_desk_add_device(&sim_desk_panel, &sim_panel_driver, properties);
}

/* The display goes away with its adapter. */
static int sim_desk_add_display(void)
{
	struct property_entry *properties = sim_desk_display_properties;
	const struct i2c_board_info info = {
		I2C_BOARD_INFO("pcf8574-backpack", SIM_DESK_ADDRESS),
		.swnode = &sim_desk_display_node,
	};

	properties[0] = PROPERTY_ENTRY_STRING("label", "desk");
	properties[1] = PROPERTY_ENTRY_U32("display-width-chars", columns);
	properties[2] = PROPERTY_ENTRY_U32("display-height-chars", rows);

	return PTR_ERR_OR_ZERO(i2c_new_client_device(platform_get_drvdata(sim_desk_bus), &info));
}

int sim_desk_create(void)
{
	int ret;

	if (!columns || !rows || columns > SIM_LINE_LENGTH || rows > SIM_MAX_ROWS ||
	    (rows > 2 && columns > SIM_LINE_LENGTH / 2)) {
		pr_err(KBUILD_MODNAME ": a backpack cannot be %ux%u; the limits are 40x2 and 20x4\n",
		       columns, rows);
		return -EINVAL;
	}

	ret = sim_desk_add_bus();
	if (ret)
		goto destroy;

	ret = sim_desk_add_panel();
	if (ret)
		goto destroy;

	ret = bare ? 0 : sim_desk_add_display();
	if (ret)
		goto destroy;

	return 0;

destroy:
	sim_desk_destroy();
	return ret;
}

void sim_desk_destroy(void)
{
	platform_device_unregister(sim_desk_bus);
	platform_device_unregister(sim_desk_panel);
}
