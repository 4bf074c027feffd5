# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2153,SC2154
#
# The code in Documentation/recipes.rst, cut from the page itself.

MODULES='dummy textlcd_sim evdev textlcd'

BLOCKS='hello.py centre.c lcd-address lcd-address.service install-unit journal menu'
# The plate's pins
SELECT=0 RIGHT=1 DOWN=2 UP=3

# cut_up PAGE DIRECTORY: a file for each named block, and "table" with a tab between cells.
cut_up()
{
	mkdir "$2"
	awk -v directory="$2" '
		/^[^ ]/ { file = "" }
		/^\.\. code-block::/ { getline; print $2; file = directory "/" $2; getline; next }
		file { print substr($0, 4) >file }
		/^``.*``  +``.*``$/ { split($0, cell, "``"); print cell[2] "\t" cell[4] >(directory "/table") }
	' "$1"
}

prepare()
{
	local blocks units=$GUEST/lib/systemd/system

	blocks=$(cut_up "$ROOT/Documentation/recipes.rst" "$VM/recipes" | xargs)
	[[ $blocks == "$BLOCKS" ]] || die "the page has the blocks '$blocks', but the tests are for '$BLOCKS'"
	add_file "$VM/recipes" /recipes
	add_program centre "$VM/recipes/centre.c"
	# shellcheck source=tools/testing/host/systemd.sh
	. "$ROOT/tools/testing/host/systemd.sh"
	add_systemd python3 hostname
	# A unit that asks for network-online.target waits, as it does with no cable.
	printf '[Service]\nType=oneshot\nExecStart=/bin/sleep 300\n' >"$units/no-cable.service"
	mkdir "$units/network-online.target.wants"
	ln -s ../no-cable.service "$units/network-online.target.wants/"
}

setup_suite()
{
	hostname pantry
	[[ -e /sys/class/net/dummy0 ]] || ip link add dummy0 type dummy
	ip link set dummy0 up
	cd /recipes || return
	sh -ec 'sudo() { "$@"; }; . ./install-unit'
}

setup()
{
	use plate
	echo page >"$SYS/mode"
	send '\ec'
	ip -4 address flush dev dummy0
}

teardown()
{
	stop_systemd
	[[ ! -s unbound ]] || bring_display_back
}

take_display_away()
{
	find_driver
	echo "$DRIVER $DEVICE" >unbound
	echo "$DEVICE" >"$DRIVER/unbind"
}

bring_display_back()
{
	read -r DRIVER DEVICE <unbound
	# A wrong recipe may have left a file in the place of the device.
	rm -f unbound /dev/lcd0
	echo "$DEVICE" >"$DRIVER/bind"
}

# glyph_is COLUMN ROW...: the dots of that cell of the top row, counted from 1.
glyph_is()
{
	eq "$(head -n 8 "$PANEL/dots" | cut -d ' ' -f "$1" | xargs)" "${*:2}" "the dots of cell $1"
}

test_python_greets()
{
	send 'left over from\nanother program'
	python3 /recipes/hello.py
	shows 'I {0} Python' '    21<DF>C'
	glyph_is 3 ..... .#.#. '#####' '#####' .###. ..#.. ..... .....
}

# One interpreter takes every line, since each start costs seconds.
start_python()
{
	coproc PYTHON {
		PYTHONPATH=/recipes exec python3 -u -c '
import os, sys
from hello import *
for line in sys.stdin:
    exec(line)
    if not lcd.closed:
        os.fsync(lcd.fileno())
    print("closed" if lcd.closed else "open")'
	}
}

# python LINE: run it, and set FILE to the state that it leaves the device in.
python()
{
	printf '%s\n' "$1" >&"${PYTHON[1]}"
	read -r FILE <&"${PYTHON[0]}" || fail "Python failed at: $1"
}

# instead_of CALL: run what the table has beside RPLCD's call.
instead_of()
{
	local theirs ours

	while IFS=$'\t' read -r theirs ours; do
		[[ $theirs == "lcd.$1" ]] || continue
		echo "$theirs" >>tried
		python "$ours"
		return
	done </recipes/table
	fail "the table has no row for $1"
}

table_places_text()
{
	instead_of 'write_string("Hello")'
	shows Hello
	instead_of 'cursor_pos = (1, 4)'
	send x
	shows Hello '    x'
	instead_of 'home()'
	send J
	shows Jello '    x'
	instead_of 'crlf()'
	send y
	shows J 'y   x'
	instead_of 'clear()'
	send z
	shows z
}

table_switches()
{
	local pair

	# Each kind follows each other, and so has to switch that one off.
	for pair in line:underline blink:blink hide: blink:blink line:underline hide: line:underline; do
		instead_of "cursor_mode = \"${pair%:*}\""
		pair=${pair#*:}
		model_has cursor "$([[ $pair ]] && echo "0 1 $pair" || echo off)"
	done
	instead_of 'cursor_mode = "hide"'
	instead_of 'display_enabled = False'
	shows
	instead_of 'display_enabled = True'
	shows z
	instead_of 'backlight_enabled = False'
	model_has backlight 0
	instead_of 'backlight_enabled = True'
	model_has backlight 1
}

table_shifts_and_draws()
{
	instead_of 'shift_display(3)'
	shows '   z'
	instead_of 'shift_display(-2)'
	shows ' z'
	instead_of 'home()'
	shows ' z'
	instead_of 'clear()'
	python 'rows = (16, 8, 4, 2, 1, 3, 7, 31)'
	instead_of 'create_char(1, rows)'
	send '\001'
	shows '{1}'
	glyph_is 1 '#....' .#... ..#.. ...#. ....# ...## ..### '#####'
}

table_wraps_and_closes()
{
	instead_of 'auto_linebreaks = True'
	send '\f0123456789abcdefgh'
	shows 0123456789abcdef gh
	instead_of 'auto_linebreaks = False'
	send '\f0123456789abcdefgh'
	shows 0123456789abcdef
	instead_of 'close()'
	eq "$FILE" closed
	shows 0123456789abcdef
	python 'import hello; lcd = hello.lcd = open(lcd.name, "wb", 0)'
	instead_of 'close(clear=True)'
	eq "$FILE" closed
	shows
}

test_every_row_of_the_table_does_what_rplcds_call_does()
{
	start_python
	table_places_text
	table_switches
	table_shifts_and_draws
	table_wraps_and_closes
	eq "$(sort -u tried)" "$(cut -f 1 /recipes/table | sort)" 'the rows that were tried'
}

test_c_centres_on_the_bottom_row()
{
	send 'stays\n0123456789abcdef'
	centre
	shows stays '     Hello'
	centre 50%s
	shows stays '      50%s'
	centre 'far too long for one row'
	shows stays 'far too long for'
}

test_c_reports_a_display_that_is_offline_or_missing()
{
	inject absent
	not centre 2>errors
	inject present
	eq "$(<errors)" '/dev/lcd0: Input/output error'
	wait_until 30 reads "$SYS/status" online
	take_display_away
	not centre 2>errors
	eq "$(<errors)" '/dev/lcd0: No such file or directory'
}

# unit_is STATE: and it has not failed.
unit_is()
{
	eq "$(booted systemctl show -P SubState -P Result lcd-address.service | xargs)" "success $1"
}

connect()
{
	ip address add 192.0.2.7/24 dev dummy0
	ip address add 198.51.100.7/24 dev dummy0
}

test_unit_waits_for_the_display_and_then_the_network()
{
	take_display_away
	start_systemd
	doze 5
	not test -e "$LCD"
	bring_display_back
	wait_until 5 showing pantry 'no network'
	connect
	wait_until 5 showing pantry 192.0.2.7
	doze 1
	unit_is dead
}

test_unit_gives_up_without_failing_the_boot()
{
	take_display_away
	start_systemd
	doze 110
	unit_is running
	doze 20
	unit_is dead
	system_is running
}

log()
{
	echo "$1" | booted systemd-cat
}

# One boot serves both, since each takes seconds.
test_unit_shows_the_address_and_then_the_journal_scrolls()
{
	send 'left over from\nanother program'
	connect
	start_systemd
	wait_until 3 showing pantry 192.0.2.7
	doze 1
	log older
	log latest
	doze 1
	booted sh -e /recipes/journal &
	wait_until 5 showing latest
	log second
	wait_until 5 showing latest second
	log third
	wait_until 5 showing second third
	log 'a line that has to wrap'
	wait_until 5 showing 'a line that has' 'to wrap'
}

# press PIN ROW...: the key leads to these rows.
press()
{
	echo "press $1 50" >"$PANEL/keys"
	doze 0.5
	shows "${@:2}"
}

test_menu_follows_the_keys()
{
	local release

	release=$(uname -r)
	date -s '2030-01-02 12:00:00'
	# In a namespace of its own, so that the teardown ends the whole pipeline.
	unshare -f -p sh /recipes/menu &
	note_init $!
	shows '> Host name'
	press $SELECT '> Host name' pantry
	press $DOWN '> Kernel'
	press $RIGHT '> Kernel'
	press $SELECT '> Kernel' "${release:0:16}"
	press $DOWN '> Date'
	press $SELECT '> Date' 2030-01-02
	press $DOWN '> Host name'
	press $UP '> Date'
	press $UP '> Kernel'
}
