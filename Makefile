# SPDX-License-Identifier: GPL-2.0

KDIR ?= /lib/modules/$(shell uname -r)/build

.PHONY: modules clean

modules clean:
	@test -e "$(KDIR)/Makefile" || { \
		echo "No kernel headers in $(KDIR): install them, or set KDIR." >&2; \
		exit 1; }
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" $@

.PHONY: dtbs
dtbs:
	$(MAKE) -C dts

.PHONY: deb install uninstall test-install
deb:
	tools/packaging/build-deb
install:
	KDIR="$(KDIR)" tools/packaging/install
uninstall:
	tools/packaging/install --remove
test-install:
	tools/packaging/tests/run $(T)

.PHONY: demo test test-kernels lint
demo:
	@tools/vm/demo/run "$(PNG)"
test:
	@set -f; tools/testing/run $(T)
test-kernels:
	@tools/testing/kernels $(if $(BUILD_ONLY),-b) -t '$(T)' $(K)
lint:
	@tools/lint/run $(L)

.PHONY: bench
bench:
	@tools/bench/run $(B)

.PHONY: fuzz
fuzz:
	@tools/fuzz/run $(T)

.PHONY: test-mutants
test-mutants:
	@set -f; tools/testing/mutants/run $(T)

.PHONY: soak
soak:
	@tools/testing/soak/run $(T)

.PHONY: docs lcdproc
docs:
	@tools/lint/docs
lcdproc:
	@tools/lcdproc/build
