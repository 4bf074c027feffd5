/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Every difference between the kernels that textlcd builds on. Stable kernels
 * backport, so Kbuild sets TEXTLCD_HAVE_* from the headers, not the version.
 */

#ifndef TEXTLCD_COMPAT_H
#define TEXTLCD_COMPAT_H

#ifndef TEXTLCD_HAVE_GUARDS
#error "textlcd needs scoped lock guards: use a current Linux 6.1.y, or 6.5 or later"
#endif

#include <linux/backlight.h>
#include <linux/cleanup.h>
#include <linux/fs.h>
#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/kernel.h>
#include <linux/pwm.h>

/* hex2bin() has moved out of kernel.h. */
#ifdef TEXTLCD_HAVE_HEX_H
#include <linux/hex.h>
#endif

#ifndef BACKLIGHT_POWER_ON
#define BACKLIGHT_POWER_ON	FB_BLANK_UNBLANK
#define BACKLIGHT_POWER_OFF	FB_BLANK_POWERDOWN
#endif

#ifdef TEXTLCD_HAVE_GENERIC_FILE_SPLICE_READ
#define copy_splice_read	generic_file_splice_read
#endif

/*
 * This member of a &struct backlight_ops keeps a framebuffer's blanking from switching the
 * backlight off.
 */
#ifdef TEXTLCD_HAVE_CONTROLS_DEVICE
static inline bool textlcd_controls_device(struct backlight_device *device, struct device *display)
{
	return false;
}

#define TEXTLCD_NO_FRAMEBUFFER	.controls_device = textlcd_controls_device
#else
static inline int textlcd_check_fb(struct backlight_device *device, struct fb_info *info)
{
	return 0;
}

#define TEXTLCD_NO_FRAMEBUFFER	.check_fb = textlcd_check_fb
#endif

#ifdef TEXTLCD_HAVE_I2C_PROBE_NEW
#define TEXTLCD_I2C_PROBE	probe_new
#else
#define TEXTLCD_I2C_PROBE	probe
#endif

#ifndef TEXTLCD_HAVE_I2C_GET_MATCH_DATA
/* This is a macro, so that only its users need linux/i2c.h. */
#define i2c_get_match_data(client) ({							\
	const struct i2c_client *_client = client;					\
	const struct i2c_device_id *_id =						\
		i2c_match_id(to_i2c_driver(_client->dev.driver)->id_table, _client);	\
											\
	device_get_match_data(&_client->dev) ?: (const void *)(_id ? _id->driver_data : 0); \
})
#endif

#ifndef TEXTLCD_HAVE_PWM_APPLY_MIGHT_SLEEP
#define pwm_apply_might_sleep	pwm_apply_state
#endif

/* Older kernels do not say when a GPIO expander fails. */
static inline int textlcd_gpiod_set(struct gpio_desc *gpio, int value)
{
#ifdef TEXTLCD_HAVE_GPIOD_SET_RESULT
	return gpiod_set_value_cansleep(gpio, value);
#else
	gpiod_set_value_cansleep(gpio, value);
	return 0;
#endif
}

#ifndef TEXTLCD_HAVE_HRTIMER_SETUP
static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *),
				 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

/* The simulator provides GPIOs and a PWM. */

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
