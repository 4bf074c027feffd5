# SPDX-License-Identifier: GPL-2.0
#
# Read and check the character tables. write-tables.awk then writes one as C:
#
#   LC_ALL=C awk -v table=rom|font|unicode -f read-tables.awk -f write-tables.awk \
#       */tables/*.txt */tables/roms/*.txt
#
# Characters are held as code points, and a drawing as its 40 dots in a string.

BEGIN {
	WIDTH = 5
	HEIGHT = 8
	for (i = split("same plainer unclear other", grade_names); i; i--)
		grade_value[grade_names[i]] = i
	for (i = 1; i < 256; i++)
		byte_value[sprintf("%c", i)] = i
	if (table !~ /^(rom|font|unicode)$/)
		fail("read-tables.awk", "set table to rom, font or unicode")
	if (length("é") != 2)
		fail("read-tables.awk", "run with LC_ALL=C")
}

function fail(place, message)
{
	print place ": error: " message | "cat >&2"
	close("cat >&2")
	failed = 1
	exit 1
}

function name(ch)
{
	return sprintf("U+%04X", ch)
}

function hex(digits,    i, n)
{
	for (i = 1; i <= length(digits); i++)
		n = n * 16 + index("0123456789ABCDEF", substr(digits, i, 1)) - 1
	return n
}

# Split a word of UTF-8 and {hex} escapes into chars[1..n], and return n.
function decode(word, chars,    n, ch, size, i, byte)
{
	for (n = 0; word != ""; word = substr(word, size + 1)) {
		if (match(word, /^[{][0-9A-F]+[}]/)) {
			size = RLENGTH
			ch = hex(substr(word, 2, size - 2))
		} else {
			ch = byte_value[substr(word, 1, 1)]
			if (ch >= 128 && ch < 194)
				fail(here, "not UTF-8")
			size = ch < 128 ? 1 : ch < 224 ? 2 : ch < 240 ? 3 : 4
			ch %= size == 1 ? 128 : size == 2 ? 32 : size == 3 ? 16 : 8
			for (i = 2; i <= size; i++) {
				byte = byte_value[substr(word, i, 1)]
				if (byte < 128 || byte >= 192)
					fail(here, "not UTF-8")
				ch = ch * 64 + byte - 128
			}
		}
		if (ch < 32 || ch > hex("10FFFF"))
			fail(here, "a control character, or one beyond Unicode")
		chars[++n] = ch
	}
	return n
}

function decode_one(word,    chars)
{
	if (decode(word, chars) != 1)
		fail(here, "\"" word "\" is not one character")
	return chars[1]
}

# Record where a character was defined, and refuse a second definition.
function define(kind, ch)
{
	if ((kind, ch) in origin)
		fail(here, name(ch) " is already at " origin[kind, ch])
	origin[kind, ch] = here
}

function plain(ch)
{
	return (ch in look_alike) ? look_alike[ch] : ch
}

# Reading

# Map the characters of the line's first word to those of its second.
function read_pairs(kind, map, from,    to, n, targets, i)
{
	n = decode($1, from)
	targets = decode($2, to)
	if (targets != 1 && targets != n)
		fail(here, n " characters on the left, but " targets " on the right")
	for (i = 1; i <= n; i++) {
		define(kind, from[i])
		map[from[i]] = to[targets == 1 ? 1 : i]
	}
}

function read_look_alikes(    from)
{
	if (NF != 2)
		fail(here, "expected two words, found " NF)
	read_pairs(source, look_alike, from)
}

function read_stand_ins(    from, i)
{
	if (NF == 3 && ($3 == "capital" || $3 == "small"))
		return read_pairs("capitals", capital, from)
	if (NF != 3 || !($3 in grade_value))
		fail(here, "expected two words, and then same, plainer, unclear, other, capital or small")
	read_pairs(source, stand_in, from)
	for (i in from)
		grade[from[i]] = grade_value[$3]
}

function read_accents(    mark, pair, key, i)
{
	mark = decode_one($1)
	for (i = 2; i <= NF; i++) {
		if (decode($i, pair) != 2)
			fail(here, "\"" $i "\" is not a base and a result")
		if (pair[1] >= 32768 || mark >= 32768)
			fail(here, "a base or mark is beyond U+7FFF")
		if ((key = pair[1] * 65536 + mark) in composed)
			fail(here, name(pair[1]) " with this mark is already " name(composed[key]))
		composed[key] = pair[2]
		if (section == "other orders")
			continue
		define(source, pair[2])
		base_of[pair[2]] = pair[1]
		mark_of[pair[2]] = mark
	}
}

# A file in roms/ is the ROM of its name. A line is a code in hex, then the cells
# from that code on. The first character of a cell is what it shows; it also
# serves for any others in the cell. "--" is blank in the datasheet, or has no
# Unicode character. Where two cells show one character, the lower code is used.
function read_rom(    code, chars, n, i, j)
{
	if ($1 !~ /^[1-9A-F]0$/ || NF != 17)
		fail(here, "expected a code from 10 to F0 and 16 cells")
	section = substr(source, 1, length(source) - length(".txt"))
	rom_file[section] = FILENAME
	if (section != "ascii" && roms[rom_count] != section)
		roms[++rom_count] = section
	for (i = 2; i <= NF; i++) {
		code = hex($1) + i - 2
		n = $i == "--" ? 0 : decode($i, chars)
		for (j = 1; j <= n; j++) {
			cell[section, code, j] = chars[j]
			needs_stand_in[chars[j]] = here
		}
	}
}

function read_font_heading(    i)
{
	if (section !~ /^(glyphs|marks|letters .+)$/)
		fail(here, "expected [glyphs], [marks], [letters SET] or [accented SET] above")
	for (i = 1; i <= NF; i++) {
		heading[i] = decode_one($i)
		define(section, heading[i])
	}
	columns = NF
	rows_due = HEIGHT
}

function read_font_row(    i)
{
	if (NF != columns)
		fail(here, "expected a row of dots for each of " columns " characters")
	for (i = 1; i <= NF; i++) {
		if ($i !~ /^[.#]+$/ || length($i) != WIDTH)
			fail(here, "\"" $i "\" is not five of . and #")
		drawing[section, heading[i]] = drawing[section, heading[i]] $i
		if (section == "glyphs")
			glyph[heading[i]] = drawing[section, heading[i]]
	}
	rows_due--
}

function read_accented(    chars, n, i, j)
{
	for (i = 1; i <= NF; i++) {
		n = decode($i, chars)
		for (j = 1; j <= n; j++) {
			define("glyphs", chars[j])
			letter_set[chars[j]] = section
			sub(/^accented/, "letters", letter_set[chars[j]])
		}
	}
}

function end_file()
{
	if (rows_due)
		fail(here, "the last drawing lacks " rows_due " rows")
}

FNR == 1 {
	end_file()
	source = FILENAME
	sub(/.*\//, "", source)
	section = ""
}

{ here = FILENAME ":" FNR; sub(/\r$/, "") }

rows_due			{ read_font_row(); next }
NF == 0 || $1 == "#"		{ next }
/^\[[a-z0-9 ]+\]$/		{ section = substr($0, 2, length($0) - 2); next }
source == "accents.txt"		{ read_accents(); next }
source == "look-alikes.txt"	{ read_look_alikes(); next }
source == "stand-ins.txt"	{ read_stand_ins(); next }
FILENAME ~ /roms\/[^\/]+$/	{ read_rom(); next }
source != "font.txt"		{ fail(here, "not one of the character tables") }
section ~ /^accented/		{ read_accented(); next }
				{ read_font_heading() }

# Deriving and checking

function check_look_alikes(    ch)
{
	for (ch in look_alike) {
		if (look_alike[ch] in look_alike)
			fail(origin["look-alikes.txt", ch],
			     name(look_alike[ch]) " has a look-alike itself: name that one")
		if (("glyphs", ch) in origin)
			fail(origin["glyphs", ch],
			     name(ch) " already has the glyph of " name(look_alike[ch]))
	}
}

function draw_accented(ch,    place, set, base, letter, mark, i, dot, dots)
{
	place = origin["glyphs", ch]
	if (!(ch in base_of))
		fail(place, name(ch) " is not in accents.txt")
	set = letter_set[ch] == "letters" ? "glyphs" : letter_set[ch]
	base = plain(base_of[ch])
	letter = drawing[set, base]
	mark = drawing["marks", mark_of[ch]]
	if (letter == "")
		fail(place, name(ch) " needs " name(base) " in [" set "]")
	if (mark == "")
		fail(place, name(ch) " needs " name(mark_of[ch]) " in [marks]")
	for (i = 1; i <= WIDTH * HEIGHT; i++) {
		dot = substr(letter, i, 1) substr(mark, i, 1)
		if (dot == "##")
			fail(place, "the accent of " name(ch) " overlaps its letter")
		dots = dots (dot == ".." ? "." : "#")
	}
	return dots
}

function complete_font(    ch, owner)
{
	for (ch in letter_set)
		glyph[ch] = draw_accented(ch)
	for (ch in glyph) {
		if (glyph[ch] in owner)
			fail(origin["glyphs", ch],
			     name(ch) " has the same dots as " name(owner[glyph[ch]]) \
			     ": change one, or list it in look-alikes.txt")
		owner[glyph[ch]] = ch
		needs_stand_in[ch] = origin["glyphs", ch]
	}
}

function complete_stand_ins(    ch, twin)
{
	for (ch in stand_in)
		needs_stand_in[ch] = origin["stand-ins.txt", ch]
	for (ch in base_of) {
		if (!(ch in stand_in) && !(ch in look_alike)) {
			stand_in[ch] = base_of[ch]
			grade[ch] = grade_value["plainer"]
			needs_stand_in[ch] = origin["accents.txt", ch]
		}
	}
	# A ROM that lacks a character lacks its look-alike too, so skip that.
	for (ch in look_alike) {
		twin = look_alike[ch]
		if (!(ch in stand_in)) {
			stand_in[ch] = (twin in stand_in) ? stand_in[twin] : twin
			grade[ch] = (twin in stand_in) ? grade[twin] : grade_value["same"]
			needs_stand_in[ch] = origin["look-alikes.txt", ch]
		}
	}
}

# What a ROM has, as codes[character]. A character's own cell beats its twin's.
function find_codes(rom, codes,    code, ch, i)
{
	for (code = 16; code < 256; code++)
		for (i = 1; (rom, code, i) in cell; i++)
			if (!((ch = cell[rom, code, i]) in codes))
				codes[ch] = code
	for (code = 16; code < 256; code++)
		for (i = 1; (rom, code, i) in cell; i++)
			if (!((ch = plain(cell[rom, code, i])) in codes))
				codes[ch] = code
}

function check_loop(start, place,    ch, seen)
{
	for (ch = start + 0; ch in stand_in; ch = stand_in[ch])
		if (seen[ch]++)
			fail(place, "the stand-ins of " name(start) " loop")
}

function check_chain(ch, place, rom, codes)
{
	for (ch += 0; !(ch in codes) && !(plain(ch) in codes); ch = stand_in[ch])
		if (!(ch in stand_in))
			fail(place, name(ch) " needs a line in stand-ins.txt: ROM " rom " lacks it")
}

# The driver sends these without looking them up.
function check_fixed_code(rom, ch)
{
	if (!((rom, ch, 1) in cell) || cell[rom, ch, 1] != ch)
		fail(rom_file[rom], name(ch) " must be at its ASCII code")
}

function check_rom(rom,    codes, ch)
{
	check_fixed_code(rom, byte_value[" "])
	check_fixed_code(rom, byte_value["?"])
	find_codes(rom, codes)
	for (ch = byte_value[" "]; ch <= byte_value["~"]; ch++) {
		if (!(ch in codes) && !(ch in glyph))
			fail(rom_file[rom], name(ch) " is neither in this ROM nor in font.txt")
		check_chain(ch, rom_file[rom], rom, codes)
	}
	for (ch in needs_stand_in)
		check_chain(ch, needs_stand_in[ch], rom, codes)
}

function check_roms(    ch, i)
{
	for (ch in needs_stand_in)
		check_loop(ch, needs_stand_in[ch])
	for (i = 1; i <= rom_count; i++)
		check_rom(roms[i])
}
