# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# lcdctl detect and setup around the kernel's driver for a PCA9548.

MODULES='textlcd_sim i2c-dev i2c-mux-pca954x textlcd'

prepare()
{
	echo 'guest:x:1000:1000::/:/bin/sh' >>"$GUEST/etc/passwd"
}

# A channel is left open, as after any transfer.
setup()
{
	local name

	for name in left right front; do
		PANEL=/sys/kernel/debug/textlcd_sim/$name inject tolerate
	done
	on front
	MUX=/sys/bus/i2c/devices/$BUS-0070
	LEFT=$(channel_bus "$MUX" 1) RIGHT=$(channel_bus "$MUX" 5)
	i2cget -y "$RIGHT" 0x27 >/dev/null
}

teardown()
{
	delete_described
	rm -rf /etc/textlcd
}

found_each_once()
{
	eq "$(grep -o '^i2c-.* 0x..: [a-z]*' <<<"$SAID" | xargs)" \
		"i2c-$BUS 0x26: $1 i2c-$LEFT 0x27: $1 i2c-$RIGHT 0x27: $1"
}

test_each_panel_is_set_up_once_on_its_own_bus()
{
	says 0 lcdctl setup --yes
	found_each_once a
	eq "$(<"$MUX/idle_state")" -1
	says 0 lcdctl detect --yes
	found_each_once already

	delete_described
	says 0 lcdctl apply
	drives_its_panel
	BUS=$LEFT PANEL=${PANEL%/*}/left drives_its_panel
	BUS=$RIGHT PANEL=${PANEL%/*}/right drives_its_panel
}

# This user cannot close the channels, as nobody can those of a multiplexer on GPIOs.
test_a_channel_that_stays_open_makes_no_phantom()
{
	chmod 666 /dev/i2c-*
	says 0 su guest -c 'lcdctl detect --yes --address 27'
	eq "$(grep -o '^i2c-[0-9]* 0x27' <<<"$SAID" | xargs)" "i2c-$LEFT 0x27 i2c-$RIGHT 0x27"
}
