# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# A bad node fails its probe with one line that names the fault, and sends nothing.

MODULES=textlcd_sim
# The bad nodes all name the same lines, which Linux 7 would put behind a proxy.
APPEND=initcall_blacklist=gpio_shared_init

SIM=/sys/kernel/debug/textlcd_sim

# Each test then probes its own nodes, so that its log holds nothing else.
setup_suite()
{
	local bus

	for bus in platform spi i2c; do
		echo 0 >"/sys/bus/$bus/drivers_autoprobe"
	done
	modprobe textlcd
}

# probe NODE: set DEVICE, and offer it to the drivers of its bus.
probe()
{
	local all=/sys/bus/platform/devices

	for DEVICE in "$all/$1" "$all/$1"-i2c/i2c-*/*-00?? "$all/$1"-spi/spi_master/*/spi*.0; do
		[[ -d $DEVICE ]] || continue
		echo "${DEVICE##*/}" >"$DEVICE/subsystem/drivers_probe"
		return 0
	done
	fail "the board has no node '$1'"
}

# refused: for each line of input, NODE and a pattern for what the driver says.
refused()
{
	local table entry node pattern line log said file

	mapfile -t table
	for entry in "${table[@]}"; do
		node=${entry%%[[:space:]]*}
		echo "probing $node" >/dev/kmsg
		probe "$node"
		[[ ! -e $DEVICE/driver ]] || fail "$node was accepted"
	done

	declare -A said
	mapfile -t log <<<"$(kernel_log)"
	for line in "${log[@]}"; do
		case $line in
		*'] probing '*) node=${line##* } ;;
		*' probe '*' failed with error '*) ;;	# the driver core's own
		*) said[$node]+=$line$'\n' ;;
		esac
	done

	for entry in "${table[@]}"; do
		read -r node pattern <<<"$entry"
		line=${said[$node]-}
		lacks "${line%$'\n'}" $'\n' "more than one line about $node"
		matches "$line" "$pattern" "the line about $node"
	done

	for file in "$SIM"/*/counters/{pulses,transfers}; do
		[[ $(<"$file") == 0 ]] || fail "$file is $(<"$file")"
	done
	eq "$(echo /dev/lcd* /sys/class/textlcd/*)" '/dev/lcd* /sys/class/textlcd/*'
}

test_a_bad_step_is_named_with_its_cause()
{
	refused <<-'END'
		op-zero		init-sequence: step 5 \(0x00000028\): unknown op
		op-five		init-sequence: step 6 \(0x05000000\): unknown op
		big-instruction	init-sequence: step 5 \(0x01000100\): instruction .*out of range
		big-data	init-sequence: step 6 \(0x02000100\): data .*out of range
		big-nibble	init-sequence: step 1 \(0x03000010\): nibble .*out of range
		st_op		init-sequence: step 2 \(0xff000000\): unknown op
		pack_op		init-sequence: step 5 \(0x05000000\): unknown op
	END
}

test_a_sequence_just_over_a_limit_is_refused()
{
	refused <<-'END'
		many-steps	init-sequence: step 1025 .*1024 steps
		long-delay	init-sequence: step 5 .*5 s
		many-delays	init-sequence: step 7 .*5 s
	END
}

test_a_sequence_that_does_not_suit_the_bus_is_refused()
{
	refused <<-'END'
		left-in-8-bit	init-sequence: step 2 .*8-bit mode
		half-a-byte	init-sequence: step 5 .*halfway
		narrowed	init-sequence: step 2 .*4-bit mode
		fax-nibble	init-sequence: step 2 .*parallel
		st_nibble	init-sequence: step 2 .*parallel
		bw_nibble	init-sequence: step 2 .*parallel
		fax-data-first	init-sequence: step 1 .*before any instruction
	END
}

test_a_sequence_that_is_not_cells_is_refused()
{
	refused <<-'END'
		empty-sequence	textlcd,init-sequence .*empty
		byte-sequence	textlcd,init-sequence .*cells
	END
}

test_a_bad_size_is_named()
{
	refused <<-'END'
		no-width	display-width-chars is missing
		no-height	display-height-chars is missing
		zero-width	display-width-chars is 0
		zero-height	display-height-chars is 0
		too-wide	display-width-chars is 65
		wrapping-width	display-width-chars is 272
		too-high	display-height-chars is 5
		too-many-cells	display-width-chars .*display-height-chars .*160
		size-as-text	display-width-chars
		one-enable-40x4	40x4 .*enable-gpios
	END
}

test_a_bad_memory_map_is_named()
{
	refused <<-'END'
		odd-offsets		textlcd,row-offsets.* multiple
		uneven-split		textlcd,row-offsets.* evenly
		big-offset		textlcd,row-offsets.* 0x7f
		wrapping-offset		textlcd,row-offsets.* 0x7f
		row-past-memory		textlcd,row-offsets.* 0x7f
		overlapping-rows	textlcd,row-offsets.* overlap
		fax-reserved-address	textlcd,row-offsets.* 0x78.* 0xf8
		many-offsets		textlcd,row-offsets.* 16
		narrow-buffer		internal-buffer-width.* overlap
	END
}

test_a_bad_property_of_a_board_is_named()
{
	refused <<-'END'
		long-timeout	textlcd,backlight-timeout-ms is 86400001
		odd-wake	textlcd,backlight-wake .*never.*write, change or key
		mcp_map		textlcd,pin-map
		hc595_kind	textlcd,controller .*ks0073.*hd44780 or ws0010
		oled_font	textlcd,rom .*eight data lines
		few_keys	linux,keycodes has 4 cells.* 5 keys
		big_key		linux,keycodes has 768
		st_rows		display-height-chars is 4.* 1 to 3
		us_layout	textlcd,segment-layout is 4
		us_slow		spi-max-frequency .*50000
	END
}

test_a_bad_common_property_is_named()
{
	refused <<-'END'
		unknown-rom		textlcd,rom .*a01.*a00, a02, .*st7032, .* or ascii
		rom-as-number		textlcd,rom
		nine-slots		textlcd,glyph-slots is 9
		short-glyph		textlcd,glyphs
		nine-glyphs		textlcd,glyphs
		zero-exec		textlcd,exec-time-us is 0
		long-exec		textlcd,exec-time-us is 10001
		long-gap		textlcd,nibble-gap-us is 10001
		st_ratio		textlcd,follower-ratio is 8
		zero-clear		textlcd,clear-time-us is 0
		long-clear		textlcd,clear-time-us is 100001
		short-repair		textlcd,repair-interval-ms is 99
		long-repair		textlcd,repair-interval-ms is 86400001
		label-as-bytes		label is not a string
		greeting-as-bytes	textlcd,greeting is not a string
		long-greeting		textlcd,greeting .*512
		farewell-as-bytes	textlcd,farewell is not a string
		long-farewell		textlcd,farewell .*512
		unnamed-pwm		pwm-names
		pwm-contrast		textlcd,contrast is 256
		shared-backlight	backlight-gpios
	END
}

test_bad_hd44780_wiring_is_named()
{
	refused <<-'END'
		no-data			data-gpios
		no-enable		enable-gpios
		no-rs			rs-gpios
		five-data		data-gpios .*4 or 8
		three-enables		enable-gpios .*1 or 2
		two-enables-3-rows	enable-gpios .*display-height-chars
	END
}

test_a_bad_st7032_property_is_named()
{
	refused <<-'END'
		st_no_rs	rs-gpios
		st_contrast	textlcd,contrast is 64
	END
}

test_a_bad_bitwizard_property_is_named()
{
	refused <<-'END'
		bw_odd		bitwizard,address 0x83
		bw_big		bitwizard,address 0x100
		bw_twice	bitwizard,address 0x82 .*repeated
		bw_contrast	textlcd,contrast is 255
	END
}

test_a_bad_pin_map_is_named()
{
	refused <<-'END'
		pack_short	textlcd,pin-map
		pack_long	textlcd,pin-map
		pack_twice	textlcd,pin-map
		pack_pin_8	textlcd,pin-map
	END
}

test_a_bad_brother_property_is_named()
{
	refused <<-'END'
		fax-no-data	data-gpios
		fax-no-clock	clock-gpios
		fax-no-strobe	strobe-gpios
		fax-slow	clock-frequency is 999
		fax-fast	clock-frequency is 1000001
	END
}

# This also shows that the panels would have heard the other nodes.
test_a_refused_node_keeps_neither_pins_nor_a_number()
{
	probe good
	probe fax
	use good
	eq "$LCD" /dev/lcd0
	draws Fine Fine
	use fax
	eq "$LCD" /dev/lcd1
	draws Fine Fine
}
