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

# Print the glass without trailing spaces.
glass()
{
	local row

	while IFS= read -r row; do
		printf '%s\n' "${row%"${row##*[! ]}"}"
	done <<<"$(<"$PANEL/text")"
}

# showing ROW...: a condition for wait_until. Rows left out are blank.
showing()
{
	[[ -e $PANEL/text && $(glass) == "$(printf '%s\n' "$@")" ]]
}

# shows ROW...
shows()
{
	[[ -e $PANEL/text ]] || fail "there is no panel at $PANEL"
	eq "$(glass)" "$(printf '%s\n' "$@")" "the glass of ${PANEL##*/}"
}
