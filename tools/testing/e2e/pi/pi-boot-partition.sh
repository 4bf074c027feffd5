# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# The installed scripts keep the overlays where a Pi's firmware looks for them.

MODULES=
ONCE=yes
SHARE=/usr/local/share/textlcd
FIRMWARE=/boot/firmware
CHOSEN=/sys/firmware/devicetree/base/chosen

prepare()
{
	# shellcheck source=tools/testing/host/installed.sh
	. "$ROOT/tools/testing/host/installed.sh"
	# shellcheck source=tools/testing/host/pi-tools.sh
	. "$ROOT/tools/testing/host/pi-tools.sh"
	add_installation
	add_pi_dtoverlay
	# Each overlay costs the guest two processes in each test, and all go the same way.
	find "$GUEST$SHARE/overlays" -name '*.dtbo' ! -name '*-nec.*' ! -name '*-pcf8574*' -delete
}

setup()
{
	mkdir -p /boot
	mount -t tmpfs tmpfs /boot
	mkdir -p $FIRMWARE /etc/kernel/postinst.d /etc/initramfs/post-update.d
	mount -t tmpfs tmpfs $CHOSEN
	: >$FIRMWARE/config.txt
}

teardown()
{
	umount $CHOSEN /boot
	rm -f /var/lib/textlcd/copied /etc/{kernel/postinst.d,initramfs/post-update.d}/zzz-wipe
}

config()
{
	printf '%s\n' "$@" >$FIRMWARE/config.txt
}

# stock PREFIX...: put a distribution's own overlays there.
stock()
{
	local prefix

	for prefix; do
		mkdir -p "$(dirname "$FIRMWARE/${prefix}README")"
		touch "$FIRMWARE/$prefix"{README,other.dtbo}
	done
}

# found_in PREFIX...: the overlays are there, and nowhere else.
found_in()
{
	local prefix expected=''

	for prefix; do
		cmp $SHARE/overlays/textlcd-pcf8574.dtbo "$FIRMWARE/${prefix}textlcd-pcf8574.dtbo"
		expected+=$FIRMWARE/${prefix}textlcd-nec.dtbo$'\n'
	done
	eq "$(find /boot -name '*textlcd-nec.dtbo' | sort)" "$(printf %s "$expected" | sort)"
}

# goes_to PREFIX...: and removal leaves the partition as it was.
goes_to()
{
	local before

	before=$(find /boot | sort)
	$SHARE/setup add
	found_in "$@"
	eq "$($SHARE/setup remove 2>&1)" ''
	eq "$(find /boot | sort)" "$before"
}

# wipe_in HOOKS: a hook there replaces the folder, as Armbian's does.
wipe_in()
{
	printf '#!/bin/sh\nrm -r %s\nmkdir %s\n' $FIRMWARE/overlays{,} >"$1/zzz-wipe"
	chmod +x "$1/zzz-wipe"
}

upgrade_kernel()
{
	run-parts --exit-on-error --arg=6.12.0 --arg=/boot/vmlinuz-6.12.0 /etc/kernel/postinst.d
}

test_no_prefix()
{
	stock overlays/
	goes_to overlays/
}

test_a_missing_folder_is_made()
{
	goes_to overlays/
}

test_os_prefix()
{
	config os_prefix=current/
	stock current/overlays/
	goes_to current/overlays/
}

# The firmware then ignores os_prefix, but dtoverlay does not.
test_os_prefix_without_a_readme()
{
	config os_prefix=mine/
	mkdir -p $FIRMWARE/mine/overlays
	goes_to overlays/ mine/overlays/
}

test_overlay_prefix()
{
	config overlay_prefix=extra/dt/
	goes_to extra/dt/
}

test_both_prefixes_as_parts_of_names()
{
	config os_prefix=test- overlay_prefix=dt/pi-
	stock test-dt/pi-
	goes_to test-dt/pi-
}

test_upstream_kernel()
{
	config upstream_kernel=1
	stock upstream/overlays/
	goes_to upstream/overlays/
}

test_sections_includes_comments_and_crlf()
{
	config $'[pi4]\r' $'os_prefix=four/\r' '#os_prefix=unused/' '[all]' $'include more.txt\r'
	printf 'include config.txt\n[pi5]\n os_prefix=five/ ' >$FIRMWARE/more.txt
	echo os_prefix=trial/ >$FIRMWARE/tryboot.txt
	stock {four,five,trial,unused}/overlays/
	goes_to {four,five,trial}/overlays/
}

test_a_prefix_cannot_leave_the_partition()
{
	config overlay_prefix=../outside/
	goes_to overlays/
}

test_dtoverlay_finds_them_under_the_prefix_of_this_boot()
{
	[[ -e /bin/dtoverlay ]] || skip 'the host has no dtoverlay for arm64'
	printf 'booted/\0' >$CHOSEN/os_prefix
	stock booted/overlays/
	$SHARE/setup add
	dtoverlay -D textlcd-pcf8574 addr=0x3f
	grep -q display@3f dry_run.dtbo
}

test_they_return_after_a_kernel_upgrade()
{
	stock overlays/
	$SHARE/setup add
	wipe_in /etc/kernel/postinst.d
	eq "$(upgrade_kernel 2>&1)" ''
	not test -e $FIRMWARE/overlays/other.dtbo
	found_in overlays/
}

test_they_return_after_a_new_initramfs()
{
	stock overlays/
	$SHARE/setup add
	wipe_in /etc/initramfs/post-update.d
	run-parts --exit-on-error /etc/initramfs/post-update.d
	found_in overlays/
}

test_they_follow_ubuntus_rotation()
{
	config '[all]' os_prefix=current/ '[tryboot]' os_prefix=new/
	stock current/overlays/
	$SHARE/setup add
	found_in current/overlays/

	stock new/overlays/
	upgrade_kernel
	mv $FIRMWARE/{current,old}
	mv $FIRMWARE/{new,current}
	found_in {current,old}/overlays/

	eq "$($SHARE/setup remove 2>&1)" ''
	found_in
}

test_an_upgrade_spares_the_users_own()
{
	stock overlays/
	$SHARE/setup add
	echo edited | tee $FIRMWARE/overlays/textlcd-{nec,mine}.dtbo >/dev/null
	upgrade_kernel
	eq "$(<$FIRMWARE/overlays/textlcd-nec.dtbo)" edited
	$SHARE/setup remove
	eq "$(find /boot -name 'textlcd*')" $FIRMWARE/overlays/textlcd-mine.dtbo
}

test_a_read_only_partition_does_not_fail_the_upgrade()
{
	local output

	$SHARE/setup add
	rm $FIRMWARE/overlays/*
	mount --bind $FIRMWARE $FIRMWARE
	mount -o remount,bind,ro $FIRMWARE
	output=$(upgrade_kernel 2>&1) || output=failed
	umount $FIRMWARE
	contains "$output" "cannot fill $FIRMWARE/overlays/"
}

# Raspberry Pi OS has a note and a link in /boot, at the old places.
test_an_unmounted_partition_is_left_alone()
{
	$SHARE/setup add
	mv $FIRMWARE /boot/elsewhere
	mkdir $FIRMWARE
	touch /boot/config.txt
	ln -s firmware/overlays /boot/overlays
	eq "$(upgrade_kernel 2>&1)" ''
	contains "$($SHARE/setup remove 2>&1)" 'left behind'
}
