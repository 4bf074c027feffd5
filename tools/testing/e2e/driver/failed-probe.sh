# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# A probe that finds a resource taken or not there yet, or runs out of memory.
#
# A backend allocates before the core does, so make test fails every allocation
# for one backend and the first few for the others. make soak raises ALLOCATIONS.

KERNEL=debug
MEMORY=256
# With device links, the kernel would defer these probes without calling the driver.
APPEND='kmemleak=on fw_devlink=off'
ALLOCATIONS=${ALLOCATIONS:-12}
TIMEOUT=1200

FAILSLAB=/sys/kernel/debug/failslab

prepare()
{
	add_program hold-line "$ROOT/tools/testing/programs/hold-line.c"
	add_program starve-probe "$ROOT/tools/testing/programs/starve-probe.c"
	# kmemleak allocates a record for each object. Those need not fail.
	APPEND+=" ALLOCATIONS=$ALLOCATIONS RECORDER=$(grep -m 1 -A 1 ' __alloc_object$' \
		"$KERNEL_DIR/build/System.map" | cut -d ' ' -f 1 | paste -sd -)"
}

setup_suite()
{
	echo scan=off >/sys/kernel/debug/kmemleak
	echo N >$FAILSLAB/ignore-gfp-wait
	echo 0 >$FAILSLAB/verbose
	echo 8 >$FAILSLAB/stacktrace-depth
	echo "0x${RECORDER%-*}" >$FAILSLAB/reject-start
	echo "0x${RECORDER#*-}" >$FAILSLAB/reject-end
}

release()
{
	use "$1"
	find_driver
	echo "$DEVICE" >"$DRIVER/unbind"
	zero pulses bus_bytes
}

never_started()
{
	[[ ! -e $LCD && ! -e $SYS ]] || fail "$LCD exists"
	doze 1
	eq "$(tally pulses) $(tally bus_bytes)" '0 0' "the traffic to ${PANEL##*/}"
}

# fails_without LABEL PROPERTY:LINE...
fails_without()
{
	local pin chip=("/sys/bus/platform/devices/$1-gpio"/gpiochip*)

	release "$1"
	for pin in "${@:2}"; do
		eq "$(hold-line "/dev/${chip[0]##*/}" "${pin#*:}" \
			"echo $DEVICE | write-errno $DRIVER/bind")" EBUSY "without $pin"
		contains "$(kernel_log | tail -n 2)" "${pin%:*}-gpios"
		never_started
	done
	echo "$DEVICE" >"$DRIVER/bind"
	works "$1"
}

# waits_for LABEL PROVIDER CAUSE: the display appears by itself once the provider does.
waits_for()
{
	local provider

	release "$1"
	provider=$(realpath "/sys/bus/platform/devices/$2/driver")
	echo "$2" >"$provider/unbind"
	echo "$DEVICE" >"$DRIVER/../../drivers_probe"
	matches "$(</sys/kernel/debug/devices_deferred)" "$DEVICE.*$3"
	never_started
	echo "$2" >"$provider/bind"
	works "$1"
}

test_a_gpio_that_is_taken_fails_the_probe_and_is_named()
{
	fails_without plain enable:10 rw:9 rs:8 data:4 data:7 backlight:12
	fails_without fax strobe:17 clock:16 data:15
	fails_without radio rs:8 reset:13
}

test_a_pwm_that_is_taken_fails_the_probe_and_is_named()
{
	local chip=(/sys/bus/platform/devices/plain-pwm/pwm/pwmchip*)

	release plain
	echo 0 >"${chip[0]}/export"
	write_fails EBUSY "$DRIVER/bind" "$DEVICE"
	contains "$(kernel_log)" pwms
	never_started
	echo 0 >"${chip[0]}/unexport"
	echo "$DEVICE" >"$DRIVER/bind"
	works plain
}

test_probe_waits_for_its_gpio_chip()
{
	waits_for plain plain-gpio -gpios
	waits_for fax fax-gpio -gpios
	waits_for radio radio-gpio -gpios
}

test_probe_waits_for_its_pwm()
{
	waits_for plain plain-pwm pwms
	eq "$(<"$PANEL/contrast")" 128
}

test_probe_waits_for_its_supply()
{
	waits_for full full-vdd vdd-supply
}

test_probe_waits_for_its_backlight()
{
	waits_for full lamp backlight
	eq "$(<"$PANEL/backlight")" 1
}

# starves LABEL LIMIT
starves()
{
	local number allocations failures

	use "$1"
	find_driver
	number=$LCD
	starve-probe "$DRIVER" "$DRIVER/$DEVICE" "$2" >counts
	read -r allocations failures <counts
	echo "$1: $allocations allocations failed, and $failures probes with them"
	between "$failures" $((allocations / 2 + 1)) "$allocations" 'the number of probes that failed'
	works "$1"
	eq "$LCD" "$number"
}

test_a_probe_without_memory_leaves_nothing_behind()
{
	local display

	starves pack 1000
	for display in plain fax full small wizard wizard2; do
		starves $display "$ALLOCATIONS"
	done
}

test_none_of_this_leaked()
{
	rmmod textlcd
	nothing_leaked
}
