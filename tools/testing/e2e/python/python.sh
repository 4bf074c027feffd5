# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2153
#
# The Python package as "make install" leaves it. Most tests are the functions of the
# test_*.py files here, which rig.py runs as a member of the group lcd.

MODULES='textlcd_sim pwm_bl evdev textlcd'

list_tests()
{
	local file module

	for file in "${SUITE_FILE%/*}"/test_*.py; do
		module=$(basename "$file" .py)
		sed -n "s|^def test_\(.*\)():$|${module#test_}/\1 in_python $module.test_\1|p" "$file"
	done
	list_functions | sed 's/^test_\(.*\)/\1 &/'
}

prepare()
{
	# shellcheck source=tools/testing/host/installed.sh
	. "$ROOT/tools/testing/host/installed.sh"
	add_installation
	add_packages python3
	add_file "${SUITE_FILE%/*}" /tests
	rm "$GUEST"/lib/udev/rules.d/*
	echo 'user:x:1000:1000::/tmp:/bin/bash' >>"$GUEST/etc/passwd"
}

setup_suite()
{
	chmod 755 /
	/lib/systemd/systemd-udevd --daemon --resolve-names=late 2>/dev/null
	wait_until 10 udevadm control --ping
	/usr/local/share/textlcd/setup add
	usermod -aG lcd user
	udevadm settle

	# One interpreter serves every test, since each start costs seconds.
	mkfifo /run/requests /run/answers
	setsid python3 /tests/rig.py /run/requests /run/answers &
}

# in_python MODULE.FUNCTION
in_python()
{
	local answer

	echo "$1" >/run/requests
	answer=$(</run/answers)
	[[ $answer == passed ]] || fail "$answer"
}

test_the_player_never_flickers()
{
	local pictures

	use large
	send '\f'
	busybox su user -c "/usr/local/share/doc/textlcd/examples/player 'Blue Monday by New Order' 20 large" &
	wait_until 30 grep -q '^00:00 Blue Monday by' "$PANEL/text"
	echo >"$PANEL/history_shapes"
	zero clears
	wait $!

	model_has counters/clears 0
	matches "$(glass)" $'^00:20 [A-Za-z ]+\n(<FF>){20}$'
	pictures=$(cut -d ' ' -f 2- "$PANEL/history_shapes")
	contains "$pictures" 'Order    Blue'
	eq "$(grep -vcE '^00:[0-2][0-9] .{0,5}[A-Za-z]' <<<"$pictures")" 0 'pictures without time or title'
	# A bar that was erased and drawn again would be shorter for a moment.
	awk -F '|' '{ full = gsub(/<FF>/, "", $2); if (full < most) exit 1; most = full }' <<<"$pictures" ||
		fail 'the bar went back:' "$pictures"
}
