# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# What every host-side script shares: paths, messages, packages and the cache.
# Messages go to stderr, because many of the scripts answer with a path.

# shellcheck source=tools/vm/host.sh
. "$(dirname "${BASH_SOURCE[0]}")/host.sh"

set -euo pipefail
shopt -s inherit_errexit nullglob

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
CACHE=$(realpath -m "${TEXTLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/textlcd}")
# shellcheck disable=SC2034
BUILD=${TEXTLCD_BUILD:-$ROOT/build}
PATH=$PATH:/usr/sbin:/sbin

# The variables of an outer make, such as T= or KDIR=, must not reach Kbuild.
unset MAKEFLAGS MAKELEVEL MFLAGS

say()
{
	echo "$*" >&2
}

die()
{
	say "${0##*/}: $*"
	exit 1
}

as_root()
{
	if ((EUID == 0)); then
		"$@"
	else
		command -v sudo >/dev/null || die "needs root or sudo to run: $*"
		sudo "$@"
	fi
}

# locked NAME COMMAND...: run COMMAND in a subshell that holds the lock NAME.
locked()
(
	mkdir -p "$CACHE/locks"
	exec 9>"$CACHE/locks/${1//\//-}"
	if ! flock -w 5 9; then
		say "Waiting for another run to finish with $1"
		flock 9
	fi
	"${@:2}"
)

# quietly COMMAND...: show the output of COMMAND only if it fails.
quietly()
{
	local output

	output=$("$@" 2>&1) && return
	say "$(tail -n 40 <<<"$output")"
	die "failed: $*"
}

install_packages()
{
	local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q -y
		   -o DPkg::Lock::Timeout=300 -o Acquire::Retries=3)

	say "Installing $*"
	# A broken third-party source need not stop us; the install will tell.
	as_root "${apt[@]}" update >/dev/null 2>&1 </dev/null || true
	quietly as_root "${apt[@]}" install --no-install-recommends --no-remove "$@" </dev/null
}

# need PACKAGE...: install those that the host lacks. Some are only a name that
# another package provides, as libelf1 is on Debian 13.
need()
{
	local installed package missing=()

	installed=$(dpkg-query -W -f '${db:Status-Status} ${Package} ${Provides} \n' |
		    sed -n 's/,/ /g; s/^installed//p')
	for package; do
		[[ $installed == *" $package "* ]] || missing+=("$package")
	done
	((${#missing[@]} == 0)) || locked packages install_packages "${missing[@]}"
}

# cross_prefix DEBIAN_ARCH [GCC]: install a compiler for it, and print CROSS_COMPILE.
# GCC is a particular version, such as gcc-12.
cross_prefix()
{
	local triplet gcc=${2:-gcc}

	case $1 in
	arm64) triplet=aarch64-linux-gnu ;;
	armhf) triplet=arm-linux-gnueabihf ;;
	amd64) triplet=x86_64-linux-gnu ;;
	*) die "no compiler is known for $1" ;;
	esac
	if [[ $1 == "$(dpkg --print-architecture)" ]]; then
		need make gcc libc6-dev "$gcc"
	else
		need make gcc libc6-dev "$gcc-${triplet//_/-}" "libc6-dev-$1-cross"
	fi
	echo "$triplet-"
}

fill_cache_entry()
{
	local dir=$CACHE/$1

	[[ ! -e $dir/.complete ]] || return 0
	rm -rf "$dir"
	mkdir -p "$dir"
	cd "$dir"
	"${@:2}" >&2
	touch "$dir/.complete"
}

# cached NAME COMMAND...: print the path of the cache's directory NAME. Unless a
# run has completed it before, empty it first and run COMMAND inside it.
cached()
{
	[[ -e $CACHE/$1/.complete ]] || locked "$1" fill_cache_entry "$@"
	echo "$CACHE/$1"
}
