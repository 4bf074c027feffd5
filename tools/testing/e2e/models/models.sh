# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# The simulator's models, with no driver: each check passes input that is just
# in time and objects to input that is not. Without this, a run that counts no
# violations would prove nothing.

MODULES=textlcd_sim

US=1000 MS=1000000
RS=0x100 RW=0x200 E=0x400 E2=0x800 RESET=0x2000
DATA=0x8000 CLOCK=0x10000 STROBE=0x20000

# power_up PANEL [WAIT]: start a replay, and wait out the power-on time.
power_up()
{
	replay_begin "$@"
	enable=$E
}

count()
{
	eq "$(<"$PANEL/counters/$1")" "$2" "the count of $1"
}

register()
{
	grep -qx "$1" "$PANEL/registers" || fail "no $1 in $(<"$PANEL/registers")"
}

fault()
{
	echo "$*" >"$PANEL/fault"
}

# The parallel bus

# pulse NS LEVELS: E falls that long after the last event.
pulse()
{
	replay_pins $(($1 - 900)) "$2"
	replay_pins 400 "$2 | $enable"
	replay_pins 500 "$2"
}

# pulse_byte NS RS BYTE: the first half comes that long after the last event.
pulse_byte()
{
	pulse "$1" "$2 | $3 & 0xf0"
	pulse 1200 "$2 | $3 << 4 & 0xf0"
}

instruct()
{
	for byte; do
		pulse_byte $((7 * MS)) 0 "0x$byte"
	done
}

write()
{
	for byte; do
		pulse_byte $((7 * MS)) $RS "0x$byte"
	done
}

initialise()
{
	pulse 1200 0x30
	pulse $((4100 * US)) 0x30
	pulse $((100 * US)) 0x30
	pulse $((53 * US)) 0x20
	instruct 28 01 06 0C
}

test_hd44780_logs_its_wire()
{
	power_up plain
	initialise
	write 48 69 DF 5C 09
	shows 'Hi<DF><5C>{1}'
	eq "$(<"$PANEL/wire")" 'n3 n3 n3 n2 c28 c01 c06 c0C d48 d69 dDF d5C d09'
	content
}

test_hd44780_memory_is_garbage_until_cleared()
{
	power_up plain
	pulse 1200 0x20
	instruct 28 0C
	not showing
}

test_hd44780_power_on_waits()
{
	power_up plain $((39 * MS))
	pulse 1200 0x30
	objects 'busy with power-on'
	pulse $MS 0x30
	pulse $((4099 * US)) 0x30
	objects 'after function set 1'
	pulse $((99 * US)) 0x30
	objects 'after function set 2'
}

# busy_for NS RS BYTE: after that byte, a half is dropped 1 us too early only.
busy_for()
{
	pulse_byte $((7 * MS)) "$2" "$3"
	pulse_byte "$1" 0 0x0C
	content
	pulse_byte $((7 * MS)) "$2" "$3"
	pulse $(($1 - US)) 0
	objects early
	register half=0
}

test_hd44780_busy_times()
{
	power_up plain
	initialise
	busy_for $((53 * US)) 0 0x80
	busy_for $((61 * US)) $RS 0x41
	busy_for $((2160 * US)) 0 0x01
	busy_for $((2160 * US)) 0 0x02
	count dropped 4
}

test_hd44780_busy_times_follow_the_oscillator()
{
	power_up typical
	initialise
	busy_for $((37 * US)) 0 0x80
	busy_for $((41 * US)) $RS 0x41
	busy_for $((1520 * US)) 0 0x01
}

# edges SET-UP HIGH: a pulse in 8-bit mode, with RS and data changing first
edges()
{
	replay_pins $MS 0
	replay_pins $MS "$RS | 0x41"
	replay_pins "$1" "$RS | 0x41 | $E"
	replay_pins "$2" "$RS | 0x41"
}

test_hd44780_pin_timing()
{
	power_up wide
	edges 60 450
	replay_pins 10 $RS
	replay_pins 10 0
	content

	edges 59 450
	objects 'RS and R/W set-up'
	edges 60 449
	objects 'E high'
	edges 60 450
	replay_pins 9 $RS
	objects 'data hold'
	edges 60 450
	replay_pins 19 0x41
	objects 'RS and R/W hold'

	replay_pins $MS $E
	replay_pins 500 "$E | 0x80"
	replay_pins 194 0x80
	objects 'data set-up'

	replay_pins $MS "$E | 0x80"
	replay_pins 500 "$E | $RS | 0x80"
	objects 'changed while E was high'
	replay_pins 500 "$RS | 0x80"

	pulse $MS $RW
	replay_pins 699 "$RW | $E"
	objects 'E cycle'
}

test_hd44780_lines_wrap_and_shift()
{
	power_up plain
	initialise
	instruct A7
	write 41 42
	shows '' B
	instruct 1C 0E
	shows A ' B'
	eq "$(<"$PANEL/cursor")" '1 2 underline'
	instruct 02 C0
	write 43
	instruct 20
	shows
	instruct 28 A9
	write 44
	objects 'address 29'
	instruct 01 0C A8
	write 45
	shows '' E
}

test_hd44780_clone_keeps_its_address()
{
	power_up typical
	initialise
	write 61 62
	instruct 01
	write 58
	shows '  X'
}

test_hd44780_draws_glyphs_and_5x10()
{
	power_up wide
	for byte in 30 01 0C 40; do
		pulse $((7 * MS)) "0x$byte"
	done
	for byte in 11 0A 04 00 00 00 00 00 01 02 03; do
		pulse $MS "$RS | 0x$byte"
	done
	pulse $MS 0x80
	pulse $MS $RS
	pulse $MS "$RS | 0x54"
	contains "$(<"$PANEL/shapes")" '{110A040000000000}T'
	eq "$(head -n 2 "$PANEL/dots" | cut -c 1-11)" $'#...# #####\n.#.#. ..#..'
	pulse $MS 0x34
	eq "$(sed -n '11s/ .*//p' "$PANEL/dots")" '...##'
}

test_40x4_has_two_controllers()
{
	power_up big
	enable="$E | $E2"
	initialise
	enable=$E
	write 41
	enable=$E2
	instruct C1
	write 42
	shows A '' '' ' B'
	content
}

test_ws0010()
{
	power_up oled $((500 * MS))
	initialise
	busy_for $((6200 * US)) 0 0x01
	instruct 08 33
	register bits=4

	for half in '' 0x80; do
		[[ -z $half ]] || pulse $MS $half
		for nibble in 0 0 0 0 0 0x20; do
			pulse $MS $nibble
		done
		instruct 28 01 0C
		write 41
		shows A
		instruct 08
	done

	instruct A7
	write 41 42
	register address=41
	instruct BF
	write 41
	register address=64
	content
}

test_nec_objects_to_the_unknown()
{
	power_up nec
	initialise
	instruct A7
	write 41 42
	instruct D7
	write 43
	shows '' '       AB' '                       C'
	content
	write 44
	objects 'address 58'
	instruct 18
	objects 'display shift'
}

test_history_holds_each_picture_once()
{
	power_up wide
	pulse $MS 0x01
	pulse $((3 * MS)) 0x0C
	echo >"$PANEL/history"
	for levels in "$RS | 0x41" 0x80 "$RS | 0x41" "$RS | 0x42" 0x08; do
		pulse $MS "$levels"
	done
	eq "$(cut -d ' ' -f 2 "$PANEL/history" | tr '\n' ,)" ',A,AB,,'
}

test_faults_are_excused_until_recovery()
{
	power_up plain
	initialise
	fault power-cycle
	pulse_byte $MS $RS 0x41
	count excused 2
	count violations 0

	replay_idle $((50 * MS))
	initialise
	instruct 80
	pulse 1200 0
	count violations 1
}

test_faults_change_the_panel()
{
	power_up plain
	initialise
	write 41 00
	fault cell 1 2 5A
	fault instruction 1C
	shows ' A{0}' '   Z'
	fault glyph 0 0 15
	contains "$(<"$PANEL/shapes")" 'A{15'
	fault instruction 01
	count clears 1

	fault pulse
	register half=0
	fault half 0
	pulse $((7 * MS)) 0x80
	register display=0
	fault lose 2
	instruct 0C
	register half=1
	fault absent
	pulse $MS 0xC0
	register half=1

	write_fails EINVAL "$PANEL/fault" nonsense
	write_fails EINVAL "$PANEL/fault" 'cell 0 0'
	write_fails ERANGE "$PANEL/fault" 'cell 2 0 41'
	not fault fail-byte 1
}

test_violations_reach_the_total_unless_tolerated()
{
	local total=/sys/kernel/debug/textlcd_sim/violations

	power_up plain 0
	pulse 1200 0x30
	objects power-on
	eq "$(<$total)" 0

	fault none
	pulse 1200 0x30
	exec 7>&-
	echo plain-panel >/sys/bus/platform/drivers/textlcd-sim-panel/unbind
	eq "$(<$total)" 1
	contains "$(<"${total%/*}/last_violations")" 'plain: 03 came'

	# Only a reload takes it back to 0.
	rmmod textlcd_sim
	modprobe textlcd_sim
}

# The byte-wide buses

# transfer HZ MODE PERIOD BYTE...
transfer()
{
	local byte

	replay_after 0 start "$1" "$2"
	for byte in "${@:4}"; do
		replay_after "$3" byte "$byte"
	done
	replay_after 0 stop
}

st7032_initialise()
{
	transfer 1000000 3 $((29 * US)) 39 1C 5D 7C 6A 38
	replay_idle $((200 * MS))
	transfer 1000000 3 $((29 * US)) 0C
}

test_st7032_registers()
{
	power_up st_spi
	st7032_initialise
	eq "$(<"$PANEL/contrast")" 28
	for setting in bias=4 frequency=4 icons=1 booster=1 follower=1 ratio=2 is=0; do
		register $setting
	done

	transfer 1000000 3 $MS 39 6A 0C 42
	replay_pins $US "$RESET | $RS"
	transfer 1000000 3 $MS 15
	eq "$(cut -d ' ' -f 3 "$PANEL/icons")" 15
	content

	replay_pins $US $RESET
	transfer 1000000 3 $MS 3C
	objects 'double height'
}

test_st7032_spi_timing()
{
	power_up st_spi
	st7032_initialise
	transfer 3125000 3 $((29 * US)) 01
	transfer 3125000 3 $((1170 * US)) 80
	replay_pins 250 "$RESET | $RS"
	transfer 3125000 3 $((29 * US)) 41
	shows A
	content

	transfer 1000000 3 $((28 * US)) 42
	objects early
	shows A
	replay_pins 249 $RESET
	objects 'RS hold'
	transfer 1000000 3 $MS 01
	transfer 1000000 3 $((1169 * US)) 80
	objects 'busy with clear'
	transfer 3200000 3 $MS 80
	objects clock
	transfer 1000000 0 $MS 80
	content
	transfer 1000000 1 $MS 80
	objects 'SPI mode'
	transfer 1000000 2 $MS 80
	objects 'SPI mode'
}

test_st7032_reset_and_follower()
{
	power_up st_spi
	replay_pins 0 0
	transfer 1000000 3 $US 39
	objects 'reset was low'
	replay_pins $((98 * US)) $RESET
	objects 'reset pulse'
	transfer 1000000 3 $((39 * MS)) 39
	objects 'busy with reset'
	transfer 1000000 3 $MS 39 6A
	transfer 1000000 3 $((199 * MS)) 0C
	objects 'after the follower'
}

test_st7032_i2c()
{
	power_up st_i2c
	transfer 100000 0 $((90 * US)) 00 39 6A 38
	replay_idle $((200 * MS))
	transfer 100000 0 $((90 * US)) 80 0C 80 C0 40 41 42
	shows '' AB
	content
	transfer 400000 0 22500 40 43 44
	objects early
	shows '' ABC
	transfer 1000000 0 $MS 00
	objects clock
}

# strobe GAP PERIOD BYTE...
strobe()
{
	local byte bit level wait=$1

	for byte in "${@:3}"; do
		for bit in 0 1 2 3 4 5 6 7; do
			level=$(((0x$byte >> bit & 1) * DATA))
			replay_pins "$wait" $level
			replay_pins $(($2 / 2)) "$level | $CLOCK"
			wait=$(($2 / 2))
		done
		wait=$1
	done
	replay_pins $((14 * US)) "$CLOCK | $STROBE"
	now=$((now - 14 * US))
}

test_brother()
{
	power_up fax
	for byte in 08 20 F8 01; do
		strobe $((800 * US)) $((28 * US)) $byte
	done
	strobe $((20 * MS)) $((28 * US)) 0C
	strobe $((800 * US)) $((28 * US)) 81 48 69
	shows ' Hi'
	contains "$(<"$PANEL/wire")" '[ c01 ] [ c0C ] [ c81 d48 d69 ]'
	content

	strobe $MS $((28 * US)) F8
	objects 'lit display'
	strobe $MS $((28 * US)) 20
	objects 'lit display'
	strobe $((799 * US)) $((28 * US)) 08
	objects early
	shows ' Hi'
	strobe $MS $((28 * US)) 01
	strobe $((19 * MS)) $((28 * US)) 0C
	objects 'busy with clear'
	strobe $((2 * MS)) $((28 * US)) 02
	objects home
	strobe $MS $((28 * US)) 60 00
	objects 'glyph 4'

	replay_pins $MS 0
	replay_pins $((14 * US)) $CLOCK
	replay_pins $((14 * US)) 0
	replay_pins $((13 * US)) $CLOCK
	objects 'clock period'
	replay_pins $MS "$CLOCK | $STROBE"
	objects 'after 2 bits'
}

wizard()
{
	replay_idle $((3 * MS))
	transfer 100000 0 $((80 * US)) "$@"
}

test_bitwizard_ports()
{
	power_up bw_spi
	shows 'spi_lcd 1.6'
	wizard 82 10 00
	wizard 82 11 45
	wizard 82 00 48 69
	wizard 84 00 21
	shows '' '' '     Hi'
	wizard 83 01 00 00
	contains "$(<"$PANEL/wire")" '[ 82 00 48 69 ] [ 83 01 r73 r70 ]'

	wizard 82 13 40
	eq "$(<"$PANEL/backlight")" 64
	count eeprom_writes 0
	wizard 82 12 20
	eq "$(<"$PANEL/contrast")" 32
	count eeprom_writes 1

	wizard 82 F1 55
	wizard 82 F2 AA
	wizard 82 F0 84
	wizard 84 00 21
	shows '' '' '     Hi!'
	content
	wizard 84 F0 82
	objects unlocking
	wizard 84 F1 55
	wizard 84 F2 AA
	wizard 84 F0 82
}

# repeat COUNT BYTE: sets the array bytes.
repeat()
{
	bytes=()
	while ((${#bytes[@]} < $1)); do
		bytes+=("$2")
	done
}

test_bitwizard_timing()
{
	power_up bw_spi
	transfer 400000 0 $((20 * US)) 82 10 00
	repeat 32 1F
	transfer 400000 0 $((20 * US)) 82 01 40
	transfer 400000 0 $((20 * US)) 82 00 "${bytes[@]:1}"
	register buffer=32
	content
	transfer 400000 0 $((20 * US)) 82 00 1F
	objects overran
	count overruns 1

	replay_idle $((5 * MS))
	transfer 500000 0 $((19 * US)) 82 13
	objects 'byte period'
	transfer 100000 3 $((80 * US)) 82 13
	objects 'SPI mode'
	wizard 82 11 13
	wizard 82 00 41 42
	objects 'end of a row'

	wizard 82 14 00
	replay_idle $((496 * MS))
	wizard 82 13 FF
	objects reinitialising
	wizard 82 13 FF
	content
}

test_bitwizard_startup_lines()
{
	power_up bw_spi
	wizard 82 09 42 43
	replay_idle $((96 * MS))
	wizard 82 08 41
	objects 'start-up line'
	register startup_line1=BC

	repeat 20 41
	wizard 82 08 "${bytes[@]}"
	register startup_line1=
	power_up bw_spi
	shows AAAAAAAAAAAAAAAAAAAA
	wizard 82 08 FF
}

test_bitwizard_older_firmware_on_i2c()
{
	power_up bw_i2c
	shows 'i2c_lcd 1.3'
	wizard 08 41
	objects 'no write port 08'
	transfer 400000 0 $MS 13
	objects clock
	transfer 100000 3 $MS FF
	objects 'repeated start'

	wizard F1 55
	wizard F2 AA
	wizard F0 84
	register bus_address=130
	fault power-cycle
	register bus_address=132
}

# expand HZ BYTE...: bytes for the backpack, with no gaps
expand()
{
	transfer "$1" 0 $((9000000000 / $1)) "${@:2}"
}

test_pcf8574()
{
	power_up pack
	register pins=255
	expand 100000 08 2C 28 2C 28 8C 88 0C 08 CC C8 0C 08 1C 18
	replay_idle $((3 * MS))
	expand 100000 49 4D 49 1D 19
	shows A
	count reads 1
	count backlight_changes 0
	content

	expand 400000 4D 49
	objects early
	expand 100000 8C 88
	objects 'RS and R/W set-up'
	expand 1000000 80
	objects clock
	eq "$(<"$PANEL/backlight")" 0
	count backlight_changes 1
}
