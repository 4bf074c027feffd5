# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# Every parameter of every overlay, each with a value of its own, against models
# that are wired to match.

BOARD=pi-rewired
MODULES='textlcd_sim leds-gpio pwm_bl textlcd'

list_tests()
{
	local display

	# shellcheck source=tools/testing/host/parameters.sh
	. "$ROOT/tools/testing/host/parameters.sh"
	for display in $(displays); do
		echo "take_effect/$display take_effect $display"
	done
	list_functions | sed 's/^test_\(.*\)/\1 &/'
}

prepare()
{
	local display name

	# shellcheck source=tools/testing/host/overlays.sh
	. "$ROOT/tools/testing/host/overlays.sh"
	# shellcheck source=tools/testing/host/parameters.sh
	. "$ROOT/tools/testing/host/parameters.sh"
	add_file "$ROOT/tools/testing/host/parameters.sh" /suite/lib/parameters.sh
	build_overlays
	for display in $(displays); do
		plug_in "$display" "textlcd-${LINES_OF[$display]},$COMMON"
	done
	for name in $(shipped_overlays); do
		[[ $name == *-pine64 ]] ||
			fdtget -p "$OVERLAYS/$name.dtbo" /__overrides__ | sed "s/^/${name#textlcd-} /"
	done >"$GUEST/etc/parameters"
}

test_addr2_adds_a_board()
{
	local first display found

	for first in bw bwml; do
		use $first
		found=
		for display in "$SYS"/device/textlcd/lcd*; do
			[[ ${display##*/} == "${SYS##*/}" ]] || found=/dev/${display##*/}
		done
		ne "$found" '' "the second display beside $first"
		printf '\fsecond' >"$found"
		PANEL=${PANEL}2 shows second
	done
}

# barenec is applied after nec, and would take the LEDs over but for leds=off.
test_nec_leds_move()
{
	echo 1 >/sys/class/leds/nec:green:indicator/brightness
	eq "$(line_level nec 10) $(line_level nec 11)" 'lo hi'
}

test_none_is_left_out()
{
	local name parameter line tried

	while read -r name parameter; do
		tried=,label,$COMMON,
		for line in "${LINES_OF[@]}"; do
			[[ $line != "$name",* ]] || tried+=$line,
		done
		[[ $tried == *,"$parameter"[,=]* ]] || fail "no line sets $parameter of $name"
	done </etc/parameters
	ne "$(</etc/parameters)" ''
}
