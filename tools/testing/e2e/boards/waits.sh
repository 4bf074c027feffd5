# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2154
#
# For each wait in a backend, the moment at which it matters. The models object
# to a byte that comes early, and make test-mutants relies on that.

test_no_byte_comes_early_from_power_on_to_a_clear()
{
	local name

	for name in gpio oled brother st_spi st_i2c pack bw_blind; do
		use $name
		bind_again
		show_page 0
		show_page 1
		printf '\e[LI1 2  3' >"$LCD"
		shows '1 2  3'
	done
}

test_the_first_two_pulses_get_their_time_however_short_a_clear_is()
{
	use quick_clear
	show_page
}

test_the_follower_settles_though_the_init_sequence_does_not_wait()
{
	use st_hurried
	show_page
}

test_a_pulse_that_was_left_unfinished_may_complete_a_clear()
{
	use gpio
	# The last nibble on the lines is the 1 of the cursor's address.
	printf '\fabc\e[LC' >"$LCD"
	printf '\e[1;2H' >"$LCD"
	zero dropped clears
	inject 'half 0' enable-high
	repair_once
	model_has counters/clears 1
	model_has counters/dropped 0
	shows abc
}

test_a_transfer_that_failed_with_e_high_may_complete_a_clear()
{
	local byte

	use pack
	zero dropped
	for byte in {20..50}; do
		inject "fail-byte $byte"
		printf '\e[LIabc' >"$LCD"
		shows abc
	done
	model_has counters/dropped 0
}

test_a_backpack_that_has_just_got_power_is_left_alone()
{
	use pack
	zero dropped
	inject 'fail-transfers 1'
	printf '\fback' >"$LCD" &
	doze 0.03
	inject power-cycle
	wait $!
	shows back
	model_has counters/dropped 0
}

test_a_backpack_keeps_the_gap_between_nibbles()
{
	use gap_pack
	show_page
	between "$(shortest_nibble_gap_us)" 200 300
}

test_a_bitwizard_hears_nothing_while_it_stores_a_line()
{
	use bw_slow
	echo first >"$SYS/board/startup_line0"
	echo 01234567890123456789 >"$SYS/board/startup_line1"
	echo z >"$SYS/board/startup_line2"
	echo 01234567890123456789 >"$SYS/board/startup_line1"
	echo 98765432109876543210 >"$SYS/board/startup_line1"
	model_registers startup_line0=first startup_line2=z
}

test_a_bitwizard_is_looked_for_only_once_it_has_moved()
{
	use bw_slow
	empty_log
	echo 0x90 >"$SYS/board/address"
	between "$(awk '$2 == "byte" && stored { print int(($1 - stored) / 1000); exit }
		$2 == "byte" && port == "F0" { stored = $1 }
		$2 == "byte" { port = $3 }' "$PANEL/log")" 5000 50000 'the wait in us'
}

test_a_bitwizard_that_falls_behind_is_not_asked_without_pause()
{
	use bw_behind
	show_page 0
	empty_log
	show_page 1
	between "$(awk '$2 == "reply" { if (last && (!least || $1 - last < least)) least = $1 - last
		last = $1 } END { print int(least / 1000) }' "$PANEL/log")" 290 10000 \
		'the shortest time in us between two readings of the level'
}
