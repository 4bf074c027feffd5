# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Debian's LCDd with its own hd44780 driver, beside textlcd on a backpack of the same kind.

readonly LCDD_PORT=13666

start_lcdd()
{
	local adapters=(/sys/bus/platform/devices/lcdd-i2c/i2c-*)

	modprobe i2c-dev
	ln -sf "${adapters[0]##*/}" /dev/lcdd-bus
	ip link set lo up
	echo tolerate >"$SIM/lcdd/fault"
	/usr/sbin/LCDd -c /bench/LCDd.conf -p $LCDD_PORT >/tmp/LCDd.log 2>&1 &
	sleep 3
}

# against_lcdd WORK TENTHS_OF_TIME TENTHS_OF_CPU
against_lcdd()
{
	local ours theirs

	run "$1" pcf100
	ours=("${FIGURES[@]}")
	start_lcdd
	read -ra theirs <<<"$(lcdbench "lcdd-$1" $LCDD_PORT "$SIM/lcdd")"
	kill $!
	wait $! || true
	((${#theirs[@]})) || die "LCDd did not show the frames: $(tail -n 5 /tmp/LCDd.log)"

	note "$1, textlcd: $(ms "${ours[0]}") ms, $(ms "${ours[1]}") ms of CPU, ${ours[2]} bytes" \
	     "$1, LCDd:    $(ms "${theirs[0]}") ms, $(ms "${theirs[1]}") ms of CPU, ${theirs[2]} bytes"
	judge "$1, times as fast as LCDd" "$(ratio "${theirs[0]}" "${ours[0]}")" \
		"$(quotient "$2" 10 1)x" $((theirs[0] * 10 >= ours[0] * $2))
	judge "$1, times less CPU than LCDd" "$(ratio "${theirs[1]}" "${ours[1]}")" \
		"$(quotient "$3" 10 1)x" $((theirs[1] * 10 >= ours[1] * $3))
}

part_lcdd()
{
	heading 'A 20x4 on a backpack at 100 kHz. For LCDd, only the time from its first byte to its last counts'
	against_lcdd repaint 30 30
	# A tick is at its floor of 11 bytes, and LCDd's takes 24.
	against_lcdd tick 21 30
	note "violations that the model saw from LCDd: $(<"$SIM/lcdd/counters/violations")"
}
