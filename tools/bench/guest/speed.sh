# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The main table: a repaint and a tick, beside mainline and the floor.

# Nanoseconds and bus bytes. Documentation/performance.rst explains each.
declare -rA FLOOR=(
	[repaint gpio]="$((80 * 1200 + 79 * 61 * US)) 80"
	[repaint gpio41]="$((80 * 1200 + 79 * 41 * US)) 80"
	[repaint pcf100]="$((321 * 90 * US)) 321"
	[repaint pcf400]="$((400 * 22500)) 400"
	[repaint st7032_spi]="$((8 * US + 32 * 28600)) 33"
	[repaint st7032_i2c]="$((38 * 90 * US)) 38"
	[repaint brother]="$((17 * 210 * US + 16 * 800 * US)) 17"
	[repaint wizard_spi]="$((100 * 80 * US)) 100"
	[repaint wizard_i2c]="$((100 * 90 * US)) 100"
	[repaint mcp23008]="$((322 * 90 * US)) 322"
	[repaint hc595_2m]="$((16 * US + 79 * 69 * US)) 320"
	[repaint hc595]="$((64 * US + 79 * 93 * US)) 320"
	[repaint plate]="$((136 * 90 * US)) 136"
	[repaint piface]="$((12 * US + 31 * 65 * US + 57 * US)) 136"
	[repaint aip31068]="$((38 * 90 * US)) 38"
	[repaint st7036_spi]="$((8 * US + 49 * 28600)) 50"
	[repaint st7036_i2c]="$((38 * 90 * US)) 38"
	[repaint us2066_spi]="$((24 * US + 79 * 61 * US + 3 * 53 * US)) 173"
	[repaint us2066_i2c]="$((94 * 90 * US)) 94"
	[tick gpio]="$((2 * 1200 + 53 * US)) 2"
	[tick pcf100]="$((11 * 90 * US)) 11"
)

# Hundredths of the floor. Documentation/performance.rst says why these cannot reach the rest's.
readonly NEAR_FLOOR=110
declare -rA REACHED=(
	[gpio41]=115 [st7032_spi]=112 [wizard_spi]=116 [wizard_i2c]=122 [hc595]=115 [hc595_2m]=119
	[piface]=114
)

# Where a simulated bus hands its signals to the models
readonly MODEL_ENTRIES=(sim_wire_set_lines sim_wire_start sim_wire_byte sim_wire_stop)
readonly EMPTY_CALL=__arm64_sys_getegid

declare -A TIME CPU BYTES

# The time inside the traced calls, less what the tracer added to each
model_time()
{
	read_trace | awk -v empty=$EMPTY_CALL '
		match($0, /[0-9.]+ us/) {
			ns = substr($0, RSTART, RLENGTH - 3) * 1000
			if (index($0, empty)) { added = ns } else { sum += ns; calls++ }
		}
		END { if (!added || !calls) exit 1; printf "%d\n", sum - calls * added }'
}

row()
{
	printf '  %-8s %-11s %-9s %8s %8s %8s %8s %6s %6s\n' "$@"
}

# measure WORK DISPLAY: the tracer slows a run even while it is off, so it gets its own.
measure()
{
	local key="$1 $2" driver=textlcd models floor

	run "$1" "$2"
	TIME[$key]=${FIGURES[0]} CPU[$key]=${FIGURES[1]} BYTES[$key]=${FIGURES[2]}

	tracer function_graph
	run "traced-$1" "$2"
	models=$(model_time)
	tracer nop

	[[ $2 != mainline_* ]] || driver=mainline
	read -ra floor <<<"${FLOOR[$1 ${2#mainline_}]}"
	row "$1" "${2#mainline_}" $driver "$(ms "${TIME[$key]}")" "$(ms "${floor[0]}")" \
		"$(ms "${CPU[$key]}")" "$(ms "$models")" "${BYTES[$key]}" "${floor[1]}"
}

# measure_mainline WORK DISPLAY: add to the caller's remarks what its model objected to.
measure_mainline()
{
	local counter=$SIM/$2/counters/violations at_probe

	echo 0 >"$counter"
	: >"$SIM/$2/violations"
	mainline_bind "$2"
	at_probe=$(<"$counter")
	measure "$1" "$2"
	if (($(<"$counter"))); then
		remarks+=("$1 on ${2#mainline_}: $at_probe in its probe, $(($(<"$counter") - at_probe)) while measured"
			  "  $(sed -n '$s/^[0-9]* //p' "$SIM/$2/violations")")
	fi
	mainline_unbind "$2"
}

# faster WORK DISPLAY TENTHS
faster()
{
	local ours=${TIME[$1 $2]} theirs=${TIME[$1 mainline_$2]}

	judge "$1 on $2, times as fast as mainline" "$(ratio "$theirs" "$ours")" \
		"$(quotient "$3" 10 1)x" $((theirs * 10 >= ours * $3))
}

near_floor()
{
	local ours=${TIME[repaint $1]} least=${FLOOR[repaint $1]% *} target=${REACHED[$1]:-$NEAR_FLOOR}

	judge "repaint on $1, times the floor" "$(ratio "$ours" "$least")" \
		"$(ratio "$target" 100)" $((ours * 100 <= least * target))
}

judge_speed()
{
	local ours theirs

	near_floor "$1"
	case $1 in
	gpio)
		faster repaint gpio 27
		ours=${CPU[repaint gpio]} theirs=${CPU[repaint mainline_gpio]}
		judge "repaint on gpio, times less CPU than mainline" "$(ratio "$theirs" "$ours")" \
			12.0x $((theirs >= 12 * ours))
		faster tick gpio 300
		ours=${BYTES[tick gpio]}
		judge "tick on gpio, bytes" "$ours" 2 $((ours <= 2)) ;;
	gpio41)
		faster repaint gpio41 38 ;;
	pcf100)
		faster repaint pcf100 35
		faster tick pcf100 500 ;;
	mcp23008)
		ours=${TIME[repaint mcp23008]}
		judge "repaint on mcp23008" "$(ms "$ours") ms" '32 ms' $((ours <= 32 * MS)) ;;
	esac
}

part_speed()
{
	local name work remarks=()

	heading 'From open to the return of close, in ms; "models" is the simulator'\''s part of the CPU time'
	trace_only "${MODEL_ENTRIES[@]}" $EMPTY_CALL
	row work display driver time floor CPU models bytes floor
	for work in repaint tick; do
		for name in $DISPLAYS; do
			[[ ${FLOOR[$work $name]-} ]] || continue
			measure $work "$name"
			[[ ! -d $SIM/mainline_$name ]] || measure_mainline $work "mainline_$name"
		done
	done

	echo
	for name in $DISPLAYS; do
		judge_speed "$name"
	done

	heading "Violations that the models saw from mainline"
	note "${remarks[@]:-none}"
}
