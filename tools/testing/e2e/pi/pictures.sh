# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# The manual's wiring pictures show the pins that the overlays use.

MODULES=
ONCE=yes

prepare()
{
	# shellcheck source=tools/testing/host/overlays.sh
	. "$ROOT/tools/testing/host/overlays.sh"
	# shellcheck source=tools/testing/host/no-guest.sh
	. "$ROOT/tools/testing/host/no-guest.sh"
	need python3
	build_overlays
	cd "$VM" || exit
	run_on_host
}

# use_overlay LINE: apply it to a Pi's tree, and set NODE to its display.
use_overlay()
{
	cp "$OVERLAYS/base/pi-os.dtb" tree.dtb
	apply_line tree.dtb "textlcd-$1"
	NODE=$(fdtget tree.dtb /__symbols__ lcd)
}

# gpios PROPERTY NAME...: print NAME=GPIO for each line of that property.
gpios()
{
	local cells name index=1

	read -ra cells <<<"$(fdtget tree.dtb "$NODE" "$1")"
	eq ${#cells[@]} $((3 * ($# - 1))) "the cells of $1"
	for name in "${@:2}"; do
		echo "$name=${cells[index]}"
		index=$((index + 3))
	done
}

on_bus()
{
	eq "${NODE%/*}" "$(fdtget tree.dtb /__symbols__ "$1")" 'the bus'
}

# spi DATA CLOCK SELECT: chip select 0 is GPIO 8, and 1 is GPIO 7.
spi()
{
	on_bus spi0
	printf '%s\n' "$1=10" "$2=11" "$3=$((8 - $(fdtget tree.dtb "$NODE" reg)))"
}

parallel()
{
	gpios rs-gpios RS
	gpios enable-gpios E
	gpios data-gpios D{4..7}
}

pwm()
{
	echo "$1=$(fdtget tree.dtb "$(fdtget tree.dtb /__symbols__ lcd_pwm_pins)" brcm,pins)"
}

# picture_has NAME: its signals are the lines of standard input, and no others.
picture_has()
{
	eq "$(sed -En 's|.*<title>GPIO ([0-9]+) to ([0-9]+ )?(.*)</title>|\3=\1|p' \
		"$ROOT/Documentation/pictures/$1.svg" | sort)" "$(sort)" "the signals of $1.svg"
}

test_the_pictures_are_those_that_the_tool_draws()
{
	mkdir drawn
	"$ROOT/tools/wiring/draw" drawn
	diff -r drawn "$ROOT/Documentation/pictures"
}

test_backpack()
{
	use_overlay pcf8574
	on_bus i2c1
	printf '%s\n' SDA=2 SCL=3 | picture_has pcf8574
}

test_hd44780()
{
	use_overlay hd44780
	parallel | picture_has hd44780
}

test_dimming()
{
	use_overlay hd44780,pwm_backlight
	pwm gate | picture_has dimming
}

test_st7032()
{
	use_overlay st7032-spi
	{ spi SI SCL CSB; gpios rs-gpios RS; } | picture_has st7032-spi
}

test_nec()
{
	use_overlay nec
	{
		parallel
		pwm Contrast
		NODE=/leds-nec/led-green gpios gpios Green
		NODE=/leds-nec/led-red gpios gpios Red
	} | picture_has nec
}

test_lenco()
{
	use_overlay lenco
	{ spi SDA SCL CS; gpios rs-gpios RS; gpios reset-gpios RST; } | picture_has lenco
}

test_brother()
{
	use_overlay brother
	{ gpios data-gpios DATA; gpios clock-gpios CLK; gpios strobe-gpios STB; } | picture_has brother
}
