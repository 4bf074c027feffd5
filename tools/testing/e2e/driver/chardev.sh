# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# /dev/lcdN as a file: sharing it, when text is sent, and reading it.

BLANK='                '

setup()
{
	use plain
	send '\ec'
	echo >"$PANEL/log"
}

# steps STEP...: open the display and take them; what they print is in ./out.
steps()
{
	file-steps "open=$LCD" "$@" >out || fail "$(<out)"
}

test_two_writers_never_mix_their_frames()
{
	local first frames

	file-steps "open=$LCD" repeat=1000 write=$'\fAAAAAAAAAAAAAAAA' sleep=600 &
	first=$!
	file-steps "open=$LCD" repeat=1000 write=$'\fBBBBBBBBBBBBBBBB' sleep=700
	wait $first

	frames=$(sed -E 's/c[0-9A-F]{2} ?//g; s/(d41 ?){16}/A/g; s/(d42 ?){16}/B/g' "$PANEL/wire")
	# The log keeps only its end, which may begin inside a frame.
	frames=${frames#"${frames%%[AB]*}"}
	matches "$frames" '^[AB]+$'
	contains "$frames" ABAB
}

test_a_write_of_4096_bytes_is_never_seen_in_part()
{
	local filler writer

	printf -v filler '\rxxxxxxxxxxxxxxx%.0s' {1..255}
	file-steps "open=$LCD" repeat=100 write="$filler"$'\rAAAAAAAAAAAAAAA' &
	writer=$!
	steps repeat=100 write="$filler"$'\rBBBBBBBBBBBBBBB' seek=0 read=17
	wait $writer
	lacks "$(<out)" x
	lacks "$(<"$PANEL/wire")" d78
}

test_a_longer_write_is_taken_whole()
{
	local filler

	printf -v filler '%4094s' ''
	steps write="${filler// /$'\r'}"$'\e[2;3H'"${filler// /$'\e[m'}°C"
	shows '' '  <DF>C'
}

test_each_script_keeps_what_the_last_one_wrote()
{
	(send 'first\n')
	(send second)
	shows first second
	(send '\e[Hone\e[K')
	shows one second
}

test_files_that_are_open_together_share_the_cursor()
{
	steps write=a "open=$LCD" write=b "open=$LCD" write=c use=1 write=d close use=2 write=e
	shows abcde
}

test_opening_reading_and_closing_send_nothing()
{
	steps read=100 size close
	doze 0.05
	holds "$PANEL/wire" ''
}

test_half_an_escape_belongs_to_its_file()
{
	steps write=$'\e[2;' "open=$LCD" write=5Hx use=1 write=3Hy
	shows 5Hx '  y'
}

test_half_a_character_belongs_to_its_file()
{
	steps write=$'\xc2' "open=$LCD" write=$'a\xc3' use=1 write=$'\xb0' use=2 write=$'\xa4'
	shows 'a<DF><E1>'
}

test_half_a_character_outlasts_an_update()
{
	steps write=$'30\xc2' fsync sleep=50000 write=$'\xb0C'
	begins "$PANEL/codes" '33 30 DF 43 20'
}

test_half_an_escape_ends_with_its_file()
{
	send 'a\e[LG0'
	send 'b\e['
	send c
	shows abc
}

test_half_a_character_is_a_rom_code_once_its_file_is_closed()
{
	send '21\xdf'
	shows '21<DF>'
}

# pictures: print each first row that the glass has had since its history began.
pictures()
{
	sed -E 's/^[0-9]+ //; s/ *\|.*//' "$PANEL/history" | tr '\n' /
}

test_a_last_rom_code_shows_while_its_file_is_open()
{
	exec 3>"$LCD"
	printf '\f21\xdf' >&3
	doze 0.1
	shows '21<DF>'
	printf 'C\xe1\xb1' >&3
	doze 0.1
	shows '21<DF>C<E1><B1>'
	exec 3>&-
	shows '21<DF>C<E1><B1>'
}

# This one may also be half of a byte-order mark.
test_a_first_full_block_shows_while_its_file_is_open()
{
	steps write=$'\xff' sleep=100000 "print=$PANEL/text"
	has_rows out '<FF>'
}

test_a_character_whose_rest_comes_late_takes_the_cell()
{
	send 'abcd\r'
	steps write=$'\xe2\x86' sleep=100000 "print=$PANEL/text" write=$'\x92'
	has_rows out '<E2><86>cd'
	begins "$PANEL/codes" '7E 62 63 64'
}

test_a_late_character_takes_its_cell_after_another_file_has_written()
{
	steps write=$'21\xc2' sleep=100000 "open=$LCD" write=C use=1 write=$'\xb0!'
	shows '21<DF>C!'
}

test_a_character_split_between_quick_writes_shows_no_other_shape()
{
	echo >"$PANEL/history"
	steps write=$'\xc3' sleep=30000 write=$'\xa4\xc3' fsync sleep=30000 write=$'\xb6\xc2' \
		sleep=30000 write=$'\xb0' sleep=100000
	eq "$(pictures)" '/<E1>/<E1><EF>/<E1><EF><DF>/'
}

test_a_rom_code_that_ends_every_frame_does_not_blink()
{
	send '\f21\xdf'
	echo >"$PANEL/history"
	send '\f22\xdf'
	steps write=$'\f23\xdf' sleep=30000 write=$'\f24\xdf' sleep=30000
	eq "$(pictures)" '21<DF>/22<DF>/23<DF>/24<DF>/'
}

test_a_waiting_byte_may_outlive_its_display()
{
	local driver

	driver=$(realpath "$SYS/device/driver")
	exec 3>"$LCD"
	printf '\xdf' >&3
	echo plain >"$driver/unbind"
	doze 0.1
	echo plain >"$driver/bind"
	exec 3>&-
	use plain
	send x
	shows x
}

test_a_glyph_that_follows_its_text_a_byte_at_a_time_shows()
{
	send 'a\x00b'
	steps dribble=$'\e[LG0040e1f0404040400;'
	has_rows "$PANEL/shapes" 'a{040E1F0404040400}b'
}

test_write_returns_before_anything_is_sent()
{
	steps write=Hi "print=$PANEL/text"
	has_rows out
}

test_text_is_sent_10_ms_after_a_write_with_no_close()
{
	local lines sent

	steps now write=Hi sleep=100000 "print=$PANEL/text"
	mapfile -t lines <out
	eq "${lines[1]}" "Hi${BLANK:2}"
	read -r sent _ <<<"$(<"$PANEL/log")"
	((sent - lines[0] >= 10000000)) || fail "sent after only $((sent - lines[0])) ns"
}

test_writes_that_come_together_are_one_update()
{
	steps write=$'\fone' sleep=1000 write=$'\ftwo' sleep=1000 write=$'\fX' sleep=100000
	matches "$(<"$PANEL/wire")" '^(c80 )?d58$'
}

test_a_steady_stream_of_writes_does_not_put_the_update_off()
{
	steps dribble="X${BLANK}${BLANK}${BLANK}" "print=$PANEL/text"
	has_rows out X
}

test_close_returns_once_the_text_is_on_the_glass()
{
	use pack
	steps write=$'\fone\ntwo\nthree\nfour' close "print=$PANEL/text"
	has_rows out one two three four
}

test_fsync_returns_once_the_text_is_on_the_glass()
{
	use pack
	steps write=$'\ffive\nsix\nseven\neight' fsync "print=$PANEL/text"
	has_rows out five six seven eight
}

test_a_write_under_o_sync_returns_once_the_text_is_on_the_glass()
{
	use pack
	steps "open-sync=$LCD" write=$'\fnine\nten\neleven\ntwelve' "print=$PANEL/text"
	has_rows out nine ten eleven twelve
}

test_a_clock_tick_from_bash_costs_an_address_and_a_byte()
{
	printf '\f12:00:00\nFriday' >"$LCD"
	echo >"$PANEL/log"
	printf '\f12:00:01\nFriday' >"$LCD"
	holds "$PANEL/wire" 'c87 d31'
	shows 12:00:01 Friday
}

test_the_same_frame_again_costs_nothing()
{
	printf '\f12:00:00 ż\nFriday' >"$LCD"
	echo >"$PANEL/log"
	printf '\f12:00:00 ż\nFriday' >"$LCD"
	doze 0.05
	holds "$PANEL/log" ''
}

test_reading_gives_each_row_at_full_width_and_a_newline()
{
	send 'Köln 21°C\nż\x03'
	steps read=4096 read=4096
	printf 'Köln 21°C       \nż\3              \n' >wanted
	cmp out wanted
}

test_reading_shows_text_that_is_not_yet_sent()
{
	steps write=Hi seek=0 read=4096
	has_rows out Hi
}

test_reading_gives_the_character_of_a_rom_code()
{
	send '\xe1\xef\xf5 '
	has_rows "$LCD" äöü
}

test_reading_gives_what_is_visible_after_a_shift()
{
	send 'abc\ndef\e[LL'
	shows bc ef
	has_rows "$LCD" bc ef
}

test_reading_in_pieces_gives_one_picture()
{
	send 'żółw\nold'
	steps read=1 "open=$LCD" write=$'\fnew\nnew' use=1 repeat=50 read=1
	has_rows out żółw old
}

test_reading_from_the_start_again_gives_a_new_picture()
{
	send old
	steps read=3 write=$'\fnew' seek=0 read=3 seek=1 read=2
	holds out oldnewew
}

test_the_window_size_is_the_panels()
{
	steps size
	holds out '16 2'
	use pack
	steps size
	holds out '20 4'
}
