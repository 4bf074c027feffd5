# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# What restarts the backlight's timeout, which is two seconds here.

# use_dark LABEL: use that display, once its light has gone off.
use_dark()
{
	use "$1"
	doze 2.1
	model_has backlight 0
}

# lights COMMAND...: for the length of the timeout
lights()
{
	"$@"
	doze 1.8
	model_has backlight 1
	doze 0.4
	model_has backlight 0
}

stays_dark()
{
	zero backlight_changes
	"$@"
	doze 0.2
	model_has counters/backlight_changes 0
}

store()
{
	echo "$2" >"$1"
}

test_by_default_any_write_wakes_it()
{
	use_dark pack
	holds "$SYS/backlight_wake" write
	lights send '\fsame'
	lights send '\fsame'
}

test_a_clock_runs_in_the_dark_until_a_key_is_pressed()
{
	use_dark plate
	stays_dark send '\f12:00:01'
	stays_dark store "$SYS/linedisp.1/message" Monday
	shows 12:00:01 Monday
	lights store "$PANEL/keys" 'press select 50'
}

test_switching_the_light_on_always_wakes_it()
{
	local led

	use_dark plate
	led=/sys/class/leds/${SYS##*/}:rgb:backlight/multi_intensity
	lights send '\e[L+'
	lights store "/sys/class/backlight/${SYS##*/}/brightness" 1
	stays_dark store "$led" '1 0 0'
	stays_dark store "$led" '0 0 0'
	lights store "$led" '1 1 1'
}

test_only_a_change_of_the_picture_wakes_it()
{
	local led

	use_dark grove
	led=/sys/class/leds/${SYS##*/}:rgb:backlight/multi_intensity
	lights send '\fone\ntwo'
	stays_dark send '\fone\ntwo'
	stays_dark send '\e[1;5H'
	lights send '\fone\nthree'
	lights store "$led" '9 9 0'
	stays_dark store "$led" '9 9 0'
	lights store "$SYS/message" 'The steps of a marquee are no change.'
	stays_dark send '\e[2;1Hthree'
}

test_the_keys_are_polled_only_while_they_could_wake_it()
{
	use plate
	echo write >"$SYS/backlight_wake"
	doze 0.1
	zero bus_reads
	doze 3
	model_has counters/bus_reads 0

	lights store "$SYS/backlight_wake" Key
	lights store "$PANEL/keys" 'press up 50'
	bind_again
}

test_a_bad_word_changes_nothing()
{
	use grove
	write_fails EINVAL "$SYS/backlight_wake" never
	holds "$SYS/backlight_wake" change
}
