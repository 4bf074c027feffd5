# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# With no simulator node in the device tree, the module makes a display itself.

MODULES=textlcd

teardown()
{
	[[ ! -d /sys/module/textlcd_sim ]] || rmmod textlcd_sim
}

load()
{
	modprobe textlcd_sim "$@"
	wait_until 5 test -e /dev/lcd0
	use desk
}

no_violations()
{
	eq "$(</sys/kernel/debug/textlcd_sim/last_violations)" ''
}

test_loading_gives_a_display()
{
	load
	printf 'Hello\nworld' >/dev/lcd0
	shows Hello world
	eq "$(<"$SYS/columns") $(<"$SYS/rows")" '16 2'
	no_violations
	rmmod textlcd_sim
	not test -e /dev/lcd0
}

test_size_is_a_parameter()
{
	load columns=20 rows=4
	printf 'a\nb\nc\n%20s' d >/dev/lcd0
	shows a b c '                   d'
	no_violations
}

test_an_impossible_size_is_named()
{
	not modprobe textlcd_sim columns=40 rows=4
	contains "$(kernel_log)" 'cannot be 40x4'
}

test_it_can_be_turned_off()
{
	modprobe textlcd_sim desk=0
	not test -e /sys/kernel/debug/textlcd_sim/desk
}
