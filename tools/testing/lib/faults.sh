# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# For the suites that disturb a display: faults, binding and leaks.

# inject FAULT...: each argument is one fault for the panel in use.
inject()
{
	local fault

	for fault; do
		echo "$fault" >"$PANEL/fault"
	done
}

# tally COUNTER: print one of the panel's counters.
tally()
{
	echo "$(<"$PANEL/counters/$1")"
}

# zero COUNTER...
zero()
{
	local counter

	for counter; do
		echo 0 >"$PANEL/counters/$counter"
	done
}

# Set DRIVER and DEVICE, so that the display in use can be unbound and bound.
find_driver()
{
	local here=$PWD

	cd -P "$SYS/device/driver" || return
	DRIVER=$PWD
	cd -P "$SYS/device" || return
	DEVICE=${PWD##*/}
	cd "$here" || return
}

# has_display LABEL: a condition for wait_until.
has_display()
{
	local label

	for label in /sys/class/textlcd/lcd*/label; do
		! reads "$label" "$1" || return 0
	done
	return 1
}

# works LABEL: the display exists, or soon will, and its glass follows it.
works()
{
	local text=OK$RANDOM

	wait_until 5 has_display "$1"
	use "$1"
	printf '\f%s' "$text" >"$LCD"
	shows "$text"
}

# kmemleak reports an object once it is 5 s old and two scans have found it unchanged.
nothing_leaked()
{
	doze 6
	echo scan >/sys/kernel/debug/kmemleak
	echo scan >/sys/kernel/debug/kmemleak
	eq "$(</sys/kernel/debug/kmemleak)" '' 'kmemleak'
}
