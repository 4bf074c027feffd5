# SPDX-License-Identifier: GPL-2.0
#
# Builds $(O)/lcdctl. Honours CC, CPPFLAGS, CFLAGS and LDFLAGS.

O ?= ../../build/lcdctl
CFLAGS ?= -O2

version := $(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' ../../dkms.conf)
flags := -std=gnu11 -Wall -Wextra -D_GNU_SOURCE -DVERSION='"$(version)"' -I../../include
sources := $(sort $(wildcard *.c */*.c))
headers := $(wildcard *.h */*.h) ../../include/dt-bindings/auxdisplay/textlcd.h \
	   ../../include/textlcd/defaults.h ../../include/textlcd/width.h

$(O)/lcdctl: $(sources) $(headers) ../../dkms.conf
	@mkdir -p $(O)
	$(CC) $(flags) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(sources)

.PHONY: clean
clean:
	$(RM) $(O)/lcdctl
