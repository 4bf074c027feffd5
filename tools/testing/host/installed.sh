# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# For suites that test what "make install" puts on a system.

# Install the files in the guest, with the programs that their setup script runs.
add_installation()
{
	need make gcc libc6-dev cpp device-tree-compiler ncurses-bin
	quietly make -C "$ROOT" install DESTDIR="$GUEST" PREFIX=/usr/local DKMS=yes
	# That lcdctl is for the host.
	ln -sf /bin/lcdctl "$GUEST/usr/local/bin/lcdctl"
	add_packages udev passwd libc-bin dash coreutils debianutils
}
