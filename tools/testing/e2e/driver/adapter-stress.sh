# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2030,SC2031,SC2034,SC2153,SC2154
#
# An adapter comes and goes while displays on it are made, used, deleted and unloaded,
# on two CPUs under KASAN, lockdep and kmemleak. make soak raises ROUNDS.

KERNEL=debug
MEMORY=256
CPUS=2
BOARD=hot-plug
ROUNDS=${ROUNDS:-20}
SEED=${SEED:-1}
APPEND="kmemleak=on driver_async_probe=* ROUNDS=$ROUNDS SEED=$SEED"

# The bus, address and name of each board. The buses get the same numbers in every round.
BOARDS=('0 0x3e seeed,grove-lcd-rgb-v4' '0 0x41 bitwizard,i2c-lcd' '0 0x20 adafruit,rgb-lcd-plate'
	'2 0x27 textlcd,pcf8574-backpack')

prepare()
{
	[[ $ROUNDS =~ ^[1-9][0-9]*$ ]] || die "ROUNDS must be a positive number, not '$ROUNDS'"
	TIMEOUT=$((600 + 3 * ROUNDS))
}

# pause MOST: for up to that many hundredths of a second, below 100
pause()
{
	local time

	printf -v time 0.%02d5 $((RANDOM % $1))
	doze "$time"
}

# keep_doing NUMBER COMMAND: in the background. The file COMMAND gets a byte for each success.
keep_doing()
{
	{
		RANDOM=$((SEED * 10 + $1))
		while [[ ! -e stop ]]; do
			! "$2" 2>/dev/null || printf . >>"$2"
		done
	} &
}

make_one()
{
	local BUS address name

	pause 8
	read -r BUS address name <<<"${BOARDS[RANDOM % 4]}"
	new_display "$address" "$name" 16 2 textlcd,repair-interval-ms=100
}

delete_one()
{
	local bus address

	pause 20
	read -r bus address _ <<<"${BOARDS[RANDOM % 4]}"
	echo "$bus-00${address#0x}" >/sys/kernel/textlcd/delete_display
}

write_to_one()
{
	local number=$((RANDOM % 3))

	pause 10
	# Opened for reading first, since the shell would create a file that has just gone.
	{ printf '\f%s' $RANDOM >/dev/fd/5; } 5<"/dev/lcd$number"
}

# A trigger changes the colour from a timer, and a new address is a second client.
set_one()
{
	local file status=1

	pause 20
	for file in /sys/class/leds/*/trigger; do
		echo timer >"$file" && echo 10 >"${file%/*}/delay_on" &&
			echo 10 >"${file%/*}/delay_off" && status=0
	done
	for file in /sys/class/leds/*/multi_intensity; do
		echo $((RANDOM % 2)) 1 0 >"$file"
	done
	for file in /sys/class/textlcd/*/board/address; do
		echo 0x44 >"$file" && echo 0x41 >"$file"
	done
	return $status
}

read_keys()
{
	local keys

	pause 4
	keys=(/dev/input/event*)
	[[ -c ${keys[0]} ]] && { doze 0.3; } <"${keys[0]}"
}

reload()
{
	doze "$((2 + RANDOM % 4))"
	for _ in {1..20}; do
		! rmmod textlcd || { modprobe textlcd && return; }
	done
	return 1
}

# keep_writing FILE TEXT: as fast as can be, until the file is gone
keep_writing()
{
	exec 5>"$1"
	while [[ -e $1 ]]; do
		echo "$2" >&5 || true
	done 2>/dev/null
}

test_a_colour_is_set_to_the_last_moment()
{
	local led=/sys/class/leds/lcd0:rgb:backlight setting

	on usb
	for setting in {1..8}:{trigger=timer,multi_intensity='1 0 1'}; do
		new_display 0x3e seeed,grove-lcd-rgb-v4 16 2
		setting=${setting#*:}
		keep_writing "$led/${setting%=*}" "${setting#*=}" &
		doze 0.1
		delete_described
		wait
	done
	not test -e $led
}

# all_succeeded JOB...
all_succeeded()
{
	local job

	for job; do
		[[ -s $job ]] || return 1
	done
}

test_adapters_come_and_go()
{
	local round=0 number=0 job jobs=(make_one delete_one write_to_one set_one read_keys reload)

	echo scan=off >/sys/kernel/debug/kmemleak
	eq "$(</sys/devices/system/cpu/online)" 0-1
	# A board whose adapter has gone is left in the middle of whatever it was doing.
	for PANEL in /sys/kernel/debug/textlcd_sim/*/; do
		inject tolerate
	done

	for job in "${jobs[@]}" make_one; do
		keep_doing $((++number)) "$job"
	done
	RANDOM=$SEED
	until ((round >= ROUNDS)) && all_succeeded "${jobs[@]}"; do
		((round++ < ROUNDS + 100)) || fail "of ${jobs[*]}, only these succeeded:" ./*
		pause 50
		unplug usb
		no_device_is_left || fail "in round $round"
		plug usb
	done
	touch stop
	wait
	# The jobs may have made displays since the last round.
	unplug usb
	no_device_is_left
	plug usb

	for job in "${jobs[@]}"; do
		echo "$job: $(wc -c <"$job") times in $round rounds"
	done
	matches "$(</proc/lockdep_stats)" 'debug_locks: +1' 'lockdep gave up'

	on usb
	new_display 0x3e seeed,grove-lcd-rgb-v4 16 2 label=grove
	works grove
	unplug usb
	rmmod textlcd
	no_device_is_left
	nothing_leaked
}
