# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# The NEC, Lenco and Brother panels get what their own appliances sent them. The
# bytes, waits and screens here are from the recordings of those appliances, not
# from dts/panels.

NEC_GLYPHS='04 0E 15 04 04 04 04 00
04 04 04 04 15 0E 04 00
08 04 00 0E 11 1F 11 00
02 04 00 0E 11 1F 11 00
04 0A 00 0E 11 1F 11 00
05 0A 00 0E 11 1F 11 00
04 0A 1F 10 1E 10 1F 00
05 0A 00 0E 11 11 1E 00'

LENCO_GLYPHS='00 11 0E 0A 0E 11 00 00
0E 11 11 11 11 1F 00 00
0E 11 11 11 1F 1F 00 00
0E 11 11 1F 1F 1F 00 00
0E 11 1F 1F 1F 1F 00 00
00 1F 11 11 11 11 1F 00
00 1F 1F 1F 1F 1F 1F 00
00 04 0E 0E 1F 1F 04 00'

BROTHER_GLYPHS='0A 00 0E 01 0F 11 0F 00
0A 00 0E 11 11 11 0E 00
0A 00 11 11 11 13 0D 00
06 09 1C 08 1C 09 06 00'

prepare()
{
	local name

	# shellcheck source=tools/testing/host/overlays.sh
	. "$ROOT/tools/testing/host/overlays.sh"
	build_overlays "$VM/overlays"
	for name in nec lenco brother; do
		plug_in $name textlcd-$name,repair_interval_ms=0
	done
}

# Keep each panel's start-up, which later tests would bury.
setup_suite()
{
	local name

	for name in nec lenco brother; do
		use $name
		cat "$PANEL/log" >$name.log
		cat "$PANEL/wire" >$name.wire
		glass >$name.glass
	done
}

# data HEX...: print the bytes as the wire file shows data.
data()
{
	local bytes

	read -ra bytes <<<"${*//$'\n'/ }"
	echo "${bytes[*]/#/d}"
}

starts_with()
{
	eq "${1:0:${#2}}" "$2"
}

# waits LOG: print the microseconds from each byte or lone nibble to the next.
waits()
{
	awk '$2 ~ /^(cmd|data|nibble)$/ { if (last) print int(($1 - last) / 1000); last = $1 }' "$1"
}

# waits_at_least LOG COUNT MICROSECONDS...: the last figure holds for the rest.
waits_at_least()
{
	local least=("${@:3}") step waited

	mapfile -t waited < <(waits "$1")
	for ((step = 0; step < $2; step++)); do
		between "${waited[step]-}" "${least[step]-${least[-1]}}" 3000000 "the wait after byte $step"
	done
}

# shows_glyphs GLYPHS: bytes 0, 1, ... put those shapes on the glass.
shows_glyphs()
{
	local rows codes='' shapes='' slot=0

	while read -r rows; do
		codes+="\\0$((slot++))"
		shapes+="{${rows// /}}"
	done <<<"$1"
	printf '\f%b|' "$codes" >"$LCD"
	starts_with "$(<"$PANEL/shapes")" "$shapes|"
}

test_nec_init_bytes()
{
	starts_with "$(<nec.wire)" 'n3 n3 n3 n2 c28 c08 c01 c06 c0C '
}

test_nec_init_waits()
{
	waits_at_least nec.log 20 8000 194 72 72 72 72 72 72 2000000 72
}

test_nec_gap_between_nibbles()
{
	use nec
	show_page
	between "$(shortest_nibble_gap_us)" 39 100
}

test_nec_test_screen()
{
	use nec
	printf '\fTEST     PUSH=\n        NEXT=F12\n                 L16+B 0' >"$LCD"
	shows 'TEST     PUSH=' '        NEXT=F12' '                 L16+B 0'
}

test_nec_rows_are_at_00_20_40()
{
	use nec
	printf '\f' >"$LCD"
	echo >"$PANEL/log"
	printf 'T\nN\nL' >"$LCD"
	matches "$(<"$PANEL/wire")" '^(c80 )?d54 cA0 d4E cC0 d4C'
}

test_nec_glyphs()
{
	use nec
	shows_glyphs "$NEC_GLYPHS"
}

test_lenco_init_bytes()
{
	local wanted='c39 c1C c5D c7C c6A c38 c0C c06 c01 c01' address rows

	for address in 40 48 50 58 60 68 70 78; do
		read -r rows
		wanted+=" c$address $(data "$rows")"
	done <<<"$LENCO_GLYPHS"
	wanted+=" c80 $(data 20 20 20 57 65 6C 63 6F 6D 65 20 74 6F 20 20 20)"
	wanted+=" cC0 $(data 20 20 20 20 20 52 61 64 69 6F 20 20 20 20 20 20)"
	starts_with "$(<lenco.wire)" "$wanted"
}

# A byte is logged at its last clock, so seven 21 us clocks add to each 136 us gap.
test_lenco_init_waits()
{
	waits_at_least lenco.log 115 1500 1500 1500 1500 200000 1500 1500 1500 3000 3000 283
}

test_lenco_waits_as_long_after_a_later_clear()
{
	local after

	use lenco
	empty_log
	repair_once
	after=$(awk '$2 != "cmd" && $2 != "data" { next }
		slow { print int(($1 - slow) / 1000); exit }
		$2 == "cmd" && $3 ~ /^0[12]$/ { slow = $1 }' "$PANEL/log")
	between "$after" 3000 100000 'the wait in us'
}

test_lenco_is_reset_first()
{
	matches "$(awk '$2 == "cmd" { exit } $2 == "reset" { printf "%s ", $3 }' lenco.log)" '00 01 $'
}

test_lenco_welcome_is_its_greeting()
{
	eq "$(<lenco.glass)" $'   Welcome to\n     Radio'
}

test_lenco_welcome_screen()
{
	use lenco
	printf 'first' >"$LCD"
	shows first
	printf '\f   Welcome to   \n     Radio      ' >"$LCD"
	shows '   Welcome to' '     Radio'
}

test_lenco_glyphs()
{
	use lenco
	shows_glyphs "$LENCO_GLYPHS"
}

test_lenco_contrast()
{
	local register

	use lenco
	eq "$(<"$SYS/contrast") $(<"$PANEL/contrast") $(<"$SYS/max_contrast")" '28 28 63'

	echo 40 >"$SYS/contrast"
	eq "$(<"$PANEL/contrast")" 40
	for register in booster=1 follower=1 icons=1 bias=4; do
		grep -qx $register "$PANEL/registers" || fail "the panel has lost $register"
	done

	matches "$(printf 64 | write-errno "$SYS/contrast")" '^(EINVAL|ERANGE)$'
	eq "$(<"$SYS/contrast") $(<"$PANEL/contrast")" '40 40'

	# Had the extended instructions stayed on, this would land in the icons.
	printf '\f\e[LG3150a150a150a150a;\3|' >"$LCD"
	starts_with "$(<"$PANEL/shapes")" '{150A150A150A150A}|'
	eq "$(<"$PANEL/contrast")" 40
}

test_brother_init_transfers()
{
	starts_with "$(<brother.wire)" \
		"[ c08 ] [ c20 ] [ cF8 ] [ c01 ] [ c06 ] [ c0C ] [ c40 $(data "$BROTHER_GLYPHS") ]"
}

# A byte is logged at its last clock, so seven 28 us clocks add to each 800 us gap.
test_brother_init_waits()
{
	waits_at_least brother.log 38 996 996 996 24000 996
}

test_brother_please_wait()
{
	use brother
	printf '\f################' >"$LCD"
	echo >"$PANEL/log"
	printf '\rPLEASE WAIT     ' >"$LCD"
	shows 'PLEASE WAIT'
	contains "$(<"$PANEL/wire")" "[ c80 $(data 50 4C 45 41 53 45 20 57 41 49 54 20 20 20 20 20) ]"
	waits_at_least "$PANEL/log" 16 996

	printf '\fTELEPHONE' >"$LCD"
	shows TELEPHONE
}

test_brother_gets_no_start_up_byte_in_a_repair()
{
	use brother
	show_page
	empty_log
	repair_once
	matches "$(<"$PANEL/wire")" '^(\[ c(06|0C|[48].)( d..)* \] ?)+$'
}

test_brother_glyphs()
{
	use brother
	shows_glyphs "$BROTHER_GLYPHS"
}
