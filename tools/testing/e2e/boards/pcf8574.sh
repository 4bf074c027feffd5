# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2153,SC2154
#
# The PCF8574 backpack: its wirings, and the adapters that it is found on.

ALL='common lcm1602 mjkdz fast smbus smbus_bytes smbus_fast limited one_byte'

test_text_and_glyphs_arrive_on_every_wiring_and_adapter()
{
	local name

	for name in $ALL; do
		use "$name"
		show_page 0
		show_page 1
		printf '\f\e[LG31f0e041f0e041f0e;\3' >"$LCD"
		contains "$(<"$PANEL/shapes")" '{1F0E041F0E041F0E}'
		model_has counters/dropped 0
		eq "$(<"$SYS/errors")" 0
	done
}

# rests_at NAME LIT DARK: the pins after a nibble of data with only D4 high.
rests_at()
{
	use "$1"
	printf '\ec' >"$LCD"
	printf A >"$LCD"
	model_registers pins=$(($2))
	model_has backlight 1
	printf '\e[L-' >"$LCD"
	model_registers pins=$(($3))
	model_has backlight 0
}

test_the_pins_follow_the_map_and_the_polarity()
{
	rests_at common 0x19 0x11
	rests_at lcm1602 0x11 0x19
	rests_at mjkdz 0x41 0xc1
}

test_the_backlight_stays_off_in_every_bus_byte()
{
	local name

	for name in common lcm1602 mjkdz smbus_bytes; do
		use "$name"
		printf '\e[L-' >"$LCD"
		zero backlight_changes
		show_page
		repair_once
		model_has backlight 0
		model_has counters/backlight_changes 0

		printf '\e[L+' >"$LCD"
		show_page 1
		repair_once
		model_has backlight 1
		model_has counters/backlight_changes 1
	done
}

# A 5 V panel that is read drives its pins against the expander.
test_the_panel_is_never_read()
{
	local name

	for name in common mjkdz; do
		use "$name"
		zero reads
		show_page
		repair_once
		printf '\e[LI' >"$LCD"
		model_has counters/reads 0
	done
}

# row_takes NAME TRANSFERS BYTES: at most, for an address and 20 characters.
row_takes()
{
	use "$1"
	printf '\f' >"$LCD"
	zero transfers bus_bytes
	printf '\e[Ly1;abcdefghijklmnopqrst' >"$LCD"
	shows '' abcdefghijklmnopqrst
	between "$(<"$PANEL/counters/transfers")" 1 "$2" "transfers on $1"
	between $(($(<"$PANEL/counters/bus_bytes") - $(<"$PANEL/counters/transfers"))) 84 "$3" \
		"pin states on $1"
}

# Four bytes each and two for RS; at 400 kHz, one more each to wait out 61 us.
test_a_run_of_text_is_one_transfer()
{
	row_takes common 1 86
	row_takes mjkdz 1 86
	row_takes fast 1 107
}

test_a_limited_adapter_gets_transfers_as_long_as_it_allows()
{
	row_takes smbus 3 86
	row_takes smbus_fast 4 107
	row_takes smbus_bytes 43 86
	row_takes limited 16 107
	row_takes one_byte 86 86
}

test_new_device_makes_a_16x2()
{
	use_new_device by_hand pcf8574-backpack 0x3f
	eq "$(<"$SYS/columns")x$(<"$SYS/rows")" 16x2
	show_page
	model_has backlight 1

	echo 0x3f >"$ADAPTER/delete_device"
	not test -e "$LCD"
}
