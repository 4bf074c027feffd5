# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# What is built from the kernel's source rather than taken from Debian: the kunit and
# debug kernels, headers with one subsystem left out, and modpost for armhf.

# A tree to build in place of Debian's own
KERNEL_SOURCE=

# kernel_make ARGUMENT...: Kbuild for arm64, with its output in ./build.
kernel_make()
{
	local source cross

	need flex bison bc
	cross=$(cross_prefix arm64)
	source=${KERNEL_SOURCE:-$("$ROOT/tools/vm/source")}
	make -C "$source" O="$PWD/build" ARCH=arm64 CROSS_COMPILE="$cross" -j"$(nproc)" "$@"
}

# configure FRAGMENT: Kconfig drops an option silently if a dependency is unmet.
configure()
{
	local lost

	kernel_make -s KCONFIG_ALLCONFIG="$1" allnoconfig
	lost=$(grep '^CONFIG_' "$1" | grep -vxFf build/.config) || true
	[[ -z $lost ]] || die "these options did not survive Kconfig: ${lost//$'\n'/ }"
}

show_progress()
{
	local line files=0 last=$SECONDS

	while read -r line; do
		[[ $line != CC\ * ]] || files=$((files + 1))
		if ((SECONDS - last >= 30)); then
			say "  $files files compiled"
			last=$SECONDS
		fi
	done
}

# The objects are kept, so that an interrupted or reconfigured build carries on.
build_own_kernel()
{
	mkdir -p "$CACHE/kernel/$1"
	cd "$CACHE/kernel/$1" || exit
	! cmp -s "$2" built-from || return 0
	rm -f built-from
	configure "$2"
	say "Building the $1 kernel, once: about $3 files"
	# UBSAN is for our modules; the rest of the kernel builds faster without.
	kernel_make UBSAN_SANITIZE=n Image modules | show_progress
	ln -sf build/arch/arm64/boot/Image Image
	ln -sfn build modules
	cp build/include/config/kernel.release release
	echo arm64 >arch
	cp "$2" built-from
}

# own_kernel NAME FRAGMENT FILES: print its directory.
own_kernel()
{
	cmp -s "$2" "$CACHE/kernel/$1/built-from" || locked "kernel/$1" build_own_kernel "$@"
	echo "$CACHE/kernel/$1"
}

# headers_without SUBSYSTEM: prepare, in the current directory, the headers of a
# kernel that lacks it. With no kernel built, the exported symbols are taken from
# Debian's, less those of the subsystem, so that a stray call fails to link.
headers_without()
{
	local option=${1^^} symbols="(\t|_)$1(_|\t)" stock

	stock=$("$ROOT/tools/vm/kernel" stock)
	say "Preparing the headers of a kernel without $1"
	[[ $1 != backlight ]] || option=BACKLIGHT_CLASS_DEVICE
	printf 'CONFIG_%s=y\n' MODULES MODULE_UNLOAD SMP PRINTK DEBUG_FS GPIOLIB NLS \
		SPI I2C PWM BACKLIGHT_CLASS_DEVICE | grep -vx "CONFIG_$option=y" >fragment
	configure "$PWD/fragment"
	! grep "^CONFIG_$option=" build/.config || die "something selects CONFIG_$option"
	kernel_make -s modules_prepare
	grep -vP "$symbols" "$stock/build/Module.symvers" >build/Module.symvers
	echo arm64 >arch
}

# Debian's modpost for a 64-bit host takes a pointer in a device table to be 64
# bits on any target, and so rejects every driver for a device tree. Build one.
armhf_headers()
{
	local cross

	fetch_headers "$HOST_SUITE" armhf "$(stock_headers armmp)"
	cross=$(cross_prefix armhf)
	say "Building modpost for armhf"
	mkdir modpost
	(cd modpost && kernel_make -s ARCH=arm CROSS_COMPILE="$cross" allnoconfig prepare0)
	cp modpost/build/scripts/mod/modpost build/scripts/mod/
	rm -r modpost
}
