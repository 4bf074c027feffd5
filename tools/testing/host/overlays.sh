# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The shipped overlays and the trees that they are made for. Needs tools/vm/lib.sh.

OVERLAYS=$BUILD/guest/overlays

# Fill $OVERLAYS with NAME.dtbo, and its base/ with the trees.
build_overlays()
{
	need make cpp device-tree-compiler python3-libfdt
	locked "$OVERLAYS" update_overlays
}

# Other suites may be reading what is there already.
update_overlays()
{
	local trees name

	for name in "$OVERLAYS"/*.dtbo; do
		name=$(basename "$name" .dtbo)
		[[ -e $ROOT/dts/overlays/${name%-mainline}.dtso ]] || rm "$OVERLAYS/$name.dtbo"
	done
	trees=$("$ROOT/tools/vm/kernel" stock)/dtbs
	quietly make -C "$ROOT/dts" O="$OVERLAYS"

	[[ ! $OVERLAYS/base/pi-os.dtb -nt $ROOT/tools/testing/boards/pi-os.dtso ]] || return 0
	mkdir -p "$OVERLAYS/base"
	cp "$trees/allwinner/sun50i-a64-pine64-plus.dtb" "$OVERLAYS/base/pine64.dtb"
	cp "$trees/broadcom/bcm2837-rpi-3-b.dtb" "$OVERLAYS/base/mainline.dtb"
	cp "$OVERLAYS"/base/{mainline,pi-os}.dtb
	imitate_pi_os "$OVERLAYS/base/pi-os.dtb"
}

# Debian has no Raspberry Pi OS tree, so give the Pi 3's the names that differ.
# Like a Pi 5's, the result has no label "spi".
imitate_pi_os()
{
	dtc -q -@ -I dts -O dtb "$ROOT/tools/testing/boards/pi-os.dtso" -o "$1o"
	fdtoverlay -i "$1" -o "$1" "$1o"
	fdtput -ts "$1" /__symbols__ spi0 "$(fdtget "$1" /__symbols__ spi)"
	fdtput -d "$1" /__symbols__ spi
	rm "$1o"
}

# shipped_overlays: print their names.
shipped_overlays()
{
	basename -s .dtbo "$OVERLAYS"/*.dtbo
}

# bases_of NAME: print the names of the trees that the overlay must fit.
bases_of()
{
	if [[ $1 == *-pine64 ]]; then
		echo pine64
	elif [[ $1 == *-mainline ]]; then
		echo mainline
	elif [[ -e $OVERLAYS/$1-mainline.dtbo ]]; then
		echo pi-os
	else
		echo pi-os mainline
	fi
}

# our_dtparam ARGUMENT...: Python takes longer to start than to do this, so it stays.
our_dtparam()
{
	local IFS=$'\t' error

	if [[ -z ${DTPARAM_PID-} ]]; then
		coproc DTPARAM { exec "$ROOT/tools/testing/host/dtparam" --serve; }
	fi
	echo "$*" >&"${DTPARAM[1]}"
	read -r error <&"${DTPARAM[0]}" || error='dtparam has ended'
	[[ -z $error ]] || { say "$error" && return 1; }
}

# apply_line TREE NAME[,PARAMETER...]: change TREE as that line of config.txt would.
apply_line()
{
	local words blob

	IFS=, read -ra words <<<"$2"
	blob=$OVERLAYS/${words[0]}.dtbo
	if ((${#words[@]} > 1)); then
		our_dtparam "$blob" "$1o" "${words[@]:1}" || return
		blob=$1o
	fi
	fdtoverlay -i "$1" -o "$1" "$blob"
}

# point_label LABEL OTHER: make LABEL in $DTB mean what OTHER does. One that
# only a dormant fragment uses must still exist, so it gets a spare node.
point_label()
{
	fdtput -ts "$DTB" /__symbols__ "$1" "$(fdtget -d /unwired "$DTB" /__symbols__ "$2")"
}

# rename_dimmer NAME: a Pi has only one, but $DTB has one for each display. Its pins
# are left out, like those of the buses.
rename_dimmer()
{
	local old=/backlight-textlcd property

	for property in $(fdtget -p "$DTB" $old | grep -v ^pinctrl); do
		# shellcheck disable=SC2046
		fdtput -p -tbx "$DTB" "/$1" "$property" $(fdtget -tbx "$DTB" $old "$property")
	done
	fdtput -r "$DTB" $old
}

# plug_in DISPLAY NAME[,PARAMETER...]: apply an overlay to the buses that
# boards/pi-header.dtsi made for DISPLAY, and label the result DISPLAY.
plug_in()
{
	local line=$2,label=$1 bus

	fdtput -p -tx "$DTB" /unwired phandle 0x1000
	point_label gpio "$1_gpio"
	point_label i2c1 "$1_i2c"
	point_label pwm "$1_pwm"
	point_label spi "$1_spi"
	point_label spi0 "$1_spi"
	point_label spidev0 "$1_spidev0"
	point_label spidev1 "$1_spidev1"
	apply_line "$DTB" "$line" || die "cannot apply $line"
	[[ $line != *,pwm_backlight,* ]] || rename_dimmer "backlight-textlcd-$1"

	# The simulator has no pin controller, for which these would wait.
	for bus in "/$1-spi" "/$1-pwm"; do
		! fdtget "$DTB" "$bus" pinctrl-0 &>/dev/null || fdtput -d "$DTB" "$bus" pinctrl-{0,names}
	done
}
