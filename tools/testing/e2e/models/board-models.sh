# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2317
#
# The models of the expander boards and of the AiP31068, ST7036 and US2066, with
# no driver. As in the models suite, each check passes input that is just right
# and objects to input that is not.

MODULES=textlcd_sim

US=1000 MS=1000000
RS=0x100 E=0x400 RESET=0x2000

# power_up PANEL [WAIT]: start a replay, and wait out the power-on time.
power_up()
{
	replay_begin "$@"
	hz=100000 mode=0
}

# paced PERIOD BYTE...: one transfer, at $hz in $mode
paced()
{
	local byte

	replay_after 0 start "$hz" "$mode"
	for byte in "${@:2}"; do
		replay_after "$1" byte "$byte"
	done
	replay_after 0 stop
}

send()
{
	paced $((90 * US)) "$@"
}

# Set GOT to the bytes that have been read since the log was emptied.
collect()
{
	local kind value

	GOT=''
	while read -r _ kind value _; do
		[[ $kind != read ]] || GOT+=${GOT:+ }$value
	done <<<"$(<"$PANEL/log")"
}

# fetch FF...: an I2C read of as many bytes
fetch()
{
	echo >"$PANEL/log"
	mode=1 send "$@"
	collect
}

holds()
{
	eq "$(<"$PANEL/$1")" "$2" "$1"
}

count()
{
	holds "counters/$1" "$2"
}

registers()
{
	local all setting

	all=$'\n'$(<"$PANEL/registers")$'\n'
	for setting; do
		contains "$all" $'\n'"$setting"$'\n'
	done
}

# Set DOTS to the first cell's rows, joined.
first_cell()
{
	local row rows

	DOTS=''
	mapfile -t -n 8 rows <<<"$(<"$PANEL/dots")"
	for row in "${rows[@]}"; do
		DOTS+=${row:0:5}
	done
}

# Expanders

# wired RS E LIGHT D4 D5 D6 D7: the pins that the functions below use. LIGHT is a mask.
wired()
{
	rs_pin=$1 e_pin=$2 light=$3 data_pins=("${@:4}")
}

# nibbles RS NIBBLE...: each goes out through "put LEVELS...".
nibbles()
{
	local nibble bit levels low high

	for nibble in "${@:2}"; do
		levels=$((light | $1 << rs_pin))
		for bit in 0 1 2 3; do
			levels=$((levels | (0x$nibble >> bit & 1) << data_pins[bit]))
		done
		printf -v low %02X $levels
		printf -v high %02X $((levels | 1 << e_pin))
		replay_idle $((7 * MS))
		put "$low" "$high" "$low"
	done
}

greet()
{
	nibbles 0 3 3 3 2 2 8 0 1 0 6 0 C
	nibbles 1 4 8 6 9
	shows Hi
	content
}

mcp23008_start()
{
	wired 1 2 0x80 3 4 5 6
	put() { send 09 "$@"; }
	send 05 20
	send 00 00
}

test_mcp23008_drives_the_panel()
{
	power_up mcp
	registers iodir=255 iocon=0 olat=0
	send 09 80
	holds backlight 0
	mcp23008_start
	greet
	holds backlight 1
	holds colour none

	# Pin 0 does not reach R/W.
	light=0x81 nibbles 1 2 1
	shows 'Hi!'
	hz=400000 paced 22500 09 A2 A6 A2 A6 A2 A6 A2
	objects early
	replay_idle $MS
	hz=400001 send 09
	objects clock

	inject power-cycle
	registers iodir=255 iocon=0 olat=0
	holds backlight 0
}

test_an_enable_pin_that_floated_strobes_only_a_ready_panel()
{
	power_up mcp 0
	send 00 00
	count data 0
	content
	power_up mcp
	send 00 00
	count data 1
	content
}

test_mcp23008_pointer()
{
	power_up mcp
	send 0A 00 FF 12
	registers olat=0 iodir=255 ipol=18 pointer=2
	send 05 FF
	registers iocon=62 pointer=5
	send 01 01 02 00
	registers ipol=0 gpinten=0
	send 07 FF
	registers intf=0
	send 06 7F
	send 09
	fetch FF FF
	eq "$GOT" '7F 7F'
	send 01 0F
	send 09
	fetch FF
	eq "$GOT" 70
	content
	send 0B 00
	objects 'register 0B'
}

test_mcp23008_takes_a_pin_map()
{
	power_up wide_hk
	mcp23008_start
	wired 4 7 0x40 0 1 2 3
	greet
	put 60 E0 60
	objects 'drives the data pins'
}

test_hc595_latches_on_chip_select()
{
	local before byte

	power_up shifter
	before=$(<"$PANEL/registers")
	power_up shifter
	ne "$(<"$PANEL/registers")" "$before"

	wired 1 2 0x80 6 5 4 3
	put() { for byte; do paced $((4 * US)) "$byte"; done; }
	put 80
	greet

	replay_after 0 start 2000000 3
	replay_after $US byte 04
	replay_after $US byte 00
	holds backlight 1
	replay_after 0 stop
	registers pins=0 half=0
	content
	mode=1 put 00
	objects 'SPI mode'
	hz=20000001 put 00
	objects clock
	replay_idle $MS
	put 04
	paced 449 00
	objects 'E high'
}

plate_start()
{
	wired 7 5 0 4 3 2 1
	put() { send 19 "$@"; }
	send 05 00
	send 0A A0
	send 06 1F
	send 00 3F
	send 10 00
}

test_plate_banks()
{
	power_up plate
	send 15 00 FF FF 01 02
	registers ipol_a=1 ipol_b=2
	send 0B 20
	send 14 01 02 03
	registers olat_a=3 olat_b=2
	content
	send 19 00
	objects 'register 19'
	send 0A A0 00
	objects 'change of bank'
	send 1A 05 06
	registers iocon=160 olat_a=0 olat_b=6
	send 15 00
	registers iocon=0
	inject 'register 0A 80'
	registers iocon=128
	write_fails ERANGE "$PANEL/fault" 'register 0B 00'
}

test_plate_colours()
{
	power_up plate
	holds colour '0 0 0'
	plate_start
	greet
	holds colour '255 255 255'
	zero backlight_changes
	send 09 80
	holds colour '255 0 255'
	put 01
	holds colour '255 0 0'
	holds backlight 1
	send 09 C0
	holds backlight 0
	count backlight_changes 3
	content
	send 09 C1
	send 00 3E
	objects 'a key shorts'
}

# keys_at MS: read the plate's port A four times, that long after the last press.
keys_at()
{
	now=$(($(<"$PANEL/counters/last_press_ns") - origin + $1 * MS))
	send 09
	fetch FF FF FF FF
}

plate_with_keys()
{
	power_up plate 0
	read -r origin _ <"$PANEL/log"
	plate_start
	send 00 1F
}

test_plate_keys()
{
	plate_with_keys
	echo press up 300 bounce 20 >"$PANEL/keys"
	keys_at 0
	eq "$GOT" '17 1F 17 1F'
	keys_at 20
	eq "$GOT" '17 17 17 17'
	keys_at 300
	eq "$GOT" '1F 17 1F 17'
	keys_at 320
	eq "$GOT" '1F 1F 1F 1F'

	echo press 0 >"$PANEL/keys"
	keys_at 5000
	eq "$GOT" '1E 1E 1E 1E'
	echo release select >"$PANEL/keys"
	keys_at 5001
	eq "$GOT" '1F 1F 1F 1F'

	send 06 00
	keys_at 5002
	ne "${GOT:0:5}" "${GOT:6}" 'keys without pull-ups'

	for bad in press 'press nose' 'tap up' 'release up 5' 'press up bounce' 'press up 5 5'; do
		write_fails EINVAL "$PANEL/keys" "$bad"
	done
	write_fails ERANGE "$PANEL/keys" 'press 5'
}

test_piface()
{
	power_up piface
	wired 6 4 0x80 0 1 2 3
	put() { paced $((2 * US)) 40 19 "$@"; }
	send 40 0A A8
	send 40 06 FF
	send 40 10 00
	greet
	holds backlight 1

	send 40 02 FF
	echo press right >"$PANEL/keys"
	echo release 7 >"$PANEL/keys"
	echo press 1 >"$PANEL/keys"
	echo >"$PANEL/log"
	send 41 07 00
	send 41 08 00
	send 41 09 00
	collect
	eq "$GOT" '82 7F FD'

	send 42 19 00
	holds backlight 1
	hz=10000000 mode=3 put 80
	content
	hz=10000001 put 80
	objects clock
	mode=2 put 80
	objects 'SPI mode'
	send 19 00
	objects opcode
}

ws0010_checks()
{
	nibbles 0 0 0 0 0 0 2 2 8 0 1 0 6 0 C
	nibbles 1 4 1 5 C
	shows 'A<5C>'
	registers font=0
	content
	nibbles 0 2 8
	objects 'function set 28 while the display is on'
	nibbles 0 0 0 0 0 0 2
	objects 'function set 2 while the display is on'
	nibbles 0 0 8 2 A 3 3
	registers font=2 bits=4
	content
	nibbles 0 2 9
	objects 'Western font'
	nibbles 0 2 B
	objects 'Western font'
	nibbles 0 0 C
	shows $'A\\'
}

test_ws0010_behind_a_pcf8574()
{
	power_up pcf_oled $((500 * MS))
	wired 0 2 8 4 5 6 7
	put() { send "$@"; }
	ws0010_checks
}

test_ws0010_behind_an_mcp23008()
{
	power_up mcp_oled $((490 * MS))
	mcp23008_start
	nibbles 0 0
	objects power-on
	ws0010_checks
}

# strobe LEVELS...
strobe()
{
	local levels

	for levels; do
		replay_pins $((7 * MS)) "$levels"
		replay_pins $US "$levels | $E"
		replay_pins $US "$levels"
	done
}

test_ws0010_has_four_fonts_on_eight_bits()
{
	local seen=' '

	power_up wide_oled $((500 * MS))
	strobe 0x38 0x01 0x0C "$RS | 0xB2"
	for font in 0 1 2 3; do
		strobe 0x08 "0x38 | $font" 0x0C
		registers font=$font
		first_cell
		lacks "$seen" " $DOTS "
		seen+="$DOTS "
	done
	content
}

# The AiP31068

# busy_for NS CONTROL BYTE: after that byte, the next is dropped 1 us too early only.
busy_for()
{
	replay_idle $((3 * MS))
	paced "$1" "$2" "$3"
	paced $(($1 / 2)) 00 06
	content
	replay_idle $((3 * MS))
	paced "$1" "$2" "$3"
	paced $(($1 / 2 - 500)) 00 06
	objects early
}

test_aip31068()
{
	power_up aip $((29 * MS))
	send 80 38
	objects power-on
	replay_idle $MS
	send 80 38 80 0C 00 01
	replay_idle $((3 * MS))
	send 40 48 69
	shows Hi
	holds backlight none

	# An ST7032's icon write lands in a glyph.
	send 80 39 80 40 40 15
	matches "$(<"$PANEL/glyphs")" '^15 '

	busy_for $((56 * US)) 00 80
	busy_for $((62 * US)) 40 41
	busy_for $((2175 * US)) 00 01
	send 01
	objects 'control byte'
	hz=400001 send
	objects clock
	not inject light-absent
}

test_aip31068_hangs_on_a_read()
{
	power_up grove4
	fetch FF
	objects hangs
	send 80 0C
	registers hung=1 display=0
	replay_after 0 address 62
	send 02 01
	registers light_02=1
	inject power-cycle
	registers hung=0 light_02=0
}

test_pca9633()
{
	power_up grove4
	replay_after 0 address 62
	send 08 AA
	send A2 03 02 01
	holds colour '0 0 0'
	send 00 01
	holds colour '1 2 3'
	paced 249500 04 10
	objects woke
	send 00 11
	send 00 01
	paced 250000 04 FF

	zero backlight_changes
	send A4 40 00 80 C0
	holds colour '64 192 128'
	count backlight_changes 1
	send 06 80
	send 08 F4
	holds colour '32 255 0'
	send 01 10
	holds colour '223 0 255'
	replay_after 0 address 70
	send 8C
	fetch FF FF
	eq "$GOT" 'E0 81'
	content
	send 0D
	objects 'no register'
	send 22
	objects reserved
}

test_a_pca9633_takes_its_reset_at_address_03()
{
	power_up grove4
	replay_after 0 address 62
	send 02 55
	replay_after 0 address 03
	zero transfers
	fetch FF
	count transfers 0
	send A5 00
	count transfers 1
	registers light_02=85
	send A5 5A
	registers light_02=0
	content
}

test_faults_tell_the_light_from_the_controller()
{
	power_up wave_rgb
	inject 'fail-transfers 1' 'fail-byte 2'
	replay_after 0 address 60
	send 02 01
	registers light_02=1
	count bus_bytes 3
	count transfers 1

	inject none tolerate light-absent
	send 02 02
	replay_after 0 address 3E
	send 80 0C
	registers light_02=1 display=1
	inject light-present
	replay_after 0 address 60
	send 02 03
	registers light_02=3
}

test_sgm31323()
{
	power_up grove5
	replay_after 0 address 30
	send 00 07
	paced 99500 04 15
	objects 'light reset'
	send 00 07
	paced 100000 04 15
	holds colour '106 106 106'
	send 06 BF
	send 07 00
	send 08 FF
	holds colour '255 1 255'
	send 04 11
	holds colour '255 0 255'
	content
	send 06 00 00
	objects 'second value'
	send 09 00
	objects 'no register'
}

test_sn3193()
{
	power_up df11
	replay_after 0 address 6B
	send 03 04
	send 06 01
	send 05 02
	send 04 03
	send 07 00
	holds backlight 0
	send 00 20
	send 04 09
	holds backlight 3
	send 07 00
	holds backlight 9
	holds colour none
	content
	send 03 00
	objects '10 mA'
	send 2F 00
	holds backlight 0

	power_up wave_mono
	replay_after 0 address 6B
	send 00 20
	send 04 80
	send 07 00
	holds backlight 128
	holds colour none
	content
}

test_dfrobot_2d()
{
	power_up df20
	replay_after 0 address 2D
	send 01 0A
	send 02 14
	send 03 1E
	holds colour '10 20 30'
	content
	send 00 00
	objects 'no register'
}

# The ST7036

# dog_text BYTE...: a transfer with RS high
dog_text()
{
	replay_pins $US "$RESET | $RS"
	send "$@"
	replay_pins $US $RESET
}

test_st7036_three_rows()
{
	power_up dog3
	send 39 15 55 6E 72 38
	replay_idle $((200 * MS))
	send 0C 8F
	dog_text 41 42
	send AF
	dog_text 43 44
	shows 'D              A' B '               C'
	holds contrast 18
	send 18
	shows '              AD' '               B' '              C'
	send 3E 18 3C
	registers ud=1 dh=1 lines=3
	shows '              AD' '              AD' '               B'
	send 38 B0
	content

	dog_text 45
	objects 'address 30'
	send 39 14
	objects FX
	contains "$(<"$PANEL/text")" '<41>'
	send 11
	objects 'bits 2 and 1'
	send 30
	objects 'need N'
	send 28
	objects 'four bits'
	send 3B
	objects 'table 3'
	send 3A 40
	objects reserved

	replay_pins $US 0
	replay_pins $((100 * US)) $RESET
	registers is=0 fx=1 lines=3 follower=0
	content
}

test_st7036_timing()
{
	power_up dog3
	hz=3125000 mode=3 paced 28550 39 6E
	paced $((200 * MS)) 0C
	content
	paced 28549 38
	objects early
	hz=3125001 send 38
	objects clock
	mode=1 send 38
	objects 'SPI mode'
	send 39 60 6E
	paced $((199 * MS)) 0C
	objects 'after the follower'
}

test_st7036_supplies()
{
	power_up dog2
	hz=300000 send 00 39 14 51 6D 78
	replay_idle $((200 * MS))
	send 80 0C 80 C0 40 41
	shows
	send 00 55
	shows '' A
	content
	hz=300001 send 00
	objects clock
	send 00 3C
	objects 'double height'

	power_up dog5v
	hz=400000 send 00 39 1C 52 69 74
	content
	send 00 55
	objects booster
}

# The US2066

us2066_set_up()
{
	send 00 00 2A 78 2A 71
	send 40 00
	send 00 79 D5 70 D9 F1 DA 10 DB 40 DC 00 81 7F 23 00 78 09 06 80 72
	send 40 00
	send 00 28 06 01
	replay_idle $((3 * MS))
	send 00 0C 80
	send 40 48 69
}

us2066_start()
{
	power_up us_i2c
	us2066_set_up
	replay_idle $((100 * MS))
	send 00
}

test_us2066_rows_and_timing()
{
	power_up us_i2c
	us2066_set_up
	shows
	replay_idle $((100 * MS))
	send 80 93 40 41 42
	send 80 E0 40 43
	shows 'Hi                 A' B '' C
	send 00 20
	shows 'Hi                 A' B
	send 00 2A 08 28
	shows 'Hi                 A'
	send 00 2A 09 79 81 C8 78 28 94
	holds contrast 200
	content
	send 40 44
	objects 'address 14'

	busy_for $((53 * US)) 00 80
	busy_for $((61 * US)) 40 41
	busy_for $((2160 * US)) 00 01
	hz=400001 send
	objects clock
}

test_us2066_reads()
{
	us2066_start
	fetch FF FF FF
	eq "$GOT" '02 21 02'
	send 80 80 40
	fetch FF FF FF
	matches "$GOT" '^.. 48 69$'
}

test_us2066_objects_to_the_wrong_set()
{
	us2066_start
	send 00 08 29 40
	objects 'IS is set'
	send 00 2A 02
	objects 'extended command set'
	send 00 72 00
	objects 'as an instruction'
	send 80 72 40 0C
	objects 'not an argument'
	send 00 79 28
	objects 'OLED command set'
	send 40 41
	objects 'data 41'
	send 00 DB 50
	objects 'not an argument'
	send 80 81 40 7F
	objects 'as data'
}

test_us2066_roms_and_glyphs()
{
	us2066_start
	send 40 24 5B 5C 07 08
	shows 'Hi<24><5B><5C>{7}{0}'
	content
	send 80 2A 80 72 40 05
	objects 'ROM selection 05 while the display is on'
	shows 'Hi$[\{7}<08>'
	send 80 28 80 08 80 2A 80 72 40 0A
	content
	send 00 28 0C
	objects 'no clear after a ROM selection'
	shows 'Hi$[<5C><07><08>'
	registers rom=2 opr=2
	content
}

test_us2066_shifts_by_line()
{
	us2066_start
	send 80 A0 40 41
	send 00 2A 1D 29 2A 11 28 1C
	shows ' Hi' A
	send 00 02
	shows Hi A
	content
}

test_us2066_turns_its_glass()
{
	us2066_start
	send 00 2A 07
	shows '                  <69><48>'
	send 00 04
	shows '' '' '' '<48><69>'
	send 00 06 2B
	first_cell
	matches "$DOTS" '^\.###\..*#####$'
	send 00 2A 85
	shows 'i                  H'
}

test_us2066_shows_every_stray_setting_until_it_is_set_again()
{
	local stray byte

	for stray in 2B 2C 2E '2A 05' '2A 0D' '2A 0B' '2A 83' '2A 71 01' '2A 72 04' \
		     '2A 79 '{81,D5,D9,DA,DB,23}' 30' '2A 79 DC 80'; do
		us2066_start
		for byte in $stray; do
			inject "instruction $byte"
		done
		! showing Hi || fail "$stray left the glass right"
		replay_idle $MS
		us2066_set_up
		shows Hi
		count violations 0
	done
}

test_us2066_is_excused_halfway_through_a_pair()
{
	us2066_start
	inject 'instruction 2A' 'instruction 79' 'instruction D5'
	registers re=1 sd=1 pending=213
	replay_idle $MS
	send 80 82 40 41
	registers clock=130 pending=0 strayed=1
	count excused 1
	us2066_set_up
	shows Hi
	count violations 0
	send 00 2A 02
	count violations 1
}

test_us2066_on_spi()
{
	power_up us_spi
	hz=1000000
	# 2A 06 28 0C 01, and then Hi
	send F8 50 40 60 00 10 40 30 00 80 00
	replay_idle $((100 * MS))
	mode=3 send FA 10 20 FA 90 60
	shows Hi
	echo >"$PANEL/log"
	hz=50000 send FC 00 00
	collect
	eq "$GOT" '02 21'
	content

	send 10
	objects 'before a start byte'
	send FA 10
	objects 'half a byte'
	send FA 11 20
	objects 'four zeros'
	send F9
	objects 'end in 0'
	hz=1000001 send F8
	objects above
	hz=49999 send F8
	objects below
	mode=1 send F8
	objects 'SPI mode'
}

test_us2066_reset()
{
	power_up us_spi
	send F8 50 40
	replay_pins $MS 0
	replay_pins 3000 $RESET
	registers re=0
	paced 32334 F8 10 40
	content
	replay_pins $MS 0
	replay_pins 2999 $RESET
	objects 'reset pulse'
	paced 32000 F8 10 40
	objects 'busy with reset'
	replay_pins $MS 0
	send F8 10 40
	objects 'reset was low'
}
