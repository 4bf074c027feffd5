# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# lcdctl on displays that are offline or cannot be read.

UP=$'\e[A'

# Binding again makes the driver forget the contrast of the board without MISO.
setup()
{
	use mute
	find_driver
	echo "$DEVICE" >"$DRIVER/unbind"
	echo "$DEVICE" >"$DRIVER/bind"
	works mute
}

teardown()
{
	use radio
	inject none
	wait_until 30 reads "$SYS/status" online
}

# ends_with STATUS ARGUMENT...: leaves what lcdctl printed in output and errors.
ends_with()
{
	local status=0

	lcdctl "${@:2}" >output 2>errors || status=$?
	eq $status "$1" "the status of lcdctl ${*:2}: $(<errors)"
}

test_list_shows_every_display()
{
	lcdctl -d radio contrast 33
	ends_with 0 list
	eq "$(tr -s ' ' <output)" "NAME SIZE STATUS ROM CONTRAST LABEL
lcd0 16x2 offline a00 ? absent
lcd1 16x2 online a00 ? mute
lcd2 16x2 online st7032 33 radio"
}

# Hiding its files leaves what a scan finds of a display that is being removed.
test_a_display_that_is_going_does_not_stop_the_others()
{
	local status=0

	use absent
	mount -t tmpfs none "$SYS/"
	{ lcdctl list && lcdctl -d mute bar 0 Still; } >output || status=$?
	umount "$SYS/"
	eq "$status $(cut -c 1-4 output | xargs)" '0 NAME lcd1 lcd2'
	use mute
	shows Still
}

test_an_unknown_contrast_is_explained()
{
	ends_with 1 -d mute contrast
	contains "$(<errors)" 'contrast is unknown until it has been set'
	lcdctl -d mute contrast 80
	eq "$(lcdctl -d mute contrast)" 80
}

test_tune_starts_from_the_middle_of_an_unknown_contrast()
{
	ends_with 0 -d mute tune <<<"$UP"
	contains "$(<errors)" 'starts from the middle'
	contains "$(<output)" '<128>'
	wait_until 30 reads "$PANEL/contrast" 128
}

test_tune_sets_the_middle_that_it_keeps()
{
	ends_with 0 -d mute tune <<<''
	contains "$(<output)" '<127>'
	wait_until 30 reads "$PANEL/contrast" 127
}

test_a_cancelled_tune_claims_no_unknown_contrast()
{
	local before

	before=$(<"$PANEL/contrast")
	ends_with 0 -d mute tune </dev/null
	eq "$(<output)" 'The contrast is unchanged.'
	eq "$(<"$PANEL/contrast")" "$before"
	printf %s "$UP$UP" | ends_with 0 -d mute tune
	contains "$(<output)" 'stays at 129'
	wait_until 30 reads "$PANEL/contrast" 129
}

test_a_tune_that_loses_the_panel_puts_the_contrast_back()
{
	use radio
	lcdctl -d radio contrast 20
	inject absent
	ends_with 1 -d radio tune <<<"$UP"
	contains "$(<errors)" 'does not answer'
	inject present
	wait_until 30 reads "$SYS/status" online
	eq "$(<"$SYS/contrast") $(<"$PANEL/contrast")" '20 20'
}

test_a_contrast_that_is_kept_for_later_says_so()
{
	use radio
	inject absent
	ends_with 1 -d radio contrast 44
	contains "$(<errors)" 'gets this contrast when it answers'
	inject present
	wait_until 30 reads "$PANEL/contrast" 44
}

test_what_needs_the_panel_fails_and_claims_nothing()
{
	local command

	for command in contrast tune 'glyph 0' 'bar 50' 'big 12' 'pattern rom' 'pattern rows' \
		'message twice' 'message twice'; do
		# shellcheck disable=SC2086
		ends_with 1 -d absent $command <<<'#####'
		contains "$(<errors)" 'lcd0: the panel does not answer' "$command"
		eq "$(<output)" '' "$command"
	done
	use absent
	eq "$(<"$SYS/encoding")" utf-8
}

test_show_and_run_warn_of_an_offline_panel()
{
	ends_with 0 -d absent run -- sh -c 'printf "\fWaiting"; exit 0'
	contains "$(<errors)" 'lcd0 is offline'
	ends_with 0 -d absent show
	contains "$(<output)" Waiting
	contains "$(<errors)" 'lcd0 is offline'
	ends_with 0 -d mute show
	eq "$(<errors)" ''
}

test_watch_warns_once_when_the_panel_goes()
{
	use radio
	printf '\fhere' >"$LCD"
	lcdctl -d radio watch >seen 2>errors &
	wait_until 5 grep -q here seen
	eq "$(<errors)" ''
	inject absent
	write_fails EIO "$LCD" $'\fgone'
	wait_until 5 grep -q gone seen
	sleep 1
	eq "$(grep -c 'lcd2 is offline' errors)" 1
}
