# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# The files in /sys/class/textlcd/lcdN/, and the backlight class.

MODULES='textlcd_sim gpio_backlight textlcd'

COMMON='columns encoding errors farewell label message mode num_chars repair_interval_ms rom rows
	row_offsets glyph_slots scroll_step_ms status linedisp.0'

setup()
{
	use plain
	LIGHT=/sys/class/backlight/${SYS##*/}
}

# has_files NAME...: these and the common ones, beside what every device has
has_files()
{
	local wanted=" ${COMMON//[[:space:]]/ } $* " file

	for file in $wanted; do
		[[ -e $SYS/$file ]] || fail "$SYS lacks $file"
	done
	for file in "$SYS"/*; do
		contains "$wanted dev device power subsystem uevent " " ${file##*/} "
	done
}

store()
{
	echo "$2" >"$SYS/$1"
}

# takes FILE VALUE...: with a newline and without
takes()
{
	local value

	for value in "${@:2}"; do
		printf %s "$value" >"$SYS/$1"
		holds "$SYS/$1" "$value"
		store "$1" "$value"
		holds "$SYS/$1" "$value"
	done
}

# spelt FILE OTHER VALUE SPELLING...: each changes the file from OTHER to VALUE.
spelt()
{
	local spelling

	for spelling in "${@:4}"; do
		store "$1" "$2"
		file-steps "open=$SYS/$1" "write=$spelling" >error || fail "$1 refused ${spelling@Q}"
		holds "$SYS/$1" "$3"
	done
}

# saved FILE OTHER VALUE: the same for VALUE as editors and scripts leave it
saved()
{
	spelt "$@" "$3"$'\r\n' "$3"$'\r' "  $3"$'\t\n' "$3"$'\n\n' $'\xef\xbb\xbf'"$3"$'\r\n'
}

# refuses FILE VALUE...: each gets EINVAL or ERANGE, and changes nothing.
refuses()
{
	local before value

	before=$(<"$SYS/$1")
	echo >"$PANEL/log"
	for value in "${@:2}"; do
		not store "$1" "$value" 2>error
		matches "$(<error)" 'Invalid argument|out of range' "writing '$value' to $1"
		holds "$SYS/$1" "$before"
	done
	doze 0.05
	holds "$PANEL/wire" ''
}

# light_is LEVEL: on the panel and in the class
light_is()
{
	holds "$PANEL/backlight" "$1"
	holds "$LIGHT/brightness" "$1"
	holds "$LIGHT/actual_brightness" "$1"
}

test_files_start_at_their_defaults()
{
	holds "$SYS/mode" page
	holds "$SYS/encoding" utf-8
	holds "$SYS/repair_interval_ms" 10000
	holds "$SYS/status" online
	holds "$SYS/errors" 0
	holds "$SYS/farewell" $'\f\e[L-'
	echo 0 >"$SYS/repair_interval_ms"
}

test_the_default_rom_is_the_controllers()
{
	local pair

	for pair in plain=a00 pack=a00 wizard=a00 st=st7032 fax=ascii; do
		use "${pair%=*}"
		holds "$SYS/rom" "${pair#*=}"
	done
}

test_the_size_is_the_nodes()
{
	use pack
	holds "$SYS/columns" 20
	holds "$SYS/rows" 4
	holds "$SYS/num_chars" 20
}

test_only_files_that_the_hardware_can_back_are_there()
{
	has_files backlight_{timeout_ms,wake} linedisp.1
	use fax
	has_files
	use pack
	has_files backlight_{timeout_ms,wake} linedisp.{1..3}
	use dimmed
	has_files backlight_{timeout_ms,wake} linedisp.1 contrast max_contrast
	use st
	has_files linedisp.1 contrast max_contrast icons
	use wizard
	has_files backlight_{timeout_ms,wake} linedisp.1 contrast max_contrast board
}

test_facts_are_read_only()
{
	local file

	use st
	for file in columns rows label num_chars max_contrast status errors; do
		not store $file 1 2>error
		contains "$(<error)" 'Permission denied' "writing to $file"
	done
}

test_mode_takes_only_its_two_words()
{
	takes mode scroll page
	refuses mode '' 1 pag pages 'page scroll'
}

test_encoding_takes_only_its_own_words()
{
	takes encoding cp1252 raw utf-8
	refuses encoding '' 0 utf utf-16 koi8-u latin2 iso-8859-15
}

test_rom_takes_only_the_names_of_roms()
{
	takes rom a02 st7032 ascii a00
	refuses rom '' 0 a0 a01 a000
}

test_a_mode_may_be_spelt_otherwise()
{
	saved mode page scroll
	spelt mode page scroll SCROLL Scroll
	draws 'one\ntwo\nthree' two three
	store mode page
}

test_an_encoding_may_be_spelt_otherwise()
{
	saved encoding utf-8 raw
	spelt encoding raw cp1252 CP1252 Windows-1252 ISO-8859-1 iso8859_1 'Latin 1' latin-1 latin1
	draws '\xe4' '<E1>'
	spelt encoding raw utf-8 UTF-8 utf_8 utf8
	draws ä '<E1>'
}

test_a_rom_may_be_spelt_otherwise()
{
	draws ä '<E1>'
	saved rom a00 ascii
	spelt rom a00 st7032 ST7032
	spelt rom a00 a02 A02
	shows '<E4>'
	store rom a00
}

test_a_number_may_come_with_white_space()
{
	saved repair_interval_ms 100 0
	saved scroll_step_ms 70 500
	saved linedisp.1/scroll_step_ms 70 500
	use st
	saved contrast 10 30
	holds "$PANEL/contrast" 30
	saved icons 1 0,3-5
	store icons ''
	refuses contrast ' ' '3 0' $'30\r40'
}

test_a_bitwizards_numbers_may_come_with_white_space()
{
	local address

	use wizard
	saved board/startup_backlight 10 30
	model_registers eeprom_backlight=30
	saved board/rows 1 2
	saved board/columns 8 16
	address=$(<"$SYS/board/address")
	saved board/address "$address" "$address"
	refuses board/rows 258
}

test_the_repair_interval_is_0_or_from_100()
{
	takes repair_interval_ms 100 86400000 0
	refuses repair_interval_ms '' 1 99 -1 86400001 4294967396 1.5 100ms off
}

test_farewell_takes_text_up_to_its_limit_and_shows_none_of_it()
{
	local longest

	printf -v longest %512s x
	draws Running Running
	takes farewell $'\fTschüß\e[L-' "$longest" Bye
	refuses farewell "${longest}x"
	shows Running
	echo >"$SYS/farewell"
	holds "$SYS/farewell" ''
}

test_icons_take_a_bit_list()
{
	use st
	takes icons 0,3-5,79
	refuses icons 80 0-80 5-3 x -1
	echo >"$SYS/icons"
	holds "$SYS/icons" ''
}

test_contrast_reaches_the_panel_up_to_its_maximum_and_no_further()
{
	local pair max value

	for pair in st=63 dimmed=255 wizard=254; do
		use "${pair%=*}"
		max=${pair#*=}
		holds "$SYS/max_contrast" "$max"
		for value in 0 "$max" 21; do
			# A BitWizard gathers changes that come quickly.
			doze 1
			echo "$value" >"$SYS/contrast"
			holds "$PANEL/contrast" "$value"
			holds "$SYS/contrast" "$value"
		done
		refuses contrast '' $((max + 1)) -1 4294967297 1.5 50% high
		holds "$PANEL/contrast" 21
	done
}

test_a_contrast_pwm_starts_at_the_nodes_value()
{
	use preset
	holds "$SYS/contrast" 200
	holds "$PANEL/contrast" 200
}

test_reinitialising_keeps_the_settings()
{
	use st
	echo 30 >"$SYS/contrast"
	echo scroll >"$SYS/mode"
	echo cp1252 >"$SYS/encoding"
	send '\e[LI0123456789abcdef\xe9'
	holds "$PANEL/contrast" 30
	shows 0123456789abcdef '<82>'
}

test_a_backlight_device_is_there_only_for_a_backlight()
{
	local label

	for label in plain pack wizard; do
		use $label
		[[ -d /sys/class/backlight/${SYS##*/} ]] || fail "$label has no backlight device"
	done
	for label in st fax; do
		use $label
		[[ ! -e /sys/class/backlight/${SYS##*/} ]] || fail "$label has a backlight device"
	done
}

test_the_backlight_class_and_the_escapes_agree()
{
	local label

	for label in plain pack; do
		use $label
		LIGHT=/sys/class/backlight/${SYS##*/}
		holds "$LIGHT/max_brightness" 1
		light_is 1
		send '\e[L-'
		light_is 0
		echo 1 >"$LIGHT/brightness"
		light_is 1
		send '\e[L-'
		light_is 0
		send '\e[L+'
		light_is 1
		echo 0 >"$LIGHT/brightness"
		light_is 0
		draws Dark Dark
		light_is 0
		send '\e[L+'
		light_is 1
	done
}

test_a_brightness_over_the_maximum_changes_nothing()
{
	echo 0 >"$LIGHT/brightness"
	write_fails EINVAL "$LIGHT/brightness" 2
	light_is 0
}

test_bl_power_switches_the_backlight()
{
	send '\e[L+'
	echo 4 >"$LIGHT/bl_power"
	holds "$PANEL/backlight" 0
	holds "$LIGHT/actual_brightness" 0
	echo 0 >"$LIGHT/bl_power"
	light_is 1

	echo 4 >"$LIGHT/bl_power"
	send '\e[L+'
	light_is 1
	holds "$LIGHT/bl_power" 0
}

test_a_flash_lights_the_panel_for_a_while()
{
	send '\e[L-\e[L*'
	holds "$PANEL/backlight" 1
	holds "$LIGHT/actual_brightness" 1
	doze 3
	holds "$PANEL/backlight" 1
	doze 2
	light_is 0
}

test_a_backlight_that_is_on_outlasts_a_flash()
{
	send '\e[L+\e[L*'
	doze 5
	light_is 1
	send '\e[L-\e[L*'
	send '\e[L+'
	doze 5
	light_is 1
}

test_the_escapes_switch_a_backlight_that_the_node_points_to()
{
	use linked
	LIGHT=/sys/class/backlight/lamp
	holds "$PANEL/backlight" 1
	send '\e[L-'
	holds "$PANEL/backlight" 0
	holds "$LIGHT/bl_power" 4
	send '\e[L*'
	holds "$PANEL/backlight" 1
	doze 5
	holds "$PANEL/backlight" 0
	send '\e[L+'
	light_is 1
	holds "$LIGHT/bl_power" 0
}

test_the_escapes_still_work_after_that_backlight_was_switched_through_its_class()
{
	use linked
	LIGHT=/sys/class/backlight/lamp
	send '\e[L+'
	echo 4 >"$LIGHT/bl_power"
	draws Dark Dark
	holds "$PANEL/backlight" 0
	send '\e[L+'
	holds "$PANEL/backlight" 1

	send '\e[L-'
	echo 0 >"$LIGHT/bl_power"
	holds "$PANEL/backlight" 1
}
