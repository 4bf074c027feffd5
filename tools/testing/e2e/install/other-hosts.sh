# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# On a host that is not Debian 12 or 13, a target points to the container and
# installs nothing. The guest plays that host.

MODULES=
ONCE=yes
EACH='ubuntu fedora bullseye mac'
TARGETS='demo test test-all test-kernels test-releases test-install test-hosts test-mutants
	lint docs bench fuzz soak'

prepare()
{
	add_packages make
	mkdir "$GUEST/checkout"
	cp -a "$ROOT"/{Makefile,tools} "$GUEST/checkout/"
}

setup_suite()
{
	local command

	mkdir -p /usr/bin
	for command in apt-get dpkg-query sudo; do
		printf '#!/bin/sh\necho %s >>/tmp/called\n' $command >/usr/bin/$command
		chmod +x /usr/bin/$command
	done
}

test_every_target_names_the_container()
{
	local target

	case $1 in
	ubuntu) printf '%s\n' ID=ubuntu ID_LIKE=debian VERSION_CODENAME=noble >/etc/os-release ;;
	fedora) printf '%s\n' ID=fedora VERSION_ID=42 >/etc/os-release ;;
	bullseye) printf '%s\n' ID=debian VERSION_CODENAME=bullseye >/etc/os-release ;;
	mac) rm -f /etc/os-release ;;
	esac
	for target in $TARGETS; do
		says 2 make -s -C /checkout "$target"
		contains "$SAID" 'tools/vm/container test' "make $target"
	done
	not test -e /tmp/called
}
