# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# Sharing out the glyph slots, on panels with eight, four and none.
#
# No ROM has any of these letters, and each has a stand-in of its own. So the
# glass can be spelt in ASCII: "a" is the stand-in for ą, and "A" its real shape.

EACH='eight four none'

LETTERS=(ą ć ď ę ğ ĥ į ĵ ķ ł ň ő ř ś ť ů ŵ ż)
PLAIN=acdeghijklnorstuwz
HEART=000A1F1F0E040000
BELL=040E0E0E1F000400

# Learn each shape from a panel that shows little else, as a sed script.
setup_suite()
{
	local index shape seen='' capitals=${PLAIN^^}

	use eight
	for index in "${!LETTERS[@]}"; do
		send "\f${LETTERS[index]}"
		read -r shape <"$PANEL/shapes"
		matches "$shape" '^\{[0-9A-F]{16}\}$'
		lacks "$seen" "$shape"
		seen+=$shape
		echo "s/$shape/${capitals:index:1}/g"
	done >spelling
	printf '%s\n' "s/{$HEART}/0/g" "s/{$BELL}/1/g" >>spelling
}

setup()
{
	use "$1"
	case $1 in
	eight) SLOTS=8 ;;
	four) SLOTS=4 ;;
	none) SLOTS=0 ;;
	esac
	send "\f\e[LG0$HEART;\e[LG1$BELL;"
}

# accent TEXT: set ACCENTED, which has the letters that TEXT's small ones stand for.
accent()
{
	local index

	ACCENTED=$1
	for index in "${!LETTERS[@]}"; do
		ACCENTED=${ACCENTED//${PLAIN:index:1}/${LETTERS[index]}}
	done
}

# write TEXT: replace the screen with its accented form.
write()
{
	accent "$1"
	send "\f$ACCENTED"
}

# spells TEXT REAL: the glass has these letters, and REAL different ones in their real shapes.
spells()
{
	local real rest count=0

	read -r GLASS <<<"$(sed -f spelling "$PANEL/shapes")"
	eq "${GLASS,,}" "$1"
	real=${GLASS//[!A-Z]/}
	for ((; ${#real}; count++)); do
		rest=${real:0:1}
		lacks "$GLASS" "${rest,}" 'one letter in two forms'
		real=${real//$rest/}
	done
	eq $count "$2" "real shapes in $GLASS"
}

# passed_through FRAME...: since its history was emptied, each cell has shown only
# its letter in one frame or the next, in either form. A user glyph has no plain
# form, so it may be blank while its slot is loaded.
passed_through()
{
	local frames=("$@") steps=() pictures picture frame cell pattern pair step=0

	for ((frame = 1; frame < $#; frame++)); do
		pattern=
		for ((cell = 0; cell < 16; cell++)); do
			pair=${frames[frame - 1]:cell:1}${frames[frame]:cell:1}
			[[ ${#pair} == 2 && $pair != *[01]* ]] || pair+=' '
			pattern+=[$pair]
		done
		steps+=("^$pattern\$")
	done

	mapfile -t pictures <<<"$(sed -f spelling -e 's/^[0-9]* //' "$PANEL/history_shapes")"
	for picture in "${pictures[@],,}"; do
		until [[ $picture =~ ${steps[step]} ]]; do
			((++step < ${#steps[@]})) || fail "a wrong picture: $picture"
		done
	done
	printf -v frame %-16s "${frames[-1]}"
	eq "${pictures[-1],,}" "$frame" 'the last picture'
}

test_letters_beyond_the_slots_have_stand_ins_and_read_back()
{
	local glyphs plain

	# The ST7032 has ó in its ROM.
	send ąćęłńóśźż
	glyphs=$(<"$PANEL/text")
	glyphs=${glyphs//[!\{]/}
	eq ${#glyphs} "$SLOTS"
	plain=$'^(\\{.\\}|a)(\\{.\\}|c)(\\{.\\}|e)(\\{.\\}|l)(\\{.\\}|n)(\\{.\\}|o|<E2>)'
	matches "$(<"$PANEL/text")" "$plain"'(\{.\}|s)(\{.\}|z){2} +$'
	has_rows "$LCD" ąćęłńóśźż
}

test_every_slot_is_used_and_equal_letters_share_one()
{
	write aacadceghijklaca
	spells aacadceghijklaca "$SLOTS"
}

test_a_stand_in_becomes_the_real_shape_once_a_slot_is_free()
{
	local before after

	write "${PLAIN:0:SLOTS + 1}"
	spells "${PLAIN:0:SLOTS + 1}" "$SLOTS"

	# Overwrite the first real shape, which leaves as many letters as slots.
	before=${GLASS%%[A-Z]*}
	after=${GLASS:${#before} + 1}
	send "\e[$((${#before} + 1))G-"
	spells "$before-${after,,}" "$SLOTS"
}

test_a_user_glyph_comes_first_while_it_shows_and_lends_its_slot_otherwise()
{
	write acdeghij
	spells acdeghij "$SLOTS"
	send '\x00\x01'
	if ((SLOTS)); then
		spells acdeghij01 $((SLOTS - 2))
	else
		spells 'acdeghij??' 0
	fi
	send '\b\b'
	spells acdeghij "$SLOTS"
}

test_defining_a_glyph_does_not_touch_the_letter_that_has_its_slot()
{
	write acdeghij
	echo >"$PANEL/history_shapes"
	send "\e[LG0$BELL;\e[LG1$HEART;"
	passed_through acdeghij acdeghij
	spells acdeghij "$SLOTS"
}

test_no_cell_shows_a_wrong_shape_while_slots_change_hands()
{
	local frames=(acdeghij klnorstu utsrklwzacdeghij jihgedca wzwz acdeghijklnorstu) frame

	((SLOTS == 0)) || frames+=(0cdeghij1lnorstu k1l0 zwutsron)
	write "${frames[0]}"
	echo >"$PANEL/history_shapes"
	for frame in "${frames[@]:1}"; do
		frame=${frame//0/\\x00}
		write "${frame/1/\\x01}"
	done
	passed_through "${frames[@]}"
}

test_a_marquee_shows_no_wrong_shape_and_keeps_every_slot_in_use()
{
	local circle=$PLAIN$PLAIN frames=() step

	for step in {0..9}; do
		frames+=("${circle:step:16}")
	done
	accent $PLAIN
	echo "$ACCENTED" >"$SYS/message"
	echo >"$PANEL/history_shapes"
	doze 4.75
	echo 0 >"$SYS/scroll_step_ms"
	passed_through "${frames[@]}"
	spells "${frames[-1]}" "$SLOTS"
}

test_only_the_visible_part_of_a_marquee_takes_slots()
{
	echo 0 >"$SYS/scroll_step_ms"
	accent 'acde------------ghijklnorstuwz'
	echo "$ACCENTED" >"$SYS/message"
	spells acde------------ $((SLOTS ? 4 : 0))
}
