# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Suspend and resume, through pm_test. test_witness pauses the suspend once every
# device is asleep, and keeps the test itself from being frozen.

WITNESS=/sys/module/test_witness/parameters

load_witness()
{
	modprobe test_witness
	echo platform >/sys/power/pm_test
	echo 0 >/sys/module/suspend/parameters/pm_test_delay
}

stay_awake()
{
	echo 1 >$WITNESS/stay_awake
}

end_pause()
{
	echo 0 >$WITNESS/paused
}

# Built-ins only: exec drops the right to stay awake, so sleep(1) could be frozen.
fall_asleep()
{
	local tries=100

	doze 0.01
	echo freeze >/sys/power/state &
	SLEEPER=$!
	until reads $WITNESS/paused Y; do
		((tries--)) || fail 'the suspend never paused'
		doze 0.1
	done
}

# The displays come back by themselves, with no write to prompt them.
wake_up()
{
	end_pause
	wait "$SLEEPER"
	doze 1
}
