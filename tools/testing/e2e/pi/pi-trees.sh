# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# Every overlay and parameter on Raspberry Pi OS's own trees, at boot and at run time.
# overlay-parameters judges the results of our dtparam on the glass.
#
# A parameter edits the overlay and never reads the tree. So each is tried alone
# on one tree, and all of them together on every tree.

MODULES=
ONCE=yes

# Linux 6.12's trees, and those of two more releases
PI_TREES=({,6.6/,6.18/}{bcm2710-rpi-3-b,bcm2710-rpi-zero-2-w,bcm2711-rpi-4-b,bcm2712-rpi-5-b})

load_helpers()
{
	# shellcheck source=tools/testing/host/overlays.sh
	. "$ROOT/tools/testing/host/overlays.sh"
	# shellcheck source=tools/testing/host/pi-tools.sh
	. "$ROOT/tools/testing/host/pi-tools.sh"
	# shellcheck source=tools/testing/host/no-guest.sh
	. "$ROOT/tools/testing/host/no-guest.sh"
	RASPBERRY_PI=$(realpath -m "${RASPBERRY_PI:-$ROOT/../shared/raspberry-pi}")
}

# Print NAME FUNCTION OVERLAY TREE for each test of one overlay on one tree.
list_cases()
{
	local name bases tree

	for name in $(shipped_overlays); do
		[[ $name != *-pine64 ]] || continue
		bases=$(bases_of "$name")
		for tree in ${bases/pi-os/${PI_TREES[*]}}; do
			echo "applies/$name/$tree applies $name $tree"
		done
		bases=${bases/pi-os/${PI_TREES[0]}}
		echo "each_parameter_lands/$name each_parameter_lands $name ${bases%% *}"
	done
}

list_tests()
{
	load_helpers
	build_overlays
	list_cases
	echo 'dtparam_agrees_with_dtmerge dtparam_agrees_with_dtmerge'
}

prepare()
{
	load_helpers
	cd "$VM" || exit
	run_on_host
}

# choose_setting NAME PARAMETER: set SETTING to it, with a value that is not the default.
choose_setting()
{
	case $2 in
	label | greeting | node_name | supply_name) SETTING=$2=front ;;
	rom) SETTING=rom=a02 ;;
	backlight_wake) SETTING=backlight_wake=key ;;
	pwm_backlight) SETTING=$2 ;;
	i2c-path) SETTING=i2c-path=$(fdtget "$BASE" /__symbols__ i2c0) ;;
	controller) SETTING=controller=ws0010 ;;
	cs) [[ $1 == *-piface* ]] && SETTING=cs=0 || SETTING=cs=1 ;;
	segment_layout) SETTING=segment_layout=2 ;;
	follower_ratio) SETTING=follower_ratio=4 ;;
	leds) SETTING=leds=off ;;
	pwm_contrast) [[ $1 == *-nec ]] && SETTING=pwm_contrast=off || SETTING=pwm_contrast ;;
	bl_active_low | lcm1602 | mjkdz | split_16x1 | vdd_5v | full_repair | first_batch) SETTING=$2 ;;
	widehk | jeelabs | elecfreaks | v5 | v1_1 | v2_0 | mono* | dogm*) SETTING=$2 ;;
	*) SETTING=$2=0x17 ;;
	esac
}

# decompile TREE: without the labels, which only fdtoverlay adds to a tree.
decompile()
{
	fdtput -r "$1" /__symbols__
	dtc -q -s -I dtb -O dts -o "${1%.dtb}.dts" "$1"
}

# merge NAME [SETTING...]: leave in merged.dts the tree that the firmware makes, and see
# that the blob for a running kernel gives the same.
merge()
{
	local line

	printf -v line %s, "$@"
	line=${line%,}
	cat "$BASE" >merged.dtb
	merge_line merged.dtb "$line" || die "$line does not apply at boot"
	decompile merged.dtb

	run_time_blob "$PWD/blob.dtbo" "$PLATFORM" "$line" || die "$line gives no blob"
	fdtoverlay -i "$BASE" -o run-time.dtb blob.dtbo || die "the blob for $line does not fit"
	same_as_merged run-time.dtb "$line"
	[[ ${COMPARE-} ]] || return 0

	cat "$BASE" >ours.dtb
	apply_line ours.dtb "$line"
	same_as_merged ours.dtb "$line"
	our_run_time_blob blob.dtbo "$line"
	fdtoverlay -i "$BASE" -o our-run-time.dtb blob.dtbo
	same_as_merged our-run-time.dtb "$line"
}

# same_as_merged TREE LINE
same_as_merged()
{
	decompile "$1"
	diff -u merged.dts "${1%.dtb}.dts" || die "$1 differs from the firmware's tree for $2"
}

# lands SETTING: it is what tells merged.dts from before.dts.
lands()
{
	local change value=${1#*=}

	change=$(diff before.dts merged.dts) && die "$1 changes nothing"
	[[ $value != [0-9]* ]] || printf -v value '0x%02x' "$value"
	case $value in
	0x* | front | a02 | ws0010) grep -q "^>.*$value" <<<"$change" || die "$1 is not in: $change" ;;
	esac
}

use_tree()
{
	case $1 in
	mainline) BASE=$OVERLAYS/base/$1.dtb ;;
	*/*) BASE=$RASPBERRY_PI/other-trees/$1.dtb ;;
	*) BASE=$RASPBERRY_PI/trees/$1.dtb ;;
	esac
	[[ -e $BASE ]] || skip "there is no $BASE; set RASPBERRY_PI"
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
	merge "$1"
	grep -q display-width-chars merged.dts || die "$1 adds no display"

	for parameter in $(parameters_of "$1"); do
		choose_setting "$1" "$parameter"
		settings+=("$SETTING")
	done
	merge "$1" "${settings[@]}"
}

# each_parameter_lands NAME TREE
each_parameter_lands()
{
	local parameter first

	use_tree "$2"
	merge "$1"
	cp merged.dts bare.dts

	for parameter in $(parameters_of "$1"); do
		choose_setting "$1" "$parameter"
		cp bare.dts before.dts
		# There is nothing to invert without a pin, or to name without a supply.
		case $parameter in
		bl_active_low) first=(pin_bl=18) ;;
		supply_name) first=(vdd_5v) ;;
		*) first=() ;;
		esac
		if ((${#first[@]})); then
			merge "$1" "${first[@]}"
			cp merged.dts before.dts
		fi
		merge "$1" "${first[@]}" "$SETTING"
		lands "$SETTING"
	done
}

dtparam_agrees_with_dtmerge()
{
	local words COMPARE=yes

	have_pi_tools || skip "the Pi's dtmerge and dtoverlay are not installed"
	while read -ra words; do
		"${words[@]:1}"
	done < <(list_cases)
}
