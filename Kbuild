# SPDX-License-Identifier: GPL-2.0

subdir-ccflags-y := -I$(src)/include

obj-m += drivers/sim/

ifeq ($(TEXTLCD_TESTS),y)
obj-$(if $(CONFIG_KUNIT),m) += kunit/
endif
