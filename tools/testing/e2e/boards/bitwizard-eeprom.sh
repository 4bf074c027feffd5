# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2153,SC2154
#
# What a BitWizard board keeps in its EEPROM, and how seldom that is written.

BOARD=bitwizard
EACH='spi i2c'

FULL=ABCDEFGHIJKLMNOPQRST

setup()
{
	use "board_$1"
}

test_probing_writes_only_what_is_known_to_differ()
{
	local name

	for name in board old mute; do
		use "${name}_$1"
		catch_up
		model_has counters/eeprom_writes 0
	done
	use "board_$1"
	eq "$(<"$SYS/contrast")" 90

	use "differs_$1"
	catch_up
	model_has contrast 70
	bind_again :
	model_has counters/eeprom_writes 1
}

test_an_hour_of_text_and_repair_writes_nothing()
{
	local second

	echo 10000 >"$SYS/repair_interval_ms"
	zero eeprom_writes
	for ((second = 0; second < 3600; second += 6)); do
		printf '\f%d s' $second >"$LCD"
		doze 6
	done
	echo 0 >"$SYS/repair_interval_ms"
	shows '3594 s'
	model_has counters/eeprom_writes 0
}

test_repair_and_reinit_do_not_write_a_setting_again()
{
	local name

	for name in board mute; do
		use "${name}_$1"
		echo 55 >"$SYS/contrast"
		echo 200 >"$SYS/board/startup_backlight"
		echo Hi >"$SYS/board/startup_line0"
		doze 1
		model_has contrast 55

		zero eeprom_writes
		repair_once
		printf '\e[LI' >"$LCD"
		echo 55 >"$SYS/contrast"
		echo 200 >"$SYS/board/startup_backlight"
		echo Hi >"$SYS/board/startup_line0"
		doze 1
		model_has counters/eeprom_writes 0
	done
}

test_a_burst_of_contrast_changes_is_gathered()
{
	local value

	empty_log
	zero eeprom_writes
	for value in {101..200}; do
		echo "$value" >"$SYS/contrast"
		doze 0.01
	done
	eq "$(<"$SYS/contrast")" 200
	doze 1
	model_heard '[ 82 12 C8 ]'
	model_registers eeprom_contrast=200
	between "$(<"$PANEL/counters/eeprom_writes")" 1 5 'EEPROM writes'
}

test_unbinding_keeps_the_last_contrast()
{
	echo 11 >"$SYS/contrast"
	echo 12 >"$SYS/contrast"
	bind_again model_registers eeprom_contrast=12
}

# FF in the EEPROM means "use the default".
test_255_is_refused()
{
	zero eeprom_writes
	eq "$(<"$SYS/max_contrast")" 254
	write_fails ERANGE "$SYS/contrast" 255
	write_fails ERANGE "$SYS/board/startup_backlight" 255
	model_has counters/eeprom_writes 0
}

test_the_startup_backlight_is_stored_and_read_back()
{
	empty_log
	echo 40 >"$SYS/board/startup_backlight"
	model_heard '[ 82 17 28 ]'
	model_registers eeprom_backlight=40
	bind_again :
	eq "$(<"$SYS/board/startup_backlight")" 40
}

# The port also sets the present level, which sysfs must not be left wrong about.
test_storing_the_startup_backlight_does_not_light_a_dark_panel()
{
	printf '\e[L-' >"$LCD"
	echo 41 >"$SYS/board/startup_backlight"
	model_registers eeprom_backlight=41
	model_has backlight 0
}

test_the_size_is_stored()
{
	empty_log
	echo 4 >"$SYS/board/rows"
	echo 20 >"$SYS/board/columns"
	model_heard '[ 82 20 04 ]'
	model_heard '[ 82 21 14 ]'
	model_registers eeprom_rows=4 eeprom_columns=20
	write_fails ERANGE "$SYS/board/rows" 5
	write_fails ERANGE "$SYS/board/columns" 0
	show_page
}

# The model drops, and reports, whatever comes in the 100 ms after a line.
test_startup_lines_show_at_power_up()
{
	local row lines=(ABC '21°C' third fourth)

	empty_log
	for row in 0 1 2 3; do
		echo "${lines[row]}" >"$SYS/board/startup_line$row"
		eq "$(<"$SYS/board/startup_line$row")" "${lines[row]}"
	done
	model_heard '[ 82 08 41 42 43 ]'
	echo power-cycle >"$PANEL/fault"
	shows ABC '21<DF>C' third fourth
	printf '\e[LI' >"$LCD"
}

test_a_full_startup_line_does_not_erase_the_next()
{
	echo last >"$SYS/board/startup_line3"
	echo $FULL >"$SYS/board/startup_line2"
	echo "${FULL,,}" >"$SYS/board/startup_line1"
	echo $FULL >"$SYS/board/startup_line0"
	model_registers startup_line0=$FULL "startup_line1=${FULL,,}" startup_line2=$FULL \
		startup_line3=last

	zero eeprom_writes
	matches "$(echo ${FULL}U | write-errno "$SYS/board/startup_line0")" '^(EINVAL|ERANGE)$'
	model_has counters/eeprom_writes 0
}

# The board cannot read its lines back, so after a new probe the next one is unknown.
test_the_log_names_a_startup_line_that_may_be_lost()
{
	bind_again :
	echo $FULL >"$SYS/board/startup_line1"
	contains "$(kernel_log)" startup_line2
}

test_an_empty_startup_line_clears_it()
{
	echo mine >"$SYS/board/startup_line0"
	empty_log
	echo >"$SYS/board/startup_line0"
	model_heard '[ 82 08 FF ]'
	echo power-cycle >"$PANEL/fault"
	shows "$1_lcd 1.6"
	printf '\e[LI' >"$LCD"
}

test_old_firmware_refuses_startup_lines()
{
	use "old_$1"
	write_fails EOPNOTSUPP "$SYS/board/startup_line0" Hello
	matches "$(kernel_log)" '1\.6.*lcd 1\.3'
	model_has counters/eeprom_writes 0
}

# move BUS ADDRESS: give the 8-bit address in the form of the device tree.
move()
{
	local address=$(($2))

	[[ $1 == spi ]] || address=$((address / 2))
	printf -v address 0x%02x $address
	echo "$address" >"$SYS/board/address"
	eq "$(<"$SYS/board/address")" "$address"
	model_registers eeprom_address=$(($2))
}

power_cycle()
{
	echo power-cycle >"$PANEL/fault"
	repair_once
	shows "${PAGE[@]}"
}

test_a_bad_address_is_refused()
{
	local value
	local -A bad=([spi]='0 0x83 0xff 0x100 here' [i2c]='0 0x03 0x78 0x82 here')

	zero eeprom_writes
	for value in ${bad[$1]}; do
		matches "$(echo "$value" | write-errno "$SYS/board/address")" '^(EINVAL|ERANGE)$' "$value"
	done
	model_has counters/eeprom_writes 0
}

test_an_address_change_is_unlocked_and_logged()
{
	local -A advice=([spi]='0x94.*bitwizard,address' [i2c]='0x4a.*reg')

	empty_log
	zero eeprom_writes
	move "$1" 0x94
	matches "$(<"$PANEL/wire")" '\[ 82 F1 55 \].*\[ 82 F2 AA \].*\[ 82 F0 94 \]'
	model_has counters/eeprom_writes 1
	matches "$(kernel_log)" "device tree.*${advice[$1]}"
	move "$1" 0x82
}

test_the_display_follows_a_board_that_moves_at_once()
{
	local name address

	for name in board mute; do
		use "${name}_$1"
		for address in 0x94 0x96 0x82; do
			move "$1" $address
			model_registers bus_address=$((address))
			show_page $((address))
		done
		eq "$(<"$SYS/status")" online
	done
}

# moves_late BUS: there, further, and back, with a power cycle after each.
moves_late()
{
	local address old=0x82

	for address in 0x94 0x96 0x82; do
		move "$1" $address
		model_registers bus_address=$((old))
		show_page $((address))
		power_cycle
		model_registers bus_address=$((address))
		show_page $((address + 1))
		old=$address
	done
	eq "$(<"$SYS/status")" online
}

test_the_display_follows_a_board_that_moves_at_power_up()
{
	use "late_$1"
	moves_late "$1"
}

test_the_display_follows_a_late_board_that_cannot_be_read()
{
	use "mute_late_$1"
	moves_late "$1"
}

test_an_address_can_change_twice_before_a_power_cycle()
{
	use "late_$1"
	move "$1" 0x94
	move "$1" 0x96
	show_page 0
	power_cycle
	model_registers bus_address=$((0x96))
	show_page 1
}
