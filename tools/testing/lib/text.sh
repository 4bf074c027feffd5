# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Writing text and checking the result. Suites call these hundreds of times, so
# they do not fork unless they fail.

# send TEXT: open the display, write TEXT with its backslash escapes, and close.
send()
{
	printf %b "$1" >"$LCD"
}

# rows_are FILE ROW...: each line of FILE is its ROW and then only spaces.
rows_are()
{
	local file=$1 lines line

	mapfile -t lines <<<"$(<"$file")"
	shift
	(($# <= ${#lines[@]})) || return 1
	for line in "${lines[@]}"; do
		[[ $line == "${1-}"* && ${line#"${1-}"} != *[!\ ]* ]] || return 1
		(($# == 0)) || shift
	done
}

# has_rows FILE ROW...: the same as an assertion. Rows left out are blank.
has_rows()
{
	rows_are "$@" || fail "in $1" "$(quoted 'got:    ' "$(<"$1")")" \
		"$(quoted 'wanted: ' "$(printf '%s\n' "${@:2}")")"
}

# draws TEXT ROW...: on a cleared screen, TEXT gives these rows on the glass.
draws()
{
	send "\f$1"
	has_rows "$PANEL/text" "${@:2}"
}

# holds FILE TEXT
holds()
{
	eq "$(<"$1")" "$2" "in $1"
}

# begins FILE TEXT
begins()
{
	local text

	text=$(<"$1")
	eq "${text:0:${#2}}" "$2" "at the start of $1"
}

# doze SECONDS: sleep, on a pipe that nobody writes to.
doze()
{
	[[ -p /run/doze ]] || mkfifo /run/doze
	read -r -t "$1" <>/run/doze || true
}
