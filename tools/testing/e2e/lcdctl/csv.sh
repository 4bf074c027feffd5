# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2016
#
# lcdctl encode and decode on captures that are saved as CSV. The tests run on the host.

ONCE=yes
DRAWN=(4bit n3 w4090 n3 n3 n2 c28 c0C c01 w1990 :Hi)
STEPS='n3 w4100 n3 n3 n2 c28 c0C c01 w2000 d48 d69'

prepare()
{
	need python3 sigrok-cli
	# shellcheck source=tools/testing/host/decoding.sh
	. "$ROOT/tools/testing/host/decoding.sh"
	decode_on_host
}

# saved_as COMMAND...: Logic 2's export, after it has been through that filter
saved_as()
{
	make-capture --csv "${DRAWN[@]}" | "$@" >capture
}

test_logic_2s_export_is_read_as_a_vcd_is()
{
	draw "${DRAWN[@]}"
	lcdctl encode capture >wanted
	saved_as cat
	plainly "$STEPS"
	screen_is Hi
	eq "$(lcdctl encode <capture)" "$(<wanted)"

	draw --csv --names 'Channel 0,Channel 1,Channel 2,Channel 3' spi3 c38 :A
	refused 'Channel 0, Channel 1'
	plainly 'c38 d41' -C 'rs=Channel 0,cs=Channel 1,clk=Channel 2,data=Channel 3'
}

test_a_spreadsheet_may_have_saved_it()
{
	local script

	for script in 's/,/;/g; s/\./,/' 's/,/\t/g; s/\./,/' 's/,/, /g' 's/[^,]*/"&"/g; s/\./,/' \
		      's/$/,,\r/' '1i sep=,' '1s/^/\xef\xbb\xbf/' '1s/^/# /' '$a ,,,,' \
		      '1a # Pi 4, 5 V, blue panel' \
		      $'1i ; made today\n5i # a remark\n6G' '1s/ \\[s\\]//' '1s/$/,Supply/; 2,$s/$/,4.9/'; do
		saved_as sed "$script"
		plainly "$STEPS"
	done
	saved_as iconv -t UTF-16
	plainly "$STEPS"
	saved_as tr '\n' '\r'
	plainly "$STEPS"
	saved_as awk -F , -v OFS=, '{ $1 = NR > 1 ? sprintf("%.5E", $1 * 1000) : "Time (ms)" } 1'
	plainly "$STEPS"
}

test_sigroks_forms_are_read()
{
	local form

	draw "${DRAWN[@]}"
	sigrok-cli -I vcd -i capture -o session.sr
	for form in '' :label=off :label=channel :time=true :time=true:label=off \
		    :time=true:label=channel:dedup=true ':value=;'; do
		sigrok-cli -i session.sr -O "csv$form" >capture
		plainly "$STEPS"
	done

	sigrok-cli -i session.sr -O csv:header=false:label=channel >capture
	refused 'no time column or sample rate'
	sed -i '1i #Sample rate: 1e+06Hz' capture
	plainly "$STEPS"
}

# damaged SED_SCRIPT MESSAGE
damaged()
{
	saved_as sed "$1"
	refused "$2"
}

test_a_table_is_never_taken_for_a_listing()
{
	damaged 1d 'capture:1: no line names the columns'
	damaged '9s/,.$//' 'capture:9: this row has 7 fields for 8 columns'
	damaged '1s/\[s\]/in ms/' "the unit in 'Time in ms' is not known"
	damaged '9s/.$/2/' "capture:9: '2' is not a level"
	damaged '9s/^[^,]*/-1/' 'capture:9: time runs backwards'
	damaged '9s/^[^,]*/1e300/' 'capture:9: the time is too large'
	damaged '2s/^[^,]*/2026-01-01T10:00:00/' 'is not a time'
	damaged '2,$s/\./,/' 'capture:2: this row has 9 fields'
	printf '%s\n' 'Time [s],Value' 0.001,0x38 0.002,0x0C >capture
	refused 'cannot tell which channel'
	printf '%s\n' 0,0,0,0,0 2,28 >capture
	gives 'n0 n0 n0 n0 n0 n2 c28'
}

test_it_has_the_limits_of_a_vcd()
{
	saved_as awk '{ for (i = NR == 2 ? 1500000 : 1; i; i--) print }'
	(ulimit -v 16000 && plainly "$STEPS")

	truncate -s 257M capture
	refused 'larger than 256 MiB'
	printf '%s\n' "Time [s]$(printf ,D%d {1..70})" "0$(printf ',0%.0s' {1..70})" >capture
	refused 'more than 64 channels'
}

test_the_recordings_give_the_screens_that_their_vcds_do()
{
	local file files=("${CAPTURES:-$ROOT/../shared/captures}"/hd44780-*.sr)

	[[ -e ${files[0]} ]] || skip 'there are no recordings; set CAPTURES'
	for file in "${files[@]}"; do
		sigrok-cli -i "$file" -O vcd | lcdctl decode --size 20x4 2>/dev/null | grep '^#' >wanted
		matches "$(<wanted)" '\|[0-9A-Za-z]'
		eq "$(sigrok-cli -i "$file" -O csv | lcdctl decode --size 20x4 2>/dev/null | grep '^#')" \
			"$(<wanted)" "$file"
	done
}
