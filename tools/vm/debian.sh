# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Debian packages of any suite and architecture, unpacked rather than installed.
# apt keeps its state for them in the cache, so the host's setup stays as it is.

# debian_mirror LABEL [APT-OPTION...]: print where the host gets the archive of that
# label. Only its Release file tells: any source may call its suite "stable".
debian_mirror()
{
	# shellcheck disable=SC2016
	apt-get "${@:2}" indextargets --format '$(REPO_URI)' 'Origin: Debian' "Label: $1" |
		awk '!/^cdrom:/ && !found++'
}

# Fetch the host's package lists into the cache, for a host that has deleted its own.
fetch_host_lists()
{
	mkdir -p "$CACHE/apt/host/partial"
	# A broken third-party source need not stop us.
	apt-get "$@" -o Dir::Cache::pkgcache= -o Dir::Cache::srcpkgcache= \
		-o "APT::Sandbox::User=$(id -un)" update &>/dev/null || true
}

# debian_sources SUITE: print a sources.list that uses the host's own mirror.
debian_sources()
{
	local options='[signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]'
	local mirror security lists=()

	mirror=$(debian_mirror Debian)
	if [[ -z $mirror ]]; then
		lists=(-o "Dir::State::Lists=$CACHE/apt/host")
		locked apt/host fetch_host_lists "${lists[@]}"
		mirror=$(debian_mirror Debian "${lists[@]}")
	fi
	[[ $mirror ]] || die "apt cannot reach Debian's archive; check its sources"
	security=$(debian_mirror Debian-Security "${lists[@]}")

	echo "deb $options $mirror $1 main"
	case $1 in
	*-backports) echo "deb $options $mirror ${1%-backports} main" ;;
	*) [[ -z $security ]] || echo "deb $options $security $1-security main" ;;
	esac
}

# debian_apt SUITE ARCH TOOL ARGUMENT...: run apt-get or apt-cache on that state.
debian_apt()
{
	local state=$CACHE/apt/$1-$2

	"$3" -q -o "Dir::State::Lists=$state/lists" -o "Dir::State::status=$state/status" \
		-o "Dir::Cache=$state" -o Dir::Cache::pkgcache=pkgcache.bin \
		-o "Dir::Etc::SourceList=$state/sources.list" -o "Dir::Etc::SourceParts=$state/none" \
		-o "Dir::Etc::Preferences=$state/preferences" -o "Dir::Etc::PreferencesParts=$state/none" \
		-o "APT::Architecture=$2" -o "APT::Architectures=$2" -o APT::Default-Release= \
		-o Acquire::Languages=none -o Acquire::Retries=3 -o "APT::Sandbox::User=$(id -un)" \
		"${@:4}"
}

# Mirrors drop superseded packages, so lists older than an hour are not trusted.
debian_update()
{
	local state=$CACHE/apt/$1-$2

	[[ -z $(find "$state/updated" -mmin -60 2>/dev/null) ]] || return 0
	say "Fetching the package lists of $1 for $2"
	mkdir -p "$state"/{lists/partial,archives/partial,none}
	: >"$state/status"
	printf 'Package: linux-*\nPin: release n=*-backports\nPin-Priority: 500\n' >"$state/preferences"
	debian_sources "$1" >"$state/sources.list"
	quietly debian_apt "$1" "$2" apt-get update --error-on=any
	touch "$state/updated"
}

# debian_query SUITE ARCH ARGUMENT...: apt-cache, with fresh lists.
debian_query()
{
	locked "apt/$1-$2" debian_update "$1" "$2"
	debian_apt "$1" "$2" apt-cache "${@:3}"
}

# debian_unpack SUITE ARCH DIRECTORY PACKAGE...: dependencies are not followed.
debian_unpack()
(
	local directory deb

	directory=$(realpath -m "$3")
	locked "apt/$1-$2" debian_update "$1" "$2"
	say "Fetching $4${5:+ and $(($# - 4)) more} ($1, $2)"
	mkdir -p "$directory/.debs"
	cd "$directory/.debs" || exit
	quietly debian_apt "$1" "$2" apt-get download "${@:4}"
	for deb in *.deb; do
		dpkg-deb -x "$deb" "$directory"
	done
	rm -r "$directory/.debs"
)

# debian_unpack_all SUITE ARCH DIRECTORY PACKAGE...: with their dependencies.
debian_unpack_all()
{
	local plan packages

	locked "apt/$1-$2" debian_update "$1" "$2"
	plan=$(debian_apt "$1" "$2" apt-get install --simulate --no-install-recommends "${@:4}") ||
		die "$1 cannot provide ${*:4}"
	mapfile -t packages < <(awk '$1 == "Inst" { print $2 }' <<<"$plan")
	debian_unpack "$1" "$2" "$3" "${packages[@]}"
}
