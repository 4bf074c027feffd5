# shellcheck shell=bash
#
# For suites that boot systemd with lib/systemd.sh.

# add_systemd [PACKAGE...]: it starts only the bare targets, the journal and what a test enables.
add_systemd()
{
	local units=$GUEST/lib/systemd/system

	add_packages systemd dash coreutils "$@"
	rm -r "$units"/*.wants "$GUEST/lib/systemd/system-generators"
	mkdir "$units/sysinit.target.wants"
	ln -s ../systemd-journald.service "$units/sysinit.target.wants/"
	# The kernel's lines would come between those that a test logs.
	echo ReadKMsg=no >>"$GUEST/etc/systemd/journald.conf"
	echo 0123456789abcdef0123456789abcdef >"$GUEST/etc/machine-id"
}
