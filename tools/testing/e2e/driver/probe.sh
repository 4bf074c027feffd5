# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# What a good node gives: its init sequence, first picture, glyphs and number.
# The early tests look at what probe left, so their order matters.

# As on a board whose buses come late
MODULES='textlcd textlcd_sim'

OWN_WIRE='n3 n3 n3 n2 c28 c08 c01 c06 c0E c48 d04 d0E d1F d04 d04 d04 d04 d00 c80 d55 d70 d01 cC2 d6F d6B'
ARROW='{040E1F0404040400}'

# has_registers NAME=VALUE...
has_registers()
{
	local register

	for register; do
		contains $'\n'"$(<"$PANEL/registers")"$'\n' $'\n'"$register"$'\n'
	done
}

# time_of EVENT: set TIME to when the model first logged it.
time_of()
{
	[[ $(<"$PANEL/log") =~ ([0-9]+)\ $1 ]] || fail "no '$1' in the log"
	TIME=${BASH_REMATCH[1]}
}

# pause_is EVENT LATER_EVENT LEAST_MS
pause_is()
{
	local start

	time_of "$1"
	start=$TIME
	time_of "$2"
	((TIME - start >= $3 * 1000000)) || fail "only $((TIME - start)) ns from '$1' to '$2'"
}

test_displays_appear_when_the_module_was_loaded_before_their_buses()
{
	local label

	for label in plain pack st; do
		use $label
		holds "$SYS/status" online
		begins "$PANEL/text" 'Linux '
	done
}

test_the_built_in_sequence_is_the_datasheets()
{
	use plain
	begins "$PANEL/wire" 'n3 n3 n3 n2 c28 c08 c01 c06 c0C'
	use pack
	begins "$PANEL/wire" 'n3 n3 n3 n2 c28 c08 c01 c06 c0C'
}

test_the_built_in_sequence_fits_the_bus_and_the_size()
{
	use wide
	begins "$PANEL/wire" 'c30 c30 c30 c30 c08 c01 c06 c0C'
	has_registers bits=8 lines=1
}

test_the_built_in_st7032_sequence_powers_the_glass()
{
	use st
	has_registers lines=2 display=1 underline=0 blink=0 increment=1 booster=1 follower=1
	holds "$SYS/contrast" "$(<"$PANEL/contrast")"
	pause_is 'cmd 6[89A-F]' 'cmd 0C' 200
}

test_the_default_greeting_names_the_kernel()
{
	local greeting

	greeting="Linux $(</proc/sys/kernel/osrelease)"
	use plain
	shows "${greeting:0:24}"
	holds "$PANEL/cursor" off
	holds "$PANEL/backlight" 1
}

test_a_sequence_is_first_on_the_wire_byte_for_byte()
{
	local label

	for label in own own_pack; do
		use $label
		begins "$PANEL/wire" "$OWN_WIRE"
		pause_is 'data 00' 'cmd 80' 30
	done
	use radio
	begins "$PANEL/wire" 'c39 c1D c75 c56 c6B c38 c0C c01 c06'
}

test_the_text_of_a_sequence_stands_in_for_the_greeting()
{
	use own
	has_rows "$PANEL/shapes" "Up$ARROW" '  ok'
	has_rows "$LCD" $'Up\1' '  ok'
	send x
	shows x
}

test_the_glyphs_of_a_sequence_become_user_glyphs()
{
	use own
	send '\fąćęłńśźż'
	lacks "$(<"$PANEL/glyphs")" '04 0E 1F 04 04 04 04 00' 'all eight slots are lent'
	send '\f\x01'
	has_rows "$PANEL/shapes" "$ARROW"
}

test_the_modes_of_a_sequence_are_kept()
{
	use own
	send '\fabc'
	holds "$PANEL/cursor" '0 3 underline'
}

test_reinitialising_restores_what_probe_left_with_a_blank_screen()
{
	use own
	send '\e[Lc\e[LB\e[L-\e[LG11f1f1f1f1f1f1f1f;text'
	echo >"$PANEL/log"
	send '\e[LI'
	contains "$(<"$PANEL/wire")" "c28 ${OWN_WIRE#*c28 }"
	shows
	holds "$PANEL/cursor" '0 0 underline'
	holds "$PANEL/backlight" 1
	send '\x01'
	has_rows "$PANEL/shapes" "$ARROW"
}

test_the_analogue_state_of_an_st7032_sequence_is_kept()
{
	use radio
	holds "$SYS/contrast" 37
	echo 5 >"$SYS/contrast"
	holds "$PANEL/contrast" 5
	has_registers bias=4 frequency=5 icons=0 booster=1 follower=1 ratio=3
}

test_the_opening_33_32_works()
{
	use popular
	begins "$PANEL/wire" 'n3 n3 n3 n2 c28 c0C c06 c01'
	draws 'one\ntwo' one two
}

test_a_sequence_at_both_limits_is_played()
{
	local wire

	use longest
	shows '1024!'
	printf -v wire 'c06 %.0s' {1..1008}
	begins "$PANEL/wire" "n3 n3 n3 n2 c28 c08 c01 c0C ${wire}c80 d31 d30 d32 d34 d21"
	pause_is 'cmd 0C' 'cmd 06' 5000
}

test_the_greeting_is_text_with_the_nodes_rom_and_glyphs()
{
	use greeter
	has_rows "$PANEL/shapes" '{040E0E0E1F000400} 21<B0>C' Hello
}

test_the_first_write_clears_the_greeting_and_the_second_does_not()
{
	use greeter
	send a
	shows a
	send b
	shows ab
}

test_an_empty_greeting_leaves_the_glass_blank()
{
	use silent
	shows
}

test_the_nodes_glyphs_are_user_glyphs_from_0()
{
	use greeter
	send '\f\x00\x01'
	has_rows "$PANEL/shapes" '{000A1F1F0E040000}{040E0E0E1F000400}'
}

test_properties_give_the_starting_values_in_sysfs()
{
	use greeter
	holds "$SYS/rom" a02
	holds "$SYS/farewell" Bye
	holds "$SYS/repair_interval_ms" 0
	use silent
	holds "$SYS/repair_interval_ms" 86400000
}

test_mainlines_binding_works_with_its_buffer_width()
{
	use mainline
	draws 'first row 456789\nsecond\nthird\nfourth row 56789' \
		'first row 456789' second third 'fourth row 56789'
}

test_an_alias_fixes_the_number()
{
	use mainline
	eq "$LCD" /dev/lcd1
	use radio
	eq "$LCD" /dev/lcd40
}

test_other_displays_take_the_lowest_numbers_that_no_alias_has()
{
	eq "$(echo /dev/lcd? /dev/lcd??)" "$(echo /dev/lcd{0,1,{3..11},40})"
}

test_a_number_is_free_again_after_unbind()
{
	local driver=/sys/bus/platform/drivers/textlcd-hd44780 first second

	use plain
	first=${LCD#/dev/lcd}
	use wide
	second=${LCD#/dev/lcd}
	echo plain >$driver/unbind
	echo wide >$driver/unbind
	echo mainline >$driver/unbind

	echo wide >$driver/bind
	use wide
	eq "$LCD" "/dev/lcd$((first < second ? first : second))"
	echo plain >$driver/bind
	use plain
	eq "$LCD" "/dev/lcd$((first < second ? second : first))"
	echo mainline >$driver/bind
	use mainline
	eq "$LCD" /dev/lcd1
}

test_three_displays_work_at_once()
{
	local label count writers=()

	for label in plain pack st; do
		use $label
		for count in {1..10}; do
			send "\f$label\n$count"
		done &
		writers+=($!)
	done
	wait "${writers[@]}"

	for label in plain pack st; do
		use $label
		shows $label 10
	done
}

test_a_display_appears_when_its_adapter_is_added()
{
	local driver=/sys/bus/platform/drivers/textlcd-sim-i2c

	use pack
	echo pack-i2c >$driver/unbind
	[[ ! -e $LCD ]] || fail "$LCD outlived its bus"
	echo power-cycle >"$PANEL/fault"
	echo pack-i2c >$driver/bind
	use pack
	draws Back Back
}
