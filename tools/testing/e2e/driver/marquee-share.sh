# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# However fast they are told to go, marquees take at most half of a bus.

MEMORY=256

DISPLAYS='plain fax st_spi st_i2c bw_spi bw_i2c pack'
TEXT=abcdefghijklmnopqrstuvwxyz0123456789
# Nine clocks at 100 kHz
I2C_BYTE_US=90

teardown()
{
	local device

	for device in /dev/lcd[0-9]*; do
		printf '\f' >"$device"
	done
}

# scroll MILLISECONDS ROW...: rows that the display lacks are left out.
scroll()
{
	local row

	for row in "${@:2}"; do
		[[ -d $SYS/linedisp.$row ]] || continue
		echo "$1" >"$SYS/linedisp.$row/scroll_step_ms"
		echo $TEXT >"$SYS/linedisp.$row/message"
	done
}

now_us()
{
	echo $((10#${EPOCHREALTIME/./}))
}

# busy_percent GAP_US: from the model's log, where only a longer silence is a rest.
# It counts from the end of the first rest to the end of the last.
busy_percent()
{
	awk -v gap="$1"000 '
		NR > 1 && $1 - previous > gap {
			if (first)
				idle += $1 - previous
			else
				first = $1
			last = $1
		}
		{ previous = $1 }
		END { print idle ? int(100 - 100 * idle / (last - first)) : 100 }' "$PANEL/log"
}

# i2c_percent LABEL...: how much of the next 5 s these displays' bytes fill.
i2c_percent()
{
	local display began bytes=0

	began=$(now_us)
	for display; do
		echo 0 >"/sys/kernel/debug/textlcd_sim/$display/counters/bus_bytes"
	done
	doze 5
	for display; do
		((bytes += $(<"/sys/kernel/debug/textlcd_sim/$display/counters/bus_bytes"))) || :
	done
	echo $((100 * bytes * I2C_BYTE_US / ($(now_us) - began)))
}

test_on_every_backend()
{
	local display percent over=''
	local -A gap_us=([fax]=3000)

	for display in $DISPLAYS; do
		use "$display"
		scroll 1 0 1 2 3
		empty_log
		doze 0.3
		printf '\f' >"$LCD"
		percent=$(busy_percent "${gap_us[$display]:-500}")
		echo "$display: $percent %"
		((percent >= 35 && percent <= 50)) || over+=" $display"
	done
	eq "$over" '' 'displays whose marquees are not at 35 to 50 % of the bus'
}

test_four_rows_of_a_backpack()
{
	use pack
	scroll 1 0 1 2 3
	between "$(i2c_percent pack)" 40 50 'the per cent of the bus'
}

test_displays_on_one_bus_share_that_half()
{
	use left
	scroll 1 0 1 2 3
	use right
	scroll 1 0 1 2 3
	between "$(i2c_percent left right)" 40 50 'the per cent of the bus'
	between "$(i2c_percent left)" 15 35 'the per cent for one of the two'
}

# moves_in SECONDS: print how many steps the marquee in row 0 makes.
moves_in()
{
	zero data
	doze "$1"
	echo $(($(tally data) / 20))
}

test_a_slow_marquee_keeps_time_beside_a_fast_one()
{
	use left
	scroll 1 0 1 2 3
	use right
	scroll 500 0
	between "$(moves_in 5.25)" 10 10 'steps'
}

test_a_marquee_on_another_bus_is_not_slowed()
{
	use pack
	scroll 1 0 1 2 3
	use left
	scroll 20 0
	between "$(moves_in 1)" 49 51 'steps'
}

# Three rows take 24 ms, and a write waits for at most one such update.
test_a_write_does_not_wait_for_the_rest()
{
	local count began took fastest=1000000

	use pack
	scroll 1 1 2 3
	for count in {10..49}; do
		doze "0.0$count"
		began=$(now_us)
		printf '\e[H%s' "$count" >"$LCD"
		took=$(($(now_us) - began))
		matches "$(<"$PANEL/text")" "^$count "
		between $took 0 35000 'the microseconds for a write'
		((took > fastest)) || fastest=$took
	done
	between $fastest 0 5000 'the microseconds for the fastest write'
}
