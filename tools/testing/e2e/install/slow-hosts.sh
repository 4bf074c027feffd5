# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# The runner waits for a guest that the host starves, and ends one that hangs.

ONCE=yes
LIMIT=4

prepare()
{
	# shellcheck source=tools/testing/host/no-guest.sh
	. "$ROOT/tools/testing/host/no-guest.sh"
	run_on_host
}

# start_suite LINE...: run a suite of these lines in the background.
start_suite()
{
	WORK=$(mktemp -d -p "$VM")
	printf '%s\n' MODULES= "TIMEOUT=$LIMIT" "$@" >"$WORK/inner.sh"
	"$ROOT/tools/testing/run-suite" "$WORK/inner.sh" '' '*' "$WORK" >"$WORK/report" &
}

ends_with_verdict()
{
	wait
	eq "$(grep '^@@' "$WORK/report")" "$1"
}

test_a_guest_that_gets_no_cpu_passes()
{
	local qemu="^qemu.*$VM/.*/initramfs"

	need procps
	start_suite 'test_waits() { sleep 1; }' ICOUNT=no
	until grep -qs '^@@ start waits' "$WORK/vm/console"; do
		kill -0 $!
		sleep 0.1
	done
	# On a very busy host, the guest may have ended by now.
	pkill -STOP -f "$qemu" || true
	sleep $((2 * LIMIT * $(host_slowness)))
	pkill -CONT -f "$qemu" || true
	ends_with_verdict '@@ pass waits '
}

test_a_suite_may_outlast_the_limit_of_one_test()
{
	start_suite 'test_waits() { sleep 1; }' ICOUNT=no "EACH='$(seq -s ' ' $((2 * LIMIT)))'"
	ends_with_verdict "$(seq -f '@@ pass waits/%g ' $((2 * LIMIT)))"
}

test_a_guest_that_spins_and_prints_fails()
{
	start_suite 'test_spins() { while :; do echo again; sleep 0.01; done; }'
	ends_with_verdict "@@ fail spins the guest made no progress for $LIMIT s"
}

test_a_guest_that_sleeps_for_good_fails()
{
	start_suite 'test_sleeps() { sleep 9999; }' ICOUNT=no
	ends_with_verdict "@@ fail sleeps the guest made no progress for $LIMIT s"
}
