// SPDX-License-Identifier: GPL-2.0
/* What the eye sees of a panel */

#include <linux/bitfield.h>
#include <linux/bitrev.h>
#include <linux/seq_file.h>

#include "address.h"
#include "glass.h"

#define SIM_ALL_DOTS		GENMASK(SIM_DOT_COLUMNS - 1, 0)

static bool sim_glass_is_lit(const struct sim_panel *panel, const struct sim_controller *ctl)
{
	return panel->powered && !panel->unbiased && ctl->display;
}

static bool sim_glass_is_5x10(const struct sim_panel *panel, const struct sim_controller *ctl)
{
	return ctl->tall && !panel->model->double_height;
}

/* Returns the memory address that a cell shows, or -1 if it is not driven. */
int sim_glass_address(struct sim_panel *panel, unsigned int cell, struct sim_controller **owner)
{
	unsigned int segment = cell / panel->segment_width;
	unsigned int per_controller = panel->segments / panel->controllers;
	struct sim_controller *ctl = &panel->controller[segment / per_controller];
	unsigned int length = sim_line_length(panel, ctl);
	unsigned int offset = panel->offsets[segment];
	unsigned int line = panel->sparse ? 0 : offset & SIM_SECOND_LINE;
	unsigned int position = offset - line + cell % panel->segment_width;

	*owner = ctl;
	if (panel->maps_own_rows)
		return panel->model->cell_address(panel, cell / panel->columns,
						  cell % panel->columns);
	if (!ctl->two_lines && (panel->sparse ? segment % per_controller : line))
		return -1;
	if (position >= length)
		return -1;
	return line + (position + ctl->shift) % length;
}

/* Returns the slot that a code shows, or -1 for the ROM. */
static int sim_glass_slot(const struct sim_panel *panel, const struct sim_controller *ctl, u8 code)
{
	if (code >= panel->glyph_codes)
		return -1;
	if (panel->glyph_codes < SIM_GLYPH_CODES)
		return code;
	return code % SIM_GLYPH_SLOTS / (ctl->tall ? 2 : 1);
}

static u16 sim_glass_cell(struct sim_panel *panel, struct sim_picture *picture,
			  const struct sim_controller *ctl, u8 code)
{
	bool tall = sim_glass_is_5x10(panel, ctl) && panel->glyph_slots == SIM_GLYPH_SLOTS;
	int slot = sim_glass_slot(panel, ctl, code);
	unsigned int glyph;
	const u8 *rows;

	if (slot < 0)
		return code;

	glyph = ctl->index * SIM_GLYPH_SLOTS + slot;
	rows = ctl->cgram + slot * SIM_GLYPH_ROWS * (tall ? 2 : 1);
	for (unsigned int y = 0; y < (tall ? SIM_TALL_ROWS : SIM_GLYPH_ROWS); y++)
		picture->glyphs[glyph][y] = rows[y] & SIM_ALL_DOTS;

	return code | SIM_CELL_IS_GLYPH | FIELD_PREP(SIM_CELL_GLYPH, glyph);
}

void sim_glass_picture(struct sim_panel *panel, struct sim_picture *picture, bool as_if_on)
{
	memset(picture, 0, sizeof(*picture));
	picture->rom = panel->rom;

	for (unsigned int i = 0; i < panel->rows * panel->columns; i++) {
		struct sim_controller *ctl;
		int address = sim_glass_address(panel, i, &ctl);

		if (address < 0 || !(as_if_on || sim_glass_is_lit(panel, ctl))) {
			picture->cells[i] = ' ';
			continue;
		}

		picture->cells[i] = sim_glass_cell(panel, picture, ctl, ctl->ddram[address]);
		if (panel->model->distortion)
			picture->cells[i] |= panel->model->distortion(panel, address);
	}
}

/* Returns the controller whose cursor shows in a cell, if any. */
static struct sim_controller *sim_glass_cursor(struct sim_panel *panel, unsigned int cell)
{
	struct sim_controller *ctl;
	int address = sim_glass_address(panel, cell, &ctl);

	if (address != ctl->address || ctl->target != SIM_DDRAM)
		return NULL;
	return sim_glass_is_lit(panel, ctl) && (ctl->underline || ctl->blink) ? ctl : NULL;
}

void sim_code_print(struct seq_file *s, enum sim_rom rom, u8 code)
{
	if (sim_rom_is_ascii(rom, code))
		seq_putc(s, code);
	else
		seq_printf(s, "<%02X>", code);
}

/* A space looks the same whichever way it is turned. */
static bool sim_cell_is_distorted(u16 cell)
{
	if ((cell & SIM_CELL_CODE) == ' ')
		return cell & SIM_CELL_INVERSE;
	return cell & SIM_CELL_DISTORTION;
}

static void sim_cell_print(struct seq_file *s, const struct sim_picture *picture, u16 cell,
			   bool shapes)
{
	unsigned int glyph = FIELD_GET(SIM_CELL_GLYPH, cell);

	if (sim_cell_is_distorted(cell)) {
		seq_printf(s, "<%02lX>", cell & SIM_CELL_CODE);
	} else if (!(cell & SIM_CELL_IS_GLYPH)) {
		sim_code_print(s, picture->rom, cell);
	} else if (shapes) {
		seq_putc(s, '{');
		for (unsigned int y = 0; y < SIM_GLYPH_ROWS; y++)
			seq_printf(s, "%02X", picture->glyphs[glyph][y]);
		seq_putc(s, '}');
	} else {
		seq_printf(s, "{%u}", glyph % SIM_GLYPH_SLOTS);
	}
}

void sim_picture_print(struct seq_file *s, const struct sim_panel *panel,
		       const struct sim_picture *picture, bool shapes, char row_separator)
{
	for (unsigned int i = 0; i < panel->rows * panel->columns; i++) {
		if (i && i % panel->columns == 0)
			seq_putc(s, row_separator);
		sim_cell_print(s, picture, picture->cells[i], shapes);
	}
	seq_putc(s, '\n');
}

static void sim_glass_print(struct seq_file *s, struct sim_panel *panel, bool as_if_on, bool shapes)
{
	struct sim_picture picture;

	sim_glass_picture(panel, &picture, as_if_on);
	sim_picture_print(s, panel, &picture, shapes, '\n');
}

void sim_glass_show_text(struct seq_file *s, struct sim_panel *panel)
{
	sim_glass_print(s, panel, false, false);
}

void sim_glass_show_shapes(struct seq_file *s, struct sim_panel *panel)
{
	sim_glass_print(s, panel, false, true);
}

void sim_glass_show_memory(struct seq_file *s, struct sim_panel *panel)
{
	sim_glass_print(s, panel, true, false);
}

void sim_glass_show_codes(struct seq_file *s, struct sim_panel *panel)
{
	struct sim_picture picture;

	sim_glass_picture(panel, &picture, false);
	for (unsigned int i = 0; i < panel->rows * panel->columns; i++)
		seq_printf(s, "%02lX%c", picture.cells[i] & SIM_CELL_CODE,
			   (i + 1) % panel->columns ? ' ' : '\n');
}

static u8 sim_glass_cell_dots(struct sim_panel *panel, const struct sim_picture *picture,
			      unsigned int index, unsigned int y, unsigned int height)
{
	struct sim_controller *cursor = sim_glass_cursor(panel, index);
	u16 cell = picture->cells[index];

	if (y == height - 1 && cursor && cursor->underline)
		return SIM_ALL_DOTS;
	if (cell & SIM_CELL_IS_GLYPH)
		return picture->glyphs[FIELD_GET(SIM_CELL_GLYPH, cell)][y];
	return sim_shape_dots(sim_rom_character(panel->rom, cell), y);
}

static u8 sim_glass_seen_dots(struct sim_panel *panel, const struct sim_picture *picture,
			      unsigned int index, unsigned int y, unsigned int height)
{
	u16 cell = picture->cells[index];
	u8 dots;

	if (cell & SIM_CELL_UPSIDE_DOWN)
		y = height - 1 - y;
	dots = sim_glass_cell_dots(panel, picture, index, y, height);
	if (cell & SIM_CELL_MIRRORED)
		dots = bitrev8(dots) >> (BITS_PER_BYTE - SIM_DOT_COLUMNS);
	return cell & SIM_CELL_INVERSE ? dots ^ SIM_ALL_DOTS : dots;
}

static void sim_glass_print_dots(struct seq_file *s, struct sim_panel *panel,
				 const struct sim_picture *picture, unsigned int row,
				 unsigned int y, unsigned int height)
{
	for (unsigned int column = 0; column < panel->columns; column++) {
		u8 dots = sim_glass_seen_dots(panel, picture, row * panel->columns + column,
					      y, height);

		for (int x = SIM_DOT_COLUMNS - 1; x >= 0; x--)
			seq_putc(s, dots & BIT(x) ? '#' : '.');
		seq_putc(s, column + 1 < panel->columns ? ' ' : '\n');
	}
}

void sim_glass_show_dots(struct seq_file *s, struct sim_panel *panel)
{
	const struct sim_controller *ctl = panel->controller;
	bool doubled = ctl->tall && panel->model->double_height;
	/* Only a glass of one row has the dots for 5x10. */
	unsigned int height = sim_glass_is_5x10(panel, ctl) && panel->rows == 1 ?
			      SIM_TALL_ROWS : SIM_GLYPH_ROWS;
	struct sim_picture picture;

	sim_glass_picture(panel, &picture, false);

	for (unsigned int row = 0; row < panel->rows; row++) {
		if (row)
			seq_putc(s, '\n');

		for (unsigned int y = 0; y < height; y++) {
			if (doubled && row < 2)
				sim_glass_print_dots(s, panel, &picture, 0,
						     (row * height + y) / 2, height);
			else
				sim_glass_print_dots(s, panel, &picture, row, y, height);
		}
	}
}

void sim_glass_show_cursor(struct seq_file *s, struct sim_panel *panel)
{
	bool found = false;

	for (unsigned int i = 0; i < panel->rows * panel->columns; i++) {
		struct sim_controller *ctl = sim_glass_cursor(panel, i);

		if (!ctl)
			continue;
		seq_printf(s, "%u %u %s\n", i / panel->columns, i % panel->columns,
			   !ctl->blink ? "underline" : ctl->underline ? "both" : "blink");
		found = true;
	}

	if (!found)
		seq_puts(s, "off\n");
}
