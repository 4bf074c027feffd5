# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# Whatever is written, the display survives. soak/flood.sh does it at length.

BOARD=each-backend
SEED=${SEED:-1}
APPEND="SEED=$SEED"

prepare()
{
	add_program flood "$ROOT/tools/testing/programs/flood.c"
}

recovers()
{
	printf '\e[LIHello' >"$LCD"
	shows Hello
	eq "$(<"$PANEL/cursor")" off
	eq "$(<"$SYS/errors")" 0
}

test_rubbish_leaves_a_working_display()
{
	local display

	for display in gpio4 gpio8 twin oled nec brother st_spi st_i2c bw_spi bw_i2c pack; do
		use $display
		flood "$LCD" "$SEED" bytes 50 >/dev/null
		echo scroll >"$SYS/mode"
		flood "$LCD" "$SEED" escapes 50 >/dev/null
		echo page >"$SYS/mode"
		recovers
		eq "$(tally eeprom_writes)" 0
	done
	between "$(kernel_log | wc -l)" 0 11 'the lines logged by 11 displays'
}

test_a_signal_cuts_a_huge_write_short()
{
	use gpio4
	between "$(flood "$LCD" "$SEED" signal 50000)" 1 25000 'the KB taken of 50000'
	recovers
}

test_a_writer_that_never_stops_can_be_killed()
{
	local status=0

	use brother
	dd if=/dev/zero of="$LCD" bs=4M &
	wait_until 5 glyph_zero_shows
	kill -KILL $!
	wait $! 2>/dev/null || status=$?
	eq $status 137
	recovers
}

glyph_zero_shows()
{
	[[ $(<"$PANEL/text") == *'{0}'* ]]
}

test_an_escape_that_never_ends_stays_with_its_file()
{
	local start

	use gpio4
	for start in '[' '[L' '[Lx' '[LG' ']'; do
		exec 3>"$LCD"
		printf '\e%s%020000d' "$start" 9 >&3
		printf '\fHello' >"$LCD"
		shows Hello
		exec 3>&-
	done
	recovers
}

test_oversized_texts_in_sysfs_are_refused()
{
	local farewell

	use gpio4
	echo kept >"$SYS/message"
	farewell=$(<"$SYS/farewell")
	matches "$(printf %04095d 0 | write-errno "$SYS/message")" '^(ERANGE|EINVAL)$'
	matches "$(printf %0513d 0 | write-errno "$SYS/farewell")" '^(ERANGE|EINVAL)$'
	shows kept
	eq "$(<"$SYS/farewell")" "$farewell"
	recovers
}
