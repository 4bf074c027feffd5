# SPDX-License-Identifier: GPL-2.0

# Yocto names the kernel in KERNEL_SRC.
KDIR ?= $(or $(KERNEL_SRC),/lib/modules/$(shell uname -r)/build)

.PHONY: modules modules_install clean

modules modules_install clean:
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
	@tools/packaging/tests/run $(T)

.PHONY: demo test test-all test-kernels test-releases test-hosts lint
demo:
	@tools/vm/demo/run "$(PNG)"
test:
	@set -f; tools/testing/run $(or $(T),--main)
test-all:
	@set -f; tools/testing/run $(or $(T),$(if $(REST),--rest))
test-releases:
	@set -f; tools/testing/releases/run $(T)
test-hosts:
	@tools/packaging/tests/hosts $(H)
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

.PHONY: docs
docs:
	@tools/lint/docs

.PHONY: lcdproc install-lcdproc uninstall-lcdproc
lcdproc:
	@tools/lcdproc/build build/lcdproc
	@echo "Built build/lcdproc/textlcd.so. To install it: sudo make install-lcdproc"
install-lcdproc:
	@tools/lcdproc/install
uninstall-lcdproc:
	@tools/lcdproc/install --remove
