# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2153,SC2154
#
# Adapters that refuse a long write, and do not declare their limit.

MODULES='textlcd_sim i2c-dev uhid hid-cp2112 textlcd'

prepare()
{
	add_program cp2112 "$ROOT/tools/testing/programs/cp2112.c"
}

shows_pages_without_a_fault()
{
	show_page 0
	show_page 1
	eq "$(<"$SYS/status") $(<"$SYS/errors")" 'online 0' "the status and errors of ${PANEL##*/}"
	lacks "$(kernel_log)" offline
	model_has counters/dropped 0
}

# a_page_takes TRANSFERS: a 20x4 on a backpack is 329 bytes, or 409 if the rate may be 400 kHz.
a_page_takes()
{
	show_page 2
	zero transfers
	show_page 3
	model_has counters/transfers "$1"
}

backpack_on_a_cp2112()
{
	on usb
	plug_cp2112
	new_display 0x27 textlcd,pcf8574-backpack 20 4 textlcd,repair-interval-ms=0
	use_bus
}

test_a_cp2112_gets_as_much_as_it_takes()
{
	backpack_on_a_cp2112
	shows_pages_without_a_fault
	contains "$(kernel_log)" 'writing at most 61 at a time'
	a_page_takes 7

	kill %%
	wait_until 5 not_there "$SYS"
}

not_there()
{
	[[ ! -e $1 ]]
}

test_a_cp2112_is_unplugged_under_a_writer()
{
	backpack_on_a_cp2112
	exec 5>"$LCD"
	echo 'A message that is too long for its row. ' >"$SYS/message"
	doze 1
	kill %%
	wait_until 5 not_there "/sys/bus/i2c/devices/i2c-$BUS"
	not eval 'echo late >&5'

	backpack_on_a_cp2112
	show_page
}

test_a_ch341_gets_as_much_as_it_takes()
{
	use ch341
	shows_pages_without_a_fault
	a_page_takes 13
}

test_every_backend_finds_any_limit()
{
	local name

	for name in fast fast_aip tiny_mcp tiny_st tiny_bw; do
		use $name
		shows_pages_without_a_fault
	done
}

# On these adapters a fault in the longest write so far looks just like a refusal.
test_faults_cost_no_speed()
{
	local name

	for name in vague plain; do
		use $name
		inject 'fail-byte 100'
		show_page 0
		inject absent
		write_fails EIO "$LCD" $'\f'
		inject present
		wait_until 30 reads "$SYS/status" online
		a_page_takes 3
	done
	lacks "$(kernel_log)" refuses
}

test_a_panel_that_goes_before_its_first_long_write_costs_no_speed()
{
	use vague
	bind_again
	make_page
	inject absent
	write_fails EIO "$LCD" "${PAGE[0]}"$'\n'"${PAGE[1]}"
	ne "$(<"$SYS/errors")" 0 errors
	inject present
	wait_until 30 reads "$SYS/status" online
	a_page_takes 3
}
