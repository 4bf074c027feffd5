# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# Everything at once on two CPUs, under KASAN, lockdep and kmemleak. make soak
# raises STRESS_SECONDS.

KERNEL=debug
MEMORY=256
CPUS=2
BOARD=each-driver
STRESS_SECONDS=${STRESS_SECONDS:-3}
APPEND="kmemleak=on STRESS_SECONDS=$STRESS_SECONDS"

DISPLAYS='gpio4 brother st_spi st_i2c bw_spi bw_i2c pack mcp hc595 plate piface grove
	dogm_spi dogm_i2c us_spi us_i2c'

prepare()
{
	[[ $STRESS_SECONDS =~ ^[1-9][0-9]*$ ]] ||
		die "STRESS_SECONDS must be a positive number, not '$STRESS_SECONDS'"
	TIMEOUT=$((600 + STRESS_SECONDS))
	add_program stress "$ROOT/tools/testing/programs/stress.c"
}

test_writers_readers_and_rebinding_together()
{
	local display devices=()

	echo scan=off >/sys/kernel/debug/kmemleak
	eq "$(</sys/devices/system/cpu/online)" 0-1
	for display in $DISPLAYS; do
		use "$display"
		find_driver
		devices+=("$DRIVER/$DEVICE")
	done

	# Keys are polled only while somebody reads them.
	while :; do
		for display in /dev/input/event*; do
			timeout 1 cat "$display" >/dev/null 2>&1 &
		done
		wait
	done &
	stress "$STRESS_SECONDS" "${devices[@]}"
	kill $!

	for display in $DISPLAYS; do
		use "$display"
		inject none
		wait_until 30 reads "$SYS/status" online
		echo 0 >"$SYS/repair_interval_ms"
		printf '\e[LIHello' >"$LCD"
		shows Hello
	done
	matches "$(</proc/lockdep_stats)" 'debug_locks: +1' 'lockdep gave up'

	rmmod textlcd
	nothing_leaked
}
