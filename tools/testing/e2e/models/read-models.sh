# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# What the models answer to a program that reads them through i2c-dev, with no driver.

MODULES='textlcd_sim i2c-dev'

SIM=/sys/kernel/debug/textlcd_sim

# Every expander here but mjkdz and plate has these pins, and D4-D7 on pins 4 to 7.
RS=1 RW=2 E=4 LIGHT=8

# on PANEL BUS ADDRESS: power the model up afresh, and talk to it from now on.
on()
{
	PANEL=$SIM/$1 ADDRESS=$3
	BUS=$(echo /sys/bus/platform/devices/"$2"/i2c-*)
	BUS=${BUS##*-}
	GPIO=''
	# A replay's power-up excuses nothing, unlike the power-cycle fault.
	[[ ${KEEP_FAULTS-} ]] || { inject none && : >"$PANEL/replay" && inject none; }
	zero transfers bus_reads bus_writes clicks reads data violations excused
	doze 0.6
}

# send BYTE...: one message, where each byte is an expression
send()
{
	local byte bytes=()

	for byte; do
		bytes+=($((byte)))
	done
	i2ctransfer -y "$BUS" "w$#@$ADDRESS" "${bytes[@]}"
}

# fetch [COUNT]
fetch()
{
	i2ctransfer -y "$BUS" "r${1-1}@$ADDRESS"
}

# put LEVELS...: on a PCF8574, or on an MCP230xx whose port is the register GPIO
put()
{
	send ${GPIO:+"$GPIO"} "$@"
}

port()
{
	[[ -z $GPIO ]] || send "$GPIO"
	fetch
}

# nibbles RS NIBBLE...
nibbles()
{
	local nibble levels

	for nibble in "${@:2}"; do
		levels=$(($1 | 0x$nibble << 4))
		put $levels "levels | E" $levels
		doze 0.007
	done
}

# Leave "Hi" on the glass, in 4-bit mode.
greet()
{
	put 0
	[[ ${PANEL##*/} != oled ]] || nibbles 0 0 0 0 0 0 2
	[[ ${PANEL##*/} == oled ]] || nibbles 0 3 3 3 2
	nibbles 0 2 8 0 1 0 6 0 C
	nibbles $RS 4 8 6 9
}

on_mcp()
{
	on "$1" mcps "$2"
	GPIO=9
	send 5 0x20
	send 0 0
}

# answers RS NIBBLES: a read cycle for each hex digit gives that digit.
answers()
{
	local levels=$((0xf0 | RW | $1)) got=''

	[[ -z $GPIO ]] || send 0 0xf0
	while ((${#got} < ${#2})); do
		put $levels "levels | E"
		printf -v got %s%X "$got" $(($(port) >> 4))
		put $levels
	done
	put 0
	[[ -z $GPIO ]] || send 0 0
	eq "$got" "$2"
}

# Read cycles

reads_back()
{
	greet
	answers 0 02
	nibbles 0 8 0
	answers $RS 486920
	answers 0 03

	nibbles 0 4 8
	nibbles $RS 1 5 E A
	nibbles 0 4 8
	answers $RS 15EA
	answers 0 0A
	shows Hi
}

test_hd44780_is_read_through_a_pcf8574()
{
	on pack packs 0x27
	reads_back
}

test_ws0010_is_read_through_a_pcf8574()
{
	on oled packs 0x26
	reads_back
}

test_hd44780_is_read_through_an_mcp23008()
{
	on_mcp mcp 0x20
	reads_back
}

# The plate has RS, R/W and E on B7 to B5, and D4 to D7 on B4 to B1.
test_hd44780_is_read_through_the_plate()
{
	on plate mcps 0x23
	send 0x01 0x00
	# In 8-bit mode, with D0-D3 high, a C sets the address to 4F.
	send 0x13 0x06
	send 0x13 0x26
	send 0x13 0x06
	send 0x01 0x1e
	send 0x13 0x40
	GPIO=0x13
	eq "$(port)" 0x5e
	put 0x60
	eq "$(port)" 0x64
}

test_in_8_bit_mode_each_pulse_is_a_whole_read()
{
	on pack packs 0x27
	greet
	nibbles 0 8 0 3 8
	model_registers bits=8
	answers 0 00
	nibbles 0 C
	answers 0 44
	nibbles 0 8
	nibbles $RS 4 6
	nibbles 0 8
	answers $RS 462
	model_registers address=18 half=0
}

test_a_read_is_stale_without_an_address_or_a_cursor_shift()
{
	on pack packs 0x27
	greet
	nibbles 0 8 0
	nibbles $RS 4 1
	# The first read repeats the write, in place of the i.
	answers $RS 4120
	nibbles 0 1 0 1 0
	answers $RS 69
	nibbles 0 8 0
	nibbles $RS 4 2
	nibbles 0 0 1
	answers $RS 4220
}

test_a_read_follows_the_entry_mode_but_shifts_nothing()
{
	on pack packs 0x27
	greet
	nibbles 0 0 5 8 1
	answers $RS 6948
	model_registers address=$((0x67)) shift=0
}

test_the_panel_drives_only_while_e_and_rw_are_high()
{
	on pack packs 0x27
	eq "$(port)" 0x57 'at power-up'
	greet
	put 0xf2
	eq "$(port)" 0xf2
	put 0xf6
	eq "$(port)" 0x06
	put 0xf2 0xf6
	eq "$(port)" 0x26
	put 0xd6
	eq "$(port)" 0x06 'a pin that is written low'
	put 0xf2 0xf0 0xf4
	eq "$(port)" 0xf4
}

test_reads_follow_the_pin_map()
{
	on mjkdz packs 0x22
	put 0x80 0x8c 0x9c 0x8c 0xaf
	eq "$(port)" 0xaf
	put 0xbf
	eq "$(port)" 0xb4
}

test_the_busy_flag_is_taken_when_e_rises()
{
	on slow packs 0x21
	put 0
	nibbles 0 3 3 3 2 2 8 8 5 0 1
	answers 0 8585
	put 0xf2 0xf6
	doze 0.6
	eq "$(port)" 0x86
	put 0xf2 0xf6 0xf2
	answers 0 00
	nibbles 0 0 C
	nibbles $RS 4 1
	shows A
}

test_a_data_read_must_wait_for_the_panel()
{
	on slow packs 0x21
	put 0
	nibbles 0 3 3 3 2 2 8 0 1
	inject tolerate
	answers $RS 5A
	contains "$(<"$PANEL/violations")" 'a data read came'
	model_registers address=0 half=0
}

# The backlight's pin, and R/W

test_the_backlight_pulls_a_pcf8574s_pin()
{
	on pack packs 0x27
	put $LIGHT
	eq "$(port)" 0x00
	model_has backlight 1
	on pnp packs 0x25
	put $LIGHT
	eq "$(port)" 0x08
	on fet packs 0x24
	put $LIGHT
	eq "$(port)" 0x08
	put 0
	eq "$(port)" 0x00
}

# pulls_to PANEL ADDRESS GPPU LEVEL: what the backlight's pin reads as an input
pulls_to()
{
	on_mcp "$1" "$2"
	send 6 "$3"
	send 0 $LIGHT
	for _ in {1..8}; do
		eq "$(port)" "$4" "$1"
	done
}

test_the_backlight_pulls_an_mcp23008s_input()
{
	pulls_to mcp 0x20 $LIGHT 0x00
	model_has backlight 0
	pulls_to mcp_pnp 0x21 0 0x08
	pulls_to mcp_fet 0x22 $LIGHT 0x08
	model_has backlight 1
}

test_with_rw_grounded_a_read_writes()
{
	on grounded packs 0x23
	eq "$(port)" 0xf7
	greet
	answers $RS FF
	shows 'Hi<FF>'
	model_has counters/reads 0
}

# Wiring faults

# miswired FAULT STATUS CODE: how address 45 then reads, and what a 41 then writes
miswired()
{
	greet
	nibbles 0 C 5
	inject "$1"
	answers 0 "$2"
	nibbles $RS 4 1
	inject none
	nibbles 0 C 5
	answers $RS "$3"
}

test_wiring_faults_spoil_both_directions()
{
	local board

	for board in 'on pack packs 0x27' 'on_mcp mcp 0x20'; do
		$board
		miswired 'stuck-low 6' 01 01
		miswired 'stuck-high 5' 67 63
		miswired 'swapped-lines 4 7' 4C 48
		[[ -z $GPIO ]] || send 6 0xf0
		miswired 'open-line 7' CD C9
	done
}

test_a_short_overcomes_an_output()
{
	on_mcp mcp 0x20
	inject 'stuck-low 4' 'stuck-high 7'
	put 0x30
	eq "$(port)" 0xa0
}

test_wiring_faults_outlast_a_power_cycle()
{
	on pack packs 0x27
	inject 'stuck-high 4' power-cycle
	put 0
	eq "$(port)" 0x10
	inject none
	eq "$(port)" 0x00
}

# In 8-bit mode, the address that a nibble sets shows what the panel has seen.
test_wiring_faults_are_properties_too()
{
	local KEEP_FAULTS=yes board name address sent seen

	for board in 'low 0x38 9 0F' 'high 0x39 8 2F' 'cut 0x3a 8 4F' 'crossed 0x3b 3 2F'; do
		read -r name address sent seen <<<"$board"
		on "$name" packs "$address"
		put 0
		nibbles 0 "$sent"
		model_registers address=$((0x$seen))
	done
}

test_bad_wiring_faults_are_refused()
{
	write_fails ERANGE $SIM/pack/fault 'stuck-low 3'
	write_fails ERANGE $SIM/pack/fault 'open-line 8'
	write_fails EINVAL $SIM/pack/fault 'swapped-lines 5 5'
	write_fails EINVAL $SIM/pack/fault 'swapped-lines 5'
	write_fails EOPNOTSUPP $SIM/us2066/fault 'stuck-high 4'
	write_fails EOPNOTSUPP $SIM/relay/fault 'stuck-high 4'
	contains "$(boot_log)" 'stuck-low must name 1 of the lines 4 to 7'
	not test -e $SIM/bad_line
}

# Strangers

# counted NAME=VALUE...
counted()
{
	local pair

	for pair; do
		model_has "counters/${pair%=*}" "${pair#*=}"
	done
}

test_relays_on_a_pcf8574()
{
	on relay others 0x20
	send
	eq "$(fetch 2)" '0xff 0xff'
	counted transfers=2 bus_reads=1 bus_writes=0 clicks=0
	send 0xff 0xfc 0xfd
	counted transfers=3 bus_writes=3 clicks=3
	model_registers relays=2 pins=253
	inject power-cycle
	model_registers relays=0
}

test_relays_on_an_mcp230xx()
{
	on relay8 others 0x21
	send 9
	eq "$(fetch)" 0xff
	send 0x0a 0x0f
	counted bus_writes=3 clicks=0
	send 0 0xe0
	counted clicks=1
	model_registers relays=16 iodir=224

	on relay16 others 0x22
	send 1 0
	counted clicks=8
	model_registers relays=$((0xff00)) iodir_a=255 iodir_b=0
}

test_a_stranger_has_no_glass()
{
	local fault

	not test -e $SIM/relay/text
	for fault in 'instruction 01' 'data 41' 'cell 0 0 41' 'glyph 0 0 1F' pulse 8bit; do
		write_fails EOPNOTSUPP $SIM/relay/fault "$fault"
	done
}

test_ssd1306_gives_its_status_and_no_part_id()
{
	on graphic others 0x3c
	send 0
	eq "$(fetch 2)" '0x43 0x43'
	send 0x80 0xaf 0x40 0xae
	eq "$(fetch)" 0x03
	model_has wire 'cAF dAE'
}

# The bus, and the serial controllers

test_us2066_gives_its_address_and_then_its_part_id()
{
	on us2066 others 0x3d
	send 0 0x85
	eq "$(fetch 3)" '0x05 0x21 0x05'
	eq "$(fetch)" 0x21
}

test_refused_reads_are_counted()
{
	local board

	for board in st7032:0x3e st7036:0x3f sgm31323:0x30; do
		on "${board%:*}" others "${board#*:}"
		not fetch
		send
		counted bus_reads=1 bus_writes=0
	done
}

# scan BUS: print the addresses that acknowledge an SMBus quick write.
scan()
{
	local adapter

	adapter=$(echo /sys/bus/platform/devices/"$1"/i2c-*)
	i2cdetect -y -q "${adapter##*-}" | cut -s -d: -f2 | grep -o '[0-9a-f][0-9a-f]' | xargs
}

test_an_empty_write_offends_no_model()
{
	local panel

	for panel in "$SIM"/*/; do
		echo >"$panel/violations"
	done
	eq "$(scan packs)" '21 22 23 24 25 26 27 38 39 3a 3b'
	eq "$(scan mcps)" '20 21 22 23'
	eq "$(scan others)" '03 20 21 22 2d 30 3c 3d 3e 3f 41 48 49 4a 4b 62 6b 70'
	eq "$(scan smbus)" 20
	eq "$(cat "$SIM"/*/violations)" ''
}

test_an_adapter_may_refuse_empty_messages()
{
	local bus

	for bus in pi5 strict; do
		on on_$bus $bus 0x20
		matches "$(i2cdetect -F "$BUS")" 'quick command +no'
		not send
		counted transfers=0
		eq "$(i2cget -y "$BUS" 0x20)" 0xff
	done
}
