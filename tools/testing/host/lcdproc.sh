# shellcheck shell=bash
#
# For suites that run Debian's LCDd.

# Add LCDd, and what "make install-lcdproc" installs for it.
add_lcdproc()
{
	local cross

	add_packages lcdproc
	# Only the package's installation needs Perl, and it would slow the boot.
	rm -rf "${GUEST:?}"/usr/share/perl* "$GUEST"/usr/lib/*/{perl*,libperl*}
	# Without it, the client shows only the screen that it is asked for.
	rm "$GUEST/etc/lcdproc.conf"
	echo nobody:x:65534:65534::/:/bin/false >>"$GUEST/etc/passwd"

	cross=$(cross_prefix arm64)
	LCDPROC_SOURCE=$(cached lcdproc "$ROOT/tools/lcdproc/build" .)/source CC=${cross}gcc \
		quietly make -C "$ROOT" install-lcdproc DESTDIR="$GUEST"
}
