# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# Every shipped overlay drives a model on its default pins. The list comes from
# dts/, so a new overlay fails here until overlays.dtso has a model for it.

MODULES='textlcd_sim leds-gpio textlcd'

display_for()
{
	local name=${1#textlcd-}

	# A label cannot start with a digit.
	name=${name#74}
	echo "${name//-/_}"
}

list_tests()
{
	local name

	# shellcheck source=tools/testing/host/overlays.sh
	. "$ROOT/tools/testing/host/overlays.sh"
	build_overlays
	for name in $(shipped_overlays); do
		echo "fills_the_glass/$name fills_the_glass $(display_for "$name")"
	done
	list_functions | sed 's/^test_\(.*\)/\1 &/'
}

prepare()
{
	local name

	# shellcheck source=tools/testing/host/overlays.sh
	. "$ROOT/tools/testing/host/overlays.sh"
	for name in $(shipped_overlays); do
		check_fit "$name"
		if [[ $name == *-pine64 ]]; then
			apply_line "$DTB" "$name"
			fdtput -ts "$DTB" /soc/i2c@1c2b000/display@27 label "$(display_for "$name")"
		else
			plug_in "$(display_for "$name")" "$name"
		fi
	done
}

# The simulated buses answer to any label, so try the boards' own trees too.
check_fit()
{
	local base

	for base in $(bases_of "$1"); do
		cp "$OVERLAYS/base/$base.dtb" "$VM/board.dtb"
		apply_line "$VM/board.dtb" "$1" || die "$1 does not fit the $base tree"
	done
}

fills_the_glass()
{
	use "$1"
	fill_glass
}

test_spidev_gives_way()
{
	lacks "$(boot_log)" 'already in use'
	eq "$(tr -d '\0' </proc/device-tree/lenco-spi/spidev@0/status)" disabled
	not test -e /proc/device-tree/lenco-spi/spidev@1/status
	eq "$(tr -d '\0' </proc/device-tree/piface-spi/spidev@1/status)" disabled
	not test -e /proc/device-tree/piface-spi/spidev@0/status
}

test_nec_contrast_starts_at_1900_mv()
{
	use nec
	between $((3300 * (255 - $(<"$PANEL/contrast")) / 255)) 1880 1920 'V0 in mV'
}

test_nec_leds_pull_their_cathodes_low()
{
	local led=/sys/class/leds/nec

	eq "$(line_level nec 5) $(line_level nec 16)" 'hi hi'
	echo 1 >"$led:green:indicator/brightness"
	eq "$(line_level nec 5) $(line_level nec 16)" 'lo hi'
	echo 1 >"$led:red:indicator/brightness"
	eq "$(line_level nec 5) $(line_level nec 16)" 'lo lo'
}

test_default_versions_light_up()
{
	local display

	for display in grove dfrobot waveshare adafruit_plate; do
		use $display
		matches "$(<"$PANEL/colour")" '^[1-9][0-9]* [1-9][0-9]* [1-9][0-9]*$' $display
	done
}

test_displayotron_offers_its_led_chip_to_the_kernel()
{
	local board chip

	for board in 3000:red hat:blue; do
		chip=(/sys/devices/platform/displayotron_"${board%:*}"-i2c/i2c-*/*-0054)
		eq "$(<"${chip[0]}/name")" sn3218
		eq "$(tr -d '\0' <"${chip[0]}/of_node/led@1/label")" \
			"displayotron:${board#*:}:backlight-0"
	done
}
