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

# draws TEXT ROW...: on a cleared screen, TEXT gives these rows on the glass.
draws()
{
	send "\f$1"
	shows "${@:2}"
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
