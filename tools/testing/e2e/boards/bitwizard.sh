# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2153,SC2154
#
# BitWizard boards: the examples of the maker's protocol description, the ports
# that leave the EEPROM alone, and the 32-byte buffer.

BOARD=bitwizard
EACH='spi i2c'

setup()
{
	use "board_${1:-spi}"
	printf '\ec' >"$LCD"
	empty_log
}

test_identity_and_serial_number()
{
	local -A request=([spi]='[ 83 01 r73 r70 r69' [i2c]='[ 82 01 ] [ 83 r69 r32 r63')

	eq "$(<"$SYS/board/ident")" "$1_lcd 1.6"
	eq "$(<"$SYS/board/serial")" 12345678

	use "old_$1"
	bind_again empty_log
	eq "$(<"$SYS/board/ident")" "$1_lcd 1.3"
	model_heard "${request[$1]}"
}

test_text_goes_to_the_data_port()
{
	printf 'Hello World!' >"$LCD"
	model_heard '[ 82 00 48 65 6C 6C 6F'
	shows 'Hello World!'
}

test_a_position_goes_to_the_cursor_port()
{
	printf '\e[Lx5y1;X' >"$LCD"
	model_heard '[ 82 11 25 ]'
	printf '\e[Lx19y3;Y' >"$LCD"
	model_heard '[ 82 11 73 ]'
	shows '' '     X' '' '                   Y'
}

# What was written, without the reads of the buffer level
written()
{
	sed -E 's/ ?\[ (83[^]]*|82 16 )\]//g' "$PANEL/wire"
}

test_custom_characters_go_through_the_instruction_port()
{
	printf '\e[LG001020408101010;AB\0' >"$LCD"
	contains "$(written)" '[ 82 01 40 ] [ 82 00 01 02 04 08 10 10 10'
	contains "$(written)" '[ 82 11 00 ] [ 82 00 41 42 00 ]'

	printf '\e[LG11111111f111111;\1' >"$LCD"
	contains "$(written)" '[ 82 01 48 ] [ 82 00 11 11 11 1F 11 11 11'
	contains "$(<"$PANEL/shapes")" 'AB{0102040810101000}{1111111F11111100} '
}

# The driver shifts in software. The model says what the instruction would do.
test_scrolling_gives_the_picture_of_the_shift_instruction()
{
	local code wanted
	local -A there=([L]=18 [R]=1C) back=([L]=1C [R]=18)

	for code in L R; do
		show_page
		echo "instruction ${there[$code]}" >"$PANEL/fault"
		wanted=$(<"$PANEL/text")
		lacks "$wanted" "${PAGE[0]}"
		echo "instruction ${back[$code]}" >"$PANEL/fault"

		printf '\e[LI' >"$LCD"
		show_page
		printf '\e[L%s' $code >"$LCD"
		model_has text "$wanted"
	done
}

# The model drops, and reports, whatever comes in the next 500 ms.
test_initialising_again_uses_the_reinit_and_clear_ports()
{
	printf 'old' >"$LCD"
	printf '\e[LInew' >"$LCD"
	model_heard '[ 82 14 '
	model_heard '[ 82 10 '
	shows new
}

test_the_backlight_has_levels_and_spares_the_eeprom()
{
	local class=/sys/class/backlight/${SYS##*/}

	empty_log
	zero eeprom_writes
	echo 100 >"$class/brightness"
	model_heard '[ 82 13 64 ]'
	printf '\e[L-' >"$LCD"
	model_has backlight 0
	printf '\e[L+' >"$LCD"
	model_has backlight 100
	model_has counters/eeprom_writes 0
}

# Glyphs and text, far more than the buffer holds
flood()
{
	local seed glyph glyphs

	use "$1"
	empty_log
	for seed in 1 2 3; do
		glyphs=''
		for glyph in {0..7}; do
			glyphs+=$'\e'"[LG${glyph}0${seed}0${seed}0${seed}0${seed}0${seed}0${seed}0${seed}0$glyph;"
		done
		printf '\f%s\0\1\2\3\4\5\6\7' "$glyphs" >"$LCD"
		contains "$(<"$PANEL/shapes")" "0${seed}0${seed}07}"
		show_page $seed
	done
	repair_once
	model_has counters/overruns 0
	eq "$(<"$SYS/errors")" 0
}

test_the_buffer_never_overruns()
{
	flood "board_$1"
}

test_no_overrun_on_firmware_that_has_no_level()
{
	flood "old_$1"
	not grep -qE '8[23] 16' "$PANEL/wire"
}

test_no_overrun_on_a_board_that_cannot_be_read()
{
	flood "mute_$1"
	flood "mute_late_$1"
}

test_the_level_holds_back_text_for_a_board_that_is_slower_than_expected()
{
	flood "slow_$1"
	matches "$(<"$PANEL/wire")" '8[23] 16'
}

test_what_cannot_be_read_says_so()
{
	local name file

	for name in "mute_$1" "mute_late_$1"; do
		use "$name"
		eq "$(<"$SYS/status")" online
		for file in ident serial startup_backlight; do
			contains "$(cat "$SYS/board/$file" 2>&1 || :)" 'No data available' "$file"
		done
	done
}

# The tests from here on are about one bus each, and run once.
list_tests()
{
	local function bus

	for function in $(list_functions); do
		case $function in
		*_chip_select* | *_new_device* | *_panel_file_*) echo "${function#test_} $function" ;;
		*) for bus in $EACH; do echo "${function#test_}/$bus $function $bus"; done ;;
		esac
	done
}

test_boards_on_one_chip_select_are_separate_displays()
{
	local name fd seed=0
	local -A address=([first]=82 [second]=94 [third]=96)
	local -A serial=([first]=11111111 [second]=22222222 [third]=33333333)

	# All three are updated at once.
	for name in first second third; do
		use $name
		empty_log
		make_page $((seed++))
		exec {fd}>"$LCD"
		printf '\f%s\n%s' "${PAGE[@]}" >&"$fd"
	done
	doze 0.5

	seed=0
	for name in first second third; do
		use $name
		make_page $((seed++))
		shows "${PAGE[@]}"
		model_heard "[ ${address[$name]} 00 "
		eq "$(<"$SYS/board/address")" "0x${address[$name]}"
		eq "$(<"$SYS/board/serial")" "${serial[$name]}"
	done
}

test_a_board_cannot_take_an_address_that_is_used_on_its_chip_select()
{
	use first
	write_fails EBUSY "$SYS/board/address" 0x94
	model_has counters/eeprom_writes 0

	use second
	echo 0xa0 >"$SYS/board/address"
	use first
	echo 0x94 >"$SYS/board/address"
	printf '\fone' >"$LCD"
	use second
	printf '\ftwo' >"$LCD"
	shows two
	use first
	shows one
}

test_i2c_new_device_makes_a_16x2()
{
	use_new_device by_hand i2c-lcd 0x41
	show_page
	eq "$(<"$SYS/board/ident")" 'i2c_lcd 1.6'
	model_has counters/eeprom_writes 0
	echo 0x41 >"$ADAPTER/delete_device"
}

test_the_20x4_panel_file_fits_its_panel()
{
	use shipped
	fill_glass
}
