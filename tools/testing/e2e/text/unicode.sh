# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC1112,SC2034
#
# From bytes to ROM codes: encodings, ROMs and languages. The codes are those in
# the datasheets' pictures.

SAMPLE='Köln 21°C\nCafé 3€ “Šx”\n'
DECOMPOSED='Ko\xcc\x88ln 21°C\nCafe\xcc\x81 3€ “S\xcc\x8cx”\n'
CP1252='K\xf6ln 21\xb0C\r\nCaf\xe9 3\x80 \x93\x8ax\x94\r\n'
UTF16='FEFF 004B 00F6 006C 006E 0020 0032 0031 00B0 0043 000D 000A
       0043 0061 0066 00E9 0020 0033 20AC 0020 201C 0160 0078 201D 000D 000A'

setup()
{
	use plain
	echo utf-8 >"$SYS/encoding"
	echo a00 >"$SYS/rom"
	send '\ec'
}

# encodes TEXT CODES: the row starts with these codes, and then a space.
encodes()
{
	send "\f$1"
	begins "$PANEL/codes" "$2 20"
}

# speaks ROW ROW: every character but a space shows something other than a question mark.
speaks()
{
	local codes row=0 text cells cell

	use long
	send "\f$1\n$2"
	has_rows "$LCD" "$1" "$2"

	mapfile -t codes <<<"$(<"$PANEL/codes")"
	for text; do
		lacks "${codes[row]}" 3F "in: $text"
		# One byte for each character
		text=${text//[$'\x80'-$'\xbf']/}
		read -ra cells <<<"${codes[row++]}"
		for ((cell = 0; cell < ${#text}; cell++)); do
			[[ ${text:cell:1} == ' ' || ${cells[cell]} != 20 ]] || fail "cell $cell is blank"
		done
	done
	lacks "$(<"$PANEL/shapes")" '{0000000000000000}'
}

# same_as_sample TEXT: as the whole of a file, TEXT gives the same dots and reads the same.
same_as_sample()
{
	local shapes

	send "\f$SAMPLE"
	shapes=$(<"$PANEL/shapes")
	matches "$shapes" $'^K<EF>ln 21<DF>C +\nCaf\\{.{16}\\} 3\\{.{16}\\} .+x'
	send '\f'
	echo "${ENCODING:-utf-8}" >"$SYS/encoding"
	send "$1"
	holds "$PANEL/shapes" "$shapes"
	has_rows "$LCD" 'Köln 21°C' 'Café 3€ “Šx”'
}

# utf16 le|be UNITS: set BYTES, as backslash escapes.
utf16()
{
	local unit

	BYTES=
	for unit in $2; do
		if [[ $1 == le ]]; then
			BYTES+="\\x${unit:2}\\x${unit:0:2}"
		else
			BYTES+="\\x${unit:0:2}\\x${unit:2}"
		fi
	done
}

test_the_degree_sign_is_in_the_rom()
{
	encodes 30°C '33 30 DF 43'
	use western
	encodes 30°C '33 30 B0 43'
	file-steps "open=$LCD" write=$'\f31\xc2' write=$'\xb0C'
	begins "$PANEL/codes" '33 31 B0 43 20'
}

test_umlauts_are_in_the_rom()
{
	encodes äöü 'E1 EF F5'
	use western
	encodes äöü 'E4 F6 FC'
	use st
	encodes äöü '84 94 81'
}

test_backslash_and_tilde_are_glyphs_where_the_rom_has_yen_and_an_arrow()
{
	send '\\~¥→'
	has_rows "$PANEL/shapes" '{0010080402010000}{0000081502000000}<5C><7E>'
	use western
	encodes '\\~¥' '5C 7E A5'
}

test_a_full_block_is_in_a00_only()
{
	encodes █ FF
	use western
	send '\f█▄'
	has_rows "$PANEL/shapes" '{1F1F1F1F1F1F1F1F}{000000001F1F1F1F}'
}

test_a_letter_that_looks_like_one_in_the_rom_takes_no_slot()
{
	draws 'АВЕКМНОРСТХаеос\nΑΒΕΖΗΙΚΜΝΟΡΤΥΧο' ABEKMHOPCTXaeoc ABEZHIKMNOPTYXo
}

test_full_width_kana_use_the_half_width_ones()
{
	encodes ｱｲｳﾝ 'B1 B2 B3 DD'
	encodes アイウン 'B1 B2 B3 DD'
	encodes 'ガパー。' 'B6 DE CA DF B0 A1'
	encodes 'カ\xe3\x82\x99' 'B6 DE'
}

test_a_character_with_no_shape_and_no_stand_in_is_one_question_mark()
{
	draws 'a漢b🦀c' 'a?b?c'
	has_rows "$LCD" 'a漢b🦀c'
}

test_zero_width_characters_take_no_cell()
{
	draws 'a\xef\xbb\xbfb\xe2\x80\x8bc\xe2\x80\x8dd\xef\xb8\x8fe\xc2\xadf\xe2\x80\x8eg' abcdefg
}

test_an_accent_joins_its_letter_in_the_last_cell_and_across_writes()
{
	draws '0123456789abcdeo\xcc\x88' '0123456789abcde<EF>'
	draws '0123456789abcdeou\xcc\x88' 0123456789abcdeo
	file-steps "open=$LCD" write=$'\fu' fsync write=$'\xcc\x88!'
	shows '<F5>!'
}

test_german()
{
	speaks 'Zwölf Bären üben Fußball.' 'Ärger über Öl kostet 5 €, „Übel“.'
}

test_french()
{
	speaks 'À Noël, le garçon rêve d’un château' 'où le « maître » a déjà bon cœur.'
}

test_spanish()
{
	speaks '¡El pingüino comió ñoquis!' 'Qué día más frío, según Ángel.'
}

test_polish()
{
	speaks 'Zażółć gęślą jaźń.' 'ŻÓŁW ŚPI, A ĆMA ŹLE TAŃCZY.'
}

test_czech()
{
	speaks 'Příliš žluťoučký kůň' 'úpěl ďábelské ódy. ŘEŠENÍ ČEKÁ.'
}

test_turkish()
{
	speaks 'Pijamalı hasta yağız şoföre' 'çabucak güvendi. İYİ AKŞAMLAR, DAĞ.'
}

test_russian()
{
	speaks 'Съешь же ещё этих мягких' 'французских булок, да выпей чаю.'
}

test_ukrainian()
{
	speaks 'Чуєш їх, доцю, на ґанку' 'п’ють чай. Європа й Їжак щасливі.'
}

test_greek()
{
	speaks 'Ξεσκεπάζω την ψυχοφθόρα' 'βδελυγμία. Ώρα για ύπνο, ήλιος έξω.'
}

test_japanese_kana()
{
	speaks 'きょうは、いいてんきですね。' 'コーヒーとパンをどうぞ。'
}

test_a_byte_order_mark_changes_nothing()
{
	same_as_sample "\xef\xbb\xbf$SAMPLE"
}

test_crlf_changes_nothing()
{
	same_as_sample "${SAMPLE//\\n/\\r\\n}"
}

test_decomposed_accents_change_nothing()
{
	same_as_sample "$DECOMPOSED"
}

test_utf16_in_either_order_changes_nothing()
{
	utf16 le "$UTF16"
	same_as_sample "$BYTES"
	utf16 be "$UTF16"
	same_as_sample "$BYTES"
}

test_utf16_has_escapes_and_pairs_and_ends_with_its_file()
{
	utf16 le 'FEFF 001B 005B 0032 0048 D83E DD80 0021'
	send "$BYTES"
	send ok
	has_rows "$LCD" '' '🦀!ok'
}

test_windows_1252_changes_nothing_once_encoding_says_so()
{
	ENCODING=cp1252 same_as_sample "$CP1252"
}

test_the_log_names_the_encoding_file_once_for_bytes_that_are_not_utf8()
{
	use untouched
	send "$SAMPLE"
	echo cp1252 >"$SYS/encoding"
	send "$CP1252"
	echo raw >"$SYS/encoding"
	send "$CP1252"
	echo utf-8 >"$SYS/encoding"
	eq "$(kernel_log)" ''

	send "$CP1252"
	send "$CP1252"
	matches "$(kernel_log)" $'^[^\n]*'"$SYS/encoding"$'[^\n]*$'
}

test_a_byte_that_is_not_utf8_is_a_rom_code()
{
	encodes '30\xdfC' '33 30 DF 43'
	encodes '\xb1\xe2\x82x\xff°' 'B1 E2 82 78 FF DF'
	# An overlong slash, and a surrogate
	encodes '\xc0\xaf\xed\xa0\x80' 'C0 AF ED A0 80'
	send '\f'
	send '\xff\xffx'
	begins "$PANEL/codes" 'FF FF 78 20'
}

test_raw_makes_every_byte_a_rom_code()
{
	echo raw >"$SYS/encoding"
	encodes '°\\~\e[2Cx' 'C2 B0 5C 7E 20 20 78'
	send '\f'
	send '\xff\xfex'
	begins "$PANEL/codes" 'FF FE 78 20'
}

test_changing_the_encoding_leaves_the_text_that_is_there()
{
	send 'ä°'
	echo raw >"$SYS/encoding"
	send x
	shows '<E1><DF>x'
}

test_changing_the_rom_redraws_the_same_text()
{
	encodes 'ä°\xb1' 'E1 DF B1'
	echo a02 >"$SYS/rom"
	begins "$PANEL/codes" 'E4 B0 B1 20'
	echo st7032 >"$SYS/rom"
	begins "$PANEL/codes" '84 '
	echo ascii >"$SYS/rom"
	matches "$(<"$PANEL/text")" '^\{[0-7]\}\{[0-7]\}<B1> '
	begins "$LCD" 'ä°'
	echo a00 >"$SYS/rom"
	begins "$PANEL/codes" 'E1 DF B1 20'
}
