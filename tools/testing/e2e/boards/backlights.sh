# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2153,SC2154
#
# Colour backlights, and the timeout of any backlight.

COLOURED='plate grove4 grove5 dfrobot10 dfrobot20 wave_rgb'

# use_colour LABEL: also set LED, and FULL to its largest level.
use_colour()
{
	use "$1"
	LED=/sys/class/leds/${SYS##*/}:rgb:backlight
	read -r FULL <"$LED/max_brightness"
}

# glows 'R G B': the class works in the background.
glows()
{
	wait_until 1 reads "$PANEL/colour" "$1"
}

test_a_colour_backlight_starts_white_and_has_its_channels_in_order()
{
	local name

	for name in $COLOURED; do
		use_colour "$name"
		model_has colour '255 255 255'
		eq "$(<"$LED/multi_index")" 'red green blue'
		echo "$FULL 0 0" >"$LED/multi_intensity"
		glows '255 0 0'
		echo "0 $FULL 0" >"$LED/multi_intensity"
		glows '0 255 0'
		echo '0 0 4000000000' >"$LED/multi_intensity"
		glows '0 0 255'
	done
}

test_brightness_scales_the_colour()
{
	local name red green blue

	for name in ${COLOURED#plate}; do
		use_colour "$name"
		echo 255 128 0 >"$LED/multi_intensity"
		echo 128 >"$LED/brightness"
		doze 0.1
		read -r red green blue <"$PANEL/colour"
		between "$red" 126 130 "red on $name"
		between "$green" 62 66 "green on $name"
		eq "$blue" 0
		echo 255 >"$LED/brightness"
	done
}

test_the_colour_outlasts_switching_repair_and_a_power_cut()
{
	local name class

	for name in $COLOURED; do
		use_colour "$name"
		class=/sys/class/backlight/${SYS##*/}
		echo "$FULL 0 $FULL" >"$LED/multi_intensity"
		glows '255 0 255'

		printf '\e[L-' >"$LCD"
		model_has colour '0 0 0'
		echo 1 >"$class/brightness"
		model_has colour '255 0 255'
		echo 4 >"$class/bl_power"
		model_has colour '0 0 0'
		printf '\e[L+' >"$LCD"

		zero backlight_changes
		show_page
		repair_once
		model_has colour '255 0 255'
		model_has counters/backlight_changes 0

		inject power-cycle
		repair_once
		model_has colour '255 0 255'
	done
}

test_a_level_set_after_a_power_cut_is_lit_at_the_makers_current()
{
	use dfrobot11
	inject power-cycle
	doze 0.1
	echo 200 >"/sys/class/backlight/${SYS##*/}/brightness"
	repair_once
	model_has backlight 200
	model_has counters/violations 0
}

test_every_colour_lights_the_single_colour_board_under_its_rgb_name()
{
	local colour

	use_colour named_rgb
	for colour in '90 0 0' '0 90 0' '0 0 90' '10 90 40'; do
		echo 0 0 0 >"$LED/multi_intensity"
		wait_until 1 reads "$PANEL/backlight" 0
		echo "$colour" >"$LED/multi_intensity"
		wait_until 1 reads "$PANEL/backlight" 90
	done
}

test_a_clone_of_the_plate_is_lit_while_any_colour_is()
{
	local colour

	use_colour clone
	model_has backlight 1
	for colour in '1 0 0' '0 1 0' '0 0 1'; do
		echo 0 0 0 >"$LED/multi_intensity"
		wait_until 1 reads "$PANEL/backlight" 0
		echo "$colour" >"$LED/multi_intensity"
		glows "${colour/1/255}"
		model_has backlight 1
	done

	inject power-cycle
	repair_once
	model_has backlight 1
	printf '\e[L-' >"$LCD"
	model_has backlight 0
}

test_unbinding_leaves_the_light_on()
{
	use_colour grove4
	echo 0 255 0 >"$LED/multi_intensity"
	glows '0 255 0'
	bind_again model_has colour '0 255 0'
}

test_a_backlight_of_one_colour_has_levels_and_no_colour()
{
	local name

	for name in wave_mono dfrobot_mono dfrobot11; do
		use $name
		not test -e "/sys/class/leds/${SYS##*/}:rgb:backlight"
		echo 77 >"/sys/class/backlight/${SYS##*/}/brightness"
		model_has backlight 77
	done
}

test_a_level_undoes_an_escape_but_not_bl_power()
{
	local class power

	use wizard
	class=/sys/class/backlight/${SYS##*/}
	printf '\e[L-' >"$LCD"
	echo 50 >"$class/brightness"
	model_has backlight 50

	for power in 1 4; do
		printf '\e[L-' >"$LCD"
		holds "$class/bl_power" 1
		echo $power >"$class/bl_power"
		echo 100 >"$class/brightness"
		model_has backlight 0
		holds "$class/bl_power" $power
		echo 0 >"$class/bl_power"
		model_has backlight 100
	done
	write_fails EINVAL "$class/bl_power" off
}

test_a_missing_led_chip_costs_only_the_backlight()
{
	use_colour unlit
	show_page
	printf '\e[L-' >"$LCD"
	printf '\e[L+' >"$LCD"
	repair_once
	eq "$(<"$SYS/status") $(<"$SYS/errors")" 'online 0'
	eq "$({ boot_log; kernel_log; } | grep -c 'no backlight.* 0x62')" 1 'the lines in the log'

	inject light-present
	repair_once
	model_has colour '255 255 255'
}

test_a_light_is_set_though_its_chip_misses_one_write()
{
	use_colour grove4
	printf '\e[L+' >"$LCD"
	inject light-absent
	printf '\e[L-' >"$LCD" &
	doze 0.02
	inject light-present
	wait $!
	model_has colour '0 0 0'
}

test_the_backlight_goes_off_after_the_last_write_and_the_next_lights_it()
{
	local name

	for name in gpio grove5; do
		use "$name"
		eq "$(<"$SYS/backlight_timeout_ms")" 0
		echo 2000 >"$SYS/backlight_timeout_ms"
		doze 1.5
		send '\fone'
		doze 1.9
		model_has backlight 1
		doze 0.2
		model_has backlight 0
		shows one

		echo two >"$SYS/message"
		model_has backlight 1
		doze 2.1
		model_has backlight 0

		echo 0 >"$SYS/backlight_timeout_ms"
		doze 10
		model_has backlight 1
	done
}

test_a_write_does_not_light_what_a_user_switched_off()
{
	use gpio
	echo 1000 >"$SYS/backlight_timeout_ms"
	send '\e[L-'
	doze 2
	send text
	model_has backlight 0
}

test_marquees_and_repairs_do_not_keep_the_backlight_on()
{
	use timed
	eq "$(<"$SYS/backlight_timeout_ms")" 30000
	echo 'A message that is too long for its row. ' >"$SYS/message"
	doze 29
	model_has backlight 1
	doze 2
	model_has backlight 0
	zero backlight_changes data
	doze 20
	model_has counters/backlight_changes 0
	ne "$(tally data)" 0
}

test_only_a_display_with_a_backlight_has_a_timeout()
{
	use no_light
	not test -e "$SYS/backlight_timeout_ms"
	use gpio
	write_fails EINVAL "$SYS/backlight_timeout_ms" soon
	write_fails ERANGE "$SYS/backlight_timeout_ms" 86400001
}
