# SPDX-License-Identifier: GPL-2.0

# Inside a kernel tree before Linux 6.10, $(src) is relative to the source's top.
textlcd-src := $(if $(wildcard $(src)/Kbuild),$(src),$(srctree)/$(src))

subdir-ccflags-y := -I$(textlcd-src)/include

# $(call textlcd-have,FEATURE,header,word) is for include/textlcd/compat.h.
textlcd-have = $(shell grep -sqw $(3) $(srctree)/include/linux/$(2) && echo -DTEXTLCD_HAVE_$(1))
subdir-ccflags-y += $(call textlcd-have,GENERIC_FILE_SPLICE_READ,fs.h,generic_file_splice_read)
subdir-ccflags-y += $(call textlcd-have,CONTROLS_DEVICE,backlight.h,controls_device)
subdir-ccflags-y += $(call textlcd-have,GPIOD_SET_RESULT,gpio/consumer.h,"int gpiod_set_value_cansleep")
subdir-ccflags-y += $(call textlcd-have,GUARDS,cleanup.h,scoped_guard)
subdir-ccflags-y += $(call textlcd-have,HEX_H,hex.h,hex2bin)
subdir-ccflags-y += $(call textlcd-have,HRTIMER_SETUP,hrtimer.h,hrtimer_setup)
subdir-ccflags-y += $(call textlcd-have,I2C_GET_MATCH_DATA,i2c.h,i2c_get_match_data)
subdir-ccflags-y += $(call textlcd-have,I2C_PROBE_NEW,i2c.h,probe_new)
subdir-ccflags-y += $(call textlcd-have,PWM_APPLY_MIGHT_SLEEP,pwm.h,pwm_apply_might_sleep)
subdir-ccflags-y += $(call textlcd-have,PWMCHIP_ALLOC,pwm.h,devm_pwmchip_alloc)
subdir-ccflags-y += $(call textlcd-have,GPIO_SET_RESULT,gpio/driver.h,'int.*set_multiple')

textlcd-text := escapes geometry marquee screen terminal text unicode
textlcd-render := charset chip diff font image ranking resolve rom sequence setup
textlcd-device := backlight backlight-class chardev colour config content contrast device \
	encoding keys linedisp messages module number panel parse property send share sysfs timeout \
	timeout-sysfs timing wire worker

# Outside a kernel tree there is no Kconfig, and every backend is built whose bus the kernel has.
ifdef KBUILD_EXTMOD
export CONFIG_TEXTLCD := m
ifneq ($(SIMULATOR),no)
export CONFIG_TEXTLCD_SIM := $(if $(wildcard $(textlcd-src)/drivers/sim/Kbuild),m)
endif
endif

# $(call textlcd-backend,OPTION,BUS,files in backends/,files in controllers/)
define textlcd-add-backend
ifneq ($(and $(KBUILD_EXTMOD),$(CONFIG_$(2))),)
CONFIG_TEXTLCD_$(1) := y
ccflags-y += -DCONFIG_TEXTLCD_$(1)
endif
textlcd-optional-$$(CONFIG_TEXTLCD_$(1)) += $(3:%=backends/%) $(4:%=controllers/%)
endef
textlcd-backend = $(eval $(textlcd-add-backend))

$(call textlcd-backend,HD44780_GPIO,GPIOLIB,hd44780-gpio,hd44780 ws0010)
$(call textlcd-backend,BROTHER,GPIOLIB,brother,brother)
$(call textlcd-backend,PCF8574,I2C,pcf8574 expander i2c-link,hd44780 ws0010)
textlcd-mcp-i2c := mcp230xx-i2c mcp230xx expander i2c-link
$(call textlcd-backend,MCP23008,I2C,mcp23008 $(textlcd-mcp-i2c),hd44780 ws0010)
$(call textlcd-backend,PLATE,I2C,plate $(textlcd-mcp-i2c),hd44780 ws0010)
$(call textlcd-backend,PIFACE,SPI_MASTER,piface mcp230xx expander,hd44780 ws0010)
$(call textlcd-backend,74HC595,SPI_MASTER,hc595 expander,hd44780 ws0010)
$(call textlcd-backend,AIP31068,I2C,aip31068 led-chip control-byte serial i2c-link,aip31068)
$(call textlcd-backend,ST7032_SPI,SPI_MASTER,st7032 serial-spi serial,st7032)
$(call textlcd-backend,ST7032_I2C,I2C,st7032 control-byte serial i2c-link,st7032)
$(call textlcd-backend,ST7036_SPI,SPI_MASTER,st7036 serial-spi serial,st7036 st7032)
$(call textlcd-backend,ST7036_I2C,I2C,st7036 control-byte serial i2c-link,st7036 st7032)
$(call textlcd-backend,US2066_SPI,SPI_MASTER,us2066 serial-spi serial,us2066)
$(call textlcd-backend,US2066_I2C,I2C,us2066 control-byte serial i2c-link,us2066)
textlcd-bitwizard := bitwizard bitwizard-board bitwizard-link
$(call textlcd-backend,BITWIZARD_SPI,SPI_MASTER,bitwizard-spi $(textlcd-bitwizard),bitwizard)
$(call textlcd-backend,BITWIZARD_I2C,I2C,bitwizard-i2c $(textlcd-bitwizard) i2c-link,bitwizard)

$(call textlcd-backend,NEW_DISPLAY,I2C,,)
textlcd-optional-$(CONFIG_TEXTLCD_NEW_DISPLAY) += device/description device/new-display

obj-$(CONFIG_TEXTLCD) += textlcd.o
textlcd-y := $(textlcd-text:%=drivers/text/%.o) $(textlcd-render:%=drivers/render/%.o)
textlcd-y += $(textlcd-device:%=drivers/device/%.o) drivers/backends/drivers.o
textlcd-y += $(patsubst %,drivers/%.o,$(sort $(textlcd-optional-y)))

# drivers.c pastes the options' names together, which hides them from fixdep.
$(obj)/drivers/backends/drivers.o: $(if $(KBUILD_EXTMOD),,include/config/auto.conf)

include $(textlcd-src)/drivers/tables.mk

obj-$(CONFIG_TEXTLCD_SIM) += drivers/sim/

ifeq ($(TEXTLCD_TESTS),y)
obj-$(if $(CONFIG_KUNIT),m) += kunit/
$(obj)/kunit: $(addprefix $(obj)/, $(tables-headers))
endif
