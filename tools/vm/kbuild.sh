# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash

# gcc_of KERNEL_DIRECTORY: print the compiler that a kernel of Debian's insists on.
gcc_of()
{
	grep -so 'gcc-[0-9]*$' "$1/build/.kernelvariables" || echo gcc
}

# kernel_compiler KERNEL_DIRECTORY: install what Kbuild needs, and print CROSS_COMPILE.
kernel_compiler()
{
	local gcc=gcc

	need libelf1
	[[ -e $1/toolchain ]] || gcc=$(gcc_of "$1")
	cross_prefix "$(<"$1/arch")" "$gcc"
}

# kbuild KERNEL_DIRECTORY MODULE_DIRECTORY [MAKE-ARGUMENT...]: build any
# external module for a kernel in the cache.
kbuild()
(
	local arch cross

	[[ $1$2 != *[[:space:]:]* ]] || die "Kbuild cannot take a space or a colon in '$1' or '$2'"
	arch=$(<"$1/arch")
	cross=$(kernel_compiler "$1")
	[[ ! -e $1/toolchain ]] || PATH=$1/toolchain/usr/bin:$PATH
	case $arch in
	armhf) arch=arm ;;
	amd64) arch=x86 ;;
	esac
	# BTF would need pahole and the kernel's vmlinux, and no guest keeps debug information.
	make -s -j"$(nproc)" -C "$1/build" M="$2" ARCH="$arch" CROSS_COMPILE="$cross" \
		CONFIG_DEBUG_INFO_BTF_MODULES= KCFLAGS=-g0 "${@:3}" modules
)
