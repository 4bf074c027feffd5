// SPDX-License-Identifier: GPL-2.0
/* The simulated PWM */

#include <linux/math64.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/pwm.h>

#include <textlcd/compat.h>

#include "../panel.h"

static void sim_pwm_drive(struct sim_wire *wire, unsigned int channel, u8 duty)
{
	struct sim_tap *tap;
	unsigned long flags;

	spin_lock_irqsave(&wire->lock, flags);

	WRITE_ONCE(wire->duty[channel], duty);
	list_for_each_entry(tap, &wire->taps, entry) {
		spin_lock(&tap->panel->lock);
		sim_panel_check_supply(tap->panel, ktime_get_ns());
		spin_unlock(&tap->panel->lock);
	}

	spin_unlock_irqrestore(&wire->lock, flags);
}

static int sim_pwm_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			 const struct pwm_state *state)
{
	struct sim_wire **wire = pwmchip_get_drvdata(chip);
	u8 duty = 0;

	if (state->enabled)
		duty = DIV64_U64_ROUND_CLOSEST(state->duty_cycle * SIM_FULL_DUTY, state->period);
	if (state->polarity == PWM_POLARITY_INVERSED)
		duty = SIM_FULL_DUTY - duty;

	sim_pwm_drive(*wire, pwm->hwpwm, duty);
	return 0;
}

static const struct pwm_ops sim_pwm_ops = {
	.apply = sim_pwm_apply,
};

static int sim_pwm_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_wire **wire;
	struct pwm_chip *chip;

	chip = devm_pwmchip_alloc(dev, SIM_PWM_CHANNELS, sizeof(*wire));
	if (IS_ERR(chip))
		return PTR_ERR(chip);

	wire = pwmchip_get_drvdata(chip);
	*wire = devm_sim_wire_get(dev, dev_fwnode(dev));
	if (!*wire)
		return -ENOMEM;

	chip->ops = &sim_pwm_ops;
	return devm_pwmchip_add(dev, chip);
}

static const struct of_device_id sim_pwm_of_match[] = {
	{ .compatible = "textlcd,sim-pwm" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_pwm_of_match);

struct platform_driver sim_pwm_driver = {
	.driver = {
		.name = "textlcd-sim-pwm",
		.of_match_table = sim_pwm_of_match,
	},
	.probe = sim_pwm_probe,
};
