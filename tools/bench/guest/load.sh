# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The driver under load: a busy bus, too many frames, and many displays.

# who_ran BEGAN LENGTH: the tasks that had the CPU in that time, apart from the writer
who_ran()
{
	read_trace | awk -v from="$1" -v span="$2" '
		match($0, / [0-9]+\.[0-9]+: sched_switch/) {
			time = substr($0, RSTART + 1) * 1e9
			if (time < from - 1000 || time > from + span)
				next
			if (writer == "") {
				writer = field("prev_pid")
				how = field("prev_state") ~ /^R/ ? "preempted" : "blocked"
			} else if (field("prev_pid") != writer) {
				ran = ran sprintf(", %s for %d us", field("prev_comm"), (time - last) / 1000)
			}
			last = time
		}
		function field(name) {
			match($0, name "=[^ ]+")
			return substr($0, RSTART + length(name) + 1, RLENGTH - length(name) - 1)
		}
		END { print how ran }'
}

part_write()
{
	local name

	heading 'The longest write of a screenful that kept its CPU while the bus was busy (medians: ASCII, Cyrillic)'
	echo mono >"$TRACING/trace_clock"
	for name in $DISPLAYS; do
		trace_events sched:sched_switch
		run write "$name"
		judge "$name ($(us "${FIGURES[0]}"), $(us "${FIGURES[1]}"))" "$(us "${FIGURES[2]}") us" \
			'100 us' $((FIGURES[2] <= 100 * US))
		((FIGURES[3] == FIGURES[2])) ||
			note "one took $(us "${FIGURES[3]}") us: $(who_ran "${FIGURES[4]}" "${FIGURES[3]}")"
	done
	trace_events
}

part_flood()
{
	local name repaint lag

	heading 'At 1000 frames a second, the longest wait for the newest on the two slowest, in repaints'
	for name in $DISPLAYS; do
		[[ $name == pcf100 || $name == brother || $name == "$DISPLAYS" ]] || continue
		run repaint "$name"
		repaint=${FIGURES[0]}
		run flood "$name"
		lag=${FIGURES[0]}
		if [[ $name == brother ]]; then
			# Its panel also needs a gap between the two repaints.
			fact "$name ($(ms "$lag") ms)" "$(ratio "$lag" "$repaint")"
		else
			judge "$name ($(ms "$lag") ms)" "$(ratio "$lag" "$repaint")" 2.00x \
				$((lag <= 2 * repaint))
		fi
	done
}

# sixteen WHAT DISPLAY...: a numbered display is the twin of the one without a number.
sixteen()
{
	local names=("${@:2}") together i kind slowest worst=0 share

	run together "${names[@]}"
	together=("${FIGURES[@]}")
	for i in "${!names[@]}"; do
		kind=${names[i]%_[0-9]*}
		if [[ -z ${alone[$kind]-} ]]; then
			run together "$kind"
			alone[$kind]=${FIGURES[0]}
		fi
		share=$((together[i] * 1000 / ${alone[$kind]}))
		((share <= worst)) || worst=$share slowest="$kind, $(ms "${together[i]}") ms"
	done
	# The CPU itself strobes a GPIO panel, so only so many can share it.
	if [[ ${names[*]} == *gpio* ]]; then
		fact "$1 ($slowest)" "$(ratio $worst 1000)"
	else
		judge "$1 ($slowest)" "$(ratio $worst 1000)" 1.50x $((worst <= 1500))
	fi
}

part_sixteen()
{
	local -A alone

	heading 'Sixteen displays repainted at once on one CPU: the worst, against its time alone'
	sixteen backpacks pcf100 pcf100_{2..16}
	sixteen 'GPIO panels' gpio gpio_{2..16}
	# shellcheck disable=SC2086
	sixteen 'every kind' $ALL_DISPLAYS gpio_{2..4} pcf100_{2..5}
}
