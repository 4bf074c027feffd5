# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2153,SC2154
#
# An adapter goes while a display on it is being made or deleted.

BOARD=hot-plug
MODULES='textlcd_sim i2c-mux-pca954x textlcd'
BOOTS='sync async'
APPEND=slub_debug=FZP
STALL=/sys/module/test_stall/parameters

prepare()
{
	[[ $BOOT == sync ]] || APPEND+=' driver_async_probe=*'
	add_program real-time "$ROOT/tools/testing/programs/real-time.c"
	add_module "$("$ROOT/tools/testing/modules/build" "$KERNEL")/test_stall.ko"
}

setup_suite()
{
	modprobe test_stall
}

setup()
{
	[[ -e $SIM_I2C/usb-i2c ]] || plug usb
	[[ -e /sys/module/textlcd/initstate ]] || modprobe textlcd
	on usb
	PANEL=${PANEL%/*}/grove
	inject none
	echo 0 >$STALL/probe_ms
	echo 0 >$STALL/removal_ms
}

teardown()
{
	delete_described
}

new_grove()
{
	new_display 0x3e seeed,grove-lcd-rgb-v4 16 2 label=grove
}

# A display whose panel does not answer takes three tries to stop.
new_silent_grove()
{
	new_grove
	works grove
	inject absent
	echo x >"$SYS/linedisp.0/message" 2>/dev/null &
	doze 0.005
}

# together FIRST SECOND: the second command starts while the first is under way, and both end.
together()
{
	rm -f first second
	{ eval "$1" && touch first; } &
	doze 0.03
	not test -e first
	{ eval "$2" && touch second; } &
	wait_until 20 test -e first -a -e second
	no_device_is_left
}

test_the_adapter_goes_while_a_display_is_deleted()
{
	new_silent_grove
	together "echo $BUS-003e >/sys/kernel/textlcd/delete_display" 'unplug usb'
}

test_the_adapter_goes_while_the_module_is_unloaded()
{
	new_silent_grove
	together 'rmmod textlcd' 'unplug usb'
}

test_a_display_is_deleted_while_its_adapter_goes()
{
	new_silent_grove
	together 'unplug usb' "echo $BUS-003e >/sys/kernel/textlcd/delete_display"
}

test_the_adapter_goes_while_a_display_is_made()
{
	echo 200 >$STALL/probe_ms
	together new_grove 'unplug usb'
}

test_no_display_is_made_on_an_adapter_that_is_going()
{
	echo 200 >$STALL/removal_ms
	unplug usb &
	# The multiplexer's two adapters go first.
	doze 0.5
	test -e "/sys/bus/i2c/devices/i2c-$BUS"
	not new_grove
	wait $!
	no_device_is_left
}

test_the_adapters_own_file_can_delete_a_display()
{
	new_grove
	echo 0x3e >"/sys/bus/i2c/devices/i2c-$BUS/delete_device"
	not has_display grove
	write_fails ENODEV /sys/kernel/textlcd/delete_display "$BUS-003e"
	new_grove
	works grove
}

test_a_client_of_the_adapters_own_file_outlasts_the_module()
{
	echo 'other 0x50' >"/sys/bus/i2c/devices/i2c-$BUS/new_device"
	new_grove
	write_fails ENODEV /sys/kernel/textlcd/delete_display "$BUS-0050"
	rmmod textlcd
	echo 0x50 >"/sys/bus/i2c/devices/i2c-$BUS/delete_device"
}

# At this priority, a probe in another thread runs only after the write has returned.
test_asynchronous_probing_refuses_no_display()
{
	real-time $BASHPID
	for _ in {1..20}; do
		new_grove
		works grove
		delete_described
	done
}
