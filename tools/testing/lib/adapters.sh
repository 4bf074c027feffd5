# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# I2C adapters that come and go, and displays that are made on them at run time.

SIM_I2C=/sys/bus/platform/drivers/textlcd-sim-i2c

# plug NAME, unplug NAME: the simulated adapter whose node is NAME-i2c
plug()
{
	echo "$1-i2c" >$SIM_I2C/bind
}

unplug()
{
	echo "$1-i2c" >$SIM_I2C/unbind
}

# new_display ADDRESS COMPATIBLE COLUMNS ROWS [PROPERTY...]: on $BUS
new_display()
{
	echo "bus=$BUS reg=$1 compatible=$2 display-width-chars=$3 display-height-chars=$4 ${*:5}" \
		>/sys/kernel/textlcd/new_display
}

# channel_bus MUX CHANNEL: print the number of that bus. MUX is the device in sysfs.
channel_bus()
{
	local link

	link=$(readlink "$1/channel-$2")
	echo "${link##*-}"
}

# find_cp2112: set BUS to the adapter of the CP2112 that plays on $BUS, if it is there yet.
find_cp2112()
{
	local device adapters

	for device in /sys/bus/hid/devices/*; do
		[[ -e $device/uevent && $(<"$device/uevent") == *"HID_UNIQ=i2c-$BUS"$'\n'* ]] || continue
		adapters=("$device"/i2c-*)
		[[ -e ${adapters[0]} ]] || return 1
		BUS=${adapters[0]##*-}
		return 0
	done
	return 1
}

# plug_cp2112: put the kernel's CP2112 driver in front of $BUS, and set BUS to its
# adapter. The suite needs the program cp2112 and the modules i2c-dev, uhid and hid-cp2112.
plug_cp2112()
{
	cp2112 "i2c-$BUS" &
	wait_until 5 find_cp2112
}

# no_device_is_left: a condition, once every adapter has gone
no_device_is_left()
{
	local path

	for path in /dev/lcd[0-9]* /sys/bus/i2c/devices/* /sys/class/{textlcd,backlight,leds}/* \
		    /sys/class/input/input*; do
		[[ ! -e $path ]] || { echo "$path is left" && return 1; }
	done
}
