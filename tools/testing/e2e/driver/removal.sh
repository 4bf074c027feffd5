# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# Removing a display that is busy: scrolling, held open, and waited for by writers.

KERNEL=debug
MEMORY=256
APPEND=kmemleak=on
BOARD=each-driver

DISPLAYS='gpio4 brother st_spi st_i2c bw_spi bw_i2c pack mcp hc595 plate piface grove
	dogm_spi dogm_i2c us_spi us_i2c'
OVERLAYS='SIM_HD44780 SIM_ST7032_SPI SIM_PCF8574'

prepare()
{
	local macro

	add_program outlive "$ROOT/tools/testing/programs/outlive.c"
	add_module "$("$ROOT/tools/testing/modules/build")/test_overlay.ko"
	for macro in $OVERLAYS; do
		compile_overlay "${SUITE_FILE%.sh}-overlay.dtso" "$GUEST/$macro.dtbo" \
			-DDISPLAY="$macro"
		# The kernel cannot free labels that an overlay adds to the tree.
		fdtput -r "$GUEST/$macro.dtbo" /__symbols__
	done
}

setup_suite()
{
	echo scan=off >/sys/kernel/debug/kmemleak
}

start_marquee()
{
	printf '\f\e[Lx0y1;\0' >"$LCD"
	echo 100 >"$SYS/scroll_step_ms"
	echo 'a marquee that is longer than its row' >"$SYS/message"
}

# take_away COMMAND: from the display in use, at its busiest.
take_away()
{
	start_marquee
	outlive "$LCD" "$SYS" "$1"
	[[ ! -e $LCD && ! -e $SYS && ! -e /sys/class/backlight/${LCD#/dev/} ]] ||
		fail "something is left of $LCD"
}

left_alone()
{
	zero pulses bus_bytes
	doze 1
	eq "$(tally pulses) $(tally bus_bytes)" '0 0' "the traffic to ${PANEL##*/}"
}

test_unbinding_a_busy_display()
{
	local display

	for display in $DISPLAYS; do
		use "$display"
		find_driver
		take_away "echo $DEVICE >$DRIVER/unbind"
		left_alone
		echo "$DEVICE" >"$DRIVER/bind"
		works "$display"
	done
}

test_unbinding_a_display_that_is_offline_or_still_starting()
{
	use pack
	find_driver
	inject absent
	write_fails EIO "$LCD" x
	echo "$DEVICE" >"$DRIVER/unbind"
	inject present
	left_alone

	echo "$DEVICE" >"$DRIVER/bind"
	echo "$DEVICE" >"$DRIVER/unbind"
	left_alone
	echo "$DEVICE" >"$DRIVER/bind"
	works pack
}

test_an_old_file_does_not_reach_the_display_that_took_its_number()
{
	local old

	use gpio4
	find_driver
	old=$LCD
	exec 3>"$LCD"
	echo "$DEVICE" >"$DRIVER/unbind"
	echo "$DEVICE" >"$DRIVER/bind"
	use gpio4
	eq "$LCD" "$old"
	printf '\fnew' >"$LCD"
	not printf '\fold' >&3 2>/dev/null
	exec 3>&-
	doze 1
	shows new
}

test_removing_the_bus_of_a_busy_display()
{
	local bus provider

	for bus in brother-gpio st_i2c-i2c bw_i2c-i2c pack-i2c st_spi-spi bw_spi-spi gpio4-pwm; do
		use "${bus%-*}"
		find_driver
		provider=/sys/bus/platform/drivers/textlcd-sim-${bus#*-}
		take_away "echo $bus >$provider/unbind"
		echo "$bus" >"$provider/bind"
		# The kernel only unbinds the consumers of a GPIO chip or a PWM.
		[[ $bus != *-@(gpio|pwm) ]] || echo "$DEVICE" >"$DRIVER/../../drivers_probe"
		works "${bus%-*}"
	done
}

test_removing_the_overlay_of_a_busy_display()
{
	local macro

	for macro in $OVERLAYS; do
		modprobe test_overlay "path=/$macro.dtbo"
		works visitor
		take_away 'rmmod test_overlay'
	done
}

test_the_module_stays_while_a_file_is_open()
{
	use pack
	find_driver
	exec 3<"$LCD"
	not rmmod textlcd 2>/dev/null
	echo "$DEVICE" >"$DRIVER/unbind"
	not rmmod textlcd 2>/dev/null
	exec 3<&-
	echo "$DEVICE" >"$DRIVER/bind"
}

test_the_module_unloads_with_marquees_running()
{
	local display

	for display in $DISPLAYS; do
		use "$display"
		start_marquee
	done
	rmmod textlcd
	[[ ! -e /sys/class/textlcd && ! -e $LCD ]] || fail 'something is left of the module'
	left_alone

	modprobe textlcd
	works pack
}

test_none_of_this_leaked()
{
	rmmod textlcd
	nothing_leaked
}
