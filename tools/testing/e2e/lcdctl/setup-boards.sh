# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2153,SC2154
#
# lcdctl setup --yes for each I2C board of the README: on a plain bus, and through the
# kernel's drivers for a PCA9548 and a CP2112.

BOOTS='plain pca9548 cp2112'
MODULES='textlcd_sim i2c-dev uhid hid-cp2112 i2c-mux-pca954x textlcd'
TIMEOUT=600
# In the order of the multiplexers' channels
EACH='pcf8574 lcm1602 mjkdz ws0010 adafruit widehk jeelabs elecfreaks plate clone st7036 st7032
	us2066 bitwizard aip31068 grove4 grove5 dfrobot10 dfrobot10mono dfrobot11 dfrobot20 wave
	wavemono'

prepare()
{
	add_overlay "$ROOT/tools/testing/boards/every-i2c-board.dtso" "-D${BOOT^^}"
	add_program cp2112 "$ROOT/tools/testing/programs/cp2112.c"
}

teardown()
{
	delete_described
}

# reach NAME: set PANEL, and BUS to the adapter through which that model is driven.
reach()
{
	local name index=0

	if [[ $BOOT != pca9548 ]]; then
		on "$1"
		[[ $BOOT != cp2112 ]] || plug_cp2112
		return
	fi

	for name in $EACH; do
		[[ $name != "$1" ]] || break
		index=$((index + 1))
	done
	on front$((index / 8))
	BUS=$(channel_bus "/sys/bus/i2c/devices/$BUS-0071" $((index % 8)))
	PANEL=${PANEL%/*}/$1
}

test_it_says_hello()
{
	local options=()

	reach "$1"
	allow_trials
	# These cannot be read, and have no backlight chip to be known by.
	[[ $1 != @(aip31068|st7032) ]] || options=(--board "$1")
	says 0 lcdctl setup --yes --once --bus "$BUS" "${options[@]}"
	shows Hello
	drives_its_panel
}
