# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# For the EEPROM of the BitWizard board in use.

# vary_contrast COUNT SECONDS: write that many contrasts from 1 to 199, that far apart.
vary_contrast()
{
	local count

	for ((count = 0; count < $1; count++)); do
		echo $((1 + count % 199)) >"$SYS/contrast"
		doze "$2"
	done
}

# hold_back_contrast VALUE: use up the allowance, and leave this value waiting.
hold_back_contrast()
{
	vary_contrast 260 0.6
	echo "$1" >"$SYS/contrast"
	doze 2
	ne "$(<"$PANEL/contrast")" "$1" 'the contrast that should be held back'
}
