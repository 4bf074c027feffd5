# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# Control characters, the ANSI escapes, and page and scroll mode

FULL=0123456789abcdef
FILLED='aaaaa\nbbbbb\nccccc\nddddd'

# on LABEL [MODE]: use that display, freshly reset.
on()
{
	use "$1"
	echo "${2:-page}" >"$SYS/mode"
	echo utf-8 >"$SYS/encoding"
	send '\ec'
}

setup()
{
	on plain
}

# cats TEXT ROW...: as a file, and so in one write, TEXT gives these rows.
cats()
{
	printf %b "$1" >file
	cat file >"$LCD"
	showing "${@:2}" || eq "$GOT" "$WANTED" "in $(<"$SYS/mode") mode after ${1: -40}"
}

# moves TEXT ROW COLUMN: from the top left, TEXT leaves the cursor there.
moves()
{
	send "\f\e[?25h$1"
	eq "$(<"$PANEL/cursor")" "$2 $3 underline" "after $1"
}

test_control_characters()
{
	draws 'abc\rX' Xbc
	draws 'abc\b\bX' aX
	draws '\bX' X
	draws 'a\tb' 'a b'
	draws 'one\ntwo\fX' X
	draws 'abcdef\e[Hab\nX' ab X
}

test_crlf_is_one_newline()
{
	draws 'one\r\ntwo\r\n' one two
	file-steps "open=$LCD" write=$'\fthree\r' fsync write=$'\nfour'
	shows three four
}

test_backspace_on_a_full_row_erases_the_last_cell()
{
	draws "$FULL\b" "${FULL:0:15}"
	draws "$FULL\bX" "${FULL:0:15}X"
}

test_a_final_newline_loses_no_row()
{
	local mode

	for mode in page scroll; do
		on plain $mode
		draws 'one\ntwo\n' one two
		on single $mode
		draws 'hi\n' hi
		send 'there\n'
		send 'you\n'
		shows you
	done
}

test_blank_lines_that_end_a_file_lose_no_row()
{
	local mode end

	for mode in page scroll; do
		for end in '\n\n' '\n\n\n' '\r\n\r\n\r\n' '\n   \n' '\n \t ' "\n${FULL//?/   }\n"; do
			on plain $mode
			cats "one\ntwo$end" one two
			cats "six\nten$end" six ten
			on single $mode
			cats "hi$end" hi
			on tall $mode
			cats "one\ntwo$end$end$end" one two
		done
	done
}

test_blank_lines_lose_no_row_in_any_encoding()
{
	cats '\xff\xfea\x00\r\x00\n\x00b\x00\r\x00\n\x00\r\x00\n\x00' a b
	cats '\xfe\xff\x00c\x00\n\x00d\x00\n\x00\n\x00 ' c d
	echo raw >"$SYS/encoding"
	cats 'e\nf\n\n \n' e f
}

test_blank_lines_that_end_a_long_file_lose_no_row()
{
	local filler

	# The last line of text ends at byte 4096.
	printf -v filler '1234567\\n%.0s' {1..511}
	on plain scroll
	cats "${filler}one\ntwo\n\n\n" one two
}

test_blank_lines_still_erase_what_other_writes_put_there()
{
	on tall
	cats "$FILLED\n" aaaaa bbbbb ccccc ddddd
	cats 'one\n\n   \n' one '' '' ddddd
	cats '\n\n'
	on plain scroll
	cats 'one\ntwo\n' one two
	cats 'three\n\n' three
	cats '\n'
}

test_a_repaint_in_one_write_may_end_in_a_blank_row()
{
	local mode

	for mode in page scroll; do
		on plain $mode
		cats "\e[H$FULL\n$FULL\n" $FULL $FULL
		cats "\e[H$FULL\n${FULL//?/ }\n" $FULL
		cats "\e[H$FULL\r\nX\r\n" $FULL X
	done
}

test_a_newline_after_a_full_row_skips_no_row()
{
	local label mode row

	for label in plain tall; do
		for mode in page scroll; do
			on $label $mode
			printf -v row "%0$(<"$SYS/columns")d" 7
			draws "$row\nX" "$row" X
			draws "$row\r\nX" "$row" X
		done
	done
}

test_page_mode_cuts_a_long_row()
{
	on tall
	draws "${FULL}ghijK" "${FULL}ghij"
	draws "$FULL$FULL$FULL$FULL$FULL$FULL\nnext" "${FULL}0123" next
}

test_page_mode_follows_the_last_row_with_the_first()
{
	draws 'one\ntwo\nthree' three two
}

test_scroll_mode_wraps_a_long_row()
{
	on tall scroll
	draws "${FULL}ghijK" "${FULL}ghij" K
}

test_scroll_mode_scrolls_only_when_more_text_arrives()
{
	on plain scroll
	draws 'one\ntwo\n' one two
	send '\e[32m\e[L+'
	shows one two
	send 'three\n'
	shows two three
	send "$FULL"
	shows three $FULL
	send X
	shows $FULL X
}

test_scroll_mode_keeps_empty_lines()
{
	on tall scroll
	draws '1\n2\n3\n4\n\n5\n' 3 4 '' 5
}

test_scroll_mode_shows_the_end_of_a_long_log()
{
	on tall scroll
	printf 'line %s\r\n' {1..200} >"$LCD"
	shows 'line '{197..200}
}

test_changing_the_mode_keeps_the_text()
{
	on plain scroll
	draws 'one\ntwo\n' one two
	echo page >"$SYS/mode"
	send six
	shows six two
}

test_repainting_whole_screens_neither_scrolls_nor_blanks()
{
	local mode digit

	for mode in page scroll; do
		on plain $mode
		send "\e[H$FULL\nsecond row     0\n"
		echo >"$PANEL/history"
		for digit in 1 2 3; do
			send "\e[H$FULL\nsecond row     $digit\n"
		done
		eq "$(cut -d ' ' -f 2- "$PANEL/history")" \
			"$(printf "$FULL|second row     %s\n" 0 1 2 3)"
	done
}

test_a_position_counts_from_1()
{
	on tall
	draws '\e[3;5HX\e[2;20fY\e[4HZ\e[;3HW' '  W' '                   Y' '    X' Z
	moves '\e[3;5H\e[H' 0 0
	moves '\e[3;5H\e[0;0H' 0 0
	moves '\e[3;5H\e[9G' 2 8
	moves '\e[3;5H\e[G' 2 0
	moves '\e[3;5H\e[2d' 1 4
	moves '\e[3;5H\e[d' 0 4
}

test_a_move_is_one_cell_unless_it_has_a_count()
{
	on tall
	moves '\e[3;5H\e[A' 1 4
	moves '\e[3;5H\e[B' 3 4
	moves '\e[3;5H\e[C' 2 5
	moves '\e[3;5H\e[D' 2 3
	moves '\e[3;5H\e[0D' 2 3
	moves '\e[3;5H\e[2A\e[10C' 0 14
	moves '\e[1;5H\e[2B\e[3D' 2 1
}

test_a_position_outside_the_screen_is_clamped()
{
	local mode

	for mode in page scroll; do
		on tall $mode
		moves '\e[99;99H' 3 19
		moves '\e[4294967297;4294967297H' 3 19
		moves '\e[2;2H\e[9A\e[9D' 0 0
		moves '\e[9B\e[99C' 3 19
		moves '\e[99G\e[99d' 3 19
		moves '\e[Lx99y99;' 3 19
		draws 'top\e[9B\e[99CX' top '' '' '                   X'
	done
}

test_erasing_in_a_row()
{
	on tall
	draws "$FILLED\e[2;3H\e[K" aaaaa bb ccccc ddddd
	draws "$FILLED\e[2;3H\e[0KX" aaaaa bbX ccccc ddddd
	draws "$FILLED\e[2;3H\e[1K" aaaaa '   bb' ccccc ddddd
	draws "$FILLED\e[2;3H\e[2KX" aaaaa '  X' ccccc ddddd
}

test_erasing_in_the_screen()
{
	on tall
	draws "$FILLED\e[2;3H\e[J" aaaaa bb
	draws "$FILLED\e[2;3H\e[0JX" aaaaa bbX
	draws "$FILLED\e[2;3H\e[1J" '' '   bb' ccccc ddddd
	draws "$FILLED\e[2;3H\e[2JX" X
}

# grep --color ends each match with this erase.
test_erasing_after_a_full_row_keeps_its_last_cell()
{
	draws "$FULL\e[m\e[K\nX" $FULL X
}

test_saving_and_restoring_the_cursor()
{
	draws 'ab\e[s\ncd\e[uX' abX cd
	draws 'a\e7\ncd\e8X\e[2;5H\e8Y' aY cd
	send '\f\e[2;4H\e7\e[H'
	send '\e8X'
	shows '' '   X'
}

test_showing_and_hiding_the_cursor()
{
	holds "$PANEL/cursor" off
	send 'ab\e[?25h'
	holds "$PANEL/cursor" '0 2 underline'
	send '\nż'
	holds "$PANEL/cursor" '1 1 underline'
	send '\e[LB\e[?25l'
	holds "$PANEL/cursor" off
}

test_reset_gives_a_blank_screen_in_its_first_state()
{
	send 'one\ntwo\e7\e[?25h\e[LB\e[LL\e[Ld'
	send '\ec\e8X'
	shows X
	holds "$PANEL/cursor" off
}

test_a_colour_code_eats_no_text()
{
	draws '\e[31mERROR \e[0mdisk' 'ERROR disk'
	draws '[\e[0;1;32m  OK  \e[0m] up' '[  OK  ] up'
	draws '\e[38;2;255;128;0;48;2;100;100;100;1;3;4;5;7;9;53;58;5;200mrgb\e[38:5:1m!' 'rgb!'
}

test_other_escapes_are_skipped_whole()
{
	local escape

	for escape in '\e(B' '\e=' '\e#8' '\e[6n' '\e[>c' '\e[?1049h' '\e[?7l' '\e[2 q' '\e[1;2r' \
		'\e[3J' '\e[1L' '\e[Lz' '\e]0;tïtle\a' '\e]8;;file:///etc\e\x5c' '\ePq#0\e\x5c'; do
		send "\fab${escape}cd"
		showing abcd || fail "$escape gave" "$(<"$PANEL/text")"
	done
}

test_a_broken_escape_costs_no_more_than_its_line()
{
	draws 'one\e[12;\ntwo' one two
	draws 'one\e]0;title\ntwo' one two
	draws 'one\e[LG0\ntwo' one two
	draws 'one\e[1\e[2Htwo' one two
}
