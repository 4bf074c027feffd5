# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2153,SC2154
#
# A board's keys, from its model's contacts to a reader of the input device.

MODULES='textlcd_sim evdev textlcd'

UP=544 DOWN=545 LEFT=546 RIGHT=547 SELECT=314 BUTTON_0=256

prepare()
{
	add_program key-events "$ROOT/tools/testing/programs/key-events.c"
}

# A reader that the harness has just killed needs a moment to close its file.
setup()
{
	doze 0.1
}

# listen LABEL: use that display, and have its key events written to the file "events".
listen()
{
	local found

	use "$1"
	found=("$SYS"/device/input/input*/event*)
	eq "$(<"${found[0]}/../name")" "${SYS##*/}-keys"
	key-events "/dev/input/${found[0]##*/}" >events &
	READER=$!
	doze 0.1
}

key()
{
	echo "$*" >"$PANEL/keys"
}

# heard CODE...: each has been pressed and released, and nothing else has happened.
heard()
{
	local code wanted=''

	for code; do
		wanted+="$code 1"$'\n'"$code 0"$'\n'
	done
	eq "$(cut -d ' ' -f 1,2 events)" "${wanted%$'\n'}" 'the events'
}

tap()
{
	local pin

	for pin; do
		key press "$pin" 50
		doze 0.15
	done
}

test_the_plates_keys_have_their_codes()
{
	listen plate
	tap 3 2 4 1 0
	heard $UP $DOWN $LEFT $RIGHT $SELECT
}

test_the_pifaces_keys_have_their_codes()
{
	listen piface
	tap {0..7}
	heard $((BUTTON_0 + 0)) $((BUTTON_0 + 1)) $((BUTTON_0 + 2)) $((BUTTON_0 + 3)) \
		$((BUTTON_0 + 4)) $SELECT $LEFT $RIGHT
}

test_the_node_may_give_other_codes()
{
	listen remapped
	tap 3 2 4 1 0
	heard 103 108 105 106 28
}

test_two_keys_can_be_down_together()
{
	listen plate
	key press 3
	doze 0.05
	key press 0
	doze 0.05
	key release 3
	doze 0.05
	key release 0
	doze 0.05
	eq "$(cut -d ' ' -f 1,2 events | tr '\n' ,)" "$UP 1,$SELECT 1,$UP 0,$SELECT 0,"
}

test_bounce_makes_one_event()
{
	local name round

	for name in plate piface; do
		listen $name
		for round in {1..10}; do
			key press 1 $((60 + round)) bounce 20
			doze 0.2
		done
		eq "$(cut -d ' ' -f 2 events | tr -d '\n')" 10101010101010101010
		kill "$READER"
	done
}

repaint_for_ever()
{
	local pages=() seed

	for seed in 0 1; do
		make_page $seed
		pages+=("$(printf '%s\n' "${PAGE[@]}")")
	done
	while :; do
		printf '\f%s' "${pages[0]}" >"$LCD"
		printf '\f%s' "${pages[1]}" >"$LCD"
	done
}

# The guest's clock counts instructions, so these times do not depend on the host.
test_a_short_press_gets_through_during_repaints()
{
	local round pressed=() code value time

	listen plate
	repaint_for_ever &
	for round in {10..49}; do
		key press 2 30
		doze "0.1$round"
		pressed+=("$(<"$PANEL/counters/last_press_ns")")
	done

	round=0
	while read -r code value time; do
		((value)) || continue
		between $((time - pressed[round])) 0 50000000 "the delay of press $round in ns"
		round=$((round + 1))
	done <events
	eq $round 40 'the presses that were seen'
}

test_a_short_poll_comes_every_8_ms()
{
	listen plate
	zero bus_reads
	doze 2
	between "$(tally bus_reads)" 245 255 'the polls in two seconds'
}

test_keys_cost_no_bus_traffic_while_nobody_reads()
{
	local name

	for name in plate piface; do
		use $name
		catch_up
		zero bus_bytes
		tap 0
		doze 2
		model_has counters/bus_bytes 0

		listen $name
		ne "$(tally bus_bytes)" 0
		kill "$READER"
		doze 0.1
		zero bus_bytes
		doze 2
		model_has counters/bus_bytes 0
	done
}

test_neither_a_repair_nor_a_power_cut_presses_a_key()
{
	local name

	for name in plate piface; do
		listen $name
		repair_once
		inject power-cycle
		doze 0.5
		# These go to a chip that has been reset, and land in other registers.
		send '\e[L-'
		doze 0.1
		send '\e[L+\fa row of other text'
		doze 0.1
		repair_once
		tap 4
		eq "$(cut -d ' ' -f 2 events | tr -d '\n')" 10
		kill "$READER"
	done
}

test_a_key_lights_a_backlight_that_timed_out()
{
	listen plate
	echo 1000 >"$SYS/backlight_timeout_ms"
	doze 1.1
	model_has backlight 0
	tap 0
	model_has backlight 1
	doze 0.6
	tap 0
	doze 0.6
	model_has backlight 1
	doze 0.4
	model_has backlight 0
}

test_a_reader_outlives_its_display()
{
	listen piface
	bind_again
	wait "$READER"
	listen piface
	tap 5
	heard $SELECT
}
