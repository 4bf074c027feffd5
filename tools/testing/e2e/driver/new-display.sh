# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# Displays that root makes at run time, through /sys/kernel/textlcd.

KERNEL=debug
APPEND=kmemleak=on
NEW=/sys/kernel/textlcd/new_display
DELETE=/sys/kernel/textlcd/delete_display
MJKDZ='reg=0x3f compatible=textlcd,pcf8574-backpack textlcd,pin-map=6,5,4,7,0,1,2,3
	textlcd,backlight-active-low'
SIZE='display-width-chars=16 display-height-chars=4 textlcd,row-offsets=0,0x40,0x14,0x54'

prepare()
{
	local bindings=$ROOT/Documentation/devicetree/bindings/auxdisplay

	# The names under "properties:" in the bindings of everything that can be on I2C
	grep -L 'brother,\|hd44780-gpio\|74hc595\|piface' "$bindings"/*.yaml |
		xargs sed -En '/^properties:/,/^[a-z]/s/^  ([a-z][a-z0-9,-]*):.*/\1/p' |
		grep -vE '^(spi-|rs-gpios|bitwizard,address)' | sort -u >"$GUEST/etc/properties"
}

setup()
{
	on pack
}

teardown()
{
	delete_described
}

# describe WORD...: make a display on $BUS. Unlike bash's, this echo makes one write.
describe()
{
	/bin/echo "bus=$BUS" "$@" >$NEW
	use_bus
	dd if=/dev/null of="$LCD" conv=fsync 2>/dev/null
}

# refused ERRNO LOG_TEXT DESCRIPTION
refused()
{
	write_fails "$1" $NEW "$3"
	contains "$(kernel_log | tail -n 3)" "$2"
	not test -e "/sys/bus/i2c/devices/$BUS-003f"
}

test_the_properties_reach_the_glass()
{
	describe "$MJKDZ $SIZE" 'label="front door" textlcd,greeting="Hi there\nyou"'
	eq "$(<"$SYS/label")" 'front door'
	eq "$(<"$SYS/row_offsets")" '0x00 0x40 0x14 0x54'
	shows 'Hi there' you
	drives_its_panel
	contains "$(<"$SYS/device/description")" 'label="front door"'
}

test_glyphs_and_an_init_sequence_are_taken()
{
	local steps=0x3000003,0x4001388,0x3000003,0x4000096,0x3000003,0x3000002

	steps+=,0x1000028,0x100000c,0x1000001,0x2000041
	describe "$MJKDZ $SIZE textlcd,init-sequence=$steps textlcd,glyphs=1,2,3,4,5,6,7,0x1f"
	shows A
	printf '\f\0' >"$LCD"
	has_rows "$PANEL/shapes" '{010203040506071F}'
}

test_gpios_are_named_by_their_chip()
{
	on st
	describe reg=0x3e compatible=sitronix,st7032 display-width-chars=8 display-height-chars=2 \
		textlcd,contrast=51 textlcd,follower-ratio=4 \
		reset-gpios=st-gpio,13,active-low backlight-gpios=st-gpio,12
	contains "$(<"$PANEL/log")" ' reset 01'
	eq "$(<"$PANEL/contrast")" 51
	model_registers ratio=4
	drives_its_panel
}

test_every_property_of_the_bindings_is_known()
{
	local name

	between "$(wc -l </etc/properties)" 25 100
	while read -r name; do
		write_fails EINVAL $NEW "$name"
		lacks "$(kernel_log | tail -n 1)" 'is not a property'
	done </etc/properties
}

test_a_wrong_word_is_named()
{
	local good="bus=$BUS $MJKDZ $SIZE"

	refused EINVAL 'bus is missing' ' '
	refused EINVAL 'compatible is missing' "bus=$BUS reg=0x3f"
	refused EINVAL 'textlcd,contrst is not a property' "$good textlcd,contrst=1"
	refused EINVAL 'reg is given twice' "$good reg=0x27"
	refused EINVAL 'label needs a value' "$good label"
	refused EINVAL 'active-low takes no value' "${good/active-low/active-low=0}"
	refused EINVAL 'textlcd,contrast takes numbers' "$good textlcd,contrast=1,,2"
	refused EINVAL 'textlcd,glyphs takes bytes' "$good textlcd,glyphs=256"
	refused EINVAL 'reg takes one number' "${good/0x3f/0x3f,1}"
	refused EINVAL 'reg is 0x1003f' "${good/0x3f/0x1003f}"
	refused EINVAL 'not closed' "$good label=\"open"
	refused EINVAL 'needs a device tree' "$good vdd-supply=1"
	refused EINVAL 'takes CHIP-LABEL,LINE' "$good backlight-gpios=st-gpio"
	refused EINVAL 'GPIO chip is missing' "$good backlight-gpios=none,1"
	refused EINVAL 'no display on I2C' "${good/textlcd,pcf8574-backpack/atmel,24c02}"
	refused ENODEV 'no bus i2c-99' "${good/bus=$BUS/bus=99}"
	refused E2BIG 'longer than' "$good label=$(printf '%05000d' 0)"
}

test_probe_checks_the_values()
{
	zero transfers
	refused EINVAL 'display-width-chars is missing' "bus=$BUS $MJKDZ"
	refused EINVAL 'display-width-chars is 99' "bus=$BUS $MJKDZ ${SIZE/16/99}"
	refused EINVAL 'textlcd,rom is "x"' "bus=$BUS $MJKDZ $SIZE textlcd,rom=x"
	eq "$(tally transfers)" 0
}

test_a_display_of_the_device_tree_is_left_alone()
{
	on declared
	write_fails EBUSY $NEW "bus=$BUS ${MJKDZ/0x3f/0x27} $SIZE"
	write_fails ENODEV $DELETE "$BUS-0027"
	works declared
}

test_it_can_be_rebound_and_deleted_while_open()
{
	describe "$MJKDZ $SIZE label=mine"
	find_driver
	echo "$DEVICE" >"$DRIVER/unbind"
	echo "$DEVICE" >"$DRIVER/bind"
	drives_its_panel

	exec 5>"$LCD"
	echo "$DEVICE" >$DELETE
	not test -e "$SYS"
	not eval 'echo late >&5'
	write_fails ENODEV $DELETE "$DEVICE"
}

test_it_goes_with_its_adapter()
{
	describe "$MJKDZ $SIZE"
	echo pack-i2c >/sys/bus/platform/drivers/textlcd-sim-i2c/unbind
	not test -e "$SYS"
	echo pack-i2c >/sys/bus/platform/drivers/textlcd-sim-i2c/bind
	on pack
	describe "$MJKDZ $SIZE"
	drives_its_panel
}

test_it_goes_with_the_module_and_leaks_nothing()
{
	describe "$MJKDZ $SIZE"
	rmmod textlcd
	not test -e "/sys/bus/i2c/devices/$BUS-003f"
	modprobe textlcd
	nothing_leaked
}
