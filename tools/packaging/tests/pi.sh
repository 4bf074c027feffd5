# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# What a Raspberry Pi's distributions do to an installation, through the real
# apt and dpkg. Their kernel packages are stood in for by empty ones.

# install_empty_package NAME ARCH [POSTINST]
install_empty_package()
{
	local control=$TARGET/home/empty/DEBIAN

	rm -rf "$control"
	mkdir -p "$control"
	printf '%s\n' "Package: $1" "Architecture: $2" 'Version: 1' 'Description: empty' \
		'Maintainer: test <test@example.org>' >"$control/control"
	printf '#!/bin/sh -e\n%s\n' "${3-}" >"$control/postinst"
	chmod 755 "$control" "$control/postinst"
	in_root 'dpkg-deb -b /home/empty /home/empty.deb'
	in_root "${INSTALLER:-dpkg -i} /home/empty.deb"
}

# has_overlays PREFIX
has_overlays()
{
	in_root "cmp /usr/*/share/textlcd/overlays/textlcd-nec.dtbo /boot/firmware/$1textlcd-nec.dtbo ||
		 cmp /usr/share/textlcd/overlays/textlcd-nec.dtbo /boot/firmware/$1textlcd-nec.dtbo"
}

# The hook empties their folder, as Armbian's does.
overlays_outlast_a_kernel_hook()
{
	local hook=$TARGET/etc/kernel/postinst.d/zzz-wipe

	has_overlays overlays/
	printf '#!/bin/sh\nrm /boot/firmware/overlays/textlcd-* && touch /home/wiped\n' >"$hook"
	chmod +x "$hook"
	install_empty_package pi-kernel all 'run-parts --exit-on-error --arg=0 /etc/kernel/postinst.d'
	rm "$hook" "$TARGET/home/wiped"
	in_root 'dpkg --purge pi-kernel'
	has_overlays overlays/
}

# Ubuntu fills new/ from a dpkg trigger, when the kernel's hooks are over.
overlays_reach_a_folder_that_a_package_makes()
{
	local boot=$TARGET/boot/firmware

	printf '%s\n' os_prefix=current/ '[tryboot]' os_prefix=new/ >"$boot/config.txt"
	INSTALLER='apt-get -q -y install' install_empty_package pi-boot all \
		'mkdir -p /boot/firmware/new/overlays; touch /boot/firmware/new/overlays/README'
	in_root 'dpkg --purge pi-boot'
	has_overlays new/overlays/
	rm -r "$boot/new"
	: >"$boot/config.txt"
}

the_hooks_are_gone()
{
	[[ -z $(find "$TARGET"/{boot,etc} -name '*textlcd*') ]]
}

# The hooks are configuration files, which stay until the package is purged.
the_hooks_of_a_removed_package_do_nothing()
{
	in_root 'apt-get -q -y remove textlcd textlcd-dkms
		 run-parts --exit-on-error --arg=0 /etc/kernel/postinst.d'
	[[ -z $(find "$TARGET/boot" -name 'textlcd*') ]]
	in_root 'dpkg --purge textlcd textlcd-dkms'
}

foreign_architecture()
{
	[[ $ARCH == arm64 ]] && echo amd64 || echo arm64
}

# As on 32-bit Raspberry Pi OS, the headers of this kernel need another
# architecture's compiler. They are Debian's real ones.
add_foreign_kernel()
{
	FOREIGN=$(foreign_architecture)
	in_root "dpkg --add-architecture $FOREIGN; apt-get -q update"
	install_empty_package "linux-image-$FOREIGN" "$FOREIGN"
}

a_foreign_kernel_stops_the_installation()
{
	local output

	add_foreign_kernel
	run_kernel 6.1.0-older
	in_root 'dpkg -l' >"$TARGET.before"
	output=$(in_root "$CLONE; make install" 2>&1) && die "it went on: $output"
	echo "$output"
	in_root 'dpkg -l' | diff "$TARGET.before" -
	[[ $output == *"for $FOREIGN"*'64-bit Raspberry Pi OS'* ]]
	# Debian 13's apt proposes no removal, and names the conflict itself.
	if [[ $HOST_SUITE == bookworm ]]; then
		[[ $output == *'would remove'*' gcc'* ]]
	else
		[[ $output == *'Conflicts gcc'* ]]
	fi
}

# That system also has the 64-bit kernel when it runs a 32-bit one.
a_foreign_kernel_that_is_not_running_is_ignored()
{
	add_foreign_kernel
	run_kernel 6.1.0-older
	install_empty_package linux-image-6.1.0-older "$ARCH"
	in_root "$CLONE; make install SIMULATOR=no"
	in_root "dpkg -s gcc dkms >/dev/null; ! dpkg -s linux-headers-$FOREIGN:$FOREIGN"
	only_the_driver_is_in "/lib/modules/$RELEASE"
}
