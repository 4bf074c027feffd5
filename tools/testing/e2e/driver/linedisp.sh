# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# Messages and marquees, through the kernel's linedisp ABI. A marquee is looked
# at halfway between two of its steps.

setup()
{
	use plain
}

teardown()
{
	local file

	use plain
	send '\ec'
	echo page >"$SYS/mode"
	for file in "$SYS"/linedisp.*/scroll_step_ms; do
		echo 500 >"$file"
	done
}

# message ROW TEXT
message()
{
	printf '%b\n' "$2" >"$SYS/linedisp.$1/message"
}

test_every_row_starts_with_no_message_and_half_a_second_a_step()
{
	local directory

	for directory in "$SYS" "$SYS"/linedisp.{0..3}; do
		holds "$directory/message" ''
		holds "$directory/scroll_step_ms" 500
		holds "$directory/num_chars" 8
	done
}

test_a_first_message_clears_the_greeting()
{
	use pack
	shows Hello there
	message 1 Ready
	shows '' Ready
}

test_every_row_has_its_own_message()
{
	local row

	for row in 3 1 0 2; do
		message $row "row $row"
	done
	shows 'row '{0..3}
	has_rows "$LCD" 'row '{0..3}
	for row in {0..3}; do
		holds "$SYS/linedisp.$row/message" "row $row"
	done
}

test_the_top_files_are_those_of_row_0()
{
	echo Top >"$SYS/message"
	echo 70 >"$SYS/scroll_step_ms"
	shows Top
	holds "$SYS/linedisp.0/message" Top
	holds "$SYS/linedisp.0/scroll_step_ms" 70
	holds "$SYS/linedisp.1/scroll_step_ms" 500
}

test_the_parent_device_links_to_every_row()
{
	local parent=/sys/bus/platform/devices/plain row

	eq "$(echo $parent/linedisp.*)" "$(echo $parent/linedisp.{0..3})"
	for row in {0..3}; do
		echo "link $row" >"$parent/linedisp.$row/message"
	done
	shows 'link '{0..3}

	use pack
	echo I2C >"$SYS/device/linedisp.1/message"
	shows '' I2C
}

test_one_newline_is_trimmed()
{
	printf abc >"$SYS/message"
	printf 'abc\n' | cmp - "$SYS/message"

	# With its newline this would be too long for the row, and scroll.
	message 0 12345678
	printf '12345678\n' | cmp - "$SYS/message"
	doze 0.75
	shows 12345678

	# Two writes, as bash would make for two lines, would be two messages.
	file-steps "open=$SYS/message" write=$'abc\n\n'
	printf 'abc\n\n' | cmp - "$SYS/message"
}

test_blank_lines_do_not_make_a_message_scroll()
{
	file-steps "open=$SYS/message" write=$'12345678\r\n\r\n  \r\n'
	doze 0.75
	shows 12345678
}

test_a_startup_line_may_end_in_blank_lines()
{
	use wizard
	file-steps "open=$SYS/board/startup_line0" write=$'Wait\r\n\r\n  \r\n'
	echo power-cycle >"$PANEL/fault"
	shows Wait
	send '\e[LI'
}

test_a_short_message_is_padded_and_stands_still()
{
	send xxxxxxxx
	message 0 Hi
	shows Hi
	echo >"$PANEL/log"
	doze 2
	holds "$PANEL/wire" ''
}

test_an_empty_message_clears_its_row_alone()
{
	send 'one\ntwo\nthree'
	message 1 abcdefghij
	message 1 ''
	doze 0.75
	shows one '' three
	holds "$SYS/linedisp.1/message" ''
}

test_a_long_message_scrolls_in_a_circle_beside_fixed_text()
{
	local circle=abcdefghijabcdefghij step

	send 'Fixed\n\nbelow'
	message 1 abcdefghij
	doze 0.25
	for step in {0..11}; do
		shows Fixed "${circle:step % 10:8}" below
		doze 0.5
	done
	holds "$SYS/linedisp.1/message" abcdefghij
}

test_reading_the_display_gives_the_visible_part_of_a_marquee()
{
	message 0 abcdefghij
	doze 1.25
	has_rows "$LCD" cdefghij
}

test_each_row_scrolls_at_its_own_pace()
{
	echo 1000 >"$SYS/linedisp.0/scroll_step_ms"
	echo 300 >"$SYS/linedisp.3/scroll_step_ms"
	message 0 abcdefghij
	message 3 0123456789
	doze 1.35
	shows bcdefghi '' '' 45678901
}

test_a_step_of_0_holds_a_marquee_where_it_is()
{
	message 0 abcdefghij
	doze 0.75
	echo 0 >"$SYS/scroll_step_ms"
	doze 3
	shows bcdefghi
	echo 1000 >"$SYS/scroll_step_ms"
	doze 1.5
	shows cdefghij
}

test_a_new_message_starts_from_its_beginning()
{
	message 0 abcdefghij
	doze 1.25
	message 0 0123456789
	shows 01234567
}

test_a_bad_step_changes_nothing()
{
	local value

	for value in -1 fast 1.5; do
		write_fails EINVAL "$SYS/scroll_step_ms" $value
	done
	write_fails ERANGE "$SYS/scroll_step_ms" 4294967296
	holds "$SYS/scroll_step_ms" 500
}

test_a_message_over_the_limit_changes_nothing()
{
	local longest

	printf -v longest %-4094s long
	message 0 "$longest"
	write_fails ERANGE "$SYS/message" "x$longest"
	holds "$SYS/message" "$longest"
	shows long
}

test_a_message_is_utf8_and_counts_characters()
{
	message 0 'äöü 21°C'
	message 1 'a\xcc\x88o\xcc\x88u\xcc\x88 21°C'
	message 2 'äöü 21°C!'
	doze 0.75
	shows '<E1><EF><F5> 21<DF>C' '<E1><EF><F5> 21<DF>C' '<EF><F5> 21<DF>C!'
}

test_a_message_obeys_no_escapes()
{
	send '\nkept'
	message 0 '\f\e[L-\e[2J\e[2;1Hx'
	shows ' x' kept
	holds "$PANEL/backlight" 1
}

test_a_message_shows_no_escapes()
{
	message 0 '\e[31mred \e[0m'
	message 1 '\e[01;31m\e[Kgrep\e(B\e[m'
	message 2 '\e]8;;file:///etc\alink\e]8;;\e\x5c'
	message 3 '\e[LG01f;\e[Lx1y1;cut\e[3'
	shows red grep link cut
	holds "$SYS/message" $'\e[31mred \e[0m'
}

test_escapes_do_not_make_a_message_scroll()
{
	message 0 '\e[1;32m12345678\e[0m'
	doze 0.75
	shows 12345678
}

test_a_startup_line_shows_no_escapes()
{
	use wizard
	printf '\e[1;38;2;255;128;0mBooting\e[0m\n' >"$SYS/board/startup_line0"
	echo power-cycle >"$PANEL/fault"
	shows Booting
	send '\e[LI'
}

test_a_message_leaves_the_cursor_alone()
{
	send ab
	message 2 Message
	send cd
	shows abcd '' Message
}

test_text_ends_the_message_of_its_row_alone()
{
	message 0 abcdefghij
	message 1 0123456789
	send '\e[1;3HX'
	doze 1.25
	shows abXdefgh 23456789
	holds "$SYS/linedisp.0/message" ''
	holds "$SYS/linedisp.1/message" 0123456789
}

test_an_erase_ends_the_messages_that_it_reaches()
{
	local row

	for row in {0..3}; do
		message "$row" abcdefghij
	done
	send '\e[1;5H\e[K\e[3;3H\e[J'
	doze 1.25
	shows abcd cdefghij ab
	send '\f'
	doze 1
	shows
}

test_moving_the_cursor_over_a_marquee_leaves_it_running()
{
	message 0 abcdefghij
	send '\e[1;4H\r\e[C\e[L+\e[LG01f;\e[31m\e[2Hbelow'
	doze 1.25
	shows cdefghij below
}

test_scrolling_the_screen_ends_every_message()
{
	echo scroll >"$SYS/mode"
	message 1 abcdefghij
	send '\e[4Hone\ntwo'
	doze 1.25
	shows abcdefgh '' one two
}
