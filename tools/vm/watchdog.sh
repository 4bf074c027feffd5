# shellcheck shell=bash
#
# End a guest that has stopped making progress. The host's clock cannot tell that,
# since a busy or slow host gives the guest less work for each second.

# The first line may take this long, however short the limit.
BOOT_SECONDS=60

# Print how many times slower this CPU is than a fast desktop's, rounded up.
host_slowness()
{
	local TIMEFORMAT=%3U count ms

	ms=$({ time for ((count = 0; count < 100000; count++)); do :; done; } 2>&1)
	echo $((10#${ms//[!0-9]/} / 400 + 1))
}

# cpu_ticks PID: print its CPU time, in hundredths of a second.
cpu_ticks()
{
	local stat fields

	stat=$(<"/proc/$1/stat")
	read -ra fields <<<"${stat##*) }"
	echo $((fields[11] + fields[12]))
}

# is_asleep PID: none of its threads runs, waits for a CPU or a disk, or is stopped.
is_asleep()
{
	! grep -q '^State:.[^S]' "/proc/$1"/task/*/status
}

# watch_progress PID SECONDS LOG REGEX: count the time that PID has had since the
# last line of LOG that matches, whether it ran or chose to sleep.
watch_progress()
{
	local lines last='' ticks since slept limit slowness=''

	while sleep 1 && ticks=$(cpu_ticks "$1"); do
		lines=$(grep -acE "$4" "$3") || true
		[[ ${lines:-0} == "$last" ]] || last=${lines:-0} since=$ticks slept=0
		! is_asleep "$1" || slept=$((slept + 100))
		limit=$((last == 0 && $2 < BOOT_SECONDS ? BOOT_SECONDS : $2))
		((ticks - since + slept > limit * 100)) || continue
		slowness=${slowness:-$(host_slowness)}
		((ticks - since + slept > limit * 100 * slowness)) || continue
		touch "$3.hung"
		kill "$1"
		sleep 5
		kill -KILL "$1"
		return
	done
}

# watched SECONDS LOG REGEX COMMAND...: run COMMAND, which writes LOG. Fail with 124
# if it has had SECONDS of a fast CPU and written no line that matches REGEX.
watched()
{
	local status=0

	rm -f "$2" "$2.hung"
	(
		pid=$BASHPID
		watch_progress "$pid" "${@:1:3}" &>/dev/null 9>&- &
		exec "${@:4}"
	) || status=$?
	[[ ! -e $2.hung ]] || status=124
	return $status
}
