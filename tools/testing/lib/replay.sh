# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Timed events for a panel's replay file, which the suite has open as descriptor
# 7. The suite also sets "now", the time of the last event in nanoseconds.

# replay_after NS EVENT...
replay_after()
{
	now=$((now + $1))
	echo "$now ${*:2}" >&7
}

# replay_idle NS
replay_idle()
{
	now=$((now + $1))
}

# replay_pins NS LEVELS
replay_pins()
{
	local hex

	printf -v hex %X $(($2))
	replay_after "$1" pins "$hex"
}
