# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2153,SC2154
#
# What the expander boards, the AiP31068, the ST7036 and the US2066 need beyond
# the conformance suite.

test_nothing_is_lost_at_any_rate_or_with_any_map()
{
	local name

	for name in mcp_fast mcp_smbus mcp_wide hc595 piface grove dogm163 us_i2c us_spi; do
		use $name
		bind_again inject power-cycle
		show_page 0
		show_page 1
		printf '\e[LI1 2  3' >"$LCD"
		shows '1 2  3'
		model_has counters/dropped 0
	done
}

test_a_row_is_one_transfer_to_an_mcp23008()
{
	use mcp
	printf '\f' >"$LCD"
	zero transfers bus_bytes
	printf '\e[Ly1;abcdefghijklmnopqrst' >"$LCD"
	model_has counters/transfers 1
	# The address and the register, four states for each byte, and two for RS
	between "$(tally bus_bytes)" 86 88
}

test_repair_gives_an_expander_back_its_directions()
{
	local name

	for name in mcp plate piface; do
		use $name
		show_page 0
		inject power-cycle
		# This stream runs through the registers of a chip that has been reset.
		make_page 1
		printf '\f%s\n%s' "${PAGE[0]}" "${PAGE[1]}" >"$LCD"
		not showing "${PAGE[@]:0:2}"
		repair_once
		shows "${PAGE[@]:0:2}"
		model_has backlight 1
	done
}

test_an_expander_that_has_just_got_power_is_left_alone()
{
	use mcp_fast
	zero dropped
	inject 'fail-transfers 1'
	printf '\fback' >"$LCD" &
	doze 0.03
	inject power-cycle
	wait $!
	shows back
	model_has counters/dropped 0
}

test_a_failed_transfer_to_a_74hc595_may_complete_a_clear()
{
	local byte

	use hc595
	zero dropped
	for byte in {15..30}; do
		inject "fail-byte $byte"
		printf '\e[LIabc' >"$LCD"
		shows abc
	done
	model_has counters/dropped 0
}

as_other_software_expects()
{
	model_registers iocon=0
	eq "$(grep '^ipol.*=[^0]' "$PANEL/registers")" '' 'the polarity'
	shows "${PAGE[@]}"
	model_has backlight 1
}

test_unbinding_leaves_the_register_map_and_the_glass_alone()
{
	local name

	for name in mcp plate piface; do
		use $name
		show_page
		bind_again as_other_software_expects
	done
}

test_an_aip31068_is_never_read_and_gets_no_icons()
{
	use grove
	printf '\f\e[LG01f0e041f0e041f0e;\e[LG10102030405060708;\0\1' >"$LCD"
	repair_once
	begins "$PANEL/shapes" '{1F0E041F0E041F0E}{0102030405060708}'
	model_has counters/reads 0
	not test -e "$SYS/icons"
	not test -e "$SYS/contrast"
}

test_an_oled_behind_a_backpack_survives_a_rebind()
{
	local name

	for name in oled oled_mcp; do
		use $name
		show_page 0
		bind_again inject 'half 3'
		show_page 1
	done
}

test_the_rom_file_switches_a_ws0010s_font()
{
	use oled
	model_registers font=2
	printf '\fЖук' >"$LCD"
	begins "$PANEL/codes" 'A3 79 BA 20'

	echo a00 >"$SYS/rom"
	model_registers font=0
	write_fails EINVAL "$SYS/rom" ws0010-western1
	contains "$(kernel_log)" 'eight data lines'
	echo ws0010-russian >"$SYS/rom"
	inject power-cycle
	repair_once
	model_registers font=2
	begins "$PANEL/codes" 'A3 79 BA 20'
}

test_a_dogm_gets_its_makers_values()
{
	local name wanted

	while read -r name wanted; do
		use "$name"
		begins "$PANEL/wire" "$wanted c0C c01 c06"
	done <<-'END'
		dogm081		c31 c14 c55 c6D c7C c30
		dogm162		c39 c14 c55 c6D c78 c38
		dogm163		c39 c15 c55 c6E c72 c38
		dogm081_5v	c31 c1C c51 c6A c74 c30
		dogm162_5v	c39 c1C c52 c69 c74 c38
		dogm163_5v	c39 c1D c50 c6C c7C c38
	END
}

test_contrast_reaches_the_controller()
{
	use dogm163
	eq "$(<"$SYS/contrast") $(<"$SYS/max_contrast")" '18 63'
	echo 45 >"$SYS/contrast"
	model_has contrast 45

	use us_i2c
	show_page
	eq "$(<"$SYS/contrast") $(<"$SYS/max_contrast")" '127 255'
	# These are also instructions: clear, display on, and leaving the OLED command set.
	for contrast in 1 12 120 255; do
		echo $contrast >"$SYS/contrast"
		model_has contrast $contrast
		shows "${PAGE[@]}"
	done
}

test_the_rom_file_switches_a_us2066s_rom()
{
	local first

	use us_spi
	printf '\fé$' >"$LCD"
	first=$(<"$PANEL/dots")
	lacks "$(<"$PANEL/text")" '{'
	for rom in us2066-a us2066-c; do
		echo $rom >"$SYS/rom"
		eq "$(<"$PANEL/dots")" "$first" "the dots with $rom"
	done
}

test_a_us2066_gets_100_ms_after_switching_on()
{
	use us_spi
	empty_log
	printf '\e[LIx' >"$LCD"
	between "$(awk '$2 != "cmd" { next } on { print int(($1 - on) / 1000000); exit }
		$3 == "0C" { on = $1 }' "$PANEL/log")" 100 110 'the wait in ms'
}

leave_in_mode()
{
	local byte

	for byte in $1; do
		inject "instruction $byte"
	done
}

settings()
{
	grep -vE '^(address|target)=' "$PANEL/registers"
}

test_a_us2066_is_got_out_of_any_mode_or_pair()
{
	local name mode good

	for name in us_i2c us_spi; do
		use $name
		echo 200 >"$SYS/contrast"
		show_page
		good=$(settings)
		for mode in 29 2A 2F '2A 71' '2A 72' '2A 04 0C 85 11' '2A 79' '2A 04 79 81' \
			    '2A 79 '{81,D5,D9,DA,DB,DC,23}; do
			leave_in_mode "$mode"
			repair_once
			eq "$(settings)" "$good" "$name after $mode"
			shows "${PAGE[@]}"
		done
		bind_again leave_in_mode '2A 79 81'
		show_page
	done
}

test_a_us2066_that_lost_power_is_lit_within_one_interval()
{
	use us_spi
	printf '\e[LI\fback' >"$LCD"
	inject power-cycle
	echo 1000 >"$SYS/repair_interval_ms"
	doze 1
	shows back
	echo 0 >"$SYS/repair_interval_ms"
}
