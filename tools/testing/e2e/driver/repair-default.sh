# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# Repair needs no setting up.

BOARD=each-driver
EACH='gpio4 brother st_spi st_i2c bw_spi bw_i2c pack mcp hc595 plate piface grove
	dogm_spi dogm_i2c us_spi us_i2c'

test_garbage_is_gone_within_ten_seconds()
{
	use "$1"
	eq "$(<"$SYS/repair_interval_ms")" 10000
	printf '\fHello' >"$LCD"
	inject 'cell 0 1 23'
	shows 'H#llo'
	doze 10
	shows Hello
}
