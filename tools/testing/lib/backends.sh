# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2154
#
# For suites that run on displays of any family and size. All but
# use_new_device work on the display that "use" chose, and none forks.

# model_has FILE TEXT: a file of the model, such as counters/clears, reads so.
model_has()
{
	eq "$(<"$PANEL/$1")" "$2" "$1 of ${PANEL##*/}"
}

# model_registers NAME=VALUE...
model_registers()
{
	local registers pair

	registers=$'\n'$(<"$PANEL/registers")$'\n'
	for pair; do
		contains "$registers" $'\n'"$pair"$'\n' "the registers of ${PANEL##*/}"
	done
}

# model_heard BYTES: the wire has carried these in a row, since empty_log.
model_heard()
{
	contains "$(<"$PANEL/wire")" "$1" "the wire of ${PANEL##*/}"
}

empty_log()
{
	echo >"$PANEL/log"
}

shortest_nibble_gap_us()
{
	awk '$2 == "half" { half = $1 }
		$2 ~ /^(cmd|data)$/ && half && (!least || $1 - half < least) { least = $1 - half }
		END { print int(least / 1000) }' "$PANEL/log"
}

# make_page [SEED]: fill the array PAGE with full rows. No two neighbours are
# alike, and every cell differs from that of the next seed.
make_page()
{
	local letters=ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789 columns rows row

	read -r columns rows <"$PANEL/size"
	((columns && rows)) || fail "${PANEL##*/} has no size"
	letters+=$letters
	PAGE=()
	for ((row = 0; row < rows; row++)); do
		PAGE+=("${letters:(${1:-0} + row * 17) % 62:columns}")
	done
}

# show_page [SEED]: write such a page, and see that it arrives.
show_page()
{
	make_page "$@"
	local IFS=$'\n'
	printf '\f%s' "${PAGE[*]}" >"$LCD"
	shows "${PAGE[@]}"
}

# catch_up: wait for the panel. A close does that only after a write.
catch_up()
{
	printf '\e[m' >"$LCD"
}

# repair_once: let exactly one repair run, and see that it did.
repair_once()
{
	local interval before

	interval=$(<"$SYS/repair_interval_ms")
	before=$(<"$PANEL/counters/data")
	echo 2000 >"$SYS/repair_interval_ms"
	# A voltage follower settles for 200 ms after the repair that switches it on.
	doze 2.4
	echo "$interval" >"$SYS/repair_interval_ms"
	catch_up
	ne "$(<"$PANEL/counters/data")" "$before" "no repair reached ${PANEL##*/}"
}

# bind_again [COMMAND...]: unbind the display, run the command, and bind it.
bind_again()
{
	local DRIVER DEVICE

	find_driver
	echo "$DEVICE" >"$DRIVER/unbind"
	"$@"
	echo "$DEVICE" >"$DRIVER/bind"
	use "${PANEL##*/}"
	catch_up
}

# use_new_device PANEL TYPE ADDRESS: like "use", for a model on an I2C bus that
# has no display in the device tree. Also sets ADAPTER.
use_new_device()
{
	local found=(/sys/bus/platform/devices/"$1"-i2c/i2c-[0-9]*)

	PANEL=/sys/kernel/debug/textlcd_sim/$1
	ADAPTER=${found[0]}
	echo "$2 $3" >"$ADAPTER/new_device"
	found=("$ADAPTER"/*-00"${3#0x}"/textlcd/lcd*)
	[[ -d ${found[0]} ]] || fail "new_device made no display of '$2'"
	SYS=${found[0]}
	LCD=/dev/${SYS##*/}
}
