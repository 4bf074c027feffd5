# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# Which letters get the slots, the wider font, and the code pages, on ROM A00.

# Eight letters that would take every slot, and whose stand-ins range from good to fair
TITLE=нмтвьбчш

prepare()
{
	[[ $KERNEL == debug ]] || add_module nls_cp1251
	[[ $KERNEL == debug ]] || add_module nls_koi8-r
	need libc-bin
	printf 'яю ЧЪЁё ґї№' | iconv -f utf-8 -t cp1251 >"$GUEST/etc/cp1251"
	printf 'ЧЪ яюЁё ═°' | iconv -f utf-8 -t koi8-r >"$GUEST/etc/koi8-r"
}

setup()
{
	use plain
	echo utf-8 >"$SYS/encoding"
	send '\f'
}

need_code_pages()
{
	[[ $(find /lib/modules -name 'nls_cp1251.ko') ]] || skip 'the kernel has no code pages'
}

# learn LETTER...: write a sed script that turns the shape of each back into the letter.
learn()
{
	local letter shape

	for letter; do
		send "\f$letter"
		read -r shape <"$PANEL/shapes"
		echo "s/$shape/$letter/g"
	done >spelling
}

# reads_as ROW ROW: with the shapes that were learnt, the glass matches these patterns.
reads_as()
{
	matches "$(sed -f spelling "$PANEL/shapes")" "^$1 *"$'\n'"$2 *\$"
}

# Print how often the first row has changed since the history was emptied.
changes_of_the_title()
{
	sed 's/^[0-9]* //; s/|.*//' "$PANEL/history_shapes" | uniq | tail -n +2 | wc -l
}

test_slots_go_to_the_worst_stand_ins_whatever_came_before()
{
	local before

	learn м п т н Д в л и з д П й г Г ь
	for before in '' "$TITLE" 'ąćęłńśźż'; do
		send "\f$before"
		send '\fТемпература комн\nДавление воздуха'
		reads_as 'Te(м|M)пepa(т|T)ypa ko(м|M)(н|H)' 'Дa(в|B)лe(н|H)иe (в|B)o(з|3)дyxa'
		send '\fПоследний герой\nГромкость 50%'
		reads_as '(П|п)ocлeд(н|H)ий гepoй' 'Гpo(м|M)koc(т|T)(ь|b) 50%'
	done
}

test_the_best_stand_ins_make_do()
{
	learn д л ы ю э ц ф ж
	send '\fнмтвь\nдлыюэцфж'
	reads_as HMTBb длыюэцфж
}

test_a_small_letter_shares_the_slot_of_its_capital()
{
	learn Д Л ы ю э ц ф ж
	send '\fДдЛл\nыюэцфж'
	reads_as ДДЛЛ ыюэцфж
}

test_a_ticking_clock_changes_no_letter()
{
	local second

	send "\f${TITLE}дл\n12:00:00"
	echo >"$PANEL/history_shapes"
	for second in {10..30}; do
		send "\f${TITLE}дл\n12:00:$second"
	done
	eq "$(changes_of_the_title)" 0
}

# blink SIGN TIMES
blink()
{
	local tick

	for ((tick = 0; tick < $2; tick++)); do
		send "\f$TITLE\n12:00:0$tick $1"
		contains "$(tail -n 1 "$PANEL/text")" '{'
		send "\f$TITLE\n12:00:0$tick"
	done
}

test_a_blinking_sign_changes_one_letter_once()
{
	send "$TITLE"
	echo >"$PANEL/history_shapes"
	blink 🔔 9
	eq "$(changes_of_the_title)" 1
}

test_a_blinking_user_glyph_changes_no_letter_after_its_second_blink()
{
	send "\e[LG0000a1f1f0e040000;$TITLE"
	blink '\x00' 2
	echo >"$PANEL/history_shapes"
	blink '\x00' 9
	eq "$(changes_of_the_title)" 0
}

test_a_marquee_changes_each_letter_of_another_row_once_at_most()
{
	send "$TITLE"
	echo 100 >"$SYS/linedisp.1/scroll_step_ms"
	echo >"$PANEL/history_shapes"
	echo '----------------длы-----------------' >"$SYS/linedisp.1/message"
	doze 12
	echo 0 >"$SYS/linedisp.1/scroll_step_ms"
	eq "$(changes_of_the_title)" 3
	matches "$(<"$PANEL/history")" '-\{.\}\{.\}\{.\}-'
}

test_a_letter_gets_its_slot_back_on_a_new_screen()
{
	learn н м т в ь б ч ш
	send "\f$TITLE"
	send '\nдлыюэц'
	send "\f$TITLE"
	reads_as $TITLE ''
}

test_these_signs_and_letters_have_shapes_of_their_own()
{
	local text shapes

	for text in ♠♣ שלום 年月日 ơư ệộ ♯♭☁❄⅓🎵 ﬁ; do
		send "\f$text"
		has_rows "$LCD" "$text"
		shapes=$(head -n 1 "$PANEL/shapes" | grep -oE '\{[0-9A-F]{16}\}' | sort -u | wc -l)
		# One byte for each character
		text=${text//[$'\x80'-$'\xbf']/}
		eq "$shapes" ${#text} "different glyphs in $(<"$LCD")"
	done
}

test_the_roms_raised_minus_one_and_x_bar_are_used()
{
	draws 's⁻¹ x\xcc\x84!' 's<E9>  <F8>!'
	has_rows "$LCD" $'s⁻¹ x\xcc\x84!'
	send '\f⁻²'
	matches "$(<"$PANEL/text")" '^\{.\}\{.\} '
}

test_the_property_keeps_an_old_clients_codes_raw()
{
	draws '\xc9\xbd' '?'
	use old
	shows '21<DF>C'
	holds "$SYS/encoding" raw
	draws '\xc9\xbd' '<C9><BD>'
	draws '\ec\xc9\xbd' '<C9><BD>'
}

test_the_property_starts_scroll_mode()
{
	use journal
	holds "$SYS/mode" scroll
	draws 'one\n0123456789' 01234567 89
}

test_a_wrong_name_is_refused_at_probe()
{
	contains "$(boot_log)" 'textlcd,encoding is "utf-7"; it must be'
	contains "$(boot_log)" 'textlcd,mode is "wrap"; it must be page or scroll'
	not has_display badcode
	not has_display badmode
}

# same_in ENCODING FILE TEXT
same_in()
{
	local shapes

	send "\f$3"
	shapes=$(<"$PANEL/shapes")
	send '\f'
	echo "$1" >"$SYS/encoding"
	cat "$2" >"$LCD"
	holds "$PANEL/shapes" "$shapes"
	has_rows "$LCD" "$3"
}

# Each text starts with the two bytes of a UTF-16 byte-order mark.
test_the_cyrillic_code_pages_give_the_same_glass()
{
	need_code_pages
	same_in Windows-1251 /etc/cp1251 'яю ЧЪЁё ґї№'
	holds "$SYS/encoding" cp1251
	draws '\x98' '?'
	setup
	same_in KOI8-R /etc/koi8-r 'ЧЪ яюЁё ═°'
	rmmod nls_cp1251
	echo cp1251 >"$SYS/encoding"
	draws '\xcd\xc5\xd2' HET
}

test_the_property_takes_a_code_page()
{
	need_code_pages
	use russian
	draws '\xe1\xf7' AB
}

test_a_missing_code_page_is_named()
{
	rmmod textlcd
	rmmod nls_cp1251 2>/dev/null || true
	find /lib/modules -name nls_cp1251.ko -exec rm {} +
	modprobe textlcd
	use plain
	write_fails ENOPKG "$SYS/encoding" cp1251
	contains "$(kernel_log)" "needs the kernel's module nls_cp1251"
	holds "$SYS/encoding" utf-8
}
