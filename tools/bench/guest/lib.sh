# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# What the parts share: the displays, the tracer and the report.

readonly SIM=/sys/kernel/debug/textlcd_sim
readonly TRACING=/sys/kernel/tracing
readonly MAINLINE_DRIVER=/sys/bus/platform/drivers/hd44780
readonly TAINT_WARNING=$((1 << 9))
readonly US=1000 MS=1000000 SECOND=1000000000

declare -A SYS
met=0 missed=0

die()
{
	echo "bench: $*" >&2
	exit 1
}

find_displays()
{
	local directory label

	for directory in /sys/class/textlcd/lcd*; do
		read -r label <"$directory/label"
		SYS[$label]=$directory
	done
}

# repair DISPLAY MILLISECONDS
repair()
{
	echo "$2" >"${SYS[$1]}/repair_interval_ms"
}

# run WORKLOAD DISPLAY...: set FIGURES to what lcdbench prints.
run()
{
	local name output arguments=()

	for name in "${@:2}"; do
		if [[ $name == mainline_* ]]; then
			arguments+=(/dev/lcd "$SIM/$name")
		else
			arguments+=("/dev/${SYS[$name]##*/}" "$SIM/$name")
		fi
	done
	output=$(lcdbench "$1" "${arguments[@]}")
	read -ra FIGURES <<<"$output"
}

# Mainline takes one display at a time. Its violations are counted apart from ours.
mainline_bind()
{
	echo tolerate >"$SIM/$1/fault"
	echo hd44780 >"/sys/bus/platform/devices/$1/driver_override"
	PROBE_TIME=$(lcdbench bind $MAINLINE_DRIVER/bind "$1")
}

mainline_unbind()
{
	echo "$1" >$MAINLINE_DRIVER/unbind
}

# trace_events EVENT...: empty the trace, and record these from now on.
trace_events()
{
	printf '%s\n' "$@" >$TRACING/set_event
	: >$TRACING/trace
}

# trace_only FUNCTION...: what the function tracers are to see
trace_only()
{
	printf '%s\n' "$@" >$TRACING/set_ftrace_filter
}

# tracer NAME: empty the trace, and start this one. "nop" is none.
tracer()
{
	echo "$1" >$TRACING/current_tracer
	: >$TRACING/trace
}

read_trace()
{
	grep -qx 'overrun: 0' $TRACING/per_cpu/cpu0/stats || die "the trace overflowed"
	sed '/^#/d' $TRACING/trace
}

# quotient DIVIDEND DIVISOR PLACES
quotient()
{
	local scale=$((10 ** $3))
	local value=$((($1 * scale + $2 / 2) / $2))

	printf '%d.%0*d' $((value / scale)) "$3" $((value % scale))
}

ms()
{
	quotient "$1" $MS 3
}

us()
{
	quotient "$1" $US 1
}

ratio()
{
	quotient "$1" "$2" 2
	echo x
}

heading()
{
	printf '\n%s\n' "$1"
}

# judge WHAT FIGURE TARGET IS_MET
judge()
{
	local verdict=met

	if (($4)); then
		met=$((met + 1))
	else
		missed=$((missed + 1)) verdict=MISSED
	fi
	printf '  %-6s %-50s %10s  %s\n' $verdict "$1" "$2" "(target $3)"
}

# fact WHAT FIGURE: one that has no target
fact()
{
	printf '  %-6s %-50s %10s\n' '' "$1" "$2"
}

note()
{
	printf '         %s\n' "$@"
}
