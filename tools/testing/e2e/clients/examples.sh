# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# The scripts in tools/examples.

MODULES='dummy textlcd_sim textlcd'

prepare()
{
	add_file "$ROOT/tools/examples" /examples
}

setup()
{
	use pack
}

# The number of lit dots in each cell of the second row, down its middle
bar_heights()
{
	tail -n 8 "$PANEL/dots" |
		awk '{ for (i = 1; i <= NF; i++) lit[i] += substr($i, 3, 1) == "#" }
		     END { for (i = 1; i <= NF; i++) printf "%d", lit[i] }'
}

showing_address()
{
	[[ $(glass) == 12:3?:??$'\n'$1 ]]
}

test_clock_ticks_and_follows_the_address()
{
	date -s '2030-01-01 12:34:56'
	/examples/clock &
	wait_until 3 showing 12:34:56 'no network'
	wait_until 3 showing 12:34:57 'no network'
	[[ -e /sys/class/net/dummy0 ]] || ip link add dummy0 type dummy
	ip address add 192.0.2.7/24 dev dummy0
	wait_until 3 showing_address 192.0.2.7
}

test_clock_wants_a_display()
{
	not /examples/clock /dev/lcd9
	not test -e /dev/lcd9
}

test_bargraph_draws_every_height()
{
	printf '%s\n' 0 14 29 43 57 71 86 100 | /examples/bargraph
	eq "$(glass | head -n 1)" '100 %'
	eq "$(bar_heights)" 1234567800000000
}

test_bargraph_keeps_the_latest_and_skips_nonsense()
{
	{ seq 20 | sed 's/.*/100/'; printf '%s\n' 0 many 101 50; } | /examples/bargraph "$LCD" 2>errors
	eq "$(glass | head -n 1)" ' 50 %'
	eq "$(bar_heights)" 8888888888888815
	eq "$(grep -c 'not a whole number' errors)" 2
}
