# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2153,SC2154
#
# Debian's LCDd and lcdproc, with tools/lcdproc's driver and example configuration.

MODULES='textlcd_sim pwm_bl evdev textlcd'

UP=3 DOWN=2 RIGHT=1 SELECT=0

prepare()
{
	# shellcheck source=tools/testing/host/lcdproc.sh
	. "$ROOT/tools/testing/host/lcdproc.sh"
	add_lcdproc
	add_file "${SUITE_FILE%.sh}.awk" /etc/sketch.awk
	# The guest gets no folder called gconv, since most of it is never read.
	mkdir "$GUEST/charsets"
	cp -r "$GUEST"/usr/lib/*/gconv/{gconv-modules*,CP1251.so,KOI8-R.so} "$GUEST/charsets/"
}

setup_suite()
{
	ip link set lo up
}

teardown()
{
	wait_until 5 stopped
}

listeners()
{
	awk '$4 == "0A" { print $2 }' /proc/net/tcp*
}

listening()
{
	[[ $(listeners) ]]
}

stopped()
{
	! listening
}

# configure LABEL [OPTION...]: the example, for that display and the plate's keys.
configure()
{
	local keys

	use plate
	keys=("$SYS"/device/input/input*/event*)
	use "$1"
	sed -e "s,^Device=/dev/lcd0,Device=$LCD$(printf '\\n%s' "${@:2}")," \
		-e "s,^Device=.*-keys,Device=/dev/input/${keys[0]##*/}," \
		-e 's/^#Driver=/Driver=/' /etc/LCDd-textlcd.conf >LCDd.conf
}

# serve LABEL [OPTION...]
serve()
{
	configure "$@"
	printf '\f' >"$LCD"
	GCONV_PATH=/charsets LCDd -f -s 0 -c "$PWD/LCDd.conf" >log 2>&1 &
	SERVER=$!
	wait_until 5 grep -q '^Uid:.65534' "/proc/$SERVER/status"
}

stop()
{
	kill "$SERVER"
	wait "$SERVER" || true
}

tell()
{
	printf '%s\n' "$@" >&"$SOCKET"
}

connect()
{
	exec {SOCKET}<>/dev/tcp/127.0.0.1/13666
	tell hello 'screen_add s' 'screen_set s -priority foreground -heartbeat off'
	WIDGETS=0
}

# widget TYPE ARGUMENT...
widget()
{
	WIDGETS=$((WIDGETS + 1))
	tell "widget_add s w$WIDGETS $1" "widget_set s w$WIDGETS ${*:2}"
}

# digits DIGIT...: big ones, side by side.
digits()
{
	local digit x=1

	for digit; do
		widget num $x "$digit"
		x=$((x + 3))
	done
}

# soon COMMAND...: give it three seconds to succeed. The caller judges the result.
soon()
{
	local try

	for try in {1..20}; do
		! "$@" || return 0
		doze 0.15
	done
}

comes()
{
	soon showing "$@"
	shows "$@"
}

sketch()
{
	awk -f /etc/sketch.awk "$PANEL/dots" >sketch
}

sketched()
{
	sketch
	rows_are sketch "$@"
}

# draws ROW...: the dots come to be these; lcdproc.awk has the shapes.
draws()
{
	soon sketched "$@"
	has_rows sketch "$@"
}

holds()
{
	[[ $(<"$PANEL/text") == *"$1"* ]]
}

mentions()
{
	soon holds "$1"
	contains "$(<"$PANEL/text")" "$1"
}

becomes()
{
	soon reads "$PANEL/$1" "$2"
	model_has "$1" "$2"
}

tap()
{
	local pin

	for pin; do
		echo "press $pin 50" >"$PANEL/keys"
		doze 0.4
	done
}

# client SCREEN
client()
{
	lcdproc -f -s 127.0.0.1 "$1" >/dev/null 2>&1 &
}

# like_written TEXT: the dots come to be those that the kernel draws for this UTF-8.
like_written()
{
	local dots

	doze 0.6
	dots=$(<"$PANEL/dots")
	stop
	echo utf-8 >"$SYS/encoding"
	printf '\f%b' "$1" >"$LCD"
	lacks "$(<"$PANEL/text")" '?'
	model_has dots "$dots"
}

test_lcdd_listens_on_loopback_and_learns_the_size()
{
	local greeting

	serve lenco
	eq "$(listeners)" 0100007F:3562
	connect
	read -r -t 3 -u "$SOCKET" greeting
	contains "$greeting" 'wid 16 hgt 2 cellwid 5 cellhgt 8'
}

has_bar()
{
	sketch
	[[ $(sed -n "$1p" sketch) =~ █|▊|▌|▍|▏ ]]
}

test_the_clients_text_and_bars_on_20x4()
{
	serve plate
	client M
	mentions Totl
	soon has_bar 4
	has_bar 4 || fail 'no bar:' "$(<sketch)"
	matches "$(glass | sed -n 4p)" '^E.*F +E +F$'
}

# On 16 columns the memory screen has no bar, but the CPU screen has one for idle time.
test_the_clients_text_and_bars_on_the_lenco()
{
	serve lenco
	client C
	mentions 'CPU'
	wait_until 5 has_bar 2
}

# The colon blinks, and the minutes stay for long enough.
clock_begins()
{
	local row n=0

	sketch
	while IFS= read -r row; do
		n=$((n + 1))
		[[ $row == "${!n}"* ]] || return 1
	done <sketch
}

big_clock()
{
	serve "$1"
	date -s 12:34:00 >/dev/null
	client K
	soon clock_begins "${@:2}"
	clock_begins "${@:2}" || fail 'the clock is wrong:' "$(<sketch)"
}

test_the_clients_big_clock_on_20x4()
{
	big_clock plate '▀▌ ▀▀▌ ▀▀▌▌ ▌ ▛▀▌' \
			' ▌ ▄▄▌▘▄▄▌▙▄▌▘▌ ▌' \
			' ▌ ▌  ▖  ▌  ▌▖▌ ▌' \
			'▄▙▖▙▄▖ ▄▄▌  ▌ ▙▄▌'
}

test_the_clients_big_clock_on_the_lenco()
{
	big_clock lenco '   ▐  =▍? =▍▐▂▍' \
			'   ▐ ▐▂ ? ▂▍  ▍'
}

test_the_other_digits_on_four_rows()
{
	serve plate
	connect
	digits 5 6 7 8 9 1
	draws '▛▀▘▛▀▘▀▀▌▛▀▌▛▀▌▀▌' \
	      '▙▄▖▙▄▖  ▌▙▄▌▙▄▌ ▌' \
	      '  ▌▌ ▌  ▌▌ ▌  ▌ ▌' \
	      '▄▄▌▙▄▌  ▌▙▄▌▄▄▌▄▙▖'
}

test_the_other_digits_on_two_rows()
{
	serve lenco
	connect
	digits 5 6 7 9 0
	draws '▐= ▐=  ^▍▐=▍▐^▍' ' ▂▍▐▂▍  ▍ ▂▍▐▂▍'
}

test_digits_on_three_rows()
{
	serve three
	connect
	digits 0 2 4 6 9 10
	draws '▛▀▌▀▀▌▌ ▌▛▀▘▛▀▌▖' \
	      '▌ ▌▛▀▘▀▀▌▛▀▌▀▀▌▖' \
	      '▀▀▘▀▀▘  ▘▀▀▘▀▀▘'
}

test_digits_on_one_row()
{
	serve brother
	connect
	digits 4 2 10 11
	comes ' 4  2 :'
}

test_digits_without_glyph_slots()
{
	serve bare
	connect
	digits 2 4 8
	comes ' _     _' ' _||_||_|' '|_   ||_|'
}

test_bars_are_right_to_the_dot()
{
	local length

	serve plate
	connect
	widget hbar 1 1 11
	widget hbar 1 2 7
	widget hbar 4 3 3
	widget hbar 18 4 999
	draws '██▏' '█▍' '   ▌' '                 ███'
	stop

	serve lenco
	connect
	for length in {1..10}; do
		widget vbar "$length" 2 "$length"
	done
	draws '        ▁▂' '▁▂▃▄▅▆▇███'
}

test_latin_1_under_either_encoding()
{
	local encoding

	for encoding in cp1252 utf-8; do
		use plate
		echo $encoding >"$SYS/encoding"
		serve plate
		connect
		# C3 A9 is also UTF-8, and AD and 85 would take no cell.
		widget string 1 1 $'"Gr\xfc\xdfe 21\xb0 \xc3\xa9"'
		widget string 1 2 $'"a\xadb\x85c\e[2Jd"'
		widget string 18 4 '"cut off"'
		like_written 'Grüße 21° Ã©\na-b c [2Jd\e[4;18Hcut'
	done
}

# in_charset NAME BYTES TEXT
in_charset()
{
	serve plate "Charset=$1"
	connect
	widget string 1 1 "\"$2\""
	widget string 12 1 next
	like_written "$3\e[1;12Hnext"
	wait_until 5 stopped
}

test_clients_may_send_other_charsets()
{
	in_charset cp1251 $'\xca\xe8\xed\xee' Кино
	in_charset koi8-r $'\xeb\xc9\xce\xcf' Кино
	in_charset UTF-8 $'Caf\xc3\xa9 \xe2\x99\xaa\xef\xb8\x8f\e' 'Café ♪'
	in_charset UTF-8 'ガが'$'\xe2\x81\xa0'x ガがx
	in_charset latin-1 $'Caf\xe9' Café
}

test_utf_8_that_is_cut_inside_a_character_shows_no_rubbish()
{
	in_charset utf-8 $'\x9a\xd0\xb8\xd0\xbd\xd0' ин
}

test_text_waits_while_the_encoding_is_wrong()
{
	serve lenco
	connect
	widget string 1 1 one
	comes one
	echo raw >"$SYS/encoding"
	widget string 1 2 two
	wait_until 3 grep -q 'encoding is raw' log
	shows one
	echo utf-8 >"$SYS/encoding"
	comes one two
}

test_icons()
{
	local icon x=1

	serve plate
	connect
	for icon in HEART_FILLED ARROW_UP ARROW_RIGHT CHECKBOX_ON PLAY PAUSE NEXT ELLIPSIS; do
		widget icon $x 1 $icon
		x=$((x + 2))
	done
	like_written '♥ ↑ → ✓ ▶ ⏸ ⏭ …'
}

test_the_heart_beats()
{
	serve lenco
	connect
	tell 'screen_set s -heartbeat on'
	draws '               ♡'
	draws '               ?'
}

test_cursor()
{
	serve plate
	connect
	tell 'screen_set s -cursor under -cursor_x 5 -cursor_y 3'
	becomes cursor '2 4 underline'
	tell 'screen_set s -cursor block'
	becomes cursor '2 4 blink'
	tell 'screen_set s -cursor off'
	becomes cursor off
}

test_backlight()
{
	serve plate
	connect
	tell 'backlight off'
	becomes backlight 0
	tell 'backlight on'
	becomes backlight 1
}

test_brightness()
{
	serve wizard Brightness=400 OffBrightness=200
	connect
	tell 'backlight on'
	becomes backlight 102
	tell 'backlight off'
	becomes backlight 51
}

test_a_backlight_on_a_pwm_follows()
{
	serve dimmed Brightness=400
	connect
	tell 'backlight on'
	becomes backlight 102
	tell 'backlight off'
	becomes backlight 0
	eq "$(</sys/class/backlight/backlight-textlcd-dimmed/brightness)" 102 'the level'
	tell 'backlight on'
	becomes backlight 102
}

test_contrast_stays_unless_it_is_set()
{
	serve lenco
	doze 0.5
	model_has contrast 28
	stop
	serve lenco Contrast=600
	becomes contrast 38
}

test_keys_move_through_the_menu()
{
	serve plate
	tap $SELECT
	mentions Options
	tap $RIGHT
	mentions Heartbeat
	matches "$(glass | grep Heartbeat)" '^[^ ]+Heartbeat'
	tap $DOWN
	matches "$(glass | grep Heartbeat)" '^ Heartbeat'
	tap $UP
	matches "$(glass | grep Heartbeat)" '^[^ ]+Heartbeat'
}

writes()
{
	sed -n 's/^syscw: //p' "/proc/$SERVER/io"
}

test_an_unchanged_frame_costs_nothing()
{
	local before

	serve wizard
	connect
	widget string 1 1 still
	comes still
	doze 0.3
	before=$(writes)
	zero bus_bytes
	doze 2
	model_has counters/bus_bytes 0
	eq "$(writes)" "$before" 'the count of writes'
}

test_lcdd_carries_on_while_the_panel_is_offline()
{
	serve plate
	connect
	inject absent
	widget string 1 1 away
	wait_until 5 reads "$SYS/status" offline
	tell 'backlight off'
	widget string 1 2 back
	wait_until 1 rows_are "$LCD" away back
	inject present
	wait_until 30 showing away back
	becomes backlight 0
}

test_a_display_that_is_bound_again_is_found()
{
	serve lenco
	connect
	widget string 1 1 one
	comes one
	bind_again
	widget string 1 2 two
	wait_until 5 grep -q 'LCDd needs the group lcd' log
	chmod a+w "$LCD" "$SYS/contrast"
	comes one two
}

# refuses MESSAGE
refuses()
{
	not timeout 5 LCDd -f -s 0 -c "$PWD/LCDd.conf" >log 2>&1
	contains "$(<log)" "$1"
}

test_errors_name_their_cause()
{
	configure bare Contrast=dark
	refuses "Contrast is 'dark', but must be from 0 to 1000"
	configure bare Charset=klingon
	refuses "Charset is 'klingon'; try Latin-1, UTF-8"
	configure bare
	echo raw >"$SYS/encoding"
	refuses "$SYS/encoding is raw, but must be utf-8 or cp1252"
	echo utf-8 >"$SYS/encoding"
	sed -i "s,$LCD,/dev/null," LCDd.conf
	refuses '/dev/null is not a display'
	sed -i 's,/dev/null,/dev/lcd99,' LCDd.conf
	refuses 'cannot open /dev/lcd99: No such file'
}
