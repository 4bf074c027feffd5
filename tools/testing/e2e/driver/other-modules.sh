# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2153,SC2154
#
# The code pages and the multicolour LED class are modules that may come late, or never.

MODULES=textlcd_sim
APPEND='driver_async_probe=*'

prepare()
{
	[[ $KERNEL != debug ]] || skip 'that kernel has no such modules'
	add_module nls_koi8-r
}

# Until "provide", the kernel cannot load a module by itself, as in an initramfs.
setup()
{
	rmmod textlcd 2>/dev/null || true
	rmmod led-class-multicolor nls_koi8-r 2>/dev/null || true
	echo /bin/false >/proc/sys/kernel/modprobe
}

provide()
{
	echo /bin/modprobe >/proc/sys/kernel/modprobe
}

load_alone()
{
	insmod /lib/modules/*/textlcd.ko
}

test_the_module_loads_alone_and_only_colour_is_missing()
{
	load_alone
	works plate
	model_has colour '255 255 255'
	not test -e "/sys/class/leds/${SYS##*/}:rgb:backlight"
	contains "$(kernel_log)" "stays white without the kernel's led-class-multicolor"
}

test_a_colour_board_loads_the_class_and_holds_it()
{
	provide
	load_alone
	works plate
	echo 0 1 0 >"/sys/class/leds/${SYS##*/}:rgb:backlight/multi_intensity"
	wait_until 1 reads "$PANEL/colour" '0 255 0'

	not rmmod led-class-multicolor
	bind_again rmmod led-class-multicolor
}

test_a_display_works_before_its_code_page_can_be_loaded()
{
	insmod /lib/modules/*/led-class-multicolor.ko
	load_alone
	works russian
	works russian
	holds "$SYS/encoding" koi8-r
	eq "$(kernel_log | grep -c 'until nls_koi8-r loads')" 1 'the lines in the log'

	provide
	draws '\xe1\xf7' AB
}
