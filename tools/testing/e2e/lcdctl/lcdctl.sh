# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# The commands of lcdctl that work on a display.

UP=$'\e[A' DOWN=$'\e[B' RIGHT=$'\eOC' LEFT=$'\e[D' PAGE_UP=$'\e[5~' PAGE_DOWN=$'\e[6~'
HEART='{000A1F1F0E040000}'

prepare()
{
	add_file "$ROOT/tools/lcdctl/completion.sh" /etc/completion.sh
}

setup()
{
	local label

	for label in fax pack radio plain; do
		use $label
		printf '\f' >"$LCD"
	done
}

# refuses STATUS MESSAGE ARGUMENT...
refuses()
{
	local message status=0

	message=$(lcdctl "${@:3}" 2>&1 >/dev/null) || status=$?
	contains "$message" "$2"
	eq $status "$1" "the status of lcdctl ${*:3}"
}

first_shape()
{
	local row

	read -r row <"$PANEL/shapes"
	echo "$row"
}

# lit_dots ROW: how many dots are lit from the left, along the middle of that row
lit_dots()
{
	local line

	line=$(sed -n "$(($1 * 9 + 4))s/ //gp" "$PANEL/dots")
	matches "$line" '^#*\.*$'
	line=${line//./}
	echo ${#line}
}

# segments_at COLUMN [SEGMENT:Y:X...]: a big digit, read from the dots of two rows or from those
segments_at()
{
	local rows name y x dots=("${@:2}")

	((${#dots[@]})) || dots=(a:0:8 b:3:14 c:12:14 d:16:8 e:12:2 f:3:2 g:7:8)
	mapfile -t rows <"$PANEL/dots"
	for name in "${dots[@]}"; do
		IFS=: read -r name y x <<<"$name"
		[[ ${rows[y]:$1 * 6 + x:1} != '#' ]] || printf %s "$name"
	done
}

test_help_names_every_command()
{
	local command

	for command in list show watch contrast tune backlight keys glyph bar big pattern run \
		       encode decode detect setup apply report write message clear help; do
		contains "$(lcdctl --help)" $'\n'"  $command "
		matches "$(lcdctl help $command)" "Usage: lcdctl $command.*Example:.*lcdctl $command"
	done
	matches "$(lcdctl --version)" '^lcdctl [0-9]+\.[0-9]+\.[0-9]+$'
}

test_a_commands_help_has_its_own_options()
{
	eq "$(lcdctl big --help)" "$(lcdctl help big)"
	eq "$(lcdctl help big | grep -o -- '--[a-z]*=' | xargs)" '--display= --row= --height='
	refuses 2 "unknown command 'paint'" help paint
}

# completes LINE WORDS
completes()
{
	read -ra COMP_WORDS <<<"lcdctl $1"
	[[ $1 != *' ' ]] || COMP_WORDS+=('')
	COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
	_lcdctl
	eq "${COMPREPLY[*]}" "$2" "the completions of '$1'"
}

test_bash_completes_commands_options_and_values()
{
	# shellcheck source=tools/lcdctl/completion.sh
	. /etc/completion.sh
	completes w 'watch write'
	completes '-d pack ba' 'backlight bar'
	completes 'big --' '--help --display --row --height'
	completes 'write --align c' centre
	completes 'write --align = r' right
	completes 'show -d ra' radio
	completes 'setup --board grove' 'grove-v4 grove-v5'
	completes 'pattern ' 'rom rows'
	completes 'write --row ' ''
}

test_write_makes_a_row_of_each_argument()
{
	printf 'old\nold' >"$LCD"
	lcdctl write 'one two'
	shows 'one two'
	lcdctl write --align centre Hi there
	shows '       Hi' '     there'
	lcdctl write --align right -- -5 $'e\xcc\x81'
	matches "$(glass)" $'^ {14}-5\n {15}[^ ]+$'
	refuses 2 'each argument is a row, and lcd0 has 2' write a b c
	refuses 2 "not 'top'" write --align top a
	lcdctl clear
	shows
}

test_write_changes_only_its_row_or_its_cells()
{
	lcdctl write abcdefghijklmnop abcdefghijklmnop
	lcdctl write --row 1 two words
	shows abcdefghijklmnop 'two words'
	lcdctl write --row 0 --column 2 XY
	shows abXYefghijklmnop 'two words'
	lcdctl write --row 0 --column 10 --align right 7
	shows 'abXYefghij     7' 'two words'
	refuses 2 'the row' write --row 2 a
	refuses 2 'the column' write --column 16 a
}

test_write_counts_cells_as_the_driver_does()
{
	local text

	for text in 'ガス' $'カ\xe3\x82\x99ス' $'x\xe2\x83\x97yz' $'x\xe2\x80\xaayz'; do
		lcdctl write abcdefghijklmnop
		lcdctl write --row 0 --column 10 --align right "$text"
		matches "$(glass)" '^abcdefghij   [^ p]+[[:space:]]*$' "$text"
	done
}

test_write_carries_no_escapes_and_never_wraps()
{
	lcdctl write $'a\e[2Jb\fc\nd' kept
	shows 'a [2Jb c d' kept
	echo scroll >"$SYS/mode"
	lcdctl write --row 0 0123456789abcdefgh
	echo page >"$SYS/mode"
	shows 0123456789abcdef kept
}

test_bad_usage_is_explained()
{
	refuses 2 'no command'
	refuses 2 "unknown command 'paint'" paint
	refuses 2 'usage: lcdctl bar PERCENT' bar
	refuses 2 'usage: lcdctl show' show extra
	refuses 2 'show takes no option -r' show -r 1
	refuses 2 '--help' show --colour
	refuses 1 "no display 'attic'" show -d attic
	refuses 1 "no display '/dev/null'" show -d /dev/null
}

test_list_is_in_order_of_number()
{
	echo 33 >/sys/class/textlcd/lcd1/contrast
	eq "$(lcdctl list | sed -n '1,4p; $p' | tr -s ' ')" "NAME SIZE STATUS ROM CONTRAST LABEL
lcd0 16x2 online a00 - plain
lcd1 16x2 online st7032 33 radio
lcd2 20x4 online a00 - pack
lcd10 24x3 online a00 - nec"
}

test_a_display_has_many_names()
{
	local name

	use radio
	ln -sf /dev/lcd1 link
	for name in 1 lcd1 /dev/lcd1 ./link radio; do
		lcdctl -d $name bar 0 $name
		shows $name
	done
}

test_show_prints_what_the_glass_has()
{
	printf '\e[LG1000a1f1f0e040000;I \1 Köln\n21°C' >"$LCD"
	eq "$(lcdctl show)" $'I ① Köln        \n21°C            '
	eq "$(first_shape)" "I $HEART K<EF>ln"
}

test_watch_prints_each_new_screen_once()
{
	echo one >"$LCD"
	lcdctl watch >seen &
	wait_until 5 grep -q one seen
	echo two >"$LCD"
	wait_until 5 grep -q two seen
	sleep 0.5
	shows one two
	eq "$(sed 's/ *$//' seen)" $'one\n\n\none\ntwo'
}

test_watch_ends_when_the_display_goes()
{
	local driver status=0

	use fax
	driver=$(readlink -f "$SYS/device/driver")
	echo here >"$LCD"
	lcdctl -d fax watch >seen 2>error &
	wait_until 5 grep -q here seen
	echo fax >"$driver/unbind"
	wait $! || status=$?
	echo fax >"$driver/bind"
	wait_until 5 grep -qx fax /sys/class/textlcd/"${SYS##*/}"/label
	eq $status 1
	contains "$(<error)" 'has been removed'
}

test_contrast_reaches_the_panel()
{
	use radio
	lcdctl -d radio contrast 41
	eq "$(<"$PANEL/contrast")" 41
	eq "$(lcdctl -d radio contrast)" 41
	refuses 2 'from 0 to 63' -d radio contrast 64
	refuses 2 "not '4x'" -d radio contrast 4x
	eq "$(<"$PANEL/contrast")" 41
	refuses 1 'no contrast control' -d plain contrast 1
}

test_tune_follows_the_keys()
{
	use radio
	echo 20 >"$SYS/contrast"
	contains "$(lcdctl -d radio tune <<<"$UP$UP$RIGHT$DOWN$PAGE_UP$LEFT")" '<31>'
	eq "$(<"$PANEL/contrast")" 31
	lcdctl -d radio tune <<<"$PAGE_DOWN$PAGE_DOWN$PAGE_DOWN$PAGE_DOWN$UP"
	eq "$(<"$PANEL/contrast")" 1
}

test_tune_is_live_and_can_be_cancelled()
{
	local how

	use radio
	echo 20 >"$SYS/contrast"
	mkfifo keys
	for how in escape signal; do
		lcdctl -d radio tune <keys &
		exec 5>keys
		printf %s "$UP" >&5
		wait_until 5 reads "$PANEL/contrast" 21
		if [[ $how == escape ]]; then
			printf '\e' >&5
		else
			kill $!
		fi
		wait $!
		exec 5>&-
		eq "$(<"$PANEL/contrast")" 20 "after the $how"
	done
}

test_glyph_takes_any_way_of_drawing()
{
	local art

	for art in '.....|.#.#.|#####|#####|.###.|..#..' \
		   '| * *|*****|*****| ***|  *' \
		   $'\xef\xbb\xbf''  . . . . .|  . X . X .|  X X X X X||  X X X X X|  . X X X .|  . . X . .' \
		   '00000000|00001010|00011111|00011111|00001110|00000100|00000000|00000000' \
		   '░░░░░|░█░█░|█████|█████|░███░|░░█░░'; do
		printf '\f\e[LG31111111111111111;\3' >"$LCD"
		lcdctl glyph 3 <<<"${art//|/$'\r\n'}"
		eq "$(first_shape)" "$HEART" "$art"
	done
}

test_glyph_names_the_bad_line()
{
	printf '.....\n.#.#.#\n' >wide
	refuses 3 'wide:2: this row has 6 dots' glyph 0 wide
	printf '.....\n\n..k..\n' >odd
	refuses 3 "odd:3: 'k' is no dot" glyph 0 odd
	yes ..#.. | head -n 9 >tall || true
	refuses 3 'tall:9: a glyph has at most 8 rows' glyph 0 tall
	refuses 3 'no drawing' glyph 0 /dev/null
	refuses 1 'missing: No such file' glyph 0 missing
	refuses 2 'from 0 to 7' glyph 8 wide
}

test_bar_is_right_to_the_dot()
{
	local pair

	echo Title >"$LCD"
	for pair in 100:80 1:1 2.5:2 4%:3 5:4 50:40 99:79 0:0; do
		lcdctl bar -r 1 "${pair%:*}"
		eq "$(lit_dots 1)" "${pair#*:}" "the dots of ${pair%:*}"
	done
	shows Title
}

test_bar_shares_its_row_with_a_label()
{
	lcdctl bar 50 'Öl: '
	matches "$(glass)" '^\{[0-7]\}l: (<FF>){6}$'
	refuses 2 'from 0 to 100' bar 101
	refuses 2 'from 0 to 100' bar nan
	refuses 2 'from 0 to 1,' bar -r 2 5
	refuses 2 'no room' bar 5 0123456789abcdef
}

test_big_digits_have_the_right_segments()
{
	local digit wanted=(abcdef bc abdeg abcdg bcfg acdfg acdefg abc abcdefg abcdfg)

	use wide
	lcdctl -d wide big 0123456789
	for digit in {0..9}; do
		eq "$(segments_at $((digit * 4)))" "${wanted[digit]}" "the digit $digit"
	done
}

test_big_fits_a_time_on_16_columns()
{
	printf '%s\n' xxxxxxxxxxxxxxxx xxxxxxxxxxxxxxxx >"$LCD"
	lcdctl big 12:34
	eq "$(segments_at 0) $(segments_at 4) $(segments_at 8) $(segments_at 12)" 'bc abdeg abcdg bcfg'
	eq "$(cut -d ' ' -f 8,16 "$PANEL/codes")" $'2E 20\n2E 20'
	refuses 2 'needs 23 columns' big 12:34:56
	refuses 2 'digits' big 1a
	refuses 1 'two rows' -d fax big 1
}

test_big_digits_may_be_three_or_four_rows_high()
{
	local digit wanted=(abcdef bc abdeg abcdg bcfg acdfg acdefg abc abcdefg abcdfg)

	for digit in {0..9}; do
		use nec
		lcdctl -d nec big --height 3 "$digit"
		eq "$(segments_at 0 a:0:8 b:5:14 c:20:14 d:25:8 e:20:2 f:5:2 g:12:8)" "${wanted[digit]}"
		use pack
		lcdctl -d pack big --height 4 "$digit"
		eq "$(segments_at 0 a:0:8 b:10:14 c:22:14 d:34:8 e:22:2 f:10:2 g:16:8)" "${wanted[digit]}"
	done
	refuses 1 'need three rows' big --height 3 1
	refuses 2 "not '5'" big --height 5 1
}

test_big_starts_at_any_row()
{
	use pack
	echo Title >"$LCD"
	lcdctl -d pack big -r 2 1
	matches "$(glass)" $'^Title\n\n  \\{.\\}\n  \\{.\\}$'
}

test_rom_pattern_sends_codes_whatever_the_encoding()
{
	local encoding

	for encoding in cp1252 utf-8; do
		echo $encoding >"$SYS/encoding"
		contains "$(lcdctl pattern rom)" '¥→ｱα   a00'
		shows 'ROM <5C><7E><B1><E0>'
		eq "$(<"$SYS/encoding")" $encoding
	done
	contains "$(lcdctl pattern rom)" 'ЯД   cyrillic'
	refuses 2 "not 'stripes'" pattern stripes
}

test_row_pattern_gives_each_rows_address()
{
	local pair printed

	for pair in 'plain:00 40' 'pack:00 40 14 54' 'nec:00 20 40' 'wide:00 40 00 40'; do
		use "${pair%:*}"
		printed=$(lcdctl -d "${pair%:*}" pattern rows | sed -n 's/^  //p')
		eq "$(glass | cut -c 1-2 | xargs)" "${pair#*:}"
		eq "$(glass)" "$printed"
	done
}

test_row_pattern_reveals_an_unknown_map()
{
	use unknown
	lcdctl -d unknown pattern rows
	shows 00..04..08..0C.. 40..44..48..4C.. 10..14..18..1C.. 50..54..58..5C..
}

test_run_gives_a_program_the_display()
{
	use pack
	# shellcheck disable=SC2016
	lcdctl -d pack run -- sh -c 'echo $TERM ${COLUMNS}x$LINES'
	shows 'textlcd 20x4'
	refuses 7 '' run -- sh -c 'exit 7'
	refuses 1 'nonesuch: No such file' run nonesuch
}

test_a_panel_that_does_not_answer_is_an_error()
{
	use pack
	echo absent >"$PANEL/fault"
	refuses 1 'does not answer' -d pack bar 0 Later
	contains "$(lcdctl list)" offline
	echo present >"$PANEL/fault"
	wait_until 60 showing Later
}

test_writing_before_the_module_is_loaded_is_explained()
{
	rmmod textlcd
	refuses 1 'module is not loaded' list
	echo 'too early' >/dev/lcd0
	modprobe textlcd
	wait_until 5 test -e /sys/class/textlcd/lcd0
	refuses 1 '/dev/lcd0 is a plain file' show
}
