# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Assertions. They leave their verdict in a file, so that they also count from
# inside a pipeline, a command substitution or a background job.

# Print the lines of the suite that led here, innermost first.
backtrace()
{
	local frame

	for ((frame = 1; frame < ${#BASH_SOURCE[@]}; frame++)); do
		[[ ${BASH_SOURCE[frame]} == /suite/* && ${BASH_SOURCE[frame]} != */assert.sh ]] || continue
		echo "at ${BASH_SOURCE[frame]#/suite/}:${BASH_LINENO[frame - 1]}"
	done
}

fail()
{
	{
		printf '%s\n' "$@"
		backtrace
	} >>/run/failed
	exit 1
}

skip()
{
	echo "${1:?a skip needs a reason}" >/run/skipped
	exit 0
}

# Bars keep trailing spaces visible; control characters are spelt out.
quoted()
{
	printf '%s\n' "$2" | cat -v | sed "1s/^/$1 |/; 2,\$s/^/         |/; s/\$/|/"
}

# eq ACTUAL EXPECTED [WHAT]
eq()
{
	[[ $1 == "$2" ]] || fail ${3:+"$3"} "$(quoted 'got:    ' "$1")" "$(quoted 'wanted: ' "$2")"
}

# ne ACTUAL UNWANTED [WHAT]
ne()
{
	[[ $1 != "$2" ]] || fail ${3:+"$3"} "$(quoted 'still:  ' "$1")"
}

# contains TEXT PART [WHAT]
contains()
{
	[[ $1 == *"$2"* ]] || fail ${3:+"$3"} "$(quoted 'got:    ' "$1")" "$(quoted 'lacking:' "$2")"
}

# lacks TEXT PART [WHAT]
lacks()
{
	[[ $1 != *"$2"* ]] || fail ${3:+"$3"} "$(quoted 'got:    ' "$1")" "$(quoted 'holding:' "$2")"
}

# matches TEXT REGEX [WHAT]
matches()
{
	[[ $1 =~ $2 ]] || fail ${3:+"$3"} "$(quoted 'got:    ' "$1")" "$(quoted 'pattern:' "$2")"
}

# between NUMBER LOW HIGH [WHAT]: both ends included.
between()
{
	if ! [[ $1 =~ ^-?[0-9]+$ ]] || (($1 < $2 || $1 > $3)); then
		fail "${4:-the value} is '$1', not from $2 to $3"
	fi
}

# not COMMAND...: unlike "! COMMAND", this ends the test.
not()
{
	type "$1" >/dev/null 2>&1 || fail "no such command: $1"
	! "$@" || fail "should have failed: $*"
}

# write_fails ERRNO FILE TEXT: opening, writing or closing gives that error.
write_fails()
{
	eq "$(printf %s "$3" | write-errno "$2")" "$1" "writing '$3' to $2"
}

# wait_until SECONDS COMMAND...: SECONDS is a whole number, in the guest's time.
wait_until()
{
	local deadline=$((10#${EPOCHREALTIME/./} + $1 * 1000000)) pause=0.01

	(($1 <= 5)) || pause=0.1
	until "${@:2}"; do
		((10#${EPOCHREALTIME/./} < deadline)) || fail "not true within $1 s: ${*:2}"
		sleep $pause
	done
}

# reads FILE TEXT: a condition for wait_until.
reads()
{
	[[ -e $1 && $(<"$1") == "$2" ]]
}

# Print what the kernel has logged during this test.
kernel_log()
{
	dmesg
}

# Print what it logged before the first test, the drivers' probes included.
boot_log()
{
	cat /run/boot.log
}
