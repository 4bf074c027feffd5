# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Debian's own kernels, found through their metapackages and unpacked into the
# current directory.

# stock_headers FLAVOUR: print the metapackage of Linux 6.12 in the host's release.
stock_headers()
{
	if [[ $HOST_SUITE == bookworm ]]; then
		echo "linux-headers-6.12-$1"
	else
		echo "linux-headers-$1"
	fi
}

# kernel_release SUITE ARCH METAPACKAGE: print what "uname -r" would.
kernel_release()
{
	local release

	release=$(debian_query "$1" "$2" depends "$3" |
		  sed -n 's/.*Depends: linux-headers-\([0-9]\)/\1/p')
	[[ $release ]] || die "$1 has no $3 for $2"
	echo "$release"
}

# parts_of SUITE ARCH PACKAGE REGEX: print those dependencies that match.
parts_of()
{
	debian_query "$1" "$2" depends "$3" | awk -v want="$4" '$1 == "Depends:" && $2 ~ want { print $2 }'
}

# fetch_toolchain SUITE HOST_ARCH KBUILD_PACKAGE: a later Debian's kernel wants
# its own compiler, and that and Kbuild's tools want its C library. Pointing each
# program at that library takes neither root nor a chroot.
fetch_toolchain()
{
	local compiler loader file magic

	need patchelf
	compiler=$(gcc_of .)
	debian_unpack_all "$1" "$2" toolchain "$compiler-aarch64-linux-gnu" "$3"
	loader=$(find "$PWD/toolchain/usr/lib/$(uname -m)-linux-gnu" -name 'ld-linux*')

	while read -r file; do
		read -r -N 4 magic <"$file" || continue
		[[ $magic == $'\177ELF' && $file != *.so* ]] || continue
		patchelf --force-rpath --set-rpath "${loader%/*}" "$file"
		patchelf --set-interpreter "$loader" "$file"
	done < <(find toolchain/usr/{bin,libexec} root/usr/lib/linux-kbuild-* -type f -executable)
}

# fetch_headers SUITE ARCH METAPACKAGE
fetch_headers()
{
	local release host kbuild parts headers

	host=$(dpkg --print-architecture)
	release=$(kernel_release "$@")
	kbuild=$(parts_of "$1" "$2" "linux-headers-$release" '^linux-kbuild-')
	mapfile -t parts < <(parts_of "$1" "$2" "linux-headers-$release" '^linux-(headers|base)-[0-9]')
	debian_unpack "$1" "$2" root "linux-headers-$release" "${parts[@]}"
	debian_unpack "$1" "$host" root "$kbuild"

	# The packages expect to be installed in /usr.
	headers=root/usr/src/linux-headers-$release
	sed -Ei "s|([ =])/usr/src/|\\1$PWD/root/usr/src/|" "$headers/Makefile"
	ln -s "$headers" build
	echo "$2" >arch
	echo "$release" >release

	[[ $1 == bookworm || $HOST_SUITE != bookworm ]] || fetch_toolchain "$1" "$host" "$kbuild"
}

# fetch_kernel SUITE METAPACKAGE: the headers, and all that it takes to boot.
fetch_kernel()
{
	local release parts

	need kmod xz-utils
	fetch_headers "$1" arm64 "$2"
	release=$(<release)
	mapfile -t parts < <(parts_of "$1" arm64 "linux-image-$release" '^linux-(binary|modules)-')
	debian_unpack "$1" arm64 root "linux-image-$release" "${parts[@]}"

	[[ -e root/lib/modules ]] || { mkdir -p root/lib && ln -s ../usr/lib/modules root/lib/; }
	ln -s "root/lib/modules/$release" modules
	ln -s "$(dirname "$(find root -name bcm2837-rpi-3-b.dtb -print -quit)")/.." dtbs
	extract_image "$(find root -type f -name 'vmlinuz*' -print -quit)" >Image
}

# A kernel wrapped in an EFI decompressor is more than this QEMU can load.
extract_image()
{
	local offset size method

	if [[ $(dd if="$1" bs=1 skip=4 count=4 status=none | tr -d '\0') != zimg ]]; then
		cat "$1"
		return
	fi
	read -r offset size < <(od -An -tu4 -j8 -N8 "$1")
	method=$(dd if="$1" bs=1 skip=24 count=4 status=none | tr -d '\0')
	[[ $method != zstd ]] || need zstd
	dd if="$1" bs=1M iflag=skip_bytes,count_bytes skip="$offset" count="$size" status=none |
		"$method" -dc
}
