# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034
# Shared by the scripts in this directory.

top=$(cd "$(dirname "$0")/../.." && pwd)
version=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' "$top/dkms.conf")
PATH=$PATH:/usr/sbin:/sbin
umask 022

die() {
	echo "textlcd: $*" >&2
	exit 1
}

have() {
	command -v "$1" > /dev/null
}

# copy_source FROM TO PATH...: parts of this tree, without what a build left in them
copy_source() (
	from=$1 to=$2
	shift 2
	for path; do
		mkdir -p "$to/$(dirname "$path")"
		cp -R "$from/$path" "$to/$(dirname "$path")"
	done
	cd "$to" || exit
	chmod -R u+w,go=rX "$@"
	find "$@" \( -name '.?*' -o -name '*.o' -o -name '*.ko' -o -name '*.mod' -o -name '*.mod.c' \
		-o -name modules.order -o -name __pycache__ \) -prune -exec rm -r {} +
)

# --no-remove, because -y would agree to any removal.
apt_get() {
	sudo=
	[ "$(id -u)" = 0 ] || sudo=sudo
	$sudo env DEBIAN_FRONTEND=noninteractive apt-get -q -y -o DPkg::Lock::Timeout=300 \
		--no-install-recommends --no-remove "$@"
}

# A broken third-party source need not stop us; the installation will tell.
apt_update() {
	[ -n "${apt_updated:-}" ] || apt_get update || true
	apt_updated=yes
}

# apt_install PACKAGE...: those that are missing
apt_install() {
	missing=
	for package; do
		dpkg-query -W -f '${Status}' "$package" 2> /dev/null | grep -q 'ok installed' ||
			missing="$missing $package"
	done
	[ -n "$missing" ] || return 0
	echo "Installing$missing"
	apt_update
	# shellcheck disable=SC2086
	apt_get install $missing && return
	# shellcheck disable=SC2086
	removals=$(apt-get --simulate --no-install-recommends install $missing 2> /dev/null |
		awk '$1 == "Remv" { printf " %s", $2 }')
	[ -z "$removals" ] || echo "textlcd: not installing$missing: that would remove$removals" >&2
	return 1
}
