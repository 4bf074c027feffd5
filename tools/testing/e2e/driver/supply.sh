# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# The contrast PWM of a panel whose supply goes off. The model counts a violation
# if the pin is high without the supply, however briefly.

KERNEL=debug
MEMORY=256

SUPPLIED='inverted normal'

prepare()
{
	add_program starve-probe "$ROOT/tools/testing/programs/starve-probe.c"
	add_module "$("$ROOT/tools/testing/modules/build")/test_witness.ko"
}

setup_suite()
{
	load_witness
	echo N >/sys/kernel/debug/failslab/ignore-gfp-wait
	echo 0 >/sys/kernel/debug/failslab/verbose
}

teardown()
{
	end_pause
}

# The model gives a pin that stays low as full contrast.
is_grounded()
{
	model_registers powered=0
	model_has contrast 255
}

test_suspend_stops_the_pwm_first()
{
	local display
	local -A before

	for display in $SUPPLIED; do
		use "$display"
		echo 40 >"$SYS/contrast"
		before[$display]=$(<"$PANEL/contrast")
	done

	stay_awake
	fall_asleep
	for display in $SUPPLIED; do
		use "$display"
		is_grounded
	done
	lacks "$(</sys/kernel/debug/pwm)" enabled
	wake_up

	for display in $SUPPLIED; do
		use "$display"
		model_has contrast "${before[$display]}"
	done
}

test_a_probe_that_fails_stops_the_pwm_first()
{
	local failures

	use inverted
	find_driver
	zero violations
	starve-probe "$DRIVER" "$DRIVER/$DEVICE" 1000 >counts
	read -r _ failures <counts
	ne "$failures" 0 'the number of probes that failed'
	model_has counters/violations 0
	works inverted
}

test_unbinding_stops_the_pwm_first()
{
	local display before

	for display in $SUPPLIED; do
		use "$display"
		# The default, which is what the next probe sets
		echo 128 >"$SYS/contrast"
		before=$(<"$PANEL/contrast")
		bind_again is_grounded
		model_has contrast "$before"
	done
}

test_unbinding_keeps_the_contrast_of_a_panel_that_keeps_its_power()
{
	use unswitched
	echo 77 >"$SYS/contrast"
	bind_again model_has contrast 77
}
