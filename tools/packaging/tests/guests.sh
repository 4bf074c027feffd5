# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# QEMU guests with Debian's own udev, which get textlcd only from what the
# packages and DKMS put into $TARGET.

fetch_udev()
{
	local directory

	debian_unpack_all "$HOST_SUITE" "$1" root udev kmod coreutils dash busybox-static
	rm -r root/usr/share
	for directory in bin sbin lib lib64; do
		mkdir -p root/{,usr/}$directory
		cp -a root/$directory/. root/usr/$directory/
		rm -r root/${directory:?}
		ln -s usr/$directory root/
	done
}

# new_guest ARCH RELEASE MODULES [PREFIX]: set GUEST to its root. MODULES has the kernel's own.
new_guest()
{
	local rules=etc/udev/rules.d prefix=${4:-/usr}

	[[ $prefix != /usr ]] || rules=usr/lib/udev/rules.d
	GUEST=$WORK/guest-$1
	rm -rf "$GUEST"
	cp -a "$(cached "install/udev-$HOST_SUITE-$1" fetch_udev "$1")/root" "$GUEST"
	mkdir -p "$GUEST"/{dev,etc/modprobe.d,proc,run,sys,tmp,lib/modules/"$2"}
	touch "$GUEST/lib/modules/$2"/modules.{order,builtin,builtin.modinfo}

	cp -r "$TARGET/lib/modules/$2/updates" "$GUEST/lib/modules/$2/"
	# A real system has this from the kernel's package.
	find "$3/" -name 'led-class-multicolor.ko*' -exec cp -t "$GUEST/lib/modules/$2" {} +
	tar -C "$TARGET" -c $rules/60-textlcd.rules "${prefix#/}/bin/lcdctl" | tar -C "$GUEST" -x
	sed '/^lcd:/s/$/member/' "$TARGET/etc/group" >"$GUEST/etc/group"
	printf '%s:x:%d:%d::/:/bin/sh\n' root 0 0 member 1000 100 outsider 1001 100 >"$GUEST/etc/passwd"
	cp "$HERE/guest-init" "$GUEST/init"
}

# boot_guest RELEASE SCENARIO QEMU...: pass on the guest's verdicts.
boot_guest()
{
	local log=$LOGS/$ROUTE-console-$2.log

	depmod -b "$GUEST" "$1"
	(cd "$GUEST" && find . | cpio --quiet -o -H newc) >"$GUEST.cpio"
	watched 300 "$log" . "${@:3}" -m 512 -nodefaults -display none -no-reboot -serial "file:$log" \
		-initrd "$GUEST.cpio" -append "console=$CONSOLE quiet panic=-1 scenario=$2"
	tr -d '\r' <"$log" | grep -aE '^(ok|FAIL) ' | tee -a "$RESULTS" >&3
	grep -aq '^finished' "$log"
}

# The installed source, built by DKMS for the stock arm64 kernel of the test rig. On an
# arm64 host that may be the root's own kernel.
dkms_builds_for_arm64()
{
	if [[ $ARM64_RELEASE == "$RELEASE" ]]; then
		has_modules "$RELEASE"
		return
	fi
	mkdir -p "$TARGET$ARM64" "$TARGET/lib/modules/$ARM64_RELEASE"
	mount --bind "$ARM64" "$TARGET$ARM64"
	ln -s "$ARM64/build" "$TARGET/lib/modules/$ARM64_RELEASE/build"
	in_root "mkdir /tmp/cross
		 ln -s /usr/bin/aarch64-linux-gnu-strip /tmp/cross/strip
		 PATH=/tmp/cross:\$PATH \
		 MAKEFLAGS='ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- CONFIG_DEBUG_INFO_BTF_MODULES=' \
		 dkms install textlcd/$VERSION -k $ARM64_RELEASE -a aarch64
		 rm -r /tmp/cross"
}

forget_arm64()
{
	umount "$TARGET$ARM64" 2>/dev/null || return 0
	in_root "rm /lib/modules/$ARM64_RELEASE/build
		 rm -f /lib/modules/$ARM64_RELEASE/modules.*
		 rmdir --ignore-fail-on-non-empty -p /lib/modules/$ARM64_RELEASE/ $ARM64 2>/dev/null || true"
}

# The kernel's own driver, which Debian does not build
build_mainline()
{
	local source

	source=$("$ROOT/tools/vm/source")/drivers/auxdisplay
	cp "$source"/{charlcd,hd44780_common}.[ch] "$source/hd44780.c" .
	echo 'obj-m := charlcd.o hd44780_common.o hd44780.o' >Kbuild
	kbuild "$ARM64" "$PWD"
}

# boot_arm64 SCENARIO
boot_arm64()
{
	local qemu=(qemu-system-aarch64 -M virt -cpu cortex-a53) tree=$WORK/$1.dtb

	"${qemu[@]}" -m 512 -nodefaults -display none -machine "dumpdtb=$tree"
	cpp -nostdinc -undef -x assembler-with-cpp -I "$ROOT/include" -I "$ROOT/tools/testing/boards" \
		"$HERE/$1.dtso" | dtc -q -@ -o "$tree"o
	fdtoverlay -i "$tree" -o "$tree" "$tree"o
	CONSOLE=ttyAMA0 boot_guest "$ARM64_RELEASE" "$1" "${qemu[@]}" -kernel "$ARM64/Image" -dtb "$tree"
}

a_board_with_a_device_tree_boots()
{
	new_guest arm64 "$ARM64_RELEASE" "$ARM64/modules"
	boot_arm64 board
}

a_board_with_mainlines_driver_boots()
{
	GUEST=$WORK/guest-arm64
	cp "$(cached "install/mainline-$ARM64_RELEASE" build_mainline)"/*.ko \
		"$GUEST/lib/modules/$ARM64_RELEASE/"
	boot_arm64 takeover
}

# boot_native SCENARIO: with the root's own kernel
boot_native()
{
	local CONSOLE=ttyS0 qemu=(qemu-system-x86_64)

	[[ $ARCH == amd64 ]] || CONSOLE=ttyAMA0 qemu=(qemu-system-aarch64 -M virt -cpu cortex-a53)
	boot_guest "$RELEASE" "$1" "${qemu[@]}" -kernel "$CLEAN/vmlinuz"
}

a_machine_with_no_display_boots()
{
	new_guest "$ARCH" "$RELEASE" "$CLEAN/modules"
	boot_native desk
}
