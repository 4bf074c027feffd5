# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# lcdctl detect, against boards that no node describes.

BOARD=unknown

prepare()
{
	add_module i2c-dev
	add_program real-time "$ROOT/tools/testing/programs/real-time.c"
	echo 'guest:x:1000:1000::/:/bin/sh' >>"$GUEST/etc/passwd"
}

teardown()
{
	delete_described
}

# finds NAME TEXT...: detect says each of these about that model.
finds()
{
	local text

	on "$1"
	allow_trials
	says "${STATUS:-0}" lcdctl detect --yes --bus "$BUS"
	for text in "${@:2}"; do
		contains "$SAID" "$text"
	done
}

# clear_takes MICROSECONDS: what detect measured is at most 100 us more than the model's time.
clear_takes()
{
	[[ $SAID =~ clear\ takes\ ([0-9]+)\.([0-9]+)\ ms ]] || fail 'there is no clear time'
	between "${BASH_REMATCH[1]}${BASH_REMATCH[2]}0" $(($1 - 30)) $(($1 + 100))
}

test_a_missing_i2c_dev_is_explained_or_loaded()
{
	local module

	on empty
	[[ ! -e /dev/i2c-$BUS ]] || skip 'i2c-dev is built in'
	module=$(find /lib/modules -name i2c-dev.ko)
	mv "$module" /tmp/
	says 1 lcdctl detect --bus "$BUS"
	mv /tmp/i2c-dev.ko "$module"
	contains "$SAID" "'modprobe i2c-dev' fails"
	contains "$SAID" CONFIG_I2C_CHARDEV

	says 1 lcdctl detect --bus "$BUS"
	contains "$SAID" 'no display has answered'
}

test_a_user_is_told_to_use_sudo()
{
	says 1 su guest -c 'lcdctl detect'
	contains "$SAID" "run 'sudo lcdctl detect'"
	says 1 su guest -c 'lcdctl setup --yes'
	contains "$SAID" "run 'sudo lcdctl setup'"
}

test_an_empty_bus_gets_advice()
{
	on empty
	says 1 lcdctl detect --bus "$BUS"
	contains "$SAID" "no display has answered on i2c-$BUS"
	contains "$SAID" 'SDA and SCL'
	contains "$SAID" 'GPIOs or SPI'
	says 1 lcdctl detect --bus 999
	contains "$SAID" 'there is no bus i2c-999'
	contains "$SAID" "i2c-$BUS: "
}

# A busy system holds detect up between a clear and its look at the busy flag.
test_a_late_look_does_not_make_a_panel_slow()
{
	local clear count

	on usual
	allow_trials
	real-time $BASHPID
	for clear in 3 4 5 6 7 8; do
		zero clears
		lcdctl detect --yes --bus "$BUS" --address 27 >said &
		for ((count = 0; count < clear; )); do
			doze 0.0002
			read -r count <"$PANEL/counters/clears"
		done
		doze 0.0005
		kill -STOP $!
		doze 0.005
		kill -CONT $!
		wait $!
		contains "$(<said)" Proved
		lacks "$(<said)" slow
	done
}

test_a_pcf8574s_map_and_polarity_are_worked_out()
{
	finds usual '0x27: a panel on a PCF8574' 'RS 0, R/W 1, E 2, light 3, D4 4, D5 5, D6 6, D7 7' \
		'is active high' Proved 'size cannot be detected'
	finds lcm1602 0x20: '(the usual one)' 'is active low' Proved
	finds mjkdz 'RS 6, R/W 5, E 4, light 7, D4 0, D5 1, D6 2, D7 3' 'is active low' Proved
	finds lcdxio 0x3c: 'RS 4, R/W 5, E 6, light 7, D4 0' 'is active high' Proved
	finds odd 0x39: 'RS 7, R/W 2, E 5, light 0, D4 6, D5 1, D6 4, D7 3' 'is active high' Proved
	finds smbus 0x23: '(the usual one)' Proved
}

test_what_cannot_be_known_is_said()
{
	finds fet 'unless the board switches it with a FET'
	finds grounded 'perhaps a panel' '(the usual one)' 'the wiring is a guess'
	lacks "$SAID" Proved
	finds aip 'an AiP31068, an ST7032' 'no telling which'
	finds st7032 'an AiP31068, an ST7032' 'no telling which'
}

test_an_mcp230xx_is_told_apart_and_never_fought()
{
	local name

	finds adafruit 'an MCP23008 backpack' 'RS 1, R/W 0, E 2, light 7, D4 3' 'is active high'
	finds widehk 'RS 4, R/W 5, E 7, light 6, D4 0' Proved
	finds jeelabs 'RS 4, R/W 5, E 6, light 7, D4 0'
	finds elecfreaks 'RS 7, R/W 0, E 6, light 1, D4 5'
	finds plate "0x20: Adafruit's RGB LCD plate" Proved
	for name in adafruit widehk jeelabs elecfreaks plate; do
		on $name
		lacks "$(<"$PANEL/violations")" output "on $name"
	done
	finds oddmcp 'RS 2, R/W 6, E 0, light 4, D4 7, D5 1, D6 3, D7 5' Proved
}

test_the_state_that_a_board_was_left_in_does_not_matter()
{
	local state

	for state in power-cycle 8bit 'half 0' 'half 4' 'instruction 40' 'instruction 07'; do
		on odd
		inject "$state"
		finds odd 'RS 7, R/W 2, E 5, light 0, D4 6, D5 1, D6 4, D7 3'
		lacks "$SAID" WS0010
	done
	on plate
	inject power-cycle 'register 0A A0'
	finds plate 'RGB LCD plate' Proved
}

test_the_clear_time_is_measured()
{
	finds usual
	clear_takes 2160
	finds high 0x3f:
	clear_takes 1520
	finds slow 'the driver should wait 11000 us'
	clear_takes 7000
	lacks "$SAID" WS0010
	finds oled 'controller is a WS0010'
	clear_takes 6200
}

test_a_broken_data_line_is_named()
{
	local name line fault text

	for name in usual widehk; do
		for line in 4 5 6 7; do
			for fault in 'stuck-low:is stuck low' 'stuck-high:is stuck high;' \
				     'open-line:is stuck high or not connected'; do
				on $name
				inject none power-cycle "${fault%:*} $line"
				text="D$line (pin $((line + 7)) of the panel) ${fault#*:}"
				STATUS=1 finds $name 'with a fault' "$text"
				eq "$(grep -c 'of the panel' <<<"$SAID")" 1
			done
		done
		inject none power-cycle
	done
}

test_swapped_lines_are_named()
{
	local pair

	for pair in '4 5' '4 7' '5 6' '6 7'; do
		on usual
		inject power-cycle "swapped-lines $pair"
		finds usual "D${pair% *} and D${pair#* } are swapped" Proved
	done
	inject none
}

test_controllers_are_told_from_expanders()
{
	finds slim '0x3c: a US2066'
	finds dog '0x3d: an ST7036'
	finds wizard '0x41: a BitWizard' 'i2c_lcd 1.6'
	finds grove4 '0x3e: a Grove LCD RGB Backlight v4'
	finds grove5 'Backlight v5'
	finds wave 'Waveshare LCD1602 RGB Module, or a DFRobot LCD1602 RGB 1.0'
	finds robot1 'single-colour DFRobot LCD1602 1.1, or a Waveshare'
	finds robot2 'DFRobot LCD1602 RGB 2.0'
	finds pi5 'Backlight v5'
}

test_0x3e_is_never_read()
{
	local name

	for name in aip st7032 at3e grove5 pi5; do
		finds $name
		eq "$(tally bus_reads)" 0 "reads of $name"
	done
}

untouched()
{
	local name

	for name; do
		PANEL=${PANEL%/*}/$name
		eq "$(tally bus_writes) $(tally clicks)" '0 0' "writes and clicks of $name"
	done
}

test_a_relay_board_sees_no_write_without_consent()
{
	on crowd
	allow_trials
	says 1 lcdctl detect --bus "$BUS"
	contains "$SAID" 'it switches the relays'
	contains "$SAID" '0x20: not examined'
	says 1 lcdctl setup --bus "$BUS" <<<$'\n\n\nn\n\nno'
	untouched crowd

	says 0 lcdctl detect --bus "$BUS" <<<$'n\nn\nn\ny\nn\nn'
	contains "$SAID" '0x27: a panel on a PCF8574'
	says 0 lcdctl detect --bus "$BUS" --yes --address 27
	untouched relay relay8 relay16 relay3e graphic
}

test_an_adapter_with_no_empty_writes_asks_first()
{
	on pi5
	zero bus_writes
	echo >"$PANEL/log"
	says 1 lcdctl detect --bus "$BUS" <<<n
	contains "$SAID" 'write to 0x3c 0x3d 0x3e 0x3f 0x41?'
	contains "$SAID" 'not tried: 0x3c'
	eq "$(tally bus_writes)" 0
	says 1 lcdctl detect --bus "$BUS" <<<$'y\nn'
	contains "$SAID" 'look for a backlight at 0x62 0x30'
	lacks "$(<"$PANEL/log")" light
}

test_an_mcp2221_sends_no_write_without_consent()
{
	on usb
	says 1 lcdctl detect --bus "$BUS" <<<n
	untouched usb_relay
	contains "$SAID" 'not tried: 0x3c'
}

test_strangers_are_not_taken_for_displays_and_get_their_state_back()
{
	local states

	on crowd
	i2cset -y "$BUS" 0x20 0xf7
	i2cset -y "$BUS" 0x21 0x00 0x0f
	i2cset -y "$BUS" 0x21 0x05 0x04
	i2cset -y "$BUS" 0x22 0x01 0xf0
	i2cset -y "$BUS" 0x22 0x0a 0x80
	i2cset -y "$BUS" 0x22 0x00
	states=$(grep -hE '^(relays|iocon)=' "${PANEL%/*}"/relay{,8,16}/registers)

	says 0 lcdctl setup --bus "$BUS" --yes --once --size 20x4
	contains "$SAID" '0x20: a PCF8574 with no sign of a panel'
	contains "$SAID" '0x21: an MCP23008 with no sign of a panel'
	contains "$SAID" '0x22: an MCP23017 with no sign of a panel'
	contains "$SAID" '0x3c: not a character display'
	eq "$(grep -hE '^(relays|iocon)=' "${PANEL%/*}"/relay{,8,16}/registers)" "$states"
	i2cset -y "$BUS" 0x22 0x05 0x00
	drives_its_panel
}

test_a_bus_that_answers_everywhere_or_serves_a_monitor_is_left_out()
{
	on stuck
	says 1 lcdctl detect --bus "$BUS" --yes
	contains "$SAID" 'every address seems to answer'
	allow_trials
	says 0 lcdctl setup --bus "$BUS" --yes --once --size 20x4 --address 27 --board pcf8574
	drives_its_panel

	on monitor
	says 1 lcdctl detect --address 27
	lacks "$SAID" "on i2c-$BUS."
	eq "$(tally transfers)" 0
	finds monitor Proved
}

test_a_device_that_a_driver_holds_sees_nothing()
{
	on crowd
	echo dummy 0x20 >"/sys/bus/i2c/devices/i2c-$BUS/new_device"
	PANEL=${PANEL%/*}/relay
	zero transfers
	says 0 lcdctl detect --bus "$BUS" --yes
	echo 0x20 >"/sys/bus/i2c/devices/i2c-$BUS/delete_device"
	contains "$SAID" '0x20: skipped, since the driver dummy holds it'
	eq "$(tally transfers)" 0
}

test_a_wrong_address_leads_to_detect_which_finds_the_panel()
{
	on high
	echo pcf8574-backpack 0x27 >"/sys/bus/i2c/devices/i2c-$BUS/new_device"
	use_bus
	wait_until 5 reads "$SYS/status" offline
	contains "$(kernel_log)" "run 'lcdctl detect'"
	says 0 lcdctl list
	contains "$SAID" "if its address is wrong, run 'sudo lcdctl detect'"

	finds high "0x27: already in use as ${SYS##*/}" 'It is offline' '0x3f: a panel on a PCF8574'
	says 0 lcdctl setup --bus "$BUS" --yes --once
	shows Hello
	contains "$SAID" "${SYS##*/} is still declared at 0x27"
	echo 0x27 >"/sys/bus/i2c/devices/i2c-$BUS/delete_device"
}

test_with_no_bus_it_says_how_to_switch_one_on()
{
	rmmod textlcd_sim
	says 1 lcdctl detect
	contains "$SAID" 'there is no I2C bus'
	contains "$SAID" 'USB I2C adapter'

	mkdir /boot
	touch /boot/armbianEnv.txt
	says 1 lcdctl detect
	contains "$SAID" armbian-config
	touch /boot/config.txt
	says 1 lcdctl setup
	contains "$SAID" 'dtparam i2c_arm=on'
}
