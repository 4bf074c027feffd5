# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Throw-away copies of the Debian root in $CLEAN, and what has changed in them.

# Logs, caches and databases that any use of apt, DKMS or depmod touches. For a kernel with
# only its headers installed, depmod's files also keep their directory from being removed.
NOISE='^/(var/(log|cache|lib/(apt|dpkg)|lib/dkms/mok)|etc/(group-|gshadow-|ld.so.cache)'
NOISE+='|usr/lib/modules/[^/]*(/modules\.|$)|home/)'

# An initramfs would only take time.
in_root()
{
	env -i HOME=/root PATH=/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin LC_ALL=C.UTF-8 \
		DEBIAN_FRONTEND=noninteractive INITRD=No ${http_proxy:+"http_proxy=$http_proxy"} \
		chroot "$TARGET" sh -ec "$1" </dev/null
}

# new_root NAME: set TARGET to a fresh copy, with this tree in /home/textlcd.git
# and a boot partition like a Raspberry Pi's.
new_root()
{
	TARGET=$WORK/$1/root
	mkdir -p "$WORK/$1"/{root,upper,work}
	mount -t overlay overlay "$TARGET" \
		-o "lowerdir=$CLEAN/root,upperdir=$WORK/$1/upper,workdir=$WORK/$1/work"
	mount -t proc proc "$TARGET/proc"
	mount --rbind /dev "$TARGET/dev"
	cp -L --remove-destination /etc/resolv.conf /etc/hosts "$TARGET/etc/"
	cp -r "$WORK/source/.git" "$TARGET/home/textlcd.git"

	mkdir -p "$TARGET/boot/firmware/overlays"
	touch "$TARGET/boot/firmware/config.txt" "$TARGET/boot/firmware/overlays/other.dtbo"

	list_packages >"$TARGET.packages"
	list_files >"$TARGET.files"
}

# run_kernel RELEASE: in a chroot, uname would name the host's.
run_kernel()
{
	# shellcheck disable=SC2016
	printf '#!/bin/sh\n[ "$*" != -r ] || exec echo %s\nexec /bin/uname "$@"\n' "$1" \
		>"$TARGET/usr/local/bin/uname"
	chmod +x "$TARGET/usr/local/bin/uname"
}

list_packages()
{
	in_root "dpkg-query -W -f '\${Package}\n'" | sort
}

list_files()
{
	in_root 'find / -xdev; find /etc /boot -type f -printf "%p " -exec md5sum {} \;' |
		grep -vE "$NOISE" | sort
}

# Packages that came in as dependencies are purged first; they are apt's to remove.
nothing_is_left()
{
	local added

	added=$(list_packages | comm -13 "$TARGET.packages" - | xargs)
	[[ $added != *textlcd* ]] || die "still known to dpkg: $added"
	in_root "apt-get -q -y purge $added"
	list_files | diff "$TARGET.files" -
	in_root 'if grep -l textlcd /lib/modules/*/modules.*; then exit 1; fi'
}
