# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# The installed rules, under Debian's udev and beside its rules. The tests build on each other.

MODULES='textlcd_sim evdev textlcd'

prepare()
{
	# shellcheck source=tools/testing/host/installed.sh
	. "$ROOT/tools/testing/host/installed.sh"
	add_installation
	# Raspberry Pi OS gives away backlights before our rules, and input devices after them.
	echo 'ACTION=="add", SUBSYSTEM=="backlight", RUN+="/bin/chgrp video %S%p/brightness"' \
		>"$GUEST/lib/udev/rules.d/60-backlight.rules"
	echo 'SUBSYSTEM=="input", MODE="0660", GROUP="input"' >"$GUEST/lib/udev/rules.d/99-com.rules"
	printf '%s\n' input:x:101: video:x:44: >>"$GUEST/etc/group"
}

setup_suite()
{
	/lib/systemd/systemd-udevd --daemon --resolve-names=late 2>/dev/null
	wait_until 10 udevadm control --ping
}

setup()
{
	use pack
	LIGHT=/sys/class/backlight/${SYS##*/}/brightness
}

# access_is GROUP MODE FILE...
access_is()
{
	local file

	udevadm settle
	for file in "${@:3}"; do
		eq "$(stat -L -c '%G %a' "$file")" "$1 $2" "$file"
	done
}

open_to_the_group()
{
	access_is lcd 664 "$LIGHT" "$SYS"/{mode,encoding,backlight_{timeout_ms,wake},message}
	access_is lcd 664 "$SYS"/linedisp.1/{message,{first,last}_column,scroll_{gap,pause_ms,step_ms}}
	access_is lcd 660 "$LCD" /dev/textlcd/by-label/pack
}

colour_and_keys_are_open()
{
	local keys

	use plate
	keys=/dev/textlcd/${SYS##*/}-keys
	access_is lcd 664 "/sys/class/leds/${SYS##*/}:rgb:backlight"/{brightness,multi_intensity}
	access_is root 644 "/sys/class/leds/${SYS##*/}:rgb:backlight/trigger"
	access_is lcd 640 "$keys"
	eq "$(<"/sys/class/input/$(basename "$(readlink "$keys")")/device/name")" "${keys##*/}"
	lacks "$(udevadm info --export-db | tr '[:upper:]' '[:lower:]')" joystick
}

# A rule that runs again gives these back to the group.
take_back()
{
	chgrp root "$@"
	chmod g-w "$@"
}

test_installation_opens_a_display_that_is_there_already()
{
	access_is root 644 "$LIGHT" "$SYS/mode"
	/usr/local/share/textlcd/setup add
	open_to_the_group
	colour_and_keys_are_open
}

test_a_change_of_brightness_runs_nothing()
{
	local events

	take_back "$LIGHT"
	events=$(</sys/kernel/uevent_seqnum)
	echo 0 >"$LIGHT"
	ne "$(</sys/kernel/uevent_seqnum)" "$events" 'the count of uevents'
	access_is root 644 "$LIGHT"
}

test_going_offline_runs_nothing_and_keeps_the_links()
{
	take_back "$SYS/mode"
	inject absent
	write_fails EIO "$LCD" x
	inject present
	wait_until 30 reads "$SYS/status" online
	access_is root 644 "$SYS/mode"
	access_is lcd 660 "$LCD" /dev/lcd /dev/textlcd/by-label/pack
}

test_a_display_that_appears_is_opened()
{
	find_driver
	echo "$DEVICE" >"$DRIVER/unbind"
	echo "$DEVICE" >"$DRIVER/bind"
	setup
	open_to_the_group
}

test_colour_and_keys_come_and_go_with_their_board()
{
	use plate
	find_driver
	echo "$DEVICE" >"$DRIVER/unbind"
	udevadm settle
	not test -L "/dev/textlcd/${SYS##*/}-keys"
	echo "$DEVICE" >"$DRIVER/bind"
	colour_and_keys_are_open
}

# store NAME PROPERTY...: as lcdctl setup does, for the model of that name
store()
{
	on "$1"
	mkdir -p /etc/textlcd
	printf '%s\n' version=1 "bus=$BUS" reg=0x27 compatible=textlcd,pcf8574-backpack \
		display-width-chars=16 display-height-chars=2 "label=$1" "${@:2}" >"/etc/textlcd/$1.conf"
}

test_a_stored_display_comes_back_with_the_module()
{
	store stored
	lcdctl apply
	works stored
	udevadm settle
	rmmod textlcd
	modprobe textlcd
	udevadm settle
	works stored
}

test_a_stored_display_waits_for_its_gpio_chip()
{
	local chips=/sys/bus/platform/drivers/textlcd-sim-gpio

	store late backlight-gpios=late-gpio,12
	echo late-gpio >$chips/unbind
	unplug late
	plug late
	udevadm settle
	not has_display late

	echo late-gpio >$chips/bind
	udevadm settle
	works late
}
