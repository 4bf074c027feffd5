# SPDX-License-Identifier: GPL-2.0
#
# Redraw a model's "dots" with a character for each cell, or ? for unknown dots.

# The cell has "rows" rows of "upper", and "lower" below them.
function shape(name, rows, upper, lower,    y, dots)
{
	for (y = 0; y < 8; y++)
		dots = dots (y < rows ? upper : lower)
	known[dots] = name
}

BEGIN {
	split("▁ ▂ ▃ ▄ ▅ ▆ ▇ █", bars, " ")
	for (n = 1; n <= 8; n++)
		shape(bars[n], 8 - n, ".....", "#####")
	shape(" ", 8, ".....")
	shape("▏", 8, "#....")
	shape("▍", 8, "##...")
	shape("▌", 8, "###..")
	shape("▊", 8, "####.")
	shape("▐", 8, "...##")
	shape("▀", 4, "#####", ".....")
	shape("▘", 4, "###..", ".....")
	shape("▖", 4, ".....", "###..")
	shape("▛", 4, "#####", "###..")
	shape("▙", 4, "###..", "#####")
	shape("^", 2, "#####", ".....")
	known["##########....................##########"] = "="
	known["......#.#.#.#.##...#.#.#...#............"] = "♡"
}

NF {
	for (x = 1; x <= NF; x++)
		cell[x] = cell[x] $x
	if (++lines % 8)
		next
	for (x = 1; x <= NF; x++) {
		printf "%s", (cell[x] in known) ? known[cell[x]] : "?"
		cell[x] = ""
	}
	print ""
}
