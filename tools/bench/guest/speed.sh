# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The main table: a repaint and a tick, beside mainline and the floor.

# A floor is the least time that any correct driver needs until the panel has latched the
# last byte. It allows no CPU time, leaves out I2C's start and stop, and takes the
# controller's address to be wherever suits best. Each entry is nanoseconds and bus bytes.
# A byte on I2C is 9 clocks: 90 us at 100 kHz, and 22.5 us at 400 kHz.
declare -rA FLOOR=(
	# The address wraps round the 80 cells of a 20x4, so no address is sent. The nibbles
	# of a byte are 1.2 us apart, and the controller is then busy for 61 or 41 us.
	[repaint gpio]="$((80 * 1200 + 79 * 61 * US)) 80"
	[repaint gpio41]="$((80 * 1200 + 79 * 41 * US)) 80"
	# An address, which takes 53 us, and one data byte
	[tick gpio]="$((2 * 1200 + 53 * US)) 2"

	# A nibble takes one byte with E high and one with E low: 1 + 80 x 4 with the I2C
	# address. At 400 kHz two bytes are shorter than 61 us, so the 79 gaps need a third.
	[repaint pcf100]="$((321 * 90 * US)) 321"
	[repaint pcf400]="$((400 * 22500)) 400"
	# The I2C address, and for the instruction and the data each a change of RS and 4 bytes
	[tick pcf100]="$((11 * 90 * US)) 11"
	# An MCP230xx needs a register's number too. The plate's 16x2 takes 32 data bytes and
	# an address, around which RS changes twice: 2 + 33 x 4 + 2.
	[repaint mcp23008]="$((322 * 90 * US)) 322"
	[repaint plate]="$((136 * 90 * US)) 136"

	# A state of the pins takes 8 clocks. A first nibble can be latched as the controller
	# gets ready, and the second is two states later. The PiFace has a header of two bytes.
	[repaint hc595]="$((64 * US + 79 * (61 + 32) * US)) 320"
	[repaint hc595_2m]="$((16 * US + 79 * (61 + 8) * US)) 320"
	[repaint piface]="$((12 * US + 31 * (61 + 4) * US + (53 + 4) * US)) 136"

	# Each byte after the first is shifted in while the controller is busy. A 16x2 needs
	# its second row's address. The counter of a 16x3 ST7036 or a 20x4 US2066 goes from
	# each row to the next by itself.
	[repaint st7032_spi]="$((8 * US + 32 * 28600)) 33"
	[repaint st7036_spi]="$((8 * US + 47 * 28600)) 48"
	[repaint us2066_spi]="$((24 * US + 79 * 61 * US)) 161"

	# Each row of a 16x2 takes the I2C address, a control byte and 16 data bytes, and the
	# second also a control byte and its address. The US2066 takes one transfer.
	[repaint st7032_i2c]="$((38 * 90 * US)) 38"
	[repaint st7036_i2c]="$((38 * 90 * US)) 38"
	[repaint aip31068]="$((38 * 90 * US)) 38"
	[repaint us2066_i2c]="$((82 * 90 * US)) 82"

	# A transfer starts with an instruction. A byte is 7.5 clocks of 28 us, then a gap.
	[repaint brother]="$((17 * 210 * US + 16 * 800 * US)) 17"
	# The firmware may not wrap rows, so each takes 3 bytes for the cursor and 2 + 20 of text.
	[repaint wizard_spi]="$((100 * 80 * US)) 100"
	[repaint wizard_i2c]="$((100 * 90 * US)) 100"
)

# The targets, in hundredths of the floor
readonly NEAR_FLOOR=110
declare -rA REACHED=(
	# Each byte spends about 5 us in the kernel's GPIO calls.
	[gpio41]=115
	# System calls, waking the worker and the first address take about 70 us.
	[st7032_spi]=112
	# The latch is the chip select, so each byte needs two SPI messages.
	[hc595]=115 [hc595_2m]=119
	# It waits by repeating a state, which rounds each wait up.
	[piface]=114
	# The driver addresses each row, and does not rely on the counter's jump.
	[us2066_spi]=111 [us2066_i2c]=120
	# The board is asked four times how full its buffer is, so that a slow one loses nothing.
	[wizard_spi]=116 [wizard_i2c]=122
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
