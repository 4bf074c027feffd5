/* SPDX-License-Identifier: GPL-2.0 */
/* What the eye sees of a panel */

#ifndef TEXTLCD_SIM_GLASS_H
#define TEXTLCD_SIM_GLASS_H

#include "panel.h"

#define SIM_DOT_COLUMNS		5
#define SIM_SHAPE_ROWS		7
#define SIM_TALL_ROWS		11

/* A cell is its code and, for a glyph, its index in sim_picture.glyphs. */
#define SIM_CELL_CODE		GENMASK(7, 0)
#define SIM_CELL_GLYPH		GENMASK(11, 8)
#define SIM_CELL_IS_GLYPH	BIT(12)
#define SIM_CELL_MIRRORED	BIT(13)
#define SIM_CELL_UPSIDE_DOWN	BIT(14)
#define SIM_CELL_INVERSE	BIT(15)
#define SIM_CELL_DISTORTION	GENMASK(15, 13)
/* All three together stand for any other way in which a cell can look wrong. */
#define SIM_CELL_GARBLED	SIM_CELL_DISTORTION

/* Glyphs that no cell shows are zero, so two pictures compare with memcmp(). */
struct sim_picture {
	u16 cells[SIM_MAX_CELLS];
	u8 glyphs[SIM_MAX_CONTROLLERS * SIM_GLYPH_SLOTS][SIM_TALL_ROWS];
	enum sim_rom rom;
};

/* These need the panel's lock. */
int sim_glass_address(struct sim_panel *panel, unsigned int cell, struct sim_controller **owner);
void sim_glass_picture(struct sim_panel *panel, struct sim_picture *picture, bool as_if_on);
void sim_glass_show_text(struct seq_file *s, struct sim_panel *panel);
void sim_glass_show_shapes(struct seq_file *s, struct sim_panel *panel);
void sim_glass_show_memory(struct seq_file *s, struct sim_panel *panel);
void sim_glass_show_codes(struct seq_file *s, struct sim_panel *panel);
void sim_glass_show_dots(struct seq_file *s, struct sim_panel *panel);
void sim_glass_show_cursor(struct seq_file *s, struct sim_panel *panel);

void sim_code_print(struct seq_file *s, enum sim_rom rom, u8 code);
void sim_picture_print(struct seq_file *s, const struct sim_panel *panel,
		       const struct sim_picture *picture, bool shapes, char row_separator);

/* rom.c */
u16 sim_rom_character(enum sim_rom rom, u8 code);
bool sim_rom_is_ascii(enum sim_rom rom, u8 code);

/* shapes.c */
u8 sim_shape_dots(u16 character, unsigned int y);

/* rare_shapes.c */
const u16 *sim_rare_shape_row(u16 character, unsigned int y);
u16 sim_shape_twin(u16 character);

#endif
