# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# Bus errors: retried if they pass, offline if they last. Repair is off throughout.

BOARD=each-backend
EACH='pack st_i2c bw_i2c st_spi bw_spi mcp plate piface_spi hc595_spi aip us_spi'

prepare()
{
	add_program watch-status "$ROOT/tools/testing/programs/watch-status.c"
}

# The log is limited for each display, so each test starts with a new one.
setup()
{
	use "$1"
	find_driver
	echo "$DEVICE" >"$DRIVER/unbind"
	echo "$DEVICE" >"$DRIVER/bind"
	use "$1"
	printf '\f' >"$LCD"
}

teardown()
{
	use "$1"
	# Its return is logged, and must not be in the next test's log.
	come_back
}

# The SPI core has lines of its own for each failed transfer, which no driver can stop, and
# the input core has one for each device.
new_log()
{
	kernel_log | sed '/spi_master/d; /SPI transfer failed/d; / input: /d'
}

# SPI has no acknowledgement, so there it takes a failing controller.
unplug()
{
	if [[ $ITEM == *_spi ]]; then
		inject 'fail-transfers 1000000'
	else
		inject absent
	fi
}

go_offline()
{
	unplug
	write_fails EIO "$LCD" "$1"
	eq "$(<"$SYS/status")" offline
}

# The longest back-off and the slowest start-up
come_back()
{
	inject none
	doze 5
	eq "$(<"$SYS/status")" online
}

test_a_failure_of_any_one_byte_is_hidden_from_the_writer()
{
	local bytes n errors text

	zero bus_bytes
	printf Hello >"$LCD"
	bytes=$(tally bus_bytes)
	between "$bytes" 6 200 'the bus bytes in Hello'

	for ((n = 1; n <= bytes; n++)); do
		printf '\f' >"$LCD"
		inject "fail-byte $n"
		write-errno "$LCD" < <(printf Hello) >result
		read -r text <result
		eq "$text" OK "failing byte $n"
		IFS= read -rd '' text <"$PANEL/text" || true
		matches "$text" '^Hello[[:space:]]+$' "failing byte $n"
		read -r errors <"$SYS/errors"
		eq "$errors" $n errors
	done
	eq "$(<"$SYS/status")" online
	between "$(new_log | wc -l)" 0 2 'the number of lines logged'
}

test_text_is_kept_while_offline_and_shown_afterwards()
{
	eq "$(<"$SYS/status") $(<"$SYS/errors")" 'online 0'
	go_offline $'\e[LG0000A1F1F0E040000;one'
	between "$(<"$SYS/errors")" 2 10 errors
	printf '\ntwo\0' | write-errno "$LCD" >result
	eq "$(<result)" EIO
	matches "$(tr -d '\0' <"$LCD")" $'^one +\ntwo +$'
	shows ''

	inject power-cycle
	come_back
	matches "$(<"$PANEL/shapes")" $'^one +\ntwo\\{000A1F1F0E040000\\} +$'
}

test_only_calls_that_wait_for_the_panel_fail()
{
	go_offline x
	exec 3>"$LCD"
	printf '\fplain' >&3
	contains "$(printf y | LC_ALL=C dd of="$LCD" conv=fsync 2>&1)" 'Input/output error'
	come_back
	shows plainy
}

test_sysfs_values_are_refused_but_applied_later()
{
	local light=/sys/class/backlight/${LCD#/dev/}

	go_offline x
	write_fails EIO "$SYS/linedisp.1/message" later
	[[ ! -e $SYS/contrast ]] || write_fails EIO "$SYS/contrast" 17
	[[ ! -e $SYS/icons ]] || write_fails EIO "$SYS/icons" 0
	[[ ! -e $light ]] || write_fails EIO "$light/brightness" 0

	come_back
	shows x later
	[[ ! -e $SYS/contrast ]] || eq "$(<"$PANEL/contrast") $(<"$SYS/contrast")" '17 17'
	[[ ! -e $SYS/icons ]] || matches "$(<"$PANEL/icons")" '^10( 00)+$'
	[[ ! -e $light ]] || eq "$(<"$PANEL/backlight")" 0
}

test_each_change_of_status_wakes_poll_and_sends_a_uevent()
{
	watch-status "$SYS" >events &
	wait_until 1 reads events watching
	go_offline x
	doze 10
	come_back
	eq "$(grep poll events)" $'poll offline\npoll online'
	# The debug kernel has no netlink.
	[[ -e /proc/net/netlink ]] || return 0
	eq "$(grep uevent events)" $'uevent change offline\nuevent change online'
}

test_retries_slow_down_but_never_stop()
{
	local first early late

	go_offline x
	read -r first <"$SYS/errors"
	doze 2
	read -r early <"$SYS/errors"
	between $((early - first)) 2 4 'the tries in the first 2 s'
	doze 6
	read -r early <"$SYS/errors"
	doze 40
	read -r late <"$SYS/errors"
	between $((late - early)) 8 11 'the tries in a later 40 s'
	eq "$(new_log | wc -l)" 1 'the number of lines logged'
	come_back
	shows x
}

test_a_busy_writer_does_not_hammer_a_dead_bus()
{
	local before n

	go_offline x
	read -r before <"$SYS/errors"
	for ((n = 0; n < 100; n++)); do
		printf '\f%d' $n >"$LCD"
		doze 0.01
	done
	between $(($(<"$SYS/errors") - before)) 1 8 'the tries during 100 writes'
	come_back
	shows 99
}

test_a_loose_contact_does_not_flood_the_log()
{
	local n status

	for ((n = 0; n < 12; n++)); do
		unplug
		printf '\f%d' $n >"$LCD"
		read -r status <"$SYS/status"
		eq "$status" offline
		inject none
		doze 1
	done
	shows 11
	between "$(new_log | wc -l)" 2 12 'the lines logged for 24 changes'
}

test_a_panel_that_is_absent_at_probe_works_once_it_answers()
{
	echo "$DEVICE" >"$DRIVER/unbind"
	inject power-cycle
	unplug
	echo "$DEVICE" >"$DRIVER/bind"
	use "$1"
	doze 20
	eq "$(<"$SYS/status")" offline
	eq "$(new_log | wc -l)" 1 'the number of lines logged'
	contains "$(new_log)" " $DEVICE: "
	[[ $1 == *_spi ]] || contains "$(new_log)" "0x${DEVICE: -2} on i2c-${DEVICE%-*}"

	come_back
	shows Ready
	works "$1"
}
