// SPDX-License-Identifier: GPL-2.0
/* Simulated buses, with models of character LCDs behind them */

#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>

#include "debugfs.h"
#include "desk.h"
#include "panel.h"

static bool desk = true;
module_param(desk, bool, 0444);
MODULE_PARM_DESC(desk, "Make a display if the device tree has no simulator node (default on)");

/* Panels come first, so that they hear all that crosses their buses. */
static struct platform_driver * const sim_drivers[] = {
	&sim_panel_driver,
#if IS_ENABLED(CONFIG_GPIOLIB)
	&sim_gpio_driver,
#endif
#if IS_ENABLED(CONFIG_PWM)
	&sim_pwm_driver,
#endif
#if IS_ENABLED(CONFIG_SPI_MASTER)
	&sim_spi_driver,
#endif
#if IS_REACHABLE(CONFIG_I2C)
	&sim_i2c_driver,
#endif
};

static bool __init sim_in_device_tree(void)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(sim_drivers); i++) {
		struct device_node *node;

		node = of_find_matching_node(NULL, sim_drivers[i]->driver.of_match_table);
		of_node_put(node);
		if (node)
			return true;
	}

	return false;
}

static int __init sim_init(void)
{
	int ret;

	sim_debugfs_init();

	ret = platform_register_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
	if (ret)
		goto remove_debugfs;

	if (desk && !sim_in_device_tree()) {
		ret = sim_desk_create();
		if (ret)
			goto unregister_drivers;
	}

	return 0;

unregister_drivers:
	platform_unregister_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
remove_debugfs:
	sim_debugfs_exit();
	return ret;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	sim_desk_destroy();
	platform_unregister_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
	sim_debugfs_exit();
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Simulated buses and character LCD panels");
MODULE_AUTHOR("The textlcd developers");
MODULE_LICENSE("GPL");
MODULE_SOFTDEP("post: textlcd");
