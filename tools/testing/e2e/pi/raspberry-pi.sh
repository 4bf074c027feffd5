# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# textlcd-hd44780 on Debian's Pi 3 tree, with no simulator: the judge is the
# trace of what the Pi's own GPIO driver was told to do.

MACHINE=raspi3b
MODULES=
TRACING=/sys/kernel/tracing

prepare()
{
	make -s -C "$ROOT/dts" O="$VM" "$VM/textlcd-hd44780.dtbo" >/dev/null
	# Debian built the trees of 6.1 without labels.
	if ! fdtget "$DTB" /__symbols__ gpio &>/dev/null; then
		fdtput -p -ts "$DTB" /__symbols__ gpio /soc/gpio@7e200000
		fdtput -ts "$DTB" /__symbols__ pwm /soc/pwm@7e20c000
		fdtput -tx "$DTB" /soc/pwm@7e20c000 phandle 0x1000
	fi
	add_overlay "$VM/textlcd-hd44780.dtbo"
}

setup_suite()
{
	mount -t tracefs tracefs $TRACING
	echo 1 >$TRACING/events/gpio/gpio_value/enable
	modprobe textlcd
	wait_until 5 test -c /dev/lcd0
}

# Print the number that the trace gives to the Pi's GPIO 0.
first_gpio()
{
	local chip

	for chip in /sys/class/gpio/gpiochip*; do
		! reads "$chip/label" pinctrl-bcm2835 || cat "$chip/base"
	done
}

# Print the 16x2 screen of an HD44780 that has followed the trace since power-on.
traced_screen()
{
	awk -v base="$(first_gpio)" '
	function execute(byte) {
		if (pin[20]) {
			if (!in_glyphs)
				memory[address++] = byte
		} else if (byte >= 128) {
			address = byte - 128
			in_glyphs = 0
		} else if (byte >= 64) {
			in_glyphs = 1
		} else if (byte >= 32) {
			four_bits = byte < 48
		} else if (byte >= 8 && byte < 16) {
			on = byte >= 12
		} else if (byte >= 1 && byte < 4) {
			if (byte == 1)
				split("", memory)
			address = in_glyphs = 0
		}
	}

	function latch(nibble) {
		if (!four_bits)
			execute(nibble * 16)
		else if (holding = !holding)
			high = nibble
		else
			execute(high * 16 + nibble)
	}

	/gpio_value:/ && $(NF - 1) == "set" {
		line = $(NF - 2) - base
		if (line == 21 && pin[21] && !$NF)
			latch(pin[6] + 2 * pin[13] + 4 * pin[19] + 8 * pin[26])
		pin[line] = $NF + 0
	}

	END {
		for (row = 0; on && row < 2; row++) {
			for (cell = row * 64; cell < row * 64 + 16; cell++)
				printf "%c", (cell in memory) ? memory[cell] : 32
			print "|"
		}
	}' $TRACING/trace
}

test_pins_spell_the_text()
{
	printf 'Hello from a\nRaspberry Pi 3 B' >/dev/lcd0
	eq "$(traced_screen)" $'Hello from a    |\nRaspberry Pi 3 B|'
}

test_pins_follow_a_change()
{
	printf '\fSecond\n   screen' >/dev/lcd0
	eq "$(traced_screen)" $'Second          |\n   screen       |'
}
