# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# Suspend and resume.

KERNEL=debug
MEMORY=256

SUPPLIED='plain radio fax'
DISPLAYS="$SUPPLIED small wizard pack"

prepare()
{
	add_module "$("$ROOT/tools/testing/modules/build")/test_witness.ko"
}

setup_suite()
{
	load_witness
}

setup()
{
	stay_awake
}

teardown()
{
	end_pause
}

picture()
{
	echo "$(<"$PANEL/shapes") $(<"$PANEL/cursor") $(<"$PANEL/contrast") $(<"$PANEL/backlight")"
}

test_panels_go_dark_and_come_back_as_they_were()
{
	local display
	local -A before

	for display in $DISPLAYS; do
		use "$display"
		echo 0 >"$SYS/repair_interval_ms"
		[[ ! -e $SYS/contrast ]] || echo 33 >"$SYS/contrast"
		printf '\f\e[LG2000A1F1F0E040000;Zz\2\e[LB' >"$LCD"
		before[$display]=$(picture)
		contains "${before[$display]}" 'Zz{000A1F1F0E040000}'
	done

	fall_asleep
	for display in $DISPLAYS; do
		use "$display"
		shows ''
		matches "$(<"$PANEL/backlight")" '^(0|none)$' "the backlight of $display"
		[[ $SUPPLIED != *$display* ]] || contains "$(<"$PANEL/registers")" powered=0
	done
	use pack
	# A panel that keeps its power is blankest with V0 high.
	eq "$(<"$PANEL/contrast")" 0
	wake_up

	for display in $DISPLAYS; do
		use "$display"
		eq "$(picture)" "${before[$display]}" "$display"
		eq "$(<"$SYS/errors")" 0
	done
	use wizard
	eq "$(tally eeprom_writes)" 1
}

test_marquees_and_repair_rest_during_sleep_and_then_go_on()
{
	local display text

	for display in pack radio; do
		use $display
		printf '\f' >"$LCD"
		echo 'a marquee that is longer than its row' >"$SYS/message"
		echo 1000 >"$SYS/repair_interval_ms"
	done

	fall_asleep
	for display in pack radio; do
		use $display
		zero bus_bytes
		doze 5
		eq "$(tally bus_bytes)" 0 "the bytes sent to $display"
	done
	wake_up

	for display in pack radio; do
		use $display
		text=$(<"$PANEL/text")
		inject 'cell 1 0 23'
		doze 1
		ne "$(<"$PANEL/text")" "$text"
		lacks "$(<"$PANEL/text")" '#'
		printf '\f' >"$LCD"
		echo 0 >"$SYS/repair_interval_ms"
	done
}

test_a_contrast_that_is_held_back_arrives_before_sleep()
{
	use wizard
	hold_back_contrast 222
	fall_asleep
	model_registers eeprom_contrast=222
	wake_up
}

test_a_write_during_sleep_waits_for_the_panel()
{
	local writer

	use plain
	fall_asleep
	zero pulses
	printf '\fearly' | write-errno "$LCD" >result &
	writer=$!
	doze 1
	eq "$(tally pulses) $(<result)" '0 '
	wake_up
	wait $writer
	eq "$(<result)" OK
	shows early
}

test_a_panel_that_is_offline_does_not_stop_the_suspend()
{
	use pack
	inject absent
	write_fails EIO "$LCD" $'\fasleep'
	fall_asleep
	inject present power-cycle
	wake_up
	wait_until 5 showing asleep
	eq "$(<"$SYS/status")" online
}

test_unbinding_after_resume_turns_the_supply_off()
{
	use radio
	find_driver
	fall_asleep
	wake_up
	contains "$(<"$PANEL/registers")" powered=1
	echo "$DEVICE" >"$DRIVER/unbind"
	contains "$(<"$PANEL/registers")" powered=0
}
