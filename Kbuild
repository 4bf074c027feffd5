# SPDX-License-Identifier: GPL-2.0

subdir-ccflags-y := -I$(src)/include

ifeq ($(TEXTLCD_TESTS),y)
obj-$(if $(CONFIG_KUNIT),m) += kunit/
endif
