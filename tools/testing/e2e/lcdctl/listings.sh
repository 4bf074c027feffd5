# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# lcdctl encode and decode.

# Untidy on purpose: Markdown, no-break spaces, O for 0, remarks that look like hex.
LISTING=$'# Kitchen scales, read off the ribbon cable\r
\r
Wake-up:\r
30\xc2\xa0\xc2\xa0 first knock\r
## **5mS delay**\r
30 second knock\r
150 µs\r
30 third knock\r
20 now on four wires\r
2 lines, it seems\r
- 28 O8 01 - then a 3 ms wait\r
`06` OC\r
**“Be 1”**\r
40\r
00d OAd 1Fd 1Fd 0Ed 04d 00d 00d ; a heart\r
80 Add no offset\r
42d B\r
65d e\r
20d\r
31d 1\r
00d .....\r
'

prepare()
{
	use_host_lcdctl
	printf %s "$LISTING" | lcdctl encode >"$VM/sequence.dtsi" 2>/dev/null
	cat >"$VM/scales.dtso" <<-END
		/dts-v1/;
		/plugin/;
		#include "sim.dtsi"
		&{/} {
			SIM_HD44780(scales, 16, 2)
			SIM_PANEL(spare, "textlcd,sim-pcf8574", 16, 2, i2c = <&spare_i2c 0x27>;)
			SIM_I2C(spare_i2c, spare-i2c, 100000)
		};
		&scales {
		#include "sequence.dtsi"
		};
	END
	add_overlay "$VM/scales.dtso"
	add_file "$ROOT/dts/panels" /panels
	dtc -q -I dtb -O dts -o "$GUEST/compiled.dts" "$DTB"
}

# steps [OPTION...]: the listing on standard input, in the form of a model's wire
steps()
{
	lcdctl decode "$@" 2>notes |
		awk '{ printf "%s%s", (NR > 1 ? " " : ""), ($1 == "wait" ? $2 $3 : substr($1, 1, 1) $2) }'
}

# gives LISTING STEPS [OPTION...]
gives()
{
	eq "$(printf '%b\n' "$1" | steps "${@:3}")" "$2" "$1"
}

# stops LISTING MESSAGE
stops()
{
	local status=0

	printf '%b\n' "$1" | lcdctl encode >output 2>notes || status=$?
	contains "$(<notes)" "$2" "$1"
	eq "$status $(<output)" '3 ' "the status and output for $1"
}

# plainly LISTING STEPS [OPTION...]: with no note
plainly()
{
	gives "$@"
	eq "$(<notes)" '' "the notes for $1"
}

# noted LISTING STEPS NOTE
noted()
{
	gives "$1" "$2"
	contains "$(<notes)" "stdin:$3" "$1"
}

WAKE='n3 n3 n3 n2 c28 c08 c01'
PICTURE='c06 c0C c40 d00 d0A d1F d1F d0E d04 d00 d00 c80 d42 d65 d20 d31 d00'

test_an_encoded_listing_starts_a_panel()
{
	use scales
	wait_until 5 showing 'Be 1{0}'
	contains "$(<"$PANEL/wire")" "$WAKE $PICTURE"
	eq "$(sed -n '1s/ *$//p' "$PANEL/shapes")" 'Be 1{000A1F1F0E040000}'
}

test_delays_are_kept_and_prose_is_reported()
{
	eq "$(printf %s "$LISTING" | steps)" "n3 5ms n3 150us n3 n2 c28 c08 c01 3ms $PICTURE"
	contains "$(<notes)" 'stdin:10: skipped as prose: 2 lines'
	contains "$(<notes)" 'stdin:4: the 30s and the 20 on line 9'
}

test_every_form_reads_back_the_same()
{
	local wanted

	wanted=$(printf %s "$LISTING" | steps)
	eq "$(printf %s "$LISTING" | lcdctl decode | steps)" "$wanted" 'from words'
	eq "$(printf %s "$LISTING" | lcdctl encode | steps)" "$wanted" 'from macros'
	eq "$(steps /compiled.dts)" "$wanted" "from dtc's output"
}

test_bytes_are_spelt_in_many_ways()
{
	gives '38 0c 0x06 0X01' 'c38 c0C c06 c01'
	# shellcheck disable=SC2016
	gives '38h, $0C, 0x6' 'c38 c0C c06'
	gives '3 3 3 2 28' 'n3 n3 n3 n2 c28'
	gives '1d 5d 1dd 5DD ADd' 'c1D c5D d1D d5D dAD'
	gives 'cmd 80\ndata 48 69\nRS=0 C0\nRS=1 21\n0Cc' 'c80 d48 d69 cC0 d21 c0C'
	gives '38 // 8 bits\n; 39\n# 3A\n0C (on)' 'c38 c0C'
}

test_delays_are_spelt_in_many_ways()
{
	gives 'wait 4.1 ms\n4,1ms\n100uS delay\nDelay: 1 s\n40 ns' '4100us 4100us 100us 1000ms 1us'
	gives '3 5ms 3 100us 2' 'n3 5ms n3 100us n2'
	gives '01 clear, then 2ms delay\n06 with a 50us delay between bytes' 'c01 2ms c06'
}

test_the_encoding_of_the_file_does_not_matter()
{
	local file

	for file in '\xef\xbb\xbf38\xc2\xa00C\r\n9\xc2\xb5s\r\n' '38\t0C\r9us\r' '38\xa00C\n9\xb5s' \
		    '\e[1;31m\e[K38\e[m 0C\n9us' \
		    '\xff\xfe3\x008\x00 \x000\x00C\x00\r\x00\n\x009\x00\xbc\x03s\x00' \
		    '\xfe\xff\x003\x008\x00 \x000\x00C\x00\n\x009\x00u\x00s' \
		    '3\x008\x00 \x000\x00C\x00\n\x009\x00u\x00s\x00'; do
		eq "$(printf %b "$file" | steps)" 'c38 c0C 9us' "$file"
	done
}

test_rs_is_never_guessed_unasked()
{
	stops '38 0C 01\n80\n48 69' 'stdin:3: 48 may be data or an instruction'
	stops '38\n40 04 0E' 'stdin:2: 04 may be data'
	stops '38 0C 31 32' 'stdin:1: 31 may be data'
	stops '38\n45 E' 'stdin:2: 45 may be data'
	gives '39 14 56 6D 70 0C 01 06' 'c39 c14 c56 c6D c70 c0C c01 c06'
	gives '38 80 0C' 'c38 c80 c0C' --commands
}

test_guesses_are_sensible_and_marked()
{
	local rows='04 0E 1F 04 04 04 04 00' data='d04 d0E d1F d04 d04 d04 d04 d00'

	gives "39 56 38 01 40 $rows 48\n$rows 80 48 40 C0 0C" \
		"c39 c56 c38 c01 c40 $data c48 $data c80 d48 d40 cC0 c0C" --guess
	contains "$(<notes)" 'stdin:1: guessed RS for 23 bytes'
	gives "40\n$rows\n04 0E 9F 04 04 04 04 00\n0C" "c40 $data ${data/1F/9F} c0C" --guess
	gives '80\n53  S\n73 s\n61 a' 'c80 d53 d73 d61' --guess
	gives '01 48 65 79' 'c01 d48 d65 d79' --guess
	gives '80\n40 - now the glyphs\n1F' 'c80 c40 d1F' --guess
	eq "$(lcdctl encode --guess <<<'80 41' | grep -c 'guessed')" 1
}

test_each_unreadable_line_is_named()
{
	stops '38\n0G\n06\n39 1c 5g 7c' "stdin:2: cannot read '0G'"
	contains "$(<notes)" "stdin:4: cannot read '5g 7c'"
	stops '38\r\n39 g5 7c' 'stdin:2:'
	stops '38;0C;06' 'stdin:1:'
	stops '38\n380C06' 'stdin:2:'
	stops '38\nThen it sends 0C 06 and stops' 'stdin:2:'
	stops '0.0012,0x38' 'stdin:1:'
	stops '28 3 3' 'stdin:1:'
	stops '28 16 columns' 'stdin:1:'
	stops '38\n1,500 us' 'stdin:2:'
	stops '38,10 ms' 'stdin:1:'
	stops 'data 38c' 'stdin:1:'
	stops '\n\nTEXTLCD_CMD(0x138)' "stdin:3: 'TEXTLCD_CMD(0x138)' is not a valid step"
	stops 'textlcd,init-sequence = <0x1000038\n0x5000000>;' 'stdin:2:'
	stops '' 'found no bytes'
	stops '\x7fELF\x02\x00' 'not a text file'
}

test_a_time_is_never_a_byte()
{
	noted '38\n20 ms delay between commands\n0C' 'c38 c0C' "2: '20 ms' is not taken as a delay"
	noted '15 ms after power on\n38' '15ms c38' "1: '15 ms' is taken as a delay"
	noted '2 s after power on' 2000ms "1: '2 s' is taken as a delay"
	noted '3 first\n3 second' 'n3 3000ms' "2: '3 second' is taken as a delay"
	noted '38\n40 us after each byte' c38 "2: '40 us' is not taken"
	noted '38\n40 us (per byte)' c38 "2: '40 us' is not taken"
	noted '38\n45 ns pulses' c38 "2: '45 ns' is not taken"
	noted '2 ms between pulses\n3' n3 "1: '2 ms' is not taken"
	plainly '15 ms - power on\n38\n10 msecs\n50 microsecond delay' '15ms c38 10ms 50us'
	stops '38\n10 000 us' 'stdin:2:'
	stops '38\n2 000 us delay' 'stdin:2:'
}

test_a_wait_is_read_through_its_qualifiers()
{
	local words

	for words in 'more than' 'for more than' 'at least' about '>' '>=' '≥' '~' 'min.'; do
		plainly "38 - function set, wait $words 4.1 ms\n0C" 'c38 4100us c0C'
	done
	plainly 'Wait more than 15 ms\n# wait >100us\n38 (delay=5ms)' '15ms 100us c38 5ms'
}

test_a_wait_that_is_left_out_is_named()
{
	local line

	for line in '01 - clear (1.52 ms)' '01 - clear, wait 5' '01 // _delay_ms(2);' '01 - wait 1-2 ms' \
		    '01 - wait until ready' '01 - ждать 2 мс' '01 - 50us delay between bytes'; do
		noted "38\n$line" 'c38 c01' '2: '
	done
	for line in '// wait 5 ms' '; 5 ms delay' '## 5 ms' 'After 5 ms:' '**Then wait 5 ms**'; do
		noted "38\n$line" c38 "2: '5 ms' is not taken"
	done
}

test_a_wait_that_may_not_belong_there_is_named()
{
	local words

	for words in 'after a 15 ms delay' 'wait 15 ms before this' 'do not wait 15 ms'; do
		noted "38 - $words" 'c38 15ms' "1: '15 ms' is taken as a delay"
	done
	plainly '01 Clear. 20mS delay before next sequence.' 'c01 20ms'
	noted '0 ms 38\n5 ms 0C' '0ms c38 5ms c0C' '2: the times count up'
}

test_a_remark_can_give_rs()
{
	local mark

	for mark in '(data)' data '- Data' '[data]' RS=1 '(RS = 1)' '; RS high' "- data 'H'" \
		    '(data byte)'; do
		plainly "38\n48 $mark" 'c38 d48'
	done
	plainly '80 (command)\n0C\n48 69 (data)\nC0 - RS=0' 'c80 c0C d48 d69 cC0'
	plainly '80 (command)\n0C (command)' 'c80 c0C'
	plainly '80\n48 (data)' 'c80 d48' --commands
	stops '38\n48c (data)' 'stdin:2: the remark contradicts'
	stops '38\n48d (command)' 'stdin:2: the remark contradicts'
	stops "38\n48 - 'H'" 'stdin:2: 48 may be data'
}

test_an_instruction_that_may_be_data_is_named()
{
	noted '38\n48 - sent as data' 'c38 c48' '2: 48 is taken as an instruction'
	noted '38\n48 - first letter, with RS high' 'c38 c48' '2: 48 is taken as an instruction'
	noted '80 48d\n69 6Cd' 'c80 d48 c69 d6C' '2: 69 is taken as an instruction'
	noted 'data 48 65\n6C' 'd48 d65 c6C' '2: 6C is taken as an instruction'
	noted '38\nData:\n48' 'c38 c48' '2: a heading does not mark'
	noted '38\n48 D' 'c38 c48' "2: 'D' is taken as a remark"
	noted '48d\nDF - the degree character' 'd48 cDF' '2: DF is taken as an instruction'
	noted '80 48 (data)' 'd80 d48' '1: 80 is taken as data'
	plainly '48d 40 04d 0Ed 48 00d 0C' 'd48 c40 d04 d0E c48 d00 c0C'
}

test_a_column_of_numbers_is_never_silently_steps()
{
	stops '1 38\n2 0C' "stdin:1: '1' may be a line number"
	contains "$(<notes)" "stdin:2: '2' may be a line number"
	stops '| 1 | 38 | - function set' 'stdin:1:'
	stops '0 38\n1 48' 'stdin:1:'
	stops 'C 38\nD 48' 'stdin:2:'
	noted '1 3\n2 3' 'n1 n3 n2 n3' '2: the first numbers count up'
	noted '01 06\n02 0C' 'c01 c06 c02 c0C' '2: the first numbers count up'
	noted '09 38\n10 06' 'c09 c38 c10 c06' '2: the first numbers count up'
	noted '00: 38 0C' 'c00 c38 c0C' "1: '00:' is taken as a byte"
	plainly '3\n3\n3\n2 28 0C' 'n3 n3 n3 n2 c28 c0C'
	plainly 'nibble 1 cmd 38' 'n1 c38'
}

test_a_byte_without_its_zero_is_named()
{
	noted '38\nC\n1' 'c38 nC n1' '2: C is taken as one enable pulse'
	noted '38\n2' 'c38 n2' '2: 2 is taken as one enable pulse'
	noted '38 C' c38 "1: 'C' is taken as a remark"
	plainly '0 0 0 0 0 2 28\n3 3 3 2 28' 'n0 n0 n0 n0 n0 n2 c28 n3 n3 n3 n2 c28'
}

test_steps_in_a_remark_or_heading_are_named()
{
	local line

	noted '38 then 0C' c38 "1: '0C' is not taken as a step"
	noted '38 - function set, then 14' c38 "1: '14' is not taken"
	noted '38 - function set, 14' c38 "1: '14' is not taken"
	noted '38 function set 01 clear' c38 "1: '01' is not taken"
	noted 'wait 5 ms then 38' 5ms "1: '38' is not taken"
	for line in '## 0C display on' '"0C","06"' '#2 0C' 'Now it sends 0C to the panel:'; do
		noted "38\n$line" c38 "2: '0C' is not taken"
	done
	for line in '30 three times' '30 (x3)' '30 - twice'; do
		noted "$line" c30 '1: the steps are taken once'
	done
	noted '/*\n38\n*/' c38 '1: only this line is skipped'
	noted '38\n0C ОС\nСС' 'c38 c0C' '3: skipped'
	plainly 'A0 Set address 32\n# 0C 06\n; 39' cA0
	plainly 'C0 DRAM 40 - line 2\n48c CGRAM 0x08' 'cC0 c48' --commands
}

test_prose_that_starts_like_a_step_is_named()
{
	noted '16 characters by 2 lines' c16 "1: '16' is taken as a step"
	noted '20 x 4 display' c20 "1: '20' is taken as a step"
	noted '10 Feb' c10 "1: '10' is taken as a step"
	noted '3 boards were tried' n3 "1: '3' is taken as a step"
	noted 'Be careful here' cBE "1: 'Be' is taken as a step"
	noted 'D7 busy flag' cD7 "1: 'D7' is taken as a step"
	plainly '38 Function set\n14 bias\n16 - anything\nOC Display on' 'c38 c14 c16 c0C'
}

test_source_that_is_left_out_is_named()
{
	local property='textlcd,init-sequence = <TEXTLCD_CMD(0x38)>'

	noted "$property;\n\n$property;" c38 '3: only the first'
	noted "$property" c38 '1: no semicolon'
	plainly "textlcd,greeting = \"a//b\"; $property;" c38
	stops 'TEXTLCD_CMD(0x38);\nTEXTLCD_CMD(0x0c);' 'stdin:2: a semicolon has ended'
	stops 'TEXTLCD_CMD(0x38)\n/* on\nTEXTLCD_CMD(0x0c)' 'stdin:2: this comment never ends'
}

test_the_output_of_decode_reads_back_with_no_note()
{
	local table byte

	for table in 38 39; do
		for byte in {0..255}; do
			printf '%sc %02Xc %02Xd\nnibble %X\n' $table "$byte" "$byte" $((byte % 16))
		done | lcdctl decode >listing
		eq "$(lcdctl decode listing 2>&1)" "$(<listing)"
	done
}

test_the_drivers_limits_are_checked()
{
	stops '3 s\n38\n2001 ms' 'stdin:3: the delays add up to more than the 5 s'
	stops "$(seq 1025 | sed 's/.*/20d/')" 'stdin:1025: an init sequence has at most 1024 steps'
}

test_decode_follows_the_instruction_table()
{
	eq "$(lcdctl decode <<<'39 1C 5D 7C 6A 41 10d 38 1C 49 0Ad C2 41d 0E 07')" \
"cmd 39   - 8-bit bus, 2 lines, 5x8 font, ST7032 extensions
cmd 1C   - bias 1/4, oscillator setting 4
cmd 5D   - icons on, booster on, contrast 16 + low bits
cmd 7C   - contrast low bits 12
cmd 6A   - follower on, ratio setting 2
cmd 41   - icon address 1
data 10  - #....
cmd 38   - 8-bit bus, 2 lines, 5x8 font
cmd 1C   - shift the display right
cmd 49   - go to glyph 1, row 1
data 0A  - .#.#.
cmd C2   - go to address 0x42
data 41  - 'A'
cmd 0E   - display on, cursor on, blink off
cmd 07   - write left to right, shifting the display"
	contains "$(lcdctl decode --plain <<<'29 1C')" 'shift the display right'
}

test_decode_reads_the_panel_files()
{
	eq "$(steps /panels/nec-ng-87243-001.dtsi)" \
		'n3 8ms n3 194us n3 n2 c28 c08 c01 c06 c0C 2000ms'
	contains "$(steps /panels/lenco-lucille.dtsi)" 'c80 d20 d20 d20 d57 d65'
	contains "$(steps /panels/brother-fax645.dtsi)" 'c08 c20 cF8 c01'
}

test_an_expression_or_a_decimal_number_is_refused()
{
	local line

	for line in '0x20 | 0x08,' '0x20|0x08' '20 | 08' '0x80 + 20,' '0x80 - 1' '0x20 OR 0x08' \
		    '0x30, 15,' '15, 0x30,' 00C '00C display on' '0 0 0 0 1 1' 00111000 'wait 5'; do
		stops "38\n$line" 'stdin:2:'
	done
	stops '0x30,\n15,' "stdin:2: cannot read '15,'; it may be decimal"
}

test_a_program_is_refused()
{
	local line

	for line in 'db 38h, 0Ch' 'movlw 0x38 ; two lines on eight wires' 'LCD_CLEAR,' 'lcd.clear()' \
		    'delay(5);' '0x38, /* set */ 0x0C,' '#ifdef WIDE' .else; do
		stops "38\n$line" 'stdin:2:'
	done
	stops '0x38,\n#if CURSOR\n0x0E,\n#else\n0x0C,\n#endif' "stdin:2: cannot read '#if"
}

test_an_array_is_read_from_its_first_line_to_its_last()
{
	plainly 'const uint8_t init[] = { 0x38,\n\t0x0C, // on\n\t0x06 };' 'c38 c0C c06'
	plainly 'char init[] =\n{\n0x38, /* set */\n0x0C\n};' 'c38 c0C'
	plainly 'init = [0x38, 0x0C]' 'c38 c0C'
	stops 'char init[] = {\n0x38,\nCLEAR,\n};' 'stdin:3:'
	stops 'char init[] = {\n{ 0x01, 0x05 },\n};' 'stdin:2:'
	stops 'char init[] = { 56, 12 };' 'stdin:1:'
}

test_a_time_may_start_with_its_point()
{
	plainly '38\nwait .5 s' 'c38 500ms'
}

test_decode_knows_a_us2066s_pairs()
{
	eq "$(lcdctl decode <<<'2A 71 00d 79 81 7F 78 09 28 79' | cut -c 10- | xargs)" \
		"- 4-bit bus, 2 lines, 5x8 font - US2066: regulator - its value - US2066: enter the \
OLED commands - US2066: contrast - its value - US2066: leave the OLED commands - US2066: 3 or 4 \
rows - 4-bit bus, 2 lines, 5x8 font - go to glyph 7, row 1"
	gives '2A 72 00 28 01' 'c2A c72 d00 c28 c01' --guess
	contains "$(lcdctl decode --plain <<<'2A 79')" 'go to glyph 7'
}

# The driver is the judge here, through a display that is made with each sequence.
test_encode_warns_of_just_what_the_driver_refuses()
{
	local listing cells refused warned

	on spare
	inject tolerate
	for listing in '3 3 3 2 28 01 48d' '33 32 28 48d' '2 28' '28 0C' '3 3 3 28' '3 3 3 48d' \
		       '3 3 3 2 28\n3' '3 3 3 2 38' '48d 33 32' '3 3 3' '0 0 0 0 0 2 28'; do
		refused=no warned=no
		cells=$(printf '%b\n' "$listing" | lcdctl encode 2>notes |
			sed -n 's/.*_CMD(0x\(..\).*/0x10000\1/p; s/.*_DATA(0x\(..\).*/0x20000\1/p
				s/.*_NIBBLE(0x\(.\).*/0x300000\1/p' | xargs)
		new_display 0x27 textlcd,pcf8574-backpack 16 2 "textlcd,init-sequence=${cells// /,}" ||
			refused=yes
		delete_described
		[[ $(<notes) != *'the driver will refuse'* ]] || warned=yes
		eq $warned $refused "the warning for $listing"
	done
	printf '38 0C 01\n' | lcdctl encode >/dev/null 2>notes
	eq "$(<notes)" ''
}
