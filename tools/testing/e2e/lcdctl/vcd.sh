# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2016
#
# lcdctl encode and decode on captures that make-capture draws. The tests run on
# the host, beside sigrok-cli.

ONCE=yes
WAKE=(n3 n3 n3 n2 c28 c0C c01)
PROBES=D0,D1,D2,D3,D4,D5,D6

prepare()
{
	need python3 sigrok-cli
	# shellcheck source=tools/testing/host/decoding.sh
	. "$ROOT/tools/testing/host/decoding.sh"
	decode_on_host
}

test_a_4_bit_bus_keeps_its_waits()
{
	draw 4bit w90000 n3 w4090 n3 w90 n3 n2 c28 w43 c0C w44 c01 w1990 :Hi w700000
	through_sigrok
	plainly 'n3 w4100 n3 w100 n3 n2 c28 c0C w54 c01 w2000 d48 d69'
	screen_is Hi
}

test_an_8_bit_bus()
{
	draw 8bit c30 w4090 c30 c38 c0C c01 :Hi cC1 :there
	through_sigrok
	plainly 'c30 w4100 c30 c38 c0C c01 d48 d69 cC1 d74 d68 d65 d72 d65'
	screen_is Hi ' there'
}

test_spi_agrees_with_sigrok()
{
	local mode

	for mode in 0 3; do
		draw spi$mode c39 c1C c5D c7C c6A w199000 c38 o55 c0C c01 :Hi
		through_sigrok
		plainly 'c39 c1C c5D c7C c6A w200000 c38 w42 c0C c01 d48 d69'
		screen_is Hi
		sigrok_finds "spi:clk=SCK:mosi=MOSI:cs=CS:cpol=$((mode / 3)):cpha=$((mode / 3))"
	done
}

test_a_strobe_bus_agrees_with_sigrok()
{
	draw strobe c08 w790 c20 cF8 c01 w23997 c06 c0C c40 d0A d00 c80 :Fax d00 c8F
	through_sigrok
	plainly 'c08 c20 cF8 c01 w24000 c06 c0C c40 d0A d00 c80 d46 d61 d78 d00 c8F' --size 16x1
	screen_is 'Fax{0}'
	sigrok_finds spi:clk=CLK:mosi=DATA:cs=STB:cpol=1:cpha=1:bitorder=lsb-first
}

test_saleae_dialect()
{
	local steps='c38 w1512 c01 d41'

	draw --saleae --names Channel_0,Channel_1,Channel_2,Channel_3 spi3 c38 w1499 c01 :A
	refused 'Channel_0, Channel_1, Channel_2, Channel_3'
	plainly "$steps" -C 'rs=Channel 0,cs=channel_1,clk=Channel_2,data=Channel_3'

	draw --saleae --names 'D/C,SPI Enable,SPI Clock,SPI MOSI' spi3 c38 w1499 c01 :A
	sed -i -e '1i $date\n  today\n$end' -e 's/1 ns/1ns/; s/^#7000000000$/#-400\n$dumpvars/' \
		-e 's/^#7000010000$/$end\n&/; s/$/\r/' capture
	plainly "$steps"
}

test_other_encodings_and_standard_input()
{
	local encoding

	make-capture 4bit "${WAKE[@]}" :A >original
	for encoding in UTF-8 UTF-16LE UTF-16BE; do
		{ printf '\xef\xbb\xbf' && sed 's/$/\r/' original; } |
			iconv -f UTF-8 -t $encoding >capture
		plainly "${WAKE[*]} d41"
	done
	eq "$(lcdctl decode <original)" "$(<output)"
}

test_usual_names_are_found()
{
	local names

	for names in rs,r/w,en,d4,d5,d6,d7 LCD_RS,LCD_RW,LCD_E,LCD_D4,LCD_D5,LCD_D6,LCD_D7 \
		A0,RW,Enable,D4,D5,D6,D7; do
		draw --names $names 4bit "${WAKE[@]}" r r :A
		plainly "${WAKE[*]} d41"
	done
	for names in A0,CSB,SCL,SI 'DC,/CS,CLK,SDA' 'rs,CS#,sclk,din'; do
		draw --names "$names" spi3 c38 :A
		plainly 'c38 d41'
	done
}

test_probe_numbers_are_not_data_lines()
{
	draw --names $PROBES 4bit "${WAKE[@]}" :A
	refused 'channels are: D0, D1, D2, D3, D4, D5, D6'
	noted '--channels rs=NAME,e=NAME,d4=NAME,d5=NAME,d6=NAME,d7=NAME'
	plainly "${WAKE[*]} d41" --channels rs=D0,rw=D1,e=D2,d4=D3,d5=D4,d6=D5,d7=D6

	draw --names RS,RW,E,D3,D4,D5,D6 4bit "${WAKE[@]}" :A
	sed -i '/upscope/i $var wire 1 z D7 $end' capture
	refused "the analyser's probes"
	draw --names RS,RW,E,D7,D6,D5,D4,D3,D2,D1,D0 8bit c38 c0C c01 :A
	refused "may be the analyser's probes"
	draw --names RS,RW,E,D4,D5,D6,D7 4bit c80 :A
	gives 'c80 d41'
	noted "if they are the analyser's probes"
}

test_doubtful_channels_are_refused()
{
	draw --names RS,EN,E,DB4,DB5,DB6,DB7 4bit "${WAKE[@]}"
	refused 'more than one channel could be the pin e'
	plainly "${WAKE[*]}" -C e=E
	refused "no logic channel is called 'F'" -C e=F
	ends_with 2 "not 'x=E'" decode -C x=E capture
	ends_with 2 "gives 'E' to two pins" decode -C e=E,rw=E capture

	draw --names RS,STB,SCK,MOSI spi3 c38
	refused 'both SPI and a strobe bus'
	plainly c38 -C cs=STB
	draw --names=-,CS,SCK,MOSI spi3 c38
	refused 'it lacks rs=NAME'
	draw --names RS,RW,E,-,-,-,-,DB4,DB5,DB6,DB7 8bit c30 c30 c30 c38 c0C c01 :Hello
	refused 'record d0 to d3 too'
}

test_a_4_bit_bus_with_eight_lines_recorded()
{
	draw 8bit c3F c35 c3F c2F c2A c8F d4F d10
	gives 'n3 n3 n3 n2 c28 d41'
	noted 'this is a 4-bit bus'
}

test_reads_are_skipped()
{
	draw 4bit "${WAKE[@]}" r r r r :A r r :B
	plainly "${WAKE[*]} d41 d42"
	draw 8bit c38 r c01 r r r :A
	plainly 'c38 c01 d41'
	draw 8bit c38 R :A
	gives 'c38 d41'
	noted 'has moved the address'
	draw --names RS,third,E,DB4,DB5,DB6,DB7 4bit "${WAKE[@]}" r r
	decode
	noted 'not read: third; if one is R/W'
}

test_other_wake_ups()
{
	draw 4bit nF c33 c32 c28 :A
	gives 'n3 n3 n3 n2 c28 d41'
	noted 'skipped 1 pulse'
	draw 4bit n2 c28 :A
	plainly 'n2 c28 d41'
	draw 4bit n0 n0 n0 n0 n0 n2 c28 :A
	plainly 'n0 n0 n0 n0 n0 n2 c28 d41'
	draw 4bit n2 c28 n0 n0 n0 n0 n0 n0 n2 c28
	gives 'n2 c28 n0 n0 n0 n0 n0 n2 c28'
	draw 4bit "${WAKE[@]}" c83 "${WAKE[@]}" n8 "${WAKE[@]}"
	gives "${WAKE[*]} c83 ${WAKE[*]} ${WAKE[*]}"
	noted 'half a byte before a wake-up'
}

test_a_start_in_mid_stream()
{
	draw 4bit n4 :x cC2 :Hi
	gives 'd78 cC2 d48 d69'
	noted 'in mid-stream, with half a byte'
	screen_is '' '  Hi'
	contains "$(<output)" 'before any address, and are not shown: 1'
	ends_with 3 'no start-up' encode capture

	draw 4bit :A w990 :B w990 :C
	gives 'd41 w1000 d42 w1000 d43'
	draw 4bit :ABC
	refused 'cannot pair the pulses'

	draw 4bit c80 :Older "${WAKE[@]}"
	lcdctl encode capture >capture.dtsi 2>notes
	noted 'left out what is before it'
	mv capture.dtsi capture
	plainly "${WAKE[*]}"
}

test_a_strobe_that_is_low_at_the_start()
{
	draw strobe c80 :Hi c80 :A
	sed -i 's/^#0 1!/#0 0!/' capture
	gives 'c80 d41'
	noted 'began before the capture'
}

test_spi_without_a_select()
{
	draw --names RS,-,SCK,MOSI spi3 b3 c38 :A
	gives 'c38 d41'
	noted 'skipped 3 bit'
	draw --names RS,-,SCK,MOSI spi3 c38 b3 :ABC
	refused 'record CS too'
}

test_lost_pulses_are_refused()
{
	draw 4bit "${WAKE[@]}" n8 :A
	refused 'RS changes between the halves'
	draw 4bit "${WAKE[@]}" n8 c0C w500000
	refused 'half a byte is left over'
	draw 4bit "${WAKE[@]}" r :A
	refused 'half a read'
	draw spi3 c38 b7
	refused 'CS rises after 7 bit'
	draw spi3 c38
	sed -i 's/^#17 1#/& 0$/' capture
	refused 'MOSI changes just as SCK rises'
}

test_data_that_changes_as_e_falls()
{
	draw 8bit c38
	sed -i 's/^#16 0#/& 1$/' capture
	gives c38
	noted 'its earlier level is taken'
}

test_the_screen()
{
	draw 8bit c38 c0C c01 :abc c10 :X c40 d1F cC0 d07 dDF c94 :two cD4 :three
	decode -s 20x4
	screen_is abX '{7}<DF>' two three
	lacks "$(<output)" 'is off'
	decode
	contains "$(<output)" 'outside these rows: 8'

	draw 8bit c38 c01 cA7 :yz c80 :ab c1C c04 c85 :LR c08
	decode --size=8x2
	screen_is 'yab  RL' ' z'
	contains "$(<output)" 'The display is off'

	draw spi3 c39 c01 :a c14 c5D :b c40 d1F c38 c82 :c
	decode
	screen_is abc
}

test_options_that_do_not_fit()
{
	local size

	draw 8bit c38
	for size in 16 x2 0x2 16x0 16x5 65x1 16x2x 16x-2; do
		ends_with 2 'COLUMNSxROWS' decode --size $size capture
	done
	ends_with 2 'does not fit one controller' decode -s 40x4 capture
	echo 38 >listing
	ends_with 2 'is for a capture' decode -s 16x2 listing
	ends_with 2 'is for a capture' encode -C rs=A listing
}

test_what_decode_prints_is_a_listing()
{
	draw 4bit "${WAKE[@]}" w2000 ':38 0C data' c98 :x c08
	decode
	eq "$(lcdctl encode output 2>&1)" "$(lcdctl encode capture)"
}

test_text_for_missing_addresses_is_left_out()
{
	draw 8bit c38 c01 cA9 w90 :x w990 :y w90 cC0 :z
	decode
	contains "$(<output)" 'that an HD44780 lacks, and not shown: 2'
	lcdctl encode capture >capture.dtsi 2>notes
	noted 'has no address 0x29'
	mv capture.dtsi capture
	plainly 'c38 c01 cA9 w1000 cC0 d7A'
}

test_address_28_starts_the_second_row()
{
	draw 8bit c38 c0C c01 cA8 :x
	decode
	screen_is '' x
	lcdctl encode capture >capture.dtsi 2>notes
	noted 'takes address 0x28 as 0x40'
	mv capture.dtsi capture
	plainly 'c38 c0C c01 cC0 d78'
}

# as_vector NAME: the four data lines of a 4-bit capture become one variable.
as_vector()
{
	make-capture 4bit "${WAKE[@]}" :A | awk -v name="$1" '
		/ DB4 / { print "$var wire 4 v " name " $end" }
		/ DB[4-7] / { next }
		!/^#/ { print; next }
		{
			for (i = 1; i <= NF; i++)
				if (bit = index("$%&\047", substr($i, 2)) * (i > 1))
					level[bit] = substr($i, 1, 1)
				else
					print $i
			print "b" (level[4] level[3] level[2] level[1]) + 0, "v"
		}' >capture
}

test_a_vector_gives_the_data_lines()
{
	local name

	for name in 'db[3:0]' 'db [3:0]' 'D[7:4]' lcd_data; do
		as_vector "$name"
		plainly "${WAKE[*]} d41"
	done
	as_vector 'port[3:0]'
	refused 'port[0], port[1], port[2], port[3]'
	plainly "${WAKE[*]} d41" -C 'd4=port[0],d5=port[1],d6=port[2],d7=port[3]'
}

test_an_i2c_bus_is_named()
{
	draw --names=-,-,SCL,SDA spi3 c38
	refused 'are an I2C bus'
}

test_a_us2066s_contrast_is_no_address()
{
	draw spi3 c28 c0C c01 :a c2A c79 c81 c01 c78 c28 :b
	decode
	screen_is ab
}

test_long_waits_are_shortened()
{
	draw 8bit c38 w199990 c0C w2999990 c01 w2999990 :A
	plainly 'c38 w200000 c0C w3000000 c01 w3000000 d41'
	lcdctl encode capture >capture.dtsi 2>notes
	noted 'shortened each one of over 2000 ms'
	mv capture.dtsi capture
	plainly 'c38 w200000 c0C w2000000 c01 w2000000 d41'
}

test_a_long_capture_is_cut_for_encode_only()
{
	local rows=()

	for _ in {1..70}; do
		rows+=(c80 :0123456789abcdef)
	done
	draw 8bit c38 c0C "${rows[@]}" c01 :End
	decode
	screen_is End
	lcdctl encode capture >output 2>notes
	noted 'left out the last 174 steps'
	eq "$(grep -c TEXTLCD_ output)" $((2 + 60 * 17))
}

# damaged SED_SCRIPT MESSAGE
damaged()
{
	make-capture 4bit "${WAKE[@]}" | sed "$1" >capture
	refused "$2"
}

test_malformed_files_name_their_fault()
{
	damaged '5,$d' 'capture:4: the header has no $enddefinitions'
	damaged '1d' 'no $timescale'
	damaged '1s/us/parsecs/' "capture:1: '1 parsecs' is not a timescale"
	damaged '3s/ $end//' 'capture:3: this section has no $end'
	damaged '3s/ RS//' 'capture:3: a $var needs'
	damaged '20s/.*/#5/' 'capture:20: time runs backwards'
	damaged '20s/.*/#1.5/' "capture:20: '#1.5' is not a timestamp"
	damaged '20s/.*/#99999999999999999999/' 'is too large'
	damaged '20s/$/ 1~/' "capture:20: no \$var declares the code '~'"
	damaged '20s/$/ what/' "capture:20: 'what' is neither"
	damaged '20s/$/ \x00/' 'capture:20: the byte 0x00 is not text'
	damaged '20s/$/ x!/' 'RS is neither 0 nor 1'
	damaged '$a $timescale 1 us $end' 'are two files joined'
	damaged '13,$d' 'E clocks no write'
}

test_a_session_file_says_how_to_convert_it()
{
	draw 8bit c38
	sigrok-cli -I vcd -i capture -o session.sr
	ends_with 3 'sigrok-cli -i FILE.sr -O vcd -o FILE.vcd' encode session.sr
	sigrok-cli -i session.sr -O vcd -o capture
	plainly c38
}

# A clock that the panel does not use makes 40 MB, of which little may be held.
test_a_large_capture_is_streamed()
{
	make-capture spi3 c38 c01 w4000000 :End | awk '
		/upscope/ { print "$var wire 1 z XTAL $end" }
		/^#/ { for (; time < substr($1, 2) + 0; time++) print "#" time + 0, time % 2 "z" }
		{ print }' >capture
	between "$(stat -c %s capture)" 40000000 60000000
	ulimit -v 16000
	decode
	screen_is End
}

test_oversized_captures_are_refused()
{
	draw 8bit c38
	sed '/^#/d' capture >header
	truncate -s 257M capture
	refused 'larger than 256 MiB'
	ends_with 3 'larger than 256 MiB' decode <(cat header && yes "$(printf %999s '')")

	make-capture 8bit c38 | awk '{ print }
		END { for (t = 100; t < 2000200; t++) print "#" t, t % 2 "#" }' >capture
	refused 'more than 1000000 writes'
	printf '$var wire 1 %s probe $end\n' {1..65} >capture
	refused 'more than 64 channels'
}
