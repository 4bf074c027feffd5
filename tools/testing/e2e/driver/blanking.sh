# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# What the rest of the kernel does to backlights: the console blanks its
# framebuffer, and other drivers switch them.

APPEND=consoleblank=3
MEMORY=256

DISPLAYS='plain wizard pack'
BLANKED=/sys/module/test_framebuffer/parameters/blanked

prepare()
{
	local modules

	[[ $KERNEL != debug ]] || skip 'the debug kernel has no framebuffers'
	modules=$("$ROOT/tools/testing/modules/build" "$KERNEL")
	add_module "$modules/test_framebuffer.ko"
	add_module "$modules/test_witness.ko"
}

setup_suite()
{
	modprobe test_framebuffer
	load_witness
}

setup()
{
	stay_awake
}

teardown()
{
	end_pause
}

# The console blanks again 3 s after this.
unblank()
{
	wait_until 5 reads $BLANKED Y
	printf '\e[13]' >/dev/tty1
	eq "$(<$BLANKED)" N
}

test_blanking_does_not_end_a_flash()
{
	local display

	unblank
	for display in $DISPLAYS; do
		use "$display"
		printf '\e[L-\e[L*' >"$LCD"
	done
	wait_until 4 reads $BLANKED Y
	doze 0.2
	for display in $DISPLAYS; do
		use "$display"
		ne "$(<"$PANEL/backlight")" 0 "the backlight of $display"
	done
}

test_the_machine_resumes_after_the_console_blanked_during_sleep()
{
	local display

	for display in $DISPLAYS; do
		use "$display"
		printf '\f\e[L+awake' >"$LCD"
	done

	unblank
	fall_asleep
	eq "$(<$BLANKED)" N
	doze 5
	eq "$(<$BLANKED)" Y
	wake_up

	for display in $DISPLAYS; do
		use "$display"
		shows awake
		ne "$(<"$PANEL/backlight")" 0 "the backlight of $display"
	done
}

test_a_driver_that_switches_a_sleeping_backlight_does_not_wait_for_resume()
{
	use pack
	printf '\f\e[L+dark' >"$LCD"
	fall_asleep
	: >returned
	{ printf %s "${SYS##*/}" >"$WITNESS/disable_backlight" && echo yes >returned; } &
	doze 1
	eq "$(<returned)" yes
	wake_up
	shows dark
	model_has backlight 0
}
