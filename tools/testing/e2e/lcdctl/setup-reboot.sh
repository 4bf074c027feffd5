# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# lcdctl setup in one boot, and Debian's udev in the next, with the buses numbered otherwise.

BOARD=unknown
MODULES=textlcd_sim
TIMEOUT=600
EACH='usual high lcm1602 mjkdz lcdxio odd grounded slow oled crossed smbus adafruit widehk jeelabs
	elecfreaks oddmcp plate grove4 grove5 wave robot1 robot2 pi5 slim wizard dog st7032 at3e'

start_udev()
{
	/lib/systemd/systemd-udevd --daemon --resolve-names=late 2>/dev/null
	until udevadm control --ping 2>/dev/null; do sleep 0.1; done
	udevadm trigger --action=add --subsystem-match=i2c
	udevadm settle
}

# Leaves each model's glass and what setup said in /first.
first_boot()
{
	local name options

	mkdir /first
	start_udev
	for name in $EACH; do
		on "$name"
		allow_trials
		case $name in
		dog) options=(--size 16x3) ;;
		grounded) options=(--size 20x4 --board pcf8574) ;;
		st7032) options=(--board st7032) ;;
		at3e) options=(--size 20x4 --board pcf8574 --address 3e) ;;
		*) options=(--size 20x4) ;;
		esac
		lcdctl setup --yes --bus "$BUS" "${options[@]}" >"/first/$name.said" 2>&1
		echo "$? $BUS" >"/first/$name.status"
		cat "$PANEL/text" >"/first/$name.text"
	done
	tar -C / -cz etc/textlcd first | base64
}

prepare()
{
	# shellcheck source=tools/testing/host/installed.sh
	. "$ROOT/tools/testing/host/installed.sh"
	add_installation
	add_module i2c-dev
	rm "$GUEST"/lib/udev/rules.d/*

	# shellcheck disable=SC2016
	vm_run "$TIMEOUT" 'for file in /suite/lib/*.sh /suite/*.sh; do . $file; done; first_boot' |
		base64 -d | tar -C "$GUEST" -xz
	add_file "$ROOT/tools/testing/harness" /main

	fdtput -p -ts "$DTB" /extra-i2c compatible textlcd,sim-i2c
}

setup_suite()
{
	not test -e /sys/module/textlcd/initstate
	start_udev
}

test_it_said_hello_and_is_back_after_a_reboot()
{
	local status first_bus

	on "$1"
	cat "/first/$1.said"
	read -r status first_bus <"/first/$1.status"
	eq "$status" 0
	has_rows "/first/$1.text" Hello
	ne "$BUS" "$first_bus" 'the number of the bus'
	drives_its_panel
}
