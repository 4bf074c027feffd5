# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# Finding a display, and looking at the glass of its model.

# use LABEL: set LCD, SYS and PANEL.
use()
{
	PANEL=/sys/kernel/debug/textlcd_sim/$1
	for SYS in /sys/class/textlcd/lcd*; do
		LCD=/dev/${SYS##*/}
		! reads "$SYS/label" "$1" || return 0
	done
	fail "no display has the label '$1'"
}

# tidy_rows VARIABLE ROW...: join the rows, less trailing spaces and blank rows.
tidy_rows()
{
	local row joined=''

	for row in "${@:2}"; do
		joined+=${row%"${row##*[! ]}"}$'\n'
	done
	while [[ $joined == *$'\n' ]]; do joined=${joined%?}; done
	printf -v "$1" %s "$joined"
}

# rows_are FILE ROW...: the file has these rows, and is otherwise blank. It leaves
# both sides in GOT and WANTED. This is called often, and so does not fork.
rows_are()
{
	local lines

	GOT='(no such file)'
	tidy_rows WANTED "${@:2}"
	[[ -e $1 ]] || return 1
	mapfile -t lines <<<"$(<"$1")"
	tidy_rows GOT "${lines[@]}"
	[[ $GOT == "$WANTED" ]]
}

# has_rows FILE ROW...: the same as an assertion.
has_rows()
{
	rows_are "$@" || eq "$GOT" "$WANTED" "in $1"
}

# Print the glass without trailing spaces.
glass()
{
	local row

	while IFS= read -r row; do
		printf '%s\n' "${row%"${row##*[! ]}"}"
	done <<<"$(<"$PANEL/text")"
}

# showing ROW...: a condition for wait_until.
showing()
{
	rows_are "$PANEL/text" "$@"
}

# shows ROW...
shows()
{
	has_rows "$PANEL/text" "$@"
}
