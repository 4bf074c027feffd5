# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# The rig finds Debian's own archive among the host's sources. These are folders,
# which the real apt reads.

ONCE=yes

prepare()
{
	# shellcheck source=tools/testing/host/no-guest.sh
	. "$ROOT/tools/testing/host/no-guest.sh"
	run_on_host
}

# Give apt, and the rig's cache, an empty system.
new_system()
{
	CACHE=$(mktemp -d -p "$VM")
	cd "$CACHE" || return
	mkdir -p etc/apt/{apt.conf,preferences,sources.list}.d var/{lib/apt/lists,cache/apt/archives}/partial
	printf '%s "%s";\n' Dir "$CACHE" APT::Sandbox::User "$(id -un)" >apt.conf
	export APT_CONFIG=$CACHE/apt.conf
}

# add_source FOLDER SUITE ORIGIN LABEL
add_source()
{
	local packages

	packages=main/binary-$(dpkg --print-architecture)/Packages
	mkdir -p "$1/dists/$2/${packages%/*}"
	(
		cd "$1/dists/$2" || exit
		printf 'Package: %s\nVersion: 1\nArchitecture: all\n' "$1" >"$packages"
		printf '%s\n' "Origin: $3" "Label: $4" "Suite: $2" "Date: $(date -Ru)" SHA256: \
			" $(sha256sum <"$packages" | cut -c 1-64) $(stat -c %s "$packages") $packages" >Release
	)
	echo "deb [trusted=yes] file:$PWD/$1 $2 main" >>etc/apt/sources.list
}

# finds SUITE FOLDER...: the sources for that suite are these archives.
finds()
{
	eq "$(debian_sources "$1" | awk '{ print $3 }' | xargs basename -a | xargs)" "${*:2}"
}

test_a_third_partys_stable_is_not_debians()
{
	new_system
	add_source browser stable 'Browser LLC' Browser
	add_source debian bookworm Debian Debian
	apt-get update
	finds bookworm debian
}

# Raspberry Pi OS has a second archive, with a suite of the same name.
test_debian_13_serves_every_suite()
{
	new_system
	add_source pi trixie 'Raspberry Pi Foundation' 'Raspberry Pi Foundation'
	add_source security trixie-security Debian Debian-Security
	add_source debian trixie Debian Debian
	apt-get update
	finds trixie debian security
	finds bookworm debian security
	finds trixie-backports debian debian
}

test_a_host_without_package_lists()
{
	new_system
	add_source browser stable 'Browser LLC' Browser
	add_source debian stable Debian Debian
	finds trixie debian
}

test_a_host_without_debians_archive_is_told_so()
{
	local said

	new_system
	add_source browser stable 'Browser LLC' Browser
	said=$(debian_sources trixie 2>&1) && fail "it found $said"
	contains "$said" "cannot reach Debian's archive"
}
