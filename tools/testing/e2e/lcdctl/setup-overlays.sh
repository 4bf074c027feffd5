# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# The line that lcdctl setup gives a Pi in one boot makes the display in the next.
# Here, each model's bus in turn is the header's.

BOARD=unknown
TIMEOUT=600
EACH='high lcm1602 mjkdz slow oled crossed adafruit widehk jeelabs elecfreaks plate grove4 grove5
	wave robot1 robot2 slim wizard dog st7032'
SYMBOLS=/sys/firmware/devicetree/base/__symbols__

# Print each model's name and its line.
first_boot()
{
	local name options

	mount -t tmpfs tmpfs $SYMBOLS
	for name in $EACH; do
		on "$name"
		allow_trials
		echo "/$name-i2c" >$SYMBOLS/i2c1
		: >/boot/config.txt
		case $name in
		dog) options=(--size 16x3) ;;
		st7032) options=(--board st7032) ;;
		*) options=(--size 20x4) ;;
		esac
		lcdctl setup --yes --bus "$BUS" "${options[@]}" >/dev/null
		echo "$name $(sed -n 's/^dtoverlay=//p' /boot/config.txt)"
	done
}

prepare()
{
	local name line

	# shellcheck source=tools/testing/host/overlays.sh
	. "$ROOT/tools/testing/host/overlays.sh"
	# shellcheck source=tools/testing/host/pi-tools.sh
	. "$ROOT/tools/testing/host/pi-tools.sh"
	build_overlays
	add_file "$OVERLAYS" /boot/overlays
	add_module i2c-dev

	# shellcheck disable=SC2016
	vm_run "$TIMEOUT" 'for file in /suite/lib/*.sh /suite/*.sh; do . $file; done; first_boot' \
		>"$GUEST/etc/lines"
	add_file "$ROOT/tools/testing/harness" /main

	fdtput -p -tx "$DTB" /unwired phandle 0x1000
	point_label gpio none
	point_label pwm none
	while read -r name line; do
		point_label i2c1 "${name}_i2c"
		merge_line "$DTB" "$line" || die "cannot apply $line"
	done <"$GUEST/etc/lines"
}

test_the_firmwares_tool_makes_the_display()
{
	on "$1"
	grep "^$1 " /etc/lines
	drives_its_panel
}

test_setup_then_leaves_it_alone()
{
	on "$1"
	says 0 lcdctl setup --yes --bus "$BUS"
	contains "$SAID" 'stays as it is'
	says 1 lcdctl setup --yes --bus "$BUS" --size 8x1
}
