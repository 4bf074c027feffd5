// SPDX-License-Identifier: GPL-2.0
/* The map between the glass and display memory */

#include <linux/bitmap.h>

#include <textlcd/instructions.h>

#include "geometry.h"

/* Rows alternate between the two lines, and the second pair follows the first. */
void textlcd_geometry_default_offsets(const struct textlcd_geometry *geometry,
				      unsigned int buffer_width, u32 *offsets)
{
	unsigned int row;

	for (row = 0; row < geometry->rows; row++) {
		unsigned int chip_row = row % (geometry->rows / geometry->chips);

		offsets[row] = chip_row % 2 * TEXTLCD_SECOND_LINE + chip_row / 2 * buffer_width;
	}
}

/**
 * textlcd_geometry_map() - give every cell its address
 * @geometry: with its size and chips filled in
 * @offsets: the address of each row, or of each equal part of each row
 * @count: entries in @offsets, at least one
 *
 * Return: NULL, or what is wrong with the offsets.
 */
const char *textlcd_geometry_map(struct textlcd_geometry *geometry, const u32 *offsets,
				 unsigned int count)
{
	DECLARE_BITMAP(taken, TEXTLCD_DDRAM_SIZE);
	unsigned int cell, part;

	if (count % geometry->rows)
		return "the number of offsets is not a multiple of the row count";
	if (geometry->columns % (count / geometry->rows))
		return "the offsets do not split a row evenly";

	part = textlcd_cells(geometry) / count;
	geometry->parts = count;
	geometry->standard = count == geometry->rows;
	geometry->two_lines = geometry->rows > geometry->chips;

	for (cell = 0; cell < textlcd_cells(geometry); cell++) {
		u32 offset = offsets[cell / part];
		u32 address = offset + cell % part;

		if (cell % textlcd_cells_per_chip(geometry) == 0)
			bitmap_zero(taken, TEXTLCD_DDRAM_SIZE);
		if (address >= TEXTLCD_DDRAM_SIZE)
			return "a row runs past address 0x7f";
		if (__test_and_set_bit(address, taken))
			return "two rows overlap";

		if (offset >= TEXTLCD_SECOND_LINE)
			geometry->two_lines = true;
		if (address % TEXTLCD_SECOND_LINE >= TEXTLCD_LINE_LENGTH)
			geometry->standard = false;
		geometry->address[cell] = address;
	}

	return NULL;
}

/* Without a known memory map, each row turns alone as if it had a line to itself. */
static int textlcd_shift_row(const struct textlcd_geometry *geometry, unsigned int cell,
			     unsigned int shift)
{
	bool short_line = geometry->two_lines && geometry->columns <= TEXTLCD_LINE_LENGTH;
	unsigned int length = short_line ? TEXTLCD_LINE_LENGTH : TEXTLCD_SHIFT_PERIOD;
	unsigned int column = cell % geometry->columns;
	unsigned int source = (column + shift) % length;

	return source < geometry->columns ? cell - column + source : -1;
}

/**
 * textlcd_geometry_shifted() - do the display shift in software
 * @geometry: the map
 * @cell: a place on the glass
 * @shift: steps to the left
 * @two_lines: the controller's mode, which sets the length of a line
 *
 * Return: the cell whose content shows at @cell, or -1 for blank memory.
 */
int textlcd_geometry_shifted(const struct textlcd_geometry *geometry, unsigned int cell,
			     unsigned int shift, bool two_lines)
{
	unsigned int per_chip = textlcd_cells_per_chip(geometry);
	unsigned int address = geometry->address[cell];
	unsigned int first, start;

	if (!shift)
		return cell;
	if (!geometry->standard)
		return textlcd_shift_row(geometry, cell, shift);

	if (two_lines)
		address = (address & TEXTLCD_SECOND_LINE) +
			  (address % TEXTLCD_SECOND_LINE + shift) % TEXTLCD_LINE_LENGTH;
	else
		address = (address + shift) % TEXTLCD_SHIFT_PERIOD;

	first = cell - cell % per_chip;
	for (start = first; start < first + per_chip; start += geometry->columns) {
		unsigned int column = address - geometry->address[start];

		if (column < geometry->columns)
			return start + column;
	}

	return -1;
}
