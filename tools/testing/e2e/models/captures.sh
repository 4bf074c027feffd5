# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# The HD44780 model, fed with recordings of real traffic, shows what the real
# panels showed. The recordings are the sigrok project's hd44780 dumps,
# in the folder that CAPTURES names.

MODULES=textlcd_sim

prepare()
{
	local captures=${CAPTURES:-$ROOT/../shared/captures} file

	compgen -G "$captures/hd44780-*.sr" >/dev/null ||
		skip "there are no recordings in $captures; set CAPTURES"
	need python3
	mkdir -p "$VM/captures"
	for file in "$captures"/hd44780-*.sr; do
		"$ROOT/tools/testing/host/sigrok-to-replay" "$file" \
			>"$VM/captures/$(basename "$file" .sr)"
	done
	add_file "$VM/captures" /captures
}

# play RECORDING PANEL
play()
{
	PANEL=/sys/kernel/debug/textlcd_sim/$2
	cat "/captures/hd44780-$1" >"$PANEL/replay"
}

# It sends 'counter 0x0' to address 28, and then two digits to the same address.
test_reset_init_hello()
{
	play reset-init-hello small
	shows 'Hello LCD' '00unter 0x0'
}

test_blink()
{
	play blink small
	shows 'hello, world!'
}

test_power()
{
	play power small
	shows
	matches "$(<"$PANEL/memory")" '^hello, world![[:space:]]*$'
}

test_shiftcursor()
{
	play shiftcursor small
	shows 'Hello, World?'
}

test_customcharacter()
{
	play customcharacter small
	shows 'I {0} Arduino! {1}' '    {3}'
}

test_20x4()
{
	play test_204 large
	shows "0123456789!'\"\$%&/()=" abcdefghijklmnopqrst uvwxyzABCDEFGHIJKLMN \
		'OPQRSTUVWXYZ,;.:-_+*'
}
