# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2153,SC2154
#
# The conformance suite for every driver of I2C boards, through the kernel's drivers
# for a CP2112 and a PCA9548, and through an adapter that behaves as a CH341's does.

# shellcheck source=tools/testing/e2e/boards/conformance.sh
. "${BASH_SOURCE[0]%/*}/conformance.sh"

MAIN=no
BOOTS='cp2112 ch341 pca9548'
MODULES='textlcd_sim i2c-dev uhid hid-cp2112 i2c-mux-pca954x textlcd'
EACH='pcf8574 pcf8574_oled mcp23008 plate grove_v5 st7036_i2c us2066_i2c bitwizard_i2c'

prepare()
{
	add_file "$ROOT/tools/testing/e2e/boards/conformance.sh" /suite/conformance.sh
	add_overlay "$ROOT/tools/testing/boards/behind-adapters.dtso" "-D${BOOT^^}"
	add_program cp2112 "$ROOT/tools/testing/programs/cp2112.c"
}

# reach NAME CHANNEL: set BUS to the adapter through which that model is driven.
reach()
{
	local mux

	if [[ $BOOT == pca9548 ]]; then
		mux=(/sys/bus/i2c/drivers/pca954x/*-0070)
		BUS=$(channel_bus "${mux[0]}" "$2")
	else
		on "$1"
		[[ $BOOT != cp2112 ]] || plug_cp2112
	fi
}

# The first full page is where the driver meets the adapter's limit.
setup_suite()
{
	local channel=0 name address compatible columns rows more

	while read -r name address compatible columns rows more; do
		reach "$name" $((channel++))
		new_display "$address" "$compatible" "$columns" "$rows" "label=$name $more" \
			textlcd,repair-interval-ms=0
		use "$name"
		show_page
		eq "$(<"$SYS/status") $(<"$SYS/errors")" 'online 0' "the status and errors of $name"
	done <<-END
		pcf8574		0x27 textlcd,pcf8574-backpack	20 4
		pcf8574_oled	0x27 textlcd,pcf8574-backpack	16 2 textlcd,controller=ws0010
		mcp23008	0x20 textlcd,mcp23008-backpack	20 4
		plate		0x20 adafruit,rgb-lcd-plate	16 2
		grove_v5	0x3e seeed,grove-lcd-rgb-v5	16 2
		st7036_i2c	0x3c sitronix,st7036		20 2 backlight-gpios=lights,0
		us2066_i2c	0x3c wisechip,us2066		20 4 backlight-gpios=lights,1
		bitwizard_i2c	0x41 bitwizard,i2c-lcd		20 4
	END
}

teardown()
{
	use "$1"
	eq "$(<"$SYS/errors")" 0 errors
}
