# SPDX-License-Identifier: GPL-2.0

subdir-ccflags-y := -I$(src)/include

# $(call textlcd-have,FEATURE,header,word) is for include/textlcd/compat.h.
textlcd-have = $(shell grep -sqw $(3) $(srctree)/include/linux/$(2) && echo -DTEXTLCD_HAVE_$(1))
subdir-ccflags-y += $(call textlcd-have,GENERIC_FILE_SPLICE_READ,fs.h,generic_file_splice_read)
subdir-ccflags-y += $(call textlcd-have,CONTROLS_DEVICE,backlight.h,controls_device)
subdir-ccflags-y += $(call textlcd-have,GPIOD_SET_RESULT,gpio/consumer.h,"int gpiod_set_value_cansleep")
subdir-ccflags-y += $(call textlcd-have,GUARDS,cleanup.h,scoped_guard)
subdir-ccflags-y += $(call textlcd-have,HEX_H,hex.h,hex2bin)
subdir-ccflags-y += $(call textlcd-have,HRTIMER_SETUP,hrtimer.h,hrtimer_setup)
subdir-ccflags-y += $(call textlcd-have,I2C_PROBE_NEW,i2c.h,probe_new)
subdir-ccflags-y += $(call textlcd-have,PWM_APPLY_MIGHT_SLEEP,pwm.h,pwm_apply_might_sleep)
subdir-ccflags-y += $(call textlcd-have,PWMCHIP_ALLOC,pwm.h,devm_pwmchip_alloc)
subdir-ccflags-y += $(call textlcd-have,GPIO_SET_RESULT,gpio/driver.h,'int.*set_multiple')

textlcd-text := escapes geometry screen terminal text unicode
textlcd-render := charset chip diff font image rom sequence setup
textlcd-device := backlight chardev config content contrast device linedisp module panel parse \
	property share sysfs timing wire worker

textlcd-backends := brother hd44780-gpio
ifdef CONFIG_SPI_MASTER
textlcd-backends += spi-drivers bitwizard bitwizard-board bitwizard-spi st7032 st7032-spi
endif
ifdef CONFIG_I2C
textlcd-backends += i2c-drivers i2c-link bitwizard bitwizard-board bitwizard-i2c pcf8574 \
	st7032 st7032-i2c
endif

obj-m += textlcd.o
textlcd-y := $(textlcd-text:%=drivers/text/%.o) $(textlcd-render:%=drivers/render/%.o)
textlcd-y += $(textlcd-device:%=drivers/device/%.o)
textlcd-y += $(patsubst %,drivers/controllers/%.o,bitwizard brother hd44780 st7032 ws0010)
textlcd-y += $(patsubst %,drivers/backends/%.o,$(sort $(textlcd-backends)))

include $(src)/drivers/tables.mk

obj-m += drivers/sim/

ifeq ($(TEXTLCD_TESTS),y)
obj-$(if $(CONFIG_KUNIT),m) += kunit/
$(obj)/kunit: $(addprefix $(obj)/, $(tables-headers))
endif
