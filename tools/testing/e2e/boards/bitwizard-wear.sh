# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# A contrast that changes for hours must not wear out a BitWizard's EEPROM. The
# suspend and farewell suites see that a value which is held back still arrives.

MEMORY=256
MODULES='i2c-dev textlcd_sim textlcd'

# At this rate, 100,000 writes take over a year.
WRITES_AN_HOUR=11

setup()
{
	use wizard
	bind_again :
	zero eeprom_writes
}

test_a_loop_takes_over_a_year_to_wear_it_out()
{
	vary_contrast 1800 0.1
	zero eeprom_writes
	vary_contrast 1200 6
	between "$(tally eeprom_writes)" 2 $((2 * WRITES_AN_HOUR)) 'EEPROM writes in two hours'
	eq "$(kernel_log | grep -c 'too often for the EEPROM')" 1
}

test_tuning_by_hand_through_every_value_shows_each_at_once()
{
	local value

	for value in {0..254}; do
		doze 0.55
		echo "$value" >"$SYS/contrast"
		model_has contrast "$value"
	done
}

test_the_same_value_again_costs_no_allowance()
{
	for _ in {1..300}; do
		echo 60 >"$SYS/contrast"
		doze 0.6
	done
	echo 61 >"$SYS/contrast"
	model_has contrast 61
	model_has counters/eeprom_writes 2
}

test_the_last_value_arrives_by_itself_and_text_does_not_wait_for_it()
{
	hold_back_contrast 222
	eq "$(<"$SYS/contrast")" 222
	show_page
	doze 600
	model_registers eeprom_contrast=222
}

test_the_last_value_arrives_at_unbind()
{
	hold_back_contrast 223
	bind_again model_registers eeprom_contrast=223
}

test_a_rest_refills_the_allowance()
{
	hold_back_contrast 224
	doze $((4 * 3600))
	zero eeprom_writes
	vary_contrast 20 0.6
	model_has counters/eeprom_writes 20
}

# Another program keeps setting the contrast, and every repair would put it back.
test_repair_draws_on_the_same_allowance()
{
	local bus=(/sys/bus/platform/devices/wizard-i2c/i2c-[0-9]*) round rounds=120

	vary_contrast 260 0.6
	doze 600
	echo 10000 >"$SYS/repair_interval_ms"
	zero eeprom_writes
	for ((round = 0; round < rounds; round++)); do
		i2cset -f -y "${bus[0]##*-}" 0x41 0x12 250
		doze 30
	done
	between $(($(tally eeprom_writes) - rounds)) 1 $WRITES_AN_HOUR 'EEPROM writes in an hour'
}
