# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The Raspberry Pi's own overlay tools and device trees, which are not in this
# tree. The folder that RASPBERRY_PI names has dtmerge/, the source from
# raspberrypi/utils, and trees/, the .dtb files of Raspberry Pi OS.

RASPBERRY_PI=$(realpath -m "${RASPBERRY_PI:-$ROOT/../shared/raspberry-pi}")
# shellcheck disable=SC2034
PI_TREES=(bcm2710-rpi-3-b bcm2710-rpi-zero-2-w bcm2711-rpi-4-b bcm2712-rpi-5-b)

have_pi_tools()
{
	[[ -e $RASPBERRY_PI/dtmerge/dtmerge.c ]]
}

# compile_pi_tool NAME OUTPUT COMPILER [OPTION...]
compile_pi_tool()
{
	local sources=("$RASPBERRY_PI"/dtmerge/{dtoverlay_main,utils}.c)

	[[ $1 != dtmerge ]] || sources=("$RASPBERRY_PI/dtmerge/dtmerge.c")
	quietly "${@:3}" -o "$2" "${sources[@]}" "$RASPBERRY_PI/dtmerge/dtoverlay.c" -lfdt
}

# Build both for the host in $PI_TOOLS, or skip the suite.
need_pi_tools()
{
	have_pi_tools || skip "the Pi's tools are not in $RASPBERRY_PI; set RASPBERRY_PI"
	need gcc libc6-dev libfdt-dev
	PI_TOOLS=$VM/pi-tools
	mkdir -p "$PI_TOOLS"
	compile_pi_tool dtmerge "$PI_TOOLS/dtmerge" gcc
	compile_pi_tool dtoverlay "$PI_TOOLS/dtoverlay" gcc
}

add_pi_dtoverlay()
{
	local cross libfdt

	cross=$(cross_prefix arm64)
	libfdt=$(cached libfdt-arm64 debian_unpack bookworm arm64 . libfdt-dev)/usr
	compile_pi_tool dtoverlay "$GUEST/bin/dtoverlay" "${cross}gcc" -static -s \
		-I "$libfdt/include" -L "$libfdt/lib/aarch64-linux-gnu"
}

# run_time_blob OUTPUT PLATFORM NAME[,PARAMETER...]: what dtoverlay gives the kernel
run_time_blob()
(
	cd "$(dirname "$1")" || exit
	"$PI_TOOLS/dtoverlay" -D -p "$2" -d "$OVERLAYS" "$3" && mv dry_run.dtbo "$1"
)
