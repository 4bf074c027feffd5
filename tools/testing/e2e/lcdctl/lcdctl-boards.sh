# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# lcdctl backlight and lcdctl keys. The guest has no udev.

MODULES='textlcd_sim gpio_backlight pwm_bl textlcd evdev'

setup_suite()
{
	echo 'guest:x:1000:1000::/:/bin/bash' >>/etc/passwd
	chmod a+rx / /bin /bin/{bash,lcdctl}
}

setup()
{
	modprobe evdev
}

light()
{
	lcdctl -d "${PANEL##*/}" backlight "$@"
}

# gives ARGUMENT FILE VALUE: after that argument, the model's file has that value.
gives()
{
	light "$1"
	eq "$(<"$PANEL/$2")" "$3" "the $2 after 'backlight $1'"
}

# colours ARGUMENT 'R G B': the LED class may pass a colour on after the write returns.
colours()
{
	light "$1"
	wait_until 1 reads "$PANEL/colour" "$2"
}

# refuses STATUS MESSAGE COMMAND...
refuses()
{
	local message status=0

	message=$("${@:3}" 2>&1 >/dev/null) || status=$?
	contains "$message" "$2"
	eq $status "$1" "the status of ${*:3}"
}

# The driver polls only while the keys are open, so a press must wait for that.
listening()
{
	[[ $(ls -l /proc/[0-9]*/fd 2>/dev/null) == */dev/input/event* ]]
}

# listen: the names arrive in the file "pressed", through a pipe.
listen()
{
	lcdctl -d "${PANEL##*/}" keys 2>errors > >(cat >pressed) &
	READER=$!
	wait_until 5 listening
}

press()
{
	local key

	for key; do
		echo "press $key 50" >"$PANEL/keys"
		sleep 0.1
	done
}

teardown()
{
	wait_until 5 deaf
}

deaf()
{
	! listening
}

test_a_colour_leaves_the_greeting()
{
	local greeting

	use grove
	greeting=$(glass)
	ne "$greeting" ''
	eq "$(light)" 'on 255/255 #ffffff'
	colours red '255 0 0'
	eq "$(glass)" "$greeting"
}

test_colours_by_name_and_number()
{
	use grove
	colours green '0 255 0'
	colours Orange '255 128 0'
	colours '#0A80fe' '10 128 254'
	eq "$(light)" 'on 255/255 #0a80fe'
}

test_the_plate_shows_the_nearest_of_its_colours()
{
	use plate
	colours blue '0 0 255'
	colours orange '255 255 0'
	colours '#ff7f00' '255 0 0'
	colours '#002030' '0 255 255'
	eq "$(light)" 'on #00ffff'
	eq "$(<"/sys/class/leds/${SYS##*/}:rgb:backlight/multi_intensity")" '0 1 1'
}

test_off_keeps_the_colour_and_a_colour_switches_on()
{
	local label off

	for label in plate grove; do
		use $label
		for off in off 0 black '#000000'; do
			colours magenta '255 0 255'
			colours "$off" '0 0 0'
			matches "$(light)" '^off .*#ff00ff$'
			colours on '255 0 255'
			colours off '0 0 0'
		done
	done
}

test_a_level_dims_a_colour()
{
	use grove
	colours yellow '255 255 0'
	colours off '0 0 0'
	colours 51 '51 51 0'
	colours blue '0 0 51'
	eq "$(light)" 'on 51/255 #0000ff'
	colours 255 '0 0 255'
}

test_on_lights_what_sysfs_put_out()
{
	local led

	use grove
	led=/sys/class/leds/${SYS##*/}:rgb:backlight
	colours red '255 0 0'
	echo 0 >"$led/brightness"
	eq "$(light)" 'off 0/255 #ff0000'
	colours on '255 0 0'
	echo 4 >"/sys/class/backlight/${SYS##*/}/bl_power"
	eq "$(light)" 'off 255/255 #ff0000'
	colours green '0 255 0'
	echo 0 0 0 >"$led/multi_intensity"
	eq "$(light)" 'off 255/255 #000000'
	colours on '255 255 255'
}

test_a_white_light_keeps_its_level()
{
	use mono
	gives 100 backlight 100
	eq "$(light)" 'on 100/255'
	gives off backlight 0
	eq "$(light)" 'off 100/255'
	gives on backlight 100
	gives 0 backlight 0
	gives 30 backlight 30
	echo 4 >"/sys/class/backlight/${SYS##*/}/bl_power"
	gives 200 backlight 200
}

test_a_plain_light_switches()
{
	use pack
	gives off backlight 0
	eq "$(light)" off
	gives 1 backlight 1
	eq "$(light)" on
	gives 0 backlight 0
	gives on backlight 1
}

test_the_light_of_another_driver_switches()
{
	use linked
	gives off backlight 0
	gives on backlight 1
	refuses 1 'takes only on and off' light 1
}

test_a_light_on_a_pwm_dims_and_keeps_its_level()
{
	local name

	for name in dimmed dimpack; do
		use $name
		gives 10 backlight 10
		eq "$(light)" 'on 10/255'
		gives off backlight 0
		eq "$(light)" 'off 10/255'
		gives on backlight 10
		gives 0 backlight 0
		gives 200 backlight 200

		echo 1000 >"$SYS/backlight_timeout_ms"
		doze 1.1
		model_has backlight 0
		eq "$(light)" 'off 200/255'
		send text
		model_has backlight 200
		echo 0 >"$SYS/backlight_timeout_ms"
	done
}

# contained ARGUMENT...: as in a container, /sys is read-only and hides the device tree.
contained()
{
	unshare -m sh -ec 'mount -t tmpfs none /sys/firmware; mount -o remount,bind,ro /sys; "$@"' - \
		lcdctl -d "${PANEL##*/}" backlight "$@"
}

test_a_container_switches_the_light_without_sysfs()
{
	local name

	for name in pack plate linked; do
		use $name
		contained off
		model_has backlight 0
		contained on
		model_has backlight 1
	done
	use mono
	refuses 1 'read-only' contained 10
}

test_bad_input_is_explained_and_changes_nothing()
{
	local bad

	use grove
	colours cyan '0 255 255'
	refuses 2 "'mauve' is not on, off, a level, '#rrggbb' or one of these colours: white" light mauve
	refuses 2 "'' is not on, off" light ''
	for bad in '#' '#fff' '#ff00zz' '#ff00000' '#0xff00'; do
		refuses 2 "six hex digits, as in '#ff8000', not '$bad'" light "$bad"
	done
	refuses 2 "from 0 to 255, not '256'" light 256
	refuses 2 "from 0 to 255, not '50%'" light 50%
	refuses 2 'usage: lcdctl backlight' light on red
	sleep 0.1
	eq "$(<"$PANEL/colour")" '0 255 255'
	refuses 2 "from 0 to 1, not '2'" lcdctl -d plate backlight 2
}

test_a_missing_feature_is_named()
{
	refuses 1 'has no colour backlight' lcdctl -d mono backlight red
	refuses 1 'has no backlight' lcdctl -d fax backlight on
	refuses 1 'has no keys' lcdctl -d grove keys
	rmmod evdev
	refuses 1 'modprobe evdev' lcdctl -d plate keys
}

test_a_lack_of_permission_is_named()
{
	refuses 1 'no permission for its backlight' su guest -c 'lcdctl -d plate backlight red'
	refuses 1 'no permission for /dev/input/event' su guest -c 'lcdctl -d plate keys'
}

test_each_press_comes_through_a_pipe_at_once()
{
	use plate
	listen
	echo 'press up' >"$PANEL/keys"
	wait_until 1 reads pressed up
	echo 'release up' >"$PANEL/keys"
	press down left right select select
	eq "$(xargs <pressed)" 'up down left right select select'
}

test_further_keys_are_numbered()
{
	use piface
	listen
	press 0 1 2 3 4 left right select
	eq "$(xargs <pressed)" 'button0 button1 button2 button3 button4 left right select'
}

test_other_codes_and_only_this_displays_keys()
{
	use recoded
	listen
	press up left right
	PANEL=${PANEL%/*}/plate press down
	press select
	eq "$(xargs <pressed)" 'up esc code164 enter'
}

test_keys_ends_with_its_reader()
{
	use plate
	rm -f ended
	{ lcdctl -d plate keys; echo $? >ended; } | head -n 1 >pressed &
	wait_until 5 listening
	press left
	wait_until 1 reads ended 0
	eq "$(<pressed)" left
}

test_an_offline_board_catches_up()
{
	use plate
	colours red '255 0 0'
	inject absent
	refuses 1 'the panel does not answer' light green
	listen
	wait_until 1 grep -q 'is offline' errors
	inject present
	wait_until 30 reads "$SYS/status" online
	wait_until 1 reads "$PANEL/colour" '0 255 0'
	press right
	eq "$(<pressed)" right
}

test_keys_says_that_the_display_has_gone()
{
	local status=0

	use plate
	listen
	bind_again
	wait "$READER" || status=$?
	eq $status 1
	contains "$(<errors)" 'the display has been removed'
}
