# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The driver as part of a kernel's source. All checkouts share that source and its
# objects, under one lock. This needs own-kernel.sh.

readonly IN_TREE=$CACHE/kernel/builtin
readonly DROP_IN=drivers/auxdisplay/textlcd
readonly BUILTIN_CONFIG=$ROOT/tools/vm/builtin.config

# Links stand for all of Debian's source but the two files that gain a line.
link_kernel_source()
{
	local source directory entry

	source=$("$ROOT/tools/vm/source")
	mkdir -p "$DROP_IN"
	cp "$source"/drivers/auxdisplay/{Kconfig,Makefile} drivers/auxdisplay/
	echo "source \"$DROP_IN/drivers/Kconfig\"" >>drivers/auxdisplay/Kconfig
	# shellcheck disable=SC2016
	echo 'obj-$(CONFIG_TEXTLCD) += textlcd/' >>drivers/auxdisplay/Makefile
	for directory in . drivers drivers/auxdisplay; do
		for entry in "$source/$directory"/*; do
			[[ -e $directory/${entry##*/} ]] || ln -s "$entry" "$directory/"
		done
	done
}

# Print the files that a kernel tree needs, without what a build left among them.
driver_files()
(
	cd "$ROOT" || exit
	find Kbuild drivers include -type f ! -name '.*' ! -name '*.[oa]' ! -name '*.ko' \
		! -name '*.mod' ! -name '*.mod.c' ! -name modules.order ! -name '*-table.h' | sort
)

# enter_tree NAME: drop this checkout in, and go to the directory for NAME's objects.
enter_tree()
{
	local file

	KERNEL_SOURCE=$(cached kernel/builtin/source link_kernel_source)
	cd "$KERNEL_SOURCE/$DROP_IN" || exit
	comm -23 <(find . -type f -printf '%P\n' | sort) <(driver_files) | xargs -rd '\n' rm
	# A file that is the same keeps its date, and so its object.
	driver_files | while read -r file; do
		cmp -s "$ROOT/$file" "$file" || install -D -m 644 "$ROOT/$file" "$file"
	done
	mkdir -p "$IN_TREE/$1"
	cd "$IN_TREE/$1" || exit
}

# Print the options in drivers/Kconfig, each set to y.
every_option()
{
	sed -En 's/^(menu)?config (\w+)$/CONFIG_\2=y/p' "$ROOT/drivers/Kconfig"
}

builtin_checksum()
(
	cd "$ROOT" || exit
	driver_files | xargs -d '\n' sha256sum "$BUILTIN_CONFIG" | sha256sum
)

# build_builtin_kernel DIRECTORY CHECKSUM
build_builtin_kernel()
{
	enter_tree image
	[[ -e build/vmlinux ]] || say "Building the builtin kernel: about 4 minutes on two cores, once"
	every_option | cat "$BUILTIN_CONFIG" - >fragment
	configure "$PWD/fragment"
	kernel_make Image | show_progress

	mkdir -p "$1/modules"
	cp build/arch/arm64/boot/Image "$1/"
	cp build/modules.builtin "$1/modules/"
	cp build/include/config/kernel.release "$1/release"
	echo arm64 >"$1/arch"
	echo "$2" >"$1/built-from"
}

# The image holds this checkout's driver, so the checkout keeps its own copy.
builtin_kernel()
{
	local dir=$BUILD/kernel/builtin checksum

	checksum=$(builtin_checksum)
	grep -sqxF "$checksum" "$dir/built-from" ||
		locked kernel/builtin build_builtin_kernel "$dir" "$checksum" >&2
	echo "$dir"
}
