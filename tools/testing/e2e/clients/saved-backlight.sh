# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# The backlight across a reboot, with Debian's systemd-backlight.

prepare()
{
	add_packages systemd
}

use_light()
{
	use "$1"
	LIGHT=/sys/class/backlight/${SYS##*/}
}

setup()
{
	use_light wizard
	echo 0 >"$LIGHT/bl_power"
	echo 100 >"$LIGHT/brightness"
}

# All that a display and systemd see of a reboot
restart()
{
	/lib/systemd/systemd-backlight save "backlight:${SYS##*/}"
	bind_again inject power-cycle
	/lib/systemd/systemd-backlight load "backlight:${SYS##*/}"
}

# light_reads BRIGHTNESS ACTUAL_BRIGHTNESS BL_POWER
light_reads()
{
	eq "$(<"$LIGHT/brightness") $(<"$LIGHT/actual_brightness") $(<"$LIGHT/bl_power")" "$*"
}

test_a_lit_panel_comes_back_as_bright()
{
	restart
	model_has backlight 100
}

test_it_comes_back_as_bright_after_an_escape_switched_it_off()
{
	printf '\e[L-' >"$LCD"
	model_has backlight 0
	restart
	model_has backlight 100
}

test_it_comes_back_as_bright_after_bl_power_switched_it_off()
{
	echo 4 >"$LIGHT/bl_power"
	model_has backlight 0
	restart
	model_has backlight 100
}

test_a_greeting_that_switches_it_off_does_not_dim_it()
{
	use_light dark
	model_has backlight 0
	restart
	model_has backlight 255
}

# Later versions of systemd save brightness, where Debian 12's saves actual_brightness.
test_both_files_keep_the_level_and_bl_power_says_off()
{
	printf '\e[L-' >"$LCD"
	light_reads 100 100 1
	printf '\e[L+' >"$LCD"
	light_reads 100 100 0
	echo 0 >"$LIGHT/brightness"
	light_reads 0 0 0
	model_has backlight 0
}

test_either_file_undoes_an_escape()
{
	printf '\e[L-' >"$LCD"
	echo 100 >"$LIGHT/brightness"
	model_has backlight 100
	light_reads 100 100 0

	printf '\e[L-' >"$LCD"
	echo 0 >"$LIGHT/bl_power"
	model_has backlight 100
}

test_brightness_does_not_undo_bl_power()
{
	printf '\e[L-' >"$LCD"
	echo 4 >"$LIGHT/bl_power"
	echo 50 >"$LIGHT/brightness"
	model_has backlight 0
	echo 0 >"$LIGHT/bl_power"
	model_has backlight 50
}

test_a_backlight_without_levels_reads_0_and_comes_back_lit()
{
	use_light pack
	printf '\e[L-' >"$LCD"
	light_reads 0 0 0
	restart
	model_has backlight 1
}
