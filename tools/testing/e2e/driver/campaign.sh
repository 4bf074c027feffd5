# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# Seeded random faults, shared out among the backends. make soak raises FAULTS.

BOARD=each-backend
EACH='gpio4 gpio8 twin oled nec brother st_spi st_i2c bw_spi bw_i2c pack pack_oled mcp hc595_spi
	plate piface_spi aip grove4 grove5 dfrobot10 dfrobot11 dfrobot20 wave_rgb wave_mono
	st_dogm_spi st_dogm_i2c us_spi us_i2c'
FAULTS=${FAULTS:-336}
SEED=${SEED:-1}
APPEND="FAULTS=$FAULTS SEED=$SEED"

prepare()
{
	[[ $FAULTS =~ ^[1-9][0-9]*$ ]] || die "FAULTS must be a positive number, not '$FAULTS'"
	[[ $SEED =~ ^(0|[1-9][0-9]*)$ ]] || die "SEED must be a whole number, not '$SEED'"
	TIMEOUT=$((300 + FAULTS / 2))
	add_overlay "$ROOT/tools/testing/boards/full-repair.dtso"
	add_program campaign "$ROOT/tools/testing/programs/campaign.c"
}

teardown()
{
	use "$1"
	echo 0 >"$SYS/repair_interval_ms"
}

test_every_fault_is_undone_within_one_interval()
{
	local displays

	read -rd '' -a displays <<<"$EACH" || true
	use "$1"
	campaign "$LCD" "$SYS" "$PANEL" $(((FAULTS - 1) / ${#displays[@]} + 1)) \
		$((SEED * 100 + ${LCD#/dev/lcd}))
}
