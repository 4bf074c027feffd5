# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# Periodic repair undoes what noise and power dips do, and cannot be seen.

BOARD=each-backend
EACH='gpio4 gpio8 twin oled nec brother st_spi st_i2c bw_spi bw_i2c pack pack_oled mcp hc595_spi
	plate piface_spi grove4 grove5 dfrobot11 st_dogm_spi us_spi us_i2c'

HEART=000A1F1F0E040000

# Everything about a panel that an eye or the next update could notice
state()
{
	local file line

	for file in shapes cursor contrast backlight colour icons; do
		echo "$file: $(<"$PANEL/$file")"
	done
	while read -r line; do
		[[ $line == @(address|buffer|pins|target)* ]] && continue
		# The width of a bus that the Brother does not have is set only at start-up.
		[[ $ITEM == brother && $line == bits=* ]] || echo "$line"
	done <"$PANEL/registers"
}

setup()
{
	local rows

	use "$1"
	read -r rows <"$SYS/rows"
	LAST_ROW=$((rows - 1))
	printf '\e[LI\e[LG1%s;A\1\e[Lx3y%d;B\e[LC' $HEART $LAST_ROW >"$LCD"
	[[ ! -e $SYS/contrast ]] || echo 41 >"$SYS/contrast"
	[[ ! -e $SYS/icons ]] || echo 3,77 >"$SYS/icons"
	GOOD=$(state)
	contains "$GOOD" "shapes: A{$HEART}"
	contains "$GOOD" "cursor: $LAST_ROW 4 underline"
	zero clears display_offs eeprom_writes backlight_changes
}

teardown()
{
	use "$1"
	echo 0 >"$SYS/repair_interval_ms"
	inject none
}

# repair_for SECONDS: with an interval of 2 s.
repair_for()
{
	echo 2000 >"$SYS/repair_interval_ms"
	doze "$1"
	echo 0 >"$SYS/repair_interval_ms"
	doze 0.3
}

one_interval()
{
	repair_for 2
}

restored_unseen()
{
	eq "$(state)" "$GOOD" "$1"
	eq "$(tally clears) $(tally display_offs) $(tally eeprom_writes)" '0 0 0' \
		'clears, display-offs and EEPROM writes'
}

# An OLED needs a full repair for some faults, and is otherwise started again.
is_mended_by_starting_again()
{
	local good=$GOOD

	setup "$1"
	eq "$GOOD" "$good"
}

# undoes FAULT...: they do damage, which one repair undoes.
undoes()
{
	inject "$@"
	ne "$(state)" "$GOOD" "$* did nothing"
	one_interval
	restored_unseen "after $*"
}

test_corrupt_memory_is_rewritten()
{
	undoes 'cell 0 0 58' "cell $LAST_ROW 9 FF" 'glyph 1 2 15'
	[[ ! -e $SYS/icons ]] || undoes 'icon 7 1F'
}

test_stray_instructions_are_undone()
{
	local byte

	for byte in 0F 08 01 05; do
		undoes "instruction $byte"
	done
	case $1 in
	st_*) undoes 'instruction '{39,14,50,60,7F} ;;
	twin) undoes 'controller 1' 'instruction 08' ;;
	esac
}

test_text_that_crept_sideways_is_put_back()
{
	[[ $1 != brother ]] || skip "its model ignores shifts, whose real effect is unknown"
	undoes 'instruction 1C'{,,}
}

test_a_stray_or_lost_pulse_is_undone()
{
	local fault faults=('lose 2')

	[[ $1 == @(st_*|bw_*|us_*|grove?|dfrobot*) ]] || faults+=(pulse)
	for fault in "${faults[@]}"; do
		printf '\e[Lx5y0;xyz' >"$LCD"
		inject "$fault"
		printf '\e[Lx5y0;   \e[Lx4y%d;' "$LAST_ROW" >"$LCD"
		[[ $fault == pulse ]] || ne "$(state)" "$GOOD" "$fault did nothing"
		if [[ $1 == *oled ]]; then
			is_mended_by_starting_again "$1"
			continue
		fi
		# Misframed bytes can be any instruction at all.
		zero clears display_offs eeprom_writes
		one_interval
		restored_unseen "after $fault"
	done
}

test_a_panel_that_lost_power_comes_back()
{
	inject power-cycle
	ne "$(state)" "$GOOD"
	[[ $1 != @(oled|us_*) ]] || is_mended_by_starting_again "$1"
	one_interval
	eq "$(state)" "$GOOD"
	eq "$(tally eeprom_writes)" 0
}

test_repairing_a_sound_panel_shows_nothing()
{
	local pictures

	zero data
	echo >"$PANEL/history_shapes"
	repair_for 6
	between "$(tally data)" 48 1000 'the data sent by three repairs'
	restored_unseen 'after three repairs'
	eq "$(tally backlight_changes)" 0

	mapfile -t pictures <"$PANEL/history_shapes"
	eq ${#pictures[@]} 1 "the number of pictures in ${pictures[*]}"
}

test_what_a_user_switched_off_stays_off()
{
	printf '\e[Ld\e[L-' >"$LCD"
	GOOD=$(state)
	shows ''
	inject 'instruction 0C'
	one_interval
	eq "$(state)" "$GOOD"
}

test_nothing_is_sent_with_repair_off()
{
	zero pulses bus_bytes
	inject 'cell 0 0 58'
	doze 30
	eq "$(tally pulses) $(tally bus_bytes)" '0 0' 'pulses and bus bytes'
	contains "$(<"$PANEL/text")" 'X{'
}
