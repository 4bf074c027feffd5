# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2153,SC2154
#
# The code in Documentation/python.rst and recipes.rst, cut from the pages themselves.

MODULES='dummy textlcd_sim evdev textlcd'

BLOCKS='hello.py moved.py title dark colours.py lcddriver.py centre.c lcd-address
	lcd-address.service install-unit journal'

# cut_up DIRECTORY PAGE...: make a file of each named block, and print the names.
cut_up()
{
	mkdir "$1"
	awk -v directory="$1" '
		/^[^ ]/ { file = "" }
		/^\.\. code-block::/ { getline; print $2; file = directory "/" $2; getline; next }
		file { print substr($0, 4) >file }
	' "${@:2}"
}

prepare()
{
	local blocks units=$GUEST/lib/systemd/system

	blocks=$(cut_up "$VM/recipes" "$ROOT"/Documentation/{python,recipes}.rst | xargs)
	[[ $blocks == "$(xargs <<<"$BLOCKS")" ]] || die "the pages have the blocks '$blocks', not '$BLOCKS'"
	add_file "$ROOT/tools/python/textlcd" /recipes/textlcd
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
	# A program that was killed takes a moment to close the display.
	wait_until 5 reads /sys/module/textlcd/refcnt 0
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

test_python_greets()
{
	send 'left over from\nanother program'
	python3 /recipes/hello.py
	shows Hello 'from Python'
}

test_scripts_move_over()
{
	python3 /recipes/moved.py
	wait_until 1 reads "$PANEL/colour" '255 0 0'
	shows '21<DF>C'
}

test_a_title_scrolls_beside_the_time()
{
	sh -e /recipes/title
	shows '03:12 Blue Monda'
	wait_until 5 showing '03:12 ue Monday'
}

test_a_clock_goes_dark()
{
	sh -e /recipes/dark
	doze 59
	send 12:00
	doze 2
	model_has backlight 0
	echo 'press up 50' >"$PANEL/keys"
	wait_until 1 reads "$PANEL/backlight" 1
	echo 0 >"$SYS/backlight_timeout_ms"
}

test_keys_change_the_colour()
{
	python3 /recipes/colours.py &
	wait_until 30 showing 'Press a key'
	doze 1
	echo 'press down 50' >"$PANEL/keys"
	wait_until 1 reads "$PANEL/colour" '0 0 255'
	shows 'Press a key' '      down'
	wait $!
}

test_a_copied_driver_is_replaced()
{
	PYTHONPATH=/recipes python3 -c 'import lcddriver
lcd = lcddriver.lcd()
lcd.lcd_display_string("gone", 2)
lcd.lcd_clear()
lcd.lcd_display_string("A row that is too long", 1)
lcd.lcd_display_string("21" + chr(223), 2, 3)
lcd.backlight(0)'
	shows 'A row that is to' '   21<DF>'
	model_has backlight 0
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
