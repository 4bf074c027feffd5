# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# Random bytes by the megabyte. The guest's clock counts instructions, so the
# host's load does not change the times.

BOARD=each-backend
FLOOD_MB=${FLOOD_MB:-100}
SEED=${SEED:-1}
APPEND="FLOOD_MB=$FLOOD_MB SEED=$SEED"

prepare()
{
	[[ $FLOOD_MB =~ ^[1-9][0-9]*0$ ]] || die "FLOOD_MB must be a multiple of 10, not '$FLOOD_MB'"
	TIMEOUT=$((300 + 20 * FLOOD_MB))
	add_program flood "$ROOT/tools/testing/programs/flood.c"
}

# pour MB SEED: set MS and KIB.
pour()
{
	flood "$LCD" "$2" bytes $(($1 * 1000)) >figures
	read -r MS KIB <figures
	echo "$1 MB: $MS ms of guest time; the kernel's memory grew by $KIB KiB at most"
	printf '\e[LIHello' >"$LCD"
	shows Hello
}

test_ten_times_the_bytes_take_ten_times_as_long_and_no_more_memory()
{
	local small_ms small_kib

	use gpio4
	pour $((FLOOD_MB / 10)) "$SEED"
	small_ms=$MS small_kib=$KIB
	pour "$FLOOD_MB" $((SEED + 1))

	between "$MS" $((small_ms * 9)) $((small_ms * 11)) 'the time for the larger'
	# Slabs come and go a few pages at a time, whoever uses them.
	between "$KIB" 0 $((small_kib + 64)) 'the growth for the larger'
	between "$(kernel_log | wc -l)" 0 1 'the number of lines logged'
}
