# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Timed events for a panel's replay file, which is open as descriptor 7. The variable
# "now" is the time of the last event in nanoseconds.

# replay_after NS EVENT...
replay_after()
{
	now=$((now + $1))
	echo "$now ${*:2}" >&7
}

# replay_idle NS
replay_idle()
{
	now=$((now + $1))
}

# replay_pins NS LEVELS
replay_pins()
{
	local hex

	printf -v hex %X $(($2))
	replay_after "$1" pins "$hex"
}

# replay_begin PANEL [NS]: power the model up, and wait out its power-on time.
replay_begin()
{
	local counter

	PANEL=/sys/kernel/debug/textlcd_sim/$1
	echo >"$PANEL/log"
	exec 7>"$PANEL/replay"
	echo >"$PANEL/violations"
	for counter in "$PANEL"/counters/*; do
		echo 0 >"$counter"
	done
	now=${2-40000000}
}

# The model has seen no violation.
content()
{
	eq "$(<"$PANEL/violations")" '' 'the violations'
}

# objects TEXT: there has been exactly one more violation, and this is it.
objects()
{
	contains "$(<"$PANEL/violations")" "$1"
	model_has counters/violations 1
	echo >"$PANEL/violations"
	echo 0 >"$PANEL/counters/violations"
}
