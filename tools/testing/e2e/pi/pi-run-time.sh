# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2153
#
# A running kernel takes the blobs that dtoverlay makes, and gives them up again,
# whether config.txt had switched the buses on or not.

KERNEL=debug
BOARD=pi-rewired
# An overlay takes time for each node of the tree, so several boots share the displays out.
BOOTS='buses-on-0 buses-on-1 buses-on-2 buses-on-3 buses-off'

# The overlays share the code that switches a bus on. These take each way through
# it: either chip select, the PiFace's other default, i2c1, i2c-path, and a supply.
SWITCH_A_BUS_ON='lenco st0 bw face pack sti2c usi2c'

list_tests()
{
	local display count=0

	# shellcheck source=tools/testing/host/parameters.sh
	. "$ROOT/tools/testing/host/parameters.sh"
	for display in $(displays); do
		# A mainline kernel takes no overlays from dtoverlay.
		[[ ${LINES_OF[$display]} != *-mainline,* ]] || continue
		[[ $BOOT == buses-on-$((count++ % 4)) ||
		   ($BOOT == buses-off && " $SWITCH_A_BUS_ON " == *" $display "*) ]] || continue
		echo "comes_and_goes/$display comes_and_goes $display"
	done
}

prepare()
{
	local display bus

	# shellcheck source=tools/testing/host/overlays.sh
	. "$ROOT/tools/testing/host/overlays.sh"
	# shellcheck source=tools/testing/host/pi-tools.sh
	. "$ROOT/tools/testing/host/pi-tools.sh"
	# shellcheck source=tools/testing/host/parameters.sh
	. "$ROOT/tools/testing/host/parameters.sh"
	build_overlays
	add_file "$ROOT/tools/testing/host/parameters.sh" /suite/lib/parameters.sh
	add_module "$("$ROOT/tools/testing/modules/build")/test_overlay.ko"

	remove_other_displays
	fdtput -p -tx "$DTB" /unwired phandle 0x1000
	fdtput -ts "$DTB" /__symbols__ unwired /unwired
	# shellcheck disable=SC2154
	for display in "${plan[@]##* }"; do
		run_time_blob "$GUEST/$display.dtbo" brcm,bcm2837 \
			"textlcd-${LINES_OF[$display]},$COMMON,label=$display"
		aim_blob "$display"
	done
	[[ $BOOT == buses-on-* ]] || return 0
	for bus in $(fdtget -l "$DTB" / | grep -E -- '-(spi|i2c)$'); do
		fdtput -ts "$DTB" "/$bus" status okay
	done
}

remove_other_displays()
{
	local display others=() nodes labels

	for display in $(displays); do
		[[ " ${plan[*]##* } " == *" $display "* ]] || others+=("$display")
	done
	display=$(IFS='|'; echo "^(${others[*]})[-_]")
	# A second board on a BitWizard's bus has a 2 after the name.
	display=${display/bw|/bw|bw2|}
	display=${display/bwml|/bwml|bwml2|}
	mapfile -t nodes < <(fdtget -l "$DTB" / | grep -E "$display")
	mapfile -t labels < <(fdtget -p "$DTB" /__symbols__ | grep -E "$display")
	fdtput -r "$DTB" "${nodes[@]/#//}"
	fdtput -d "$DTB" /__symbols__ "${labels[@]}"
}

# aim_blob DISPLAY: each display has buses of its own, so rename the labels that
# its blob asks for.
aim_blob()
{
	local blob=$GUEST/$1.dtbo label ours uses

	for label in $(fdtget -p "$blob" /__fixups__); do
		ours=$1_${label/i2c1/i2c}
		ours=${ours/spi0/spi}
		fdtget "$DTB" /__symbols__ "$ours" &>/dev/null || ours=unwired
		uses="$(fdtget -d '' "$blob" /__fixups__ "$ours") $(fdtget "$blob" /__fixups__ "$label")"
		fdtput -d "$blob" /__fixups__ "$label"
		# shellcheck disable=SC2086
		fdtput -ts "$blob" /__fixups__ "$ours" $uses
	done
}

# The kernel says this of any overlay that sets a property of an existing node.
teardown()
{
	local line

	[[ ! -d /sys/module/test_overlay ]] || rmmod test_overlay
	dmesg -c >/tmp/log
	while IFS= read -r line; do
		[[ $line == *'memory leak will occur if overlay removed'* ]] || echo "$line" >/dev/kmsg
	done </tmp/log
}

spi_nodes()
{
	local device

	for device in /sys/bus/spi/devices/*; do
		[[ ! -e $device ]] || { cd -P "$device/of_node" && echo "$PWD"; }
	done | sort
}

comes_and_goes()
{
	local before

	before=$(spi_nodes)
	if [[ $BOOT == buses-on-* && -e /proc/device-tree/$1-spi ]]; then
		contains "$before" "/$1-spi/spidev@0"
	fi

	modprobe test_overlay "path=/$1.dtbo"
	lacks "$(kernel_log)" 'already in use'
	wait_until 5 has_display "$1"
	use "$1"
	dd if=/dev/null of="$LCD" conv=fsync 2>/dev/null
	take_effect "$1"

	rmmod test_overlay
	not has_display "$1"
	eq "$(spi_nodes)" "$before" 'the SPI devices'
}
