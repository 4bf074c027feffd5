# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# Models on I2C that no node describes. Each has a bus whose node is NAME-i2c.

# on NAME: set PANEL, and BUS to the number of its bus.
on()
{
	local adapters=("/sys/bus/platform/devices/$1-i2c"/i2c-*)

	PANEL=/sys/kernel/debug/textlcd_sim/$1
	BUS=${adapters[0]##*-}
}

# Set SYS and LCD to the one display on $BUS.
use_bus()
{
	local displays=("/sys/bus/i2c/devices/$BUS"-*/textlcd/lcd*)

	[[ ${#displays[@]} == 1 && -e ${displays[0]} ]] || fail "i2c-$BUS has: ${displays[*]}"
	SYS=/sys/class/textlcd/${displays[0]##*/}
	LCD=/dev/${displays[0]##*/}
}

# The display on $BUS fills its glass and switches its light, and breaks no rule by it.
drives_its_panel()
{
	local before

	use_bus
	before=$(tally violations)
	fill_glass
	if [[ $(<"$PANEL/backlight") != none ]]; then
		between "$(<"$PANEL/backlight")" 1 255 'the backlight'
		printf '\e[L-' >"$LCD"
		eq "$(<"$PANEL/backlight")" 0 'the backlight'
		printf '\e[L+' >"$LCD"
	fi
	eq "$(tally violations)" "$before" violations
}

# Trials of a wrong pin map cannot keep a panel's timing. Other boards get no such allowance.
allow_trials()
{
	[[ $(<"$PANEL/registers") != *pins=* ]] || inject tolerate
}

delete_described()
{
	local file

	for file in /sys/bus/i2c/devices/*/description; do
		file=${file%/*}
		# A display whose adapter is being unplugged goes by itself.
		[[ ! -e $file ]] || echo "${file##*/}" >/sys/kernel/textlcd/delete_display ||
			wait_until 5 test ! -e "$file"
	done
}

# says STATUS COMMAND...: run it, check its status, and leave both its outputs in SAID.
says()
{
	local status=0

	SAID=$("${@:2}" 2>&1) || status=$?
	echo "$SAID"
	eq "$status" "$1" "the status of ${*:2}"
}
