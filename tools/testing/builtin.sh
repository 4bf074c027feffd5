# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# The driver and the simulator as part of the kernel's image. This is not in e2e/,
# since it takes a kernel build that only make test-kernels should wait for.

KERNEL=builtin
BOARD=each-backend
EACH='gpio4 brother st_spi st_i2c bw_spi bw_i2c pack'

setup_suite()
{
	not test -e /proc/modules
}

test_greeting_then_text_reach_the_glass()
{
	use "$1"
	shows Ready
	printf '\fBuilt in' >"$LCD"
	shows 'Built in'
}
