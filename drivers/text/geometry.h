/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_GEOMETRY_H
#define TEXTLCD_GEOMETRY_H

#include <linux/types.h>

#define TEXTLCD_MAX_COLUMNS	64
#define TEXTLCD_MAX_ROWS	4
#define TEXTLCD_MAX_CELLS	160
#define TEXTLCD_MAX_CHIPS	2
#define TEXTLCD_MAX_OFFSETS	16
#define TEXTLCD_DDRAM_SIZE	128

/* Every line of display memory comes round again after this many shifts. */
#define TEXTLCD_SHIFT_PERIOD	80

/**
 * struct textlcd_geometry - where each cell of the glass is in display memory
 * @columns: cells in a row
 * @rows: rows on the glass
 * @chips: controllers, each with an equal share of the rows
 * @parts: equal runs of cells, each of which starts at an offset of its own
 * @two_lines: the map needs two-line mode
 * @standard: each row lies whole on one of the two lines of display memory
 * @address: of each cell, counted row by row from the top left
 */
struct textlcd_geometry {
	u8 columns;
	u8 rows;
	u8 chips;
	u8 parts;
	bool two_lines;
	bool standard;
	u8 address[TEXTLCD_MAX_CELLS];
};

static inline unsigned int textlcd_cells(const struct textlcd_geometry *geometry)
{
	return geometry->columns * geometry->rows;
}

static inline unsigned int textlcd_cells_per_chip(const struct textlcd_geometry *geometry)
{
	return textlcd_cells(geometry) / geometry->chips;
}

void textlcd_geometry_default_offsets(const struct textlcd_geometry *geometry,
				      unsigned int buffer_width, u32 *offsets);
const char *textlcd_geometry_map(struct textlcd_geometry *geometry, const u32 *offsets,
				 unsigned int count);
int textlcd_geometry_shifted(const struct textlcd_geometry *geometry, unsigned int cell,
			     unsigned int shift, bool two_lines);

#endif
