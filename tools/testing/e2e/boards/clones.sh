# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2153,SC2154
#
# Controllers that are slow, that differ from Hitachi's, or that another program
# left in some state. slow_* run at 190 kHz; slower_* run at 140 kHz, and their
# nodes say so. On all of them a clear leaves the address where it was.

ALL='4bit 8bit 40x4 nec ws0010 pcf100 pcf400 bw_spi bw_i2c'

takes_everything()
{
	use "$1"
	printf '\e[LI\e[LC\e[LG01f0e041f0e041f0e;' >"$LCD"
	show_page 0
	show_page 1
	printf '\f\0' >"$LCD"
	contains "$(<"$PANEL/shapes")" '{1F0E041F0E041F0E}'
	show_page 2
	repair_once
	shows "${PAGE[@]}"
	model_has counters/dropped 0
}

test_the_slowest_controller_loses_nothing()
{
	local kind

	for kind in $ALL; do
		takes_everything "slow_$kind"
	done
}

test_a_slower_one_loses_nothing_with_the_times_raised()
{
	local kind

	for kind in $ALL; do
		takes_everything "slower_$kind"
	done
}

test_a_clear_may_take_far_longer_than_the_datasheet_says()
{
	takes_everything long_clear
	takes_everything long_clear_pcf
}

test_raising_the_time_for_a_byte_raises_that_for_a_clear()
{
	local name

	for name in exec_only exec_only_slowest; do
		use "$name"
		begins "$PANEL/text" Linux
		takes_everything "$name"
	done
}

test_text_starts_in_the_first_cell_after_a_clear()
{
	local kind

	for kind in $ALL; do
		use "slow_$kind"
		printf '\fabc' >"$LCD"
		printf '\fX' >"$LCD"
		shows X

		# Only so much text is worth a clear instruction, and the init sequence has one.
		show_page
		printf '\fY' >"$LCD"
		shows Y
		zero clears
		printf '\e[LIZ' >"$LCD"
		shows Z
		ne "$(<"$PANEL/counters/clears")" 0
	done
}

leave_in_state()
{
	local controller

	for ((controller = 0; controller < CONTROLLERS; controller++)); do
		echo "controller $controller" >"$PANEL/fault"
		echo "$1" >"$PANEL/fault"
	done
}

test_binding_brings_a_controller_back_from_any_state()
{
	local name state CONTROLLERS

	for name in grounded slow_{4bit,8bit,40x4,nec,ws0010,pcf100,pcf400}; do
		use "$name"
		CONTROLLERS=1
		[[ $name != *40x4 ]] || CONTROLLERS=2
		for state in 8bit 4bit 'half '{{0..9},{A..F}}; do
			bind_again leave_in_state "$state"
			if ((CONTROLLERS == 1)); then
				printf AB >"$LCD"
				showing AB || fail "$name, left in '$state', shows" "$(glass)"
			else
				printf 'AB\n\nCD' >"$LCD"
				showing AB '' CD || fail "$name, left in '$state', shows" "$(glass)"
			fi
		done
	done
}

test_a_repair_brings_a_controller_back_from_any_state()
{
	local name state CONTROLLERS=1

	for name in grounded slow_{4bit,8bit,ws0010,pcf400}; do
		use "$name"
		show_page
		for state in 8bit 4bit 'half '{{0..9},{A..F}}; do
			leave_in_state "$state"
			inject 'cell 0 0 21'
			zero dropped
			repair_once
			model_has counters/dropped 0
			showing "${PAGE[@]}" || fail "$name, left in '$state', shows" "$(glass)"
		done
	done
}
