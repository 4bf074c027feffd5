# SPDX-License-Identifier: GPL-2.0
#
# Builds every overlays/*.dtso with cpp and dtc alone. An overlay on the
# Raspberry Pi's SPI bus is also built as NAME-mainline.dtbo; common/spi.dtsi
# says why.

O ?= ../build/overlays
DTC ?= dtc
DTC_CPP ?= cpp

sources := $(wildcard overlays/*.dtso)
on_spi := $(shell grep -l '"common/spi.dtsi"' $(sources))
included := $(wildcard panels/* overlays/common/* ../include/dt-bindings/*/*)
overlays := $(sources:overlays/%.dtso=$(O)/%.dtbo) \
	    $(on_spi:overlays/%.dtso=$(O)/%-mainline.dtbo)

# dtc knows nothing of the Raspberry Pi's __overrides__ and __dormant__ nodes.
dtc_flags := -@ -Wno-label_is_string -Wno-unit_address_vs_reg

define compile
	@mkdir -p "$(O)"
	@echo "  DTC     $(@F)"
	@source=$$($(DTC_CPP) -nostdinc -undef -x assembler-with-cpp \
		-Ipanels -I../include $(1) $<) && \
	printf '%s\n' "$$source" | $(DTC) $(dtc_flags) -I dts -O dtb -o "$@"
endef

.PHONY: all clean tools
.DELETE_ON_ERROR:

all: $(overlays)

$(O)/%.dtbo: overlays/%.dtso $(included) Makefile | tools
	$(call compile)

$(O)/%-mainline.dtbo: overlays/%.dtso $(included) Makefile | tools
	$(call compile,-DMAINLINE)

tools:
	@command -v $(DTC) >/dev/null && command -v $(DTC_CPP) >/dev/null || { \
		echo "The overlays need dtc and cpp: install device-tree-compiler and cpp." >&2; \
		exit 1; }

clean:
	rm -f "$(O)"/*.dtbo
