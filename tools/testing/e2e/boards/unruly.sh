# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# Hardware that does not do what it was asked to, or what was inferred of it.

MODULES='textlcd_sim spidev'

SIM=/sys/kernel/debug/textlcd_sim

# No driver can know of a wrong clock before it has sent something.
setup_suite()
{
	echo tolerate >$SIM/hasty/fault
	echo tolerate >$SIM/hasty_board/fault
	modprobe textlcd
	doze 3
	dmesg >/tmp/start.log
}

test_an_st7032_loses_nothing_once_its_spi_controller_is_seen_to_ignore_the_clock()
{
	use hasty
	ne "$(tally dropped)" 0 'the bytes that the first run lost'
	zero dropped violations
	show_page 0
	show_page 1
	repair_once
	model_has counters/dropped 0
	model_has counters/violations 0
	eq "$(<"$SYS/errors")" 1
}

test_the_log_says_that_such_a_controller_cannot_drive_a_bitwizard()
{
	contains "$(</tmp/start.log)" 'ignores the clock rate'
}

test_a_buffer_level_that_never_falls_is_ignored()
{
	use stuck_level
	contains "$(</tmp/start.log)" 'ignoring a buffer level that stays at 32'
	repair_once
	show_page 0
	show_page 1
	eq "$(<"$SYS/status") $(<"$SYS/errors")" 'online 0'
	model_has counters/overruns 0
}

test_a_contrast_that_never_reads_back_is_restored_only_once()
{
	use stuck_contrast
	echo 100 >"$SYS/contrast"
	model_has counters/eeprom_writes 1
	doze 100
	model_has counters/eeprom_writes 2
	model_has contrast 100
}

test_an_st7032_gets_its_first_byte_though_the_clock_reaches_its_idle_level_late()
{
	local neighbour

	use late
	begins "$PANEL/wire" 'c38 c39 '
	for neighbour in 1 2; do
		printf x >"$(echo /dev/spidev*.$neighbour)"
		show_page $neighbour
	done
}

test_an_st7032_works_on_an_spi_controller_without_mode_3()
{
	use no_mode_3
	show_page
}
