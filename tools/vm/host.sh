# shellcheck shell=bash
#
# Set HOST_SUITE to the host's Debian release, or stop. This runs before anything
# is installed, and must make sense to a Mac's bash 3.

# shellcheck source=/dev/null
HOST_SUITE=$([ ! -r /etc/os-release ] || . /etc/os-release; echo "${ID-}/${VERSION_CODENAME-}")

case $HOST_SUITE in
debian/bookworm | debian/trixie)
	HOST_SUITE=${HOST_SUITE#*/}
	;;
*)
	cat >&2 <<-END
	textlcd: this needs Debian 12 or 13 for its packages, and has installed nothing.
	On any other system, run it in a container, with Podman or Docker:

	    tools/vm/container demo
	    tools/vm/container test
	END
	exit 1
	;;
esac
