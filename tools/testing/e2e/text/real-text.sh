# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# Text that nobody chose to suit the driver, judged on the model's glass.
#
# The text is the names of countries, regions, languages, scripts and currencies
# in Debian's iso-codes package (LGPL-2.1+). It is the work of that package's
# translators, whom its copyright file and its .po files name. None of it is in
# this tree. In ../real-text/, cut-screens makes screens of it, and labels.txt
# says what passes for each letter.

LANGUAGES='ru uk bg sr el vi'
LEAST_PERCENT=99
LEAST_SCREENS=100

prepare()
{
	local here=$ROOT/tools/testing/real-text package language names

	need python3
	package=$(cached iso-codes debian_unpack bookworm arm64 . iso-codes)
	mkdir -p "$GUEST/text"
	for language in $LANGUAGES; do
		names=$package/usr/share/locale/$language/LC_MESSAGES
		"$here/cut-screens" "$names" 16 2 >"$GUEST/text/$language-16x2"
		"$here/cut-screens" "$names" 20 4 >"$GUEST/text/$language-20x4"
	done
	add_file "$here/labels.txt" /text/labels.txt
	add_file "$here/cyrillic-rom.txt" /text/cyrillic-rom.txt
	add_program read-screens "$ROOT/tools/testing/programs/read-screens.c"
	# Even a static program loads its locale.
	add_file /usr/lib/locale/C.utf8/LC_CTYPE /usr/lib/locale/C.utf8/LC_CTYPE
}

# judge_screens ARGUMENT...: run read-screens, and keep what it prints.
judge_screens()
{
	read-screens "$@" >verdict
	read -r SCREENS SERVABLE SERVED GOOD <verdict
	PAIRS=$(sed 1d verdict)
}

# share PART WHOLE: rounded down, so that only all is 100.
share()
{
	local permille=$(($2 ? 1000 * $1 / $2 : 0))

	echo "$((permille / 10)).$((permille % 10)) %"
}

# measure LANGUAGE DISPLAY SIZE
measure()
{
	use "$2"
	judge_screens "$LCD" "$PANEL" "${3#*x}" /text/labels.txt "$1" <"/text/$1-$3"
	echo "$1 $3: $SCREENS screens, $(share "$SERVABLE" "$SCREENS") servable;" \
		"no misleading letter on $(share "$SERVED" "$SERVABLE") of those" \
		"and $(share "$GOOD" "$SCREENS") of all"
	((100 * SERVED >= LEAST_PERCENT * SERVABLE)) || echo "$PAIRS"
}

# is_legible LANGUAGE: only 16x2 has a target. The figures for 20x4 are for the record.
is_legible()
{
	measure "$1" large 20x4
	measure "$1" small 16x2
	((SERVABLE >= LEAST_SCREENS)) || fail "only $SERVABLE screens are servable"
	((100 * SERVED >= LEAST_PERCENT * SERVABLE)) ||
		fail "$((SERVABLE - SERVED)) of $SERVABLE servable screens mislead"
}

# comes_from_the_rom DISPLAY ROWS LEAST <SCREENS
comes_from_the_rom()
{
	use "$1"
	judge_screens -r "$LCD" "$PANEL" "$2" /text/cyrillic-rom.txt ru
	echo "$1: $GOOD of $SCREENS screens"
	((SCREENS >= $3)) || fail "only $SCREENS screens"
	((GOOD == SCREENS)) || fail "$PAIRS"
}

# dots_of FIRST LAST: print those cells of the top row, counted from 1.
dots_of()
{
	sed -n 1,8p "$PANEL/dots" | cut -d ' ' -f "$1-$2"
}

test_russian()
{
	is_legible ru
}

test_ukrainian()
{
	is_legible uk
}

test_bulgarian()
{
	is_legible bg
}

test_serbian()
{
	is_legible sr
}

test_greek()
{
	is_legible el
}

test_vietnamese()
{
	is_legible vi
}

test_the_cyrillic_rom_shows_every_russian_screen()
{
	comes_from_the_rom cyrillic_small 2 $LEAST_SCREENS </text/ru-16x2
	comes_from_the_rom cyrillic_large 4 $LEAST_SCREENS </text/ru-20x4
}

test_the_cyrillic_rom_shows_the_whole_alphabet()
{
	printf '%s\n' АБВГДЕЁЖЗИЙКЛМНОП РСТУФХЦЧШЩЪЫЬЭЮЯ абвгдеёжзийклмноп рстуфхцчшщъыьэюя >alphabet
	comes_from_the_rom cyrillic_large 4 1 <alphabet
}

test_the_cyrillic_model_has_no_character_at_doubtful_codes()
{
	local code box

	use cyrillic_small
	send '\f'
	# The model's table names no picture at D0.
	echo 'cell 0 0 D0' >"$PANEL/fault"
	box=$(dots_of 1 1)
	for code in {1,8,9}{{0..9},{A..F}} 5C 7{B..F}; do
		echo "cell 0 0 $code" >"$PANEL/fault"
		shows "<$code>"
		eq "$(dots_of 1 1)" "$box" "at $code"
	done
	echo 'cell 0 0 20' >"$PANEL/fault"
}

# A02 has the key's letters at other codes, so its model shows what they look like.
test_the_rom_pattern_looks_as_its_key_says()
{
	local key seen

	use cyrillic_small
	key=$(lcdctl -d "$LCD" pattern rom | sed -n 's/^ *\(ROM [^ ]*\) *cyrillic$/\1/p')
	# A dot in the key is a cell that may show anything.
	matches "$key" '^ROM \.\.[^.]+$'
	matches "$(<"$PANEL/text")" '^ROM (<..>){4} '
	seen=$(dots_of 7 16)

	use western
	send "\f$key"
	lacks "$(<"$PANEL/text")" '{'
	eq "$seen" "$(dots_of 7 16)"
}
