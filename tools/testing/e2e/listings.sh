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
	make -s -C "$ROOT/tools/lcdctl" O="$VM"
	printf %s "$LISTING" | "$VM/lcdctl" encode >"$VM/sequence.dtsi" 2>/dev/null
	cat >"$VM/scales.dtso" <<-END
		/dts-v1/;
		/plugin/;
		#include "sim.dtsi"
		&{/} { SIM_HD44780(scales, 16, 2) };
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
	eq "$(steps /panels/nec-ng-87243-001.dtsi)" 'n3 8ms n3 194us n3 n2 c28 c08 c01 c06 c0C'
	contains "$(steps /panels/lenco-lucille.dtsi)" 'c80 d20 d20 d20 d57 d65'
	contains "$(steps /panels/brother-fax645.dtsi)" 'c08 c20 cF8 c01'
}
