# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# For suites that test what "make install" puts on a system.

readonly INSTALLATION=$BUILD/guest/installation

# Several suites want the same files, which take a while to build.
update_installation()
{
	local inputs=("$ROOT"/{Kbuild,Makefile,dkms.conf,Documentation,drivers,dts,include}
		      "$ROOT"/tools/{examples,lcdctl/,packaging,python})

	[[ ! -e $INSTALLATION.done || $(find "${inputs[@]}" -newer "$INSTALLATION.done") ]] || return 0
	rm -rf "$INSTALLATION"{,.done}
	quietly make -C "$ROOT" install DESTDIR="$INSTALLATION" PREFIX=/usr/local DKMS=yes CFLAGS=-O0
	# That lcdctl is for the host.
	ln -sf /bin/lcdctl "$INSTALLATION/usr/local/bin/lcdctl"
	rm -r "${INSTALLATION:?}/usr/src"
	touch "$INSTALLATION.done"
}

copy_installation()
{
	update_installation
	cp -a "$INSTALLATION/." "$GUEST"
}

# Install the files in the guest, with the programs that their setup script runs.
add_installation()
{
	need make gcc libc6-dev cpp device-tree-compiler ncurses-bin
	locked "$INSTALLATION" copy_installation
	add_packages udev passwd libc-bin dash coreutils debianutils
}
