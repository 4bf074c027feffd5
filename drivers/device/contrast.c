// SPDX-License-Identifier: GPL-2.0
/* Contrast: the controller's own, the backend's, or a PWM on the V0 pin */

#include <linux/property.h>
#include <linux/pwm.h>

#include "textlcd.h"

#define TEXTLCD_PWM_MAX		255
#define TEXTLCD_PWM_DEFAULT	128

static int textlcd_get_pwm(struct textlcd_contrast *contrast, struct device *dev)
{
	struct pwm_state state;

	if (device_property_match_string(dev, "pwm-names", "contrast") < 0)
		return dev_err_probe(dev, -EINVAL, "pwms needs pwm-names = \"contrast\"\n");

	contrast->pwm = devm_pwm_get(dev, "contrast");
	if (IS_ERR(contrast->pwm))
		return dev_err_probe(dev, PTR_ERR(contrast->pwm), "cannot get pwms\n");

	pwm_init_state(contrast->pwm, &state);
	if (!state.period)
		return dev_err_probe(dev, -EINVAL, "pwms gives no period\n");

	contrast->max = TEXTLCD_PWM_MAX;
	contrast->value = TEXTLCD_PWM_DEFAULT;

	return 0;
}

int devm_textlcd_contrast_get(struct textlcd *lcd)
{
	struct textlcd_contrast *contrast = &lcd->contrast;
	const struct textlcd_controller *controller = lcd->wire->controller;
	struct device *dev = lcd->wire->dev;
	u32 start = U32_MAX;
	int ret;

	contrast->max = lcd->wire->max_contrast;
	contrast->value = -1;

	if (controller->max_contrast) {
		contrast->max = controller->max_contrast;
		contrast->value = controller->contrast(lcd->panel.setup.reg);
	} else if (IS_ENABLED(CONFIG_PWM) && !contrast->max &&
		   device_property_present(dev, "pwms")) {
		ret = textlcd_get_pwm(contrast, dev);
		if (ret)
			return ret;
	}

	ret = textlcd_read_property(dev, "textlcd,contrast", 0, contrast->max ?: TEXTLCD_PWM_MAX,
				    &start);
	if (start != U32_MAX)
		contrast->value = start;
	contrast->admitted = contrast->value;

	return ret;
}

/*
 * A backend whose EEPROM wears with each change delays new values. Only the latest is
 * passed on when it is ready.
 */
void textlcd_contrast_admit(struct textlcd *lcd, ktime_t now)
{
	struct textlcd_contrast *contrast = &lcd->contrast;

	if (!contrast->pending)
		return;

	/* The update that stops the worker is the last chance to send it. */
	if (lcd->state == TEXTLCD_RUNNING && ktime_before(now, lcd->wire->contrast_ready))
		return;

	contrast->pending = false;
	contrast->admitted = contrast->value;
	contrast->asked = true;
}

/* A failure of the PWM is only logged, so that the text is still sent. */
void textlcd_contrast_apply(struct textlcd *lcd, int value)
{
	struct pwm_state state;
	int ret;

	if (!lcd->contrast.pwm || (lcd->supply && !lcd->powered))
		return;

	/* The PWM core skips a state that has not changed. */
	pwm_init_state(lcd->contrast.pwm, &state);
	pwm_set_relative_duty_cycle(&state, value, TEXTLCD_PWM_MAX);
	state.enabled = true;

	ret = pwm_apply_might_sleep(lcd->contrast.pwm, &state);
	if (ret && !lcd->contrast.pwm_failed)
		dev_err(lcd->wire->dev, "cannot set the contrast PWM (%pe); check its period and polarity\n",
			ERR_PTR(ret));
	lcd->contrast.pwm_failed = ret;
}

/* A PWM controller refuses to suspend while one of its outputs runs. */
void textlcd_contrast_off(struct textlcd *lcd)
{
	if (lcd->contrast.pwm)
		pwm_disable(lcd->contrast.pwm);
}

/* A high pin feeds a panel whose supply is off, and an inverted PWM stops high. */
void textlcd_contrast_ground(struct textlcd *lcd)
{
	struct pwm_state state;

	if (!lcd->contrast.pwm)
		return;

	/* Many PWM controllers ignore a change of polarity that comes together with a stop. */
	pwm_init_state(lcd->contrast.pwm, &state);
	state.polarity = PWM_POLARITY_NORMAL;
	state.enabled = true;
	pwm_apply_might_sleep(lcd->contrast.pwm, &state);
	pwm_disable(lcd->contrast.pwm);
}
