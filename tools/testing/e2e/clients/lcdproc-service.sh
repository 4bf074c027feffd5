# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# What "make install-lcdproc" sets up, under Debian's systemd, udev and unit for LCDd.

MODULES='textlcd_sim textlcd'

prepare()
{
	local helper

	for helper in installed lcdproc systemd; do
		# shellcheck source=/dev/null
		. "$ROOT/tools/testing/host/$helper.sh"
	done
	add_installation
	add_lcdproc
	add_systemd
	mkdir "$GUEST/lib/systemd/system/multi-user.target.wants"
	ln -s ../lcdproc.service "$GUEST/lib/systemd/system/multi-user.target.wants/"
	rm "$GUEST"/lib/udev/rules.d/*
}

setup_suite()
{
	ip link set lo up
	/lib/systemd/systemd-udevd --daemon --resolve-names=late 2>/dev/null
	wait_until 10 udevadm control --ping
	/usr/local/share/textlcd/setup add
}

teardown()
{
	stop_systemd
	wait_until 5 reads /sys/module/textlcd/refcnt 0
}

connect()
{
	exec 3<>/dev/tcp/127.0.0.1/13666
}

test_lcdd_waits_for_the_display_and_finds_it_again()
{
	use desk
	find_driver
	sed -i 's,^Device=/dev/lcd0,Device = "/dev/textlcd/by-label/desk" # edited,' /etc/LCDd-textlcd.conf
	echo "$DEVICE" >"$DRIVER/unbind"
	udevadm settle
	start_systemd
	# Longer than systemd waits for a device
	doze 100
	contains "$(booted journalctl -u lcdproc)" 'Waiting for /dev/textlcd/by-label/desk'

	echo "$DEVICE" >"$DRIVER/bind"
	wait_until 10 connect 2>/dev/null
	printf '%s\n' hello 'screen_add s' 'screen_set s -priority foreground -heartbeat off' \
		'widget_add s w string' 'widget_set s w 1 1 here' >&3
	wait_until 10 showing here

	# LCDd is nobody by now, and only the group lets it open the new device.
	bind_again
	echo 'widget_set s w 1 1 back' >&3
	wait_until 10 showing back
	eq "$(booted systemctl show -P NRestarts lcdproc)" 0
}
