/* SPDX-License-Identifier: GPL-2.0 */
/* The provider side of the GPIO and PWM interfaces, across kernel versions */

#ifndef TEXTLCD_SIM_COMPAT_H
#define TEXTLCD_SIM_COMPAT_H

#include <linux/device.h>
#include <linux/pwm.h>

#ifdef TEXTLCD_HAVE_GPIO_SET_RESULT
#define textlcd_gpio_set_t	int
#else
#define textlcd_gpio_set_t	void
#endif

#ifndef TEXTLCD_HAVE_PWMCHIP_ALLOC
static inline struct pwm_chip *devm_pwmchip_alloc(struct device *parent, unsigned int npwm,
						  size_t sizeof_priv)
{
	struct pwm_chip *chip = devm_kzalloc(parent, sizeof(*chip) + sizeof_priv, GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);

	chip->dev = parent;
	chip->npwm = npwm;
	return chip;
}

static inline void *pwmchip_get_drvdata(struct pwm_chip *chip)
{
	return chip + 1;
}
#endif

#endif
