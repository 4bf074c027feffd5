# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# From a capture to a panel: what lcdctl encode makes of a capture drives a model
# through the driver. The real recordings are those of the captures suite.

# add_panel NAME MACRO: its init sequence comes from the capture NAME.
add_panel()
{
	lcdctl encode "$VM/captures/$1" >"$VM/sequence.dtsi" 2>/dev/null
	cat >"$VM/panel.dtso" <<-END
		/dts-v1/;
		/plugin/;
		#include <dt-bindings/auxdisplay/textlcd.h>
		#include "sim.dtsi"
		&{/} { $2 };
		&${1//-/_} {
		#include "sequence.dtsi"
		};
	END
	add_overlay "$VM/panel.dtso"
}

add_recordings()
{
	local file name

	for file in "${CAPTURES:-$ROOT/../shared/captures}"/hd44780-*.sr; do
		need sigrok-cli
		name=$(basename "$file" .sr)
		sigrok-cli -i "$file" -O vcd >"$VM/captures/${name#hd44780-}"
	done
	[[ -e $VM/captures/reset-init-hello ]] || return 0
	add_panel reset-init-hello 'SIM_HD44780(reset_init_hello, 16, 2)'
	add_panel customcharacter 'SIM_HD44780(customcharacter, 16, 2)'
}

prepare()
{
	local draw=$ROOT/tools/testing/host/make-capture

	need python3
	use_host_lcdctl
	mkdir -p "$VM/captures"
	add_recordings

	"$draw" 8bit c30 w4100 c30 w100 c30 c38 c0C c01 w2000 c06 :Eight >"$VM/captures/wide"
	add_panel wide 'SIM_HD44780_8BIT(wide, 16, 2)'
	"$draw" spi3 c39 c1C c5D c7C c6A c38 c0C c06 c01 w3000 :Radio >"$VM/captures/radio"
	add_panel radio 'SIM_ST7032_SPI(radio, 16, 2)'
	"$draw" strobe c08 c20 cF8 c01 w24000 c06 c0C c80 ':PLEASE WAIT' >"$VM/captures/fax"
	add_panel fax 'SIM_BROTHER(fax)'
	add_file "$VM/captures" /captures
}

needs_recordings()
{
	[[ -e /captures/reset-init-hello ]] || skip 'there are no recordings; set CAPTURES'
}

# ends_showing RECORDING SIZE ROW...
ends_showing()
{
	needs_recordings
	lcdctl decode --size "$2" "/captures/$1" >output 2>notes
	sed -n 's/^# |\(.*\)|$/\1/p' output >screen
	has_rows screen "${@:3}"
	[[ $1 == power ]] || lacks "$(<output)" 'display is off'
}

test_decode_reset_init_hello()
{
	ends_showing reset-init-hello 16x2 'Hello LCD' '00unter 0x0'
	eq "$(head -n 2 output | xargs)" 'nibble 3 - 8-bit bus wait 7 ms'
	eq "$(<notes)" ''
}

test_decode_blink()
{
	ends_showing blink 16x2 'hello, world!'
	contains "$(<notes)" 'skipped a pulse that began before the capture'
	eq "$(grep -c '^wait 3001 ms' output)" 5
}

test_decode_power()
{
	ends_showing power 16x2 'hello, world!'
	contains "$(<output)" 'The display is off'
}

test_decode_shiftcursor()
{
	ends_showing shiftcursor 16x2 'Hello, World?'
}

test_decode_customcharacter()
{
	ends_showing customcharacter 16x2 'I {0} Arduino! {1}' '    {3}'
}

test_decode_20x4()
{
	ends_showing test_204 20x4 "0123456789!'\"\$%&/()=" abcdefghijklmnopqrst \
		uvwxyzABCDEFGHIJKLMN 'OPQRSTUVWXYZ,;.:-_+*'
}

# starts LABEL ROW...
starts()
{
	use "$1"
	shows "${@:2}"
	eq "$(<"$SYS/status")" online
	model_has violations ''
}

test_a_recording_starts_a_panel()
{
	needs_recordings
	starts reset_init_hello 'Hello LCD' '00unter 0x0'
	contains "$(<"$PANEL/wire")" 'n3 n3 n3 n2 c28 c08 c01 c0C c06 c01 c80 d48'
}

test_a_recording_with_shortened_waits_starts_a_panel()
{
	needs_recordings
	starts customcharacter 'I {0} Arduino! {1}' '    {3}'
}

test_an_8_bit_capture_starts_a_panel()
{
	starts wide Eight
}

test_an_spi_capture_starts_a_panel()
{
	starts radio Radio
}

test_a_strobe_capture_starts_a_panel()
{
	starts fax 'PLEASE WAIT'
}
