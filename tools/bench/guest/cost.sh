# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# What a display costs the rest of the machine: idle CPU, memory and boot time.

readonly DEFAULT_REPAIR_MS=10000
readonly IDLE_SECONDS=100
readonly ALLOCATIONS=(kmem:kmalloc kmem:kmem_cache_alloc)

part_idle()
{
	local name empty cpu calls

	heading "Idle for $IDLE_SECONDS s: the share of the CPU with repair on, and the work with it off"
	empty=$(lcdbench idle $IDLE_SECONDS)
	for name in $DISPLAYS; do
		run tick "$name"
		repair "$name" $DEFAULT_REPAIR_MS
		echo 0 >"$SIM/$name/counters/data"
		cpu=$(lcdbench idle $IDLE_SECONDS)
		(($(<"$SIM/$name/counters/data"))) || die "$name was never repaired"
		repair "$name" 0
		cpu=$((cpu > empty ? cpu - empty : 0))
		judge "$name" "$(quotient $((cpu * 100)) $((IDLE_SECONDS * SECOND)) 4) %" '0.05 %' \
			$((cpu * 10000 < 5 * IDLE_SECONDS * SECOND))
	done

	trace_only '*:mod:textlcd'
	tracer function
	lcdbench idle $IDLE_SECONDS >/dev/null
	calls=$(read_trace | wc -l)
	run traced-tick gpio
	[[ $(read_trace) ]] || die "the tracer does not see the driver"
	tracer nop
	judge "repair off: calls to any function of the driver" "$calls" 0 $((calls == 0))
}

# rebind DISPLAY: set PROBE_TIME. The trace, if any, is of the probe alone.
rebind()
{
	local device driver

	device=$(realpath "${SYS[$1]}/device")
	driver=$(realpath "$device/driver")
	echo "${device##*/}" >"$driver/unbind"
	: >"$TRACING/trace"
	PROBE_TIME=$(lcdbench bind "$driver/bind" "${device##*/}")
	repair "$1" 0
}

# What the trace allocated and did not free, with the allocator's rounding: BYTES COUNT CALLER
memory_kept()
{
	read_trace | awk '
		function field(name) {
			return match($0, " " name "=[^ +]+") ? substr($0, RSTART + length(name) + 2,
								      RLENGTH - length(name) - 2) : ""
		}
		{ size[field("ptr")] = field("bytes_alloc"); site[field("ptr")] = field("call_site") }
		END {
			for (p in size) if (size[p]) { bytes[site[p]] += size[p]; count[site[p]]++ }
			for (s in bytes) print bytes[s], count[s], s
		}' | sort -rn
}

part_memory()
{
	local name kept bytes nodes

	heading "Memory that a probe keeps (of which the kernel's sysfs nodes)"
	echo 0 >"$TRACING/options/hash-ptr"
	trace_events "${ALLOCATIONS[@]}" kmem:kfree kmem:kmem_cache_free
	for name in $DISPLAYS; do
		rebind "$name"
		kept=$(memory_kept)
		bytes=$(awk '{ sum += $1 } END { print sum + 0 }' <<<"$kept")
		((bytes)) || die "the tracer sees no allocation"
		nodes=$(awk '/kernfs/ { sum += $1 } END { print sum + 0 }' <<<"$kept")
		fact "$name ($(quotient "$nodes" 1024 1) KiB)" "$(quotient "$bytes" 1024 1) KiB"
		[[ $name != "$DISPLAYS" ]] || awk '{ printf "%14d bytes in %2d from %s\n", $1, $2, $3 }' <<<"$kept"
	done
	trace_events
}

part_allocations()
{
	local name count

	heading 'Allocations anywhere in the kernel during text, glyph loads, a marquee and repairs'
	trace_events "${ALLOCATIONS[@]}" kmem:mm_page_alloc percpu:percpu_alloc_percpu
	run traced-tick gpio
	[[ $(read_trace) ]] || die "the tracer does not see the allocations of an open"

	for name in $DISPLAYS; do
		: >"$TRACING/trace"
		repair "$name" 300
		run updates "$name"
		echo 'Съешь же ещё этих мягких французских булок' >"${SYS[$name]}/message"
		lcdbench idle 3 >/dev/null
		echo >"${SYS[$name]}/message"
		repair "$name" 0

		count=$(read_trace | wc -l)
		judge "$name" "$count" 0 $((count == 0))
		read_trace | awk '{ sites[$5 " " $6]++ } END { for (s in sites) print "         " sites[s], s }'
	done
	trace_events
}

part_probe()
{
	local name

	heading 'Probe, against a tenth of the 40 ms that a panel takes to power up'
	for name in $DISPLAYS; do
		rebind "$name"
		judge "$name" "$(ms "$PROBE_TIME") ms" '4 ms' $((PROBE_TIME <= 4 * MS))
		run traced-tick "$name"
	done
	for name in $DISPLAYS; do
		[[ $name == gpio || $name == pcf100 ]] || continue
		mainline_bind "mainline_$name"
		mainline_unbind "mainline_$name"
		note "mainline on $name: $(ms "$PROBE_TIME") ms"
	done
}
