# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# The simulator's buses, driven through the kernel's own user interfaces.

MODULES='textlcd_sim i2c-dev spidev'

SIM=/sys/kernel/debug/textlcd_sim

setup_suite()
{
	sleep 0.1
}

# on PANEL: set PANEL, and for a backpack BUS, the number of its adapter.
on()
{
	PANEL=$SIM/$1
	BUS=$(echo /sys/bus/platform/devices/"$1"-i2c/i2c-*)
	BUS=${BUS##*-}
	echo >"$PANEL/log"
}

# Print the time between the first and last log entries of a kind.
span()
{
	local times

	mapfile -t times <<<"$(awk -v kind="$1" '$2 == kind { print $1 }' "$PANEL/log")"
	echo $((times[-1] - times[0]))
}

# spi CHIP-SELECT BYTES
spi()
{
	printf %b "$2" >"$(echo /dev/spidev*."$1")"
	sleep 0.01
}

test_i2c_bytes_take_nine_clocks()
{
	on slow
	i2ctransfer -y "$BUS" w3@0x27 8 8 8
	eq "$(span pins)" 180000
	on fast
	i2ctransfer -y "$BUS" w3@0x27 8 8 8
	eq "$(span pins)" 45000
}

test_i2c_reads_the_expander()
{
	on slow
	i2cset -y "$BUS" 0x27 0x58
	eq "$(i2cget -y "$BUS" 0x27)" 0x50
	not i2cget -y "$BUS" 0x26
}

test_i2c_limits()
{
	on fast
	i2ctransfer -y "$BUS" w4@0x27 8 8 8 8
	not i2ctransfer -y "$BUS" w5@0x27 8 8 8 8 8

	on smbus
	not i2ctransfer -y "$BUS" w1@0x27 8
	i2cset -y "$BUS" 0x27 8 0x18 0x28 i
	grep -qx pins=40 "$PANEL/registers"

	on bytes
	not i2cset -y "$BUS" 0x27 8 0x18 0x28 i
	i2cset -y "$BUS" 0x27 8 0x18
	grep -qx pins=24 "$PANEL/registers"
}

test_i2c_faults()
{
	on slow
	echo fail-byte 3 >"$PANEL/fault"
	not i2ctransfer -y "$BUS" w3@0x27 0x18 0x28 0x38
	eq "$(i2cget -y "$BUS" 0x27)" 0x10

	echo fail-transfers 2 >"$PANEL/fault"
	not i2cget -y "$BUS" 0x27
	not i2cget -y "$BUS" 0x27
	i2cget -y "$BUS" 0x27

	echo absent >"$PANEL/fault"
	not i2cget -y "$BUS" 0x27
	echo present >"$PANEL/fault"
	i2cget -y "$BUS" 0x27
}

test_a_panel_outlives_its_bus()
{
	on slow
	i2cset -y "$BUS" 0x27 0x68
	echo slow-i2c >/sys/bus/platform/drivers/textlcd-sim-i2c/unbind
	echo slow-i2c >/sys/bus/platform/drivers/textlcd-sim-i2c/bind
	on slow
	eq "$(i2cget -y "$BUS" 0x27)" 0x60
}

test_spi_boards_share_a_chip_select()
{
	on first
	spi 0 '\x82\x00one'
	eq "$(span byte)" 320000
	spi 0 '\x84\x00two'
	shows 'one_lcd 1.6'
	on second
	shows 'two_lcd 1.6'
}

test_spi_bit_order()
{
	on reversed
	spi 1 '\x41\x00\x12'
	shows 'Hpi_lcd 1.6'
}

test_spi_faults()
{
	on reversed
	echo fail-byte 2 >"$PANEL/fault"
	write_fails EIO /dev/spidev*.1 AAA
	eq "$(<"$PANEL/wire")" '[ 82 ]'
}

test_pwm_polarity()
{
	local pwm

	on plain
	# The panel has no supply yet, and objects to a high contrast pin.
	echo tolerate >"$PANEL/fault"
	pwm=$(echo /sys/bus/platform/devices/pwm/pwm/pwmchip*)
	echo 0 >"$pwm/export"
	echo 25500 >"$pwm/pwm0/period"
	echo 4000 >"$pwm/pwm0/duty_cycle"
	echo 1 >"$pwm/pwm0/enable"
	eq "$(<"$PANEL/contrast")" 215
	echo inversed >"$pwm/pwm0/polarity"
	eq "$(<"$PANEL/contrast")" 40
	echo normal >"$pwm/pwm0/polarity"
	echo 0 >"$pwm/pwm0/enable"
	echo none >"$PANEL/fault"
}

# line NUMBER LEVEL
line()
{
	local chip gpio

	chip=$(echo /sys/bus/platform/devices/plain-gpio/gpio/gpiochip*)
	gpio=$(($(<"$chip/base") + $1))
	[[ -e /sys/class/gpio/gpio$gpio ]] || echo "$gpio" >/sys/class/gpio/export
	echo "$2" >"/sys/class/gpio/gpio$gpio/direction"
}

test_gpio_powers_and_clocks_a_panel()
{
	[[ -d /sys/class/gpio ]] || skip 'the kernel has no GPIO sysfs'
	on plain
	grep -qx powered=0 "$PANEL/registers"
	line 14 high
	sleep 0.05
	line 5 high
	line 10 high
	line 10 low
	eq "$(<"$PANEL/wire")" n2
	line 12 high
	eq "$(<"$PANEL/backlight")" 1
}
