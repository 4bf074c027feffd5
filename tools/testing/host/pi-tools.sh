# shellcheck shell=bash
#
# Overlays as a Raspberry Pi applies them: with its own dtmerge and dtoverlay where
# those are installed, and otherwise with our dtparam and fdtoverlay. Needs overlays.sh.

have_pi_tools()
{
	type -P dtmerge dtoverlay >/dev/null
}

# merge_line TREE NAME[,PARAMETER...]: change TREE as the firmware would.
merge_line()
{
	local words

	if have_pi_tools; then
		IFS=, read -ra words <<<"$2"
		quietly dtmerge "$1" "$1" "$OVERLAYS/${words[0]}.dtbo" "${words[@]:1}"
	else
		apply_line "$@"
	fi
}

# our_run_time_blob OUTPUT NAME[,PARAMETER...]
our_run_time_blob()
{
	local words

	IFS=, read -ra words <<<"$2"
	our_dtparam --run-time "$OVERLAYS/${words[0]}.dtbo" "$1" "${words[@]:1}"
}

# run_time_blob OUTPUT PLATFORM NAME[,PARAMETER...]: what dtoverlay gives the kernel
run_time_blob()
{
	if have_pi_tools; then
		(cd "$(dirname "$1")" && dtoverlay -D -p "$2" -d "$OVERLAYS" "$3" && mv dry_run.dtbo "$1")
	else
		our_run_time_blob "$1" "$3"
	fi
}

# Give the guest the host's dtoverlay, if that is one for arm64.
add_pi_dtoverlay()
{
	local program library

	program=$(type -P dtoverlay) || return 0
	[[ $(aarch64-linux-gnu-readelf -h "$program") == *AArch64* ]] || return 0
	add_file "$program" /opt/dtoverlay/program
	# Its libraries may be newer than the guest's.
	for library in $(ldd "$program" 2>/dev/null | grep -o '/[^ ]*'); do
		add_file "$library" "/opt/dtoverlay/${library##*/}"
	done
	# shellcheck disable=SC2016
	printf '%s\n' '#!/bin/bash' 'shopt -s nullglob' \
		'LD_LIBRARY_PATH=/opt/dtoverlay exec /opt/dtoverlay/ld-* /opt/dtoverlay/program "$@"' \
		>"$GUEST/bin/dtoverlay"
	chmod +x "$GUEST/bin/dtoverlay"
}
