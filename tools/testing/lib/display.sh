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

# Set GLASS to the glass without trailing spaces and blank rows, and WANTED to
# the given rows in the same form. This is called often, and so does not fork.
read_glass()
{
	local row rows

	mapfile -t rows <"$PANEL/text"
	GLASS=''
	for row in "${rows[@]}"; do
		GLASS+=${row%"${row##*[! ]}"}$'\n'
	done
	printf -v WANTED '%s\n' "$@"
	while [[ $GLASS == *$'\n' ]]; do GLASS=${GLASS%?}; done
	while [[ $WANTED == *$'\n' ]]; do WANTED=${WANTED%?}; done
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
	local GLASS WANTED

	[[ -e $PANEL/text ]] && read_glass "$@" && [[ $GLASS == "$WANTED" ]]
}

# shows ROW...
shows()
{
	local GLASS WANTED

	[[ -e $PANEL/text ]] || fail "there is no panel at $PANEL"
	read_glass "$@"
	eq "$GLASS" "$WANTED" "the glass of ${PANEL##*/}"
}
