# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# Debian's tput, watch and dialog, with TERM=textlcd.

FULL=abcdefghijklmnopqrst

prepare()
{
	need ncurses-bin
	add_packages ncurses-bin procps dialog libc-bin
	mkdir -p "$GUEST/etc/terminfo"
	tic -x -o "$GUEST/etc/terminfo" "$ROOT/tools/packaging/textlcd.terminfo"
}

setup()
{
	use plain
	export TERM=textlcd LC_ALL=C.UTF-8
	echo page >"$SYS/mode"
	printf '\ec' >"$LCD"
}

fill()
{
	printf '%s\n' $FULL $FULL $FULL $FULL >"$LCD"
}

test_tput_moves_without_erasing()
{
	fill
	{
		tput cup 2 5; printf 1
		tput cuu1; printf 2
		tput cud 2; printf 3
		tput cub 4; printf 4
		tput cuu 3; tput cuf1; printf 5
		tput cud1; tput cub1; tput cub1; printf 6
		tput hpa 19; printf 7
		tput vpa 2; tput cr; tput cuf 2; printf 8
		tput sc; tput home; printf 9
		tput rc; printf 0
	} >"$LCD"
	shows 9bcdef5hijklmnopqrst abcde62hijklmnopqrs7 ab80e1ghijklmnopqrst abcd4fg3ijklmnopqrst
}

test_tput_erases()
{
	fill
	{
		tput cup 0 3; tput el
		tput cup 1 3; tput el1
		tput cup 2 10; tput ed
	} >"$LCD"
	shows abc "    ${FULL:4}" "${FULL:0:10}"
	{ tput clear; printf new; } >"$LCD"
	shows new
	tput rs1 >"$LCD"
	shows
}

test_tput_shows_and_hides_the_cursor()
{
	{ tput cup 1 4; tput cnorm; } >"$LCD"
	eq "$(<"$PANEL/cursor")" '1 4 underline'
	tput civis >"$LCD"
	eq "$(<"$PANEL/cursor")" off
}

test_flash_lights_the_backlight()
{
	printf '\e[L-' >"$LCD"
	tput flash >"$LCD"
	eq "$(<"$PANEL/backlight")" 1
	wait_until 10 reads "$PANEL/backlight" 0
}

test_there_is_no_bell_to_print_a_glyph()
{
	not tput bel
}

test_lcdctl_run_supplies_the_size()
{
	lcdctl run -- tput cols
	lcdctl run -- tput lines
	shows 20 4
}

# watch_frames: ncurses works out each change itself, the last column included.
watch_frames()
{
	local frame rows

	: >frame
	lcdctl run -- /usr/bin/watch -t -n 0.1 cat frame &
	for frame in "one|two|three|four" "one|twenty-two||  four" \
		     "$FULL|b|c|$FULL" "$FULL|b|c|${FULL%t}1" "$FULL|b|c|${FULL%t}2" \
		     "$FULL|b|c|${FULL%t}" "${FULL%t}3|b|c|${FULL%t}4" "b|c|${FULL%t}4|d" x; do
		IFS='|' read -ra rows <<<"$frame"
		# watch would follow a full row and its newline with an empty row.
		printf '%-20s' "${rows[@]}" >frame.new
		mv frame.new frame
		wait_until 10 showing "${rows[@]}"
	done
}

test_watch_keeps_the_glass_right()
{
	watch_frames
}

test_watch_does_in_scroll_mode_too()
{
	echo scroll >"$SYS/mode"
	watch_frames
}

test_dialog_draws_a_box()
{
	local rows corner='\{[0-9A-F]{16}\}'

	lcdctl run -- dialog --no-shadow --infobox 'Grüße\n21°C' 4 20
	mapfile -t rows <"$PANEL/shapes"
	matches "${rows[0]}" "^$corner-{18}$corner\$"
	matches "${rows[1]}" "^($corner|\|) Gr<F5><E2>e +($corner|\|)\$"
	matches "${rows[2]}" "^($corner|\|) 21<DF>C +($corner|\|)\$"
	matches "${rows[3]}" "^$corner-{18}$corner\$"
	eq "$(grep -oE "$corner" <<<"${rows[0]}${rows[3]}" | sort -u | wc -l)" 4 'different corners'
}
