// SPDX-License-Identifier: GPL-2.0
/*
 * For tests only: pauses a suspend or a shutdown once the displays have had
 * their turn, so that a program can look at the panels.
 */

#include <linux/backlight.h>
#include <linux/delay.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/reboot.h>
#include <linux/sched.h>

#define WITNESS_STEP_MS		100
#define WITNESS_MAX_PAUSE_MS	60000

static bool paused;
module_param(paused, bool, 0644);
MODULE_PARM_DESC(paused, "Set during a pause; clear it to go on");

static int witness_stay_awake(const char *value, const struct kernel_param *param)
{
	current->flags |= PF_NOFREEZE;

	return 0;
}
module_param_call(stay_awake, witness_stay_awake, NULL, NULL, 0200);
MODULE_PARM_DESC(stay_awake, "A suspend will not freeze the writer or its children");

static int witness_disable_backlight(const char *name, const struct kernel_param *param)
{
	struct backlight_device *backlight = backlight_device_get_by_name(name);
	int ret;

	if (!backlight)
		return -ENODEV;

	ret = backlight_disable(backlight);
	put_device(&backlight->dev);

	return ret;
}
module_param_call(disable_backlight, witness_disable_backlight, NULL, NULL, 0200);
MODULE_PARM_DESC(disable_backlight, "Switch off the backlight of this name, as a driver does");

static int witness_pause(struct device *dev)
{
	WRITE_ONCE(paused, true);
	for (int ms = 0; ms < WITNESS_MAX_PAUSE_MS && READ_ONCE(paused); ms += WITNESS_STEP_MS)
		msleep(WITNESS_STEP_MS);
	WRITE_ONCE(paused, false);

	return 0;
}

static void witness_shutdown(struct platform_device *pdev)
{
	witness_pause(&pdev->dev);
	/* A halted machine would never end its emulator. */
	emergency_restart();
}

static const struct dev_pm_ops witness_pm_ops = {
	.suspend_late = witness_pause,
};

static const struct of_device_id witness_of_match[] = {
	{ .compatible = "textlcd,test-witness" },
	{ }
};

static struct platform_driver witness_driver = {
	.driver = {
		.name = "test-witness",
		.of_match_table = witness_of_match,
		.pm = &witness_pm_ops,
	},
	.shutdown = witness_shutdown,
};
module_platform_driver(witness_driver);

MODULE_DESCRIPTION("Pauses suspend and shutdown, for textlcd's tests");
MODULE_LICENSE("GPL");
