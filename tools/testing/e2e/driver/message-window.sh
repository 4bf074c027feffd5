# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# A message in part of a row, with a gap and a pause, from sysfs and from lcdctl.
# A marquee is looked at halfway between two of its steps.

TITLE='Blue Monday by New Order'

setup()
{
	use plain
	LINE=$SYS/linedisp.0
}

teardown()
{
	use plain
	bind_again
	send '\f'
}

# window FIRST LAST
window()
{
	echo "$2" >"$LINE/last_column"
	echo "$1" >"$LINE/first_column"
}

settings()
{
	cat "$1"/{first_column,last_column,scroll_gap,scroll_pause_ms} | xargs
}

test_a_message_takes_the_whole_row_with_no_gap_or_pause_by_default()
{
	eq "$(settings "$LINE")" '0 15 0 0'
	eq "$(settings "$SYS/linedisp.1")" '0 15 0 0'
}

test_a_title_scrolls_beside_a_ticking_time()
{
	local second

	window 6 15
	echo "$TITLE" >"$LINE/message"
	doze 0.25
	for second in {2..7}; do
		send "\e[H03:1$second"
		shows "03:1$second ${TITLE:(second - 2) * 2:10}"
		doze 1
	done
}

test_only_a_write_inside_the_window_ends_it()
{
	local inside

	window 4 9
	for inside in '\e[1;5HX' '\e[1;10HX' '\e[1;10H\e[K' '\e[1;1H\n'; do
		echo abcdefgh >"$LINE/message"
		send '\e[1;1H<<<<\e[1;11H>>\e[K\e[2;1Hbelow\e[J'
		doze 0.75
		shows '<<<<bcdefg>>' below
		send "$inside"
		zero data
		doze 2
		model_has counters/data 0
		holds "$LINE/message" ''
	done
}

test_a_step_sends_only_its_own_cells()
{
	send '\fleft.......right\nbelow'
	window 5 9
	echo abcdefgh >"$LINE/message"
	doze 0.25
	empty_log
	doze 1
	holds "$PANEL/wire" 'c85 d62 d63 d64 d65 d66 c85 d63 d64 d65 d66 d67'
}

test_a_gap_parts_the_end_from_the_start()
{
	local circle="$TITLE   $TITLE" step

	echo 3 >"$LINE/scroll_gap"
	echo "$TITLE" >"$LINE/message"
	doze 0.25
	for step in {0..29}; do
		shows "${circle:step:16}"
		doze 0.5
	done

	echo 'sixteen letters.' >"$LINE/message"
	doze 0.75
	shows 'sixteen letters.'
}

test_the_pause_comes_whenever_the_start_is_in_the_first_cell()
{
	local round

	window 0 1
	echo 2000 >"$LINE/scroll_pause_ms"
	echo abc >"$LINE/message"
	doze 0.25
	for round in 1 2; do
		shows ab
		doze 2
		shows ab
		doze 0.5
		shows bc
		doze 0.5
		shows ca
		doze 0.5
	done
}

test_a_message_follows_its_window()
{
	echo Hello >"$LINE/message"
	echo 8 >"$LINE/first_column"
	shows '        Hello'
	echo 10 >"$LINE/last_column"
	doze 0.75
	shows '        ell'
	echo 10 >"$LINE/last_column"
	shows '        ell'
	echo 15 >"$LINE/last_column"
	doze 0.75
	shows '        Hello'
}

test_a_bad_value_changes_nothing()
{
	local file value

	window 4 9
	echo Hello >"$LINE/message"
	for file in first_column last_column scroll_gap scroll_pause_ms; do
		for value in -1 wide 1.5 ' ' 86400001 4294967296; do
			write_fails EINVAL "$LINE/$file" "$value"
		done
	done
	write_fails EINVAL "$LINE/first_column" 10
	write_fails EINVAL "$LINE/last_column" 3
	write_fails EINVAL "$LINE/last_column" 16
	eq "$(settings "$LINE")" '4 9 0 0'
	shows '    Hello'
}

test_lcdctl_leaves_an_unchanged_message_running()
{
	local second

	echo >"$PANEL/history"
	for second in {10..25}; do
		lcdctl write --column 0 "03:$second"
		lcdctl message --column 6 "$TITLE"
		doze 1
	done
	contains "$(<"$PANEL/history")" ' Order    B|'
	eq "$(settings "$LINE")" '6 15 4 1500'
}

test_lcdctl_moves_a_message_and_spares_the_text_between()
{
	lcdctl message --row 1 --width 4 left
	send '\e[2;6Hkept'
	echo 9 >"$SYS/linedisp.1/scroll_gap"
	lcdctl message --row 1 --column 10 $'\e[H' x
	shows '' '     kept  [H x'
	holds "$SYS/linedisp.1/scroll_gap" 9

	send '\e[1;1Htext'
	lcdctl message ''
	shows '' '     kept  [H x'
	not lcdctl message --column 10 --width 7 x 2>errors
	contains "$(<errors)" 'from 0 to 6'
}
