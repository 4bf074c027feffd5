# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# Every overlay and parameter, through the Pi's own dtmerge and dtoverlay, on
# real trees. Both must give the tree that tools/testing/host/dtparam gives, whose
# results overlay-parameters judges on the glass.
#
# A parameter edits the overlay and never reads the tree. So each is tried alone
# on one tree, and all of them together on every tree.

MODULES=
ONCE=yes

load_helpers()
{
	# shellcheck source=tools/testing/host/overlays.sh
	. "$ROOT/tools/testing/host/overlays.sh"
	# shellcheck source=tools/testing/host/pi-tools.sh
	. "$ROOT/tools/testing/host/pi-tools.sh"
	# shellcheck source=tools/testing/host/no-guest.sh
	. "$ROOT/tools/testing/host/no-guest.sh"
	OVERLAYS=$OUTPUT/overlays
}

list_tests()
{
	local name bases tree

	load_helpers
	build_overlays "$OVERLAYS"
	for name in $(shipped_overlays); do
		[[ $name != *-pine64 ]] || continue
		bases=$(bases_of "$name")
		bases=${bases/pi-os/${PI_TREES[*]}}
		for tree in $bases; do
			echo "applies/$name/$tree applies $name $tree"
		done
		echo "each_parameter_lands/$name each_parameter_lands $name ${bases%% *}"
	done
}

prepare()
{
	load_helpers
	need_pi_tools
	cp "$RASPBERRY_PI"/trees/*.dtb "$OVERLAYS/base/"
	cd "$VM" || exit
	run_on_host
}

# setting_of NAME PARAMETER: print it with a value that is not the default.
setting_of()
{
	case $2 in
	label | greeting | node_name | supply_name) echo "$2=front" ;;
	rom) echo rom=a02 ;;
	i2c-path) echo "i2c-path=$(fdtget "$BASE" /__symbols__ i2c0)" ;;
	controller) echo controller=ws0010 ;;
	cs) [[ $1 == *-piface* ]] && echo cs=0 || echo cs=1 ;;
	segment_layout) echo segment_layout=2 ;;
	follower_ratio) echo follower_ratio=4 ;;
	leds) echo leds=off ;;
	pwm_contrast) [[ $1 == *-nec ]] && echo pwm_contrast=off || echo pwm_contrast ;;
	bl_active_low | lcm1602 | mjkdz | split_16x1 | vdd_5v) echo "$2" ;;
	widehk | jeelabs | elecfreaks | v5 | v1_1 | v2_0 | mono | dogm*) echo "$2" ;;
	*) echo "$2=0x17" ;;
	esac
}

# decompile TREE: without the labels, which only fdtoverlay adds to a tree.
decompile()
{
	fdtput -r "$1" /__symbols__
	dtc -q -s -I dtb -O dts -o "${1%.dtb}.dts" "$1"
}

# tools_agree NAME [SETTING...]: leave the result in dtmerge.dts.
tools_agree()
{
	local line tool

	line=$(IFS=,; echo "$*")
	"$PI_TOOLS/dtmerge" "$BASE" dtmerge.dtb "$OVERLAYS/$1.dtbo" "${@:2}" || die "dtmerge refuses $line"
	run_time_blob "$PWD/blob.dtbo" "$PLATFORM" "$line" || die "dtoverlay refuses $line"
	fdtoverlay -i "$BASE" -o dtoverlay.dtb blob.dtbo || die "dtoverlay's blob for $line does not fit"
	cp "$BASE" dtparam.dtb
	dtoverlay dtparam.dtb "$line"

	decompile dtmerge.dtb
	for tool in dtoverlay dtparam; do
		decompile $tool.dtb
		diff -u dtmerge.dts $tool.dts || die "dtmerge and $tool differ on $line"
	done
}

# lands SETTING: it is what tells dtmerge.dts from before.dts.
lands()
{
	local change value=${1#*=}

	change=$(diff before.dts dtmerge.dts) && die "$1 changes nothing"
	[[ $value != [0-9]* ]] || printf -v value '0x%02x' "$value"
	case $value in
	0x* | front | a02 | ws0010) grep -q "^>.*$value" <<<"$change" || die "$1 is not in: $change" ;;
	esac
}

use_tree()
{
	BASE=$OVERLAYS/base/$1.dtb
	PLATFORM=$(fdtget "$BASE" / compatible)
	PLATFORM=${PLATFORM##* }
}

parameters_of()
{
	fdtget -p "$OVERLAYS/$1.dtbo" /__overrides__
}

# applies NAME TREE: bare, and with all its parameters
applies()
{
	local parameter settings=()

	use_tree "$2"
	tools_agree "$1"
	grep -q display-width-chars dtmerge.dts || die "$1 adds no display"

	for parameter in $(parameters_of "$1"); do
		settings+=("$(setting_of "$1" "$parameter")")
	done
	tools_agree "$1" "${settings[@]}"
}

# each_parameter_lands NAME TREE
each_parameter_lands()
{
	local parameter setting first

	use_tree "$2"
	tools_agree "$1"
	cp dtmerge.dts bare.dts

	for parameter in $(parameters_of "$1"); do
		setting=$(setting_of "$1" "$parameter")
		cp bare.dts before.dts
		# There is nothing to invert without a pin, or to name without a supply.
		case $parameter in
		bl_active_low) first=(pin_bl=18) ;;
		supply_name) first=(vdd_5v) ;;
		*) first=() ;;
		esac
		if ((${#first[@]})); then
			tools_agree "$1" "${first[@]}"
			cp dtmerge.dts before.dts
		fi
		tools_agree "$1" "${first[@]}" "$setting"
		lands "$setting"
	done
}
