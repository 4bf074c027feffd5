# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The Debian roots that the installation test starts from, made once and cached.

suite=bookworm
cache=${TEXTLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/textlcd}/install

# Wherever this machine gets Debian from
debian_sources() {
	# shellcheck disable=SC2016
	apt-get indextargets --format '$(LABEL)|$(REPO_URI)' 'Created-By: Packages' |
		sort -u | sed -n \
			-e "s#^Debian|\(.*\)#deb \1 $suite main#p" \
			-e "s#^Debian-Security|\(.*\)#deb \1 $suite-security main#p"
}

# bootstrap NAME MMDEBSTRAP-OPTION...: makes $cache/NAME unless it is there
bootstrap() {
	local root=$cache/$1

	shift
	[ -d "$root" ] && return
	echo "Making the Debian root ${root##*/} (once; a few minutes)"
	mkdir -p "$cache"
	rm -rf --one-file-system "$root.new"
	debian_sources | mmdebstrap --quiet --skip=cleanup/apt/lists \
		--dpkgopt=force-unsafe-io "$@" "$suite" "$root.new" -
	mv "$root.new" "$root"
}

# A machine with a kernel's headers and DKMS, and nothing of textlcd's
make_clean_root() {
	bootstrap clean --variant=apt \
		--include=dkms,udev,git,linux-headers-amd64,gcc-aarch64-linux-gnu
}

# make_guest_root ARCH: the stock kernel, udev and kmod, unpacked but never run here
make_guest_root() {
	bootstrap "guest-$1" --variant=extract --architectures="$1" \
		--include="linux-image-$1,udev,kmod,busybox-static,coreutils"
}
