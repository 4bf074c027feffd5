# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2153,SC2154
#
# The ST7032: bus rates, reset and supply, and what it has beyond an HD44780.

MODULES='textlcd_sim fixed textlcd'
BUSES='spi i2c_100k i2c_400k'

takes_everything()
{
	show_page 0
	show_page 1
	echo 45 >"$SYS/contrast"
	model_has contrast 45
	printf '\f\e[LG21f0e041f0e041f0e;\2' >"$LCD"
	contains "$(<"$PANEL/shapes")" '{1F0E041F0E041F0E}'
	model_has counters/dropped 0
}

test_nothing_is_lost_at_any_rate_or_on_any_adapter()
{
	local name

	for name in $BUSES smbus limited; do
		use "$name"
		takes_everything
	done
}

# That is over the chip's rating, which the driver cannot help. It can still leave gaps.
test_bytes_are_spaced_on_a_1_mhz_bus()
{
	echo tolerate >/sys/kernel/debug/textlcd_sim/i2c_1m/fault
	use_new_device i2c_1m st7032 0x3e
	echo 0 >"$SYS/repair_interval_ms"
	takes_everything
	# The clock is one violation for each byte after an address. There must be no other.
	model_has counters/violations $(($(tally bus_bytes) - $(tally transfers)))
	model_has counters/excused 0
	echo 0x3e >"$ADAPTER/delete_device"
}

test_a_row_is_one_transfer_after_its_address()
{
	local name

	for name in i2c_100k i2c_400k; do
		use "$name"
		printf '\f' >"$LCD"
		zero transfers
		printf '\e[Ly1;abcdefghijklmnop' >"$LCD"
		shows '' abcdefghijklmnop
		between "$(<"$PANEL/counters/transfers")" 1 2 "transfers on $name"
	done
}

is_switched_off()
{
	model_registers powered=0
	empty_log
}

test_supply_then_reset_then_the_first_instruction()
{
	local name time kind value order first
	local -A at

	for name in spi i2c_100k; do
		use "$name"
		bind_again is_switched_off
		order=''
		while read -r time kind value _; do
			[[ $kind != cmd ]] || break
			order+="$kind$value "
			at[$kind$value]=$time
		done <"$PANEL/log"
		first=$time

		eq "$order" 'power01 reset00 reset01 '
		((at[reset01] - at[reset00] > 100000)) || fail "$name: the reset pulse is too short"
		((first - at[reset01] >= 40000000)) || fail "$name: no 40 ms after reset"
		show_page
	done
}

test_icons_reach_icon_memory()
{
	local name

	for name in $BUSES; do
		use "$name"
		show_page
		echo 0,6,12-14,79 >"$SYS/icons"
		model_has icons '10 08 07 00 00 00 00 00 00 00 00 00 00 00 00 01'
		model_registers icons=1
		eq "$(<"$SYS/icons")" 0,6,12-14,79
		shows "${PAGE[@]}"

		# Icon and glyph addresses share an instruction.
		printf '\e[LG01f0e041f0e041f0e;\e[H\0' >"$LCD"
		contains "$(<"$PANEL/shapes")" '{1F0E041F0E041F0E}'
		model_has icons '10 08 07 00 00 00 00 00 00 00 00 00 00 00 00 01'

		echo 0-79 >"$SYS/icons"
		model_has icons '1F 1F 1F 1F 1F 1F 1F 1F 1F 1F 1F 1F 1F 1F 1F 1F'
		echo >"$SYS/icons"
		model_has icons '00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
	done
}

test_a_bad_icon_list_changes_nothing()
{
	use spi
	echo 5 >"$SYS/icons"
	write_fails ERANGE "$SYS/icons" 1,80
	write_fails EINVAL "$SYS/icons" battery
	eq "$(<"$SYS/icons")" 5
	model_has icons '00 10 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
}

leave_an_icon()
{
	echo 'icon 3 15' >"$PANEL/fault"
}

# A reset does not clear icon memory.
test_binding_clears_old_icons()
{
	use i2c_400k
	bind_again leave_an_icon
	model_has icons '00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
}

test_double_height_shows_the_first_row()
{
	local name

	for name in $BUSES; do
		use "$name"
		printf '\ecbig\nsmall\e[LF' >"$LCD"
		model_registers tall=1 lines=1
		shows big

		# The height is in the function set, which a change of contrast sends twice.
		echo 33 >"$SYS/contrast"
		printf '\e[HB' >"$LCD"
		repair_once
		model_registers tall=1 lines=1
		shows Big

		printf '\e[Lf' >"$LCD"
		model_registers tall=0 lines=2
		shows Big small
	done
}

test_six_slots_hold_six_letters_and_the_rest_stand_in()
{
	use six_slots
	printf '\fąćęłńśźż' >"$LCD"
	matches "$(glass)" '^(\{[0-5]\}|[acelnsz]){8}$'
	eq "$(grep -o '{.}' "$PANEL/text" | sort -u | wc -l)" 6
}

test_with_no_slots_every_letter_stands_in()
{
	use no_slots
	empty_log
	printf '\fąćęłńśźż' >"$LCD"
	shows acelnszz
	contains "$(<"$LCD")" ąćęłńśźż

	zero data
	printf '\e[LG01f0e041f0e041f0e;' >"$LCD"
	model_has counters/data 0
}

# Codes beyond the slots are ROM characters on such a chip.
test_a_user_glyph_without_a_slot_is_not_shown_as_a_rom_character()
{
	use six_slots
	printf '\f\e[LG71f0e041f0e041f0e;\7' >"$LCD"
	lacks "$(<"$PANEL/text")" '<07>'
	use no_slots
	printf '\f\e[LG01f0e041f0e041f0e;\0' >"$LCD"
	lacks "$(<"$PANEL/text")" '<00>'
}

test_the_follower_ratio_is_the_nodes_and_outlasts_a_power_cut()
{
	use i2c_400k
	model_registers follower=1 ratio=2

	use faint
	model_registers follower=1 ratio=5
	show_page
	inject power-cycle
	repair_once
	model_registers follower=1 ratio=5
	shows "${PAGE[@]}"
}
