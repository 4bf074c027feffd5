# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2153
#
# The first and the last thing that a display shows. The machine really stops;
# test_witness pauses it after the displays and their buses have been shut down.

KERNEL=debug
MEMORY=256
BOOTS='halt poweroff reboot'

prepare()
{
	add_module "$("$ROOT/tools/testing/modules/build")/test_witness.ko"
}

test_the_greeting_shows_until_the_first_write()
{
	local release

	release="Linux $(uname -r)"
	use plain
	shows "${release:0:16}"
	use radio
	shows ''
	use pack
	shows Good morning
	printf x >"$LCD"
	shows x
}

test_the_farewell_is_on_the_glass_when_the_machine_stops()
{
	local display

	use worn
	hold_back_contrast 222
	for display in plain pack radio wizard fax silent unplugged; do
		use $display
		echo 'a marquee that is still running' >"$SYS/message"
		echo 100 >"$SYS/repair_interval_ms"
	done
	inject absent
	use fax
	printf '\fBye \e[LG11F11111111111F00;\1\n' >"$SYS/farewell"
	use silent
	echo >"$SYS/farewell"
	printf '\fstill here' >"$LCD"
	use wizard
	printf '\fas it was' >"$LCD"

	modprobe test_witness
	"$BOOT" -n -f &
	wait_until 10 reads /sys/module/test_witness/parameters/paused Y
	# Long enough for a marquee or a repair that has not stopped to show itself
	zero pulses bus_bytes
	doze 2
	eq "$(tally bus_bytes)" 0

	for display in plain pack; do
		use $display
		shows ''
		eq "$(<"$PANEL/backlight")" 0 "the backlight of $display"
	done
	use radio
	shows Good night
	use fax
	matches "$(<"$PANEL/shapes")" '^Bye \{1F11111111111F00\} +$'
	use silent
	shows 'still here'
	use wizard
	shows 'as it was'
	eq "$(<"$PANEL/backlight") $(tally eeprom_writes)" '255 0'
	use worn
	model_registers eeprom_contrast=222

	use radio
	printf '\ftoo late' | write-errno "$LCD" >/dev/null
	doze 1
	shows Good night
}
