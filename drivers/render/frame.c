// SPDX-License-Identifier: GPL-2.0
/* Lays a picture out in one controller's memory and registers */

#include <linux/string.h>

#include "frame.h"

static void textlcd_frame_cells(struct textlcd_frame *frame,
				const struct textlcd_geometry *geometry, unsigned int chip,
				const struct textlcd_view *view,
				const struct textlcd_picture *picture)
{
	unsigned int count = textlcd_cells_per_chip(geometry);
	unsigned int cell;

	frame->cursor = -1;

	for (cell = chip * count; cell < (chip + 1) * count; cell++) {
		unsigned int address = geometry->address[cell];

		frame->ram[address] = picture->code[cell];
		frame->stand_in[address] = picture->stand_in[cell];
		__set_bit(address, frame->ram_used);
		if (cell % geometry->columns == 0)
			__set_bit(address, frame->row_starts);
		if ((int)cell == view->cursor && (view->style.cursor || view->style.blink))
			frame->cursor = address;
	}
}

static void textlcd_frame_glyphs(struct textlcd_frame *frame, const struct textlcd_picture *picture)
{
	unsigned int slot;

	memcpy(&frame->ram[TEXTLCD_CGRAM], picture->glyph, TEXTLCD_CGRAM_SIZE);
	frame->in_place = picture->in_place;

	for (slot = 0; slot < TEXTLCD_GLYPHS; slot++) {
		unsigned int address = TEXTLCD_CGRAM + slot * TEXTLCD_GLYPH_ROWS;

		__set_bit(address, frame->row_starts);
		if (picture->slots_used & BIT(slot))
			bitmap_set(frame->ram_used, address, TEXTLCD_GLYPH_ROWS);
	}
}

static void textlcd_frame_modes(struct textlcd_frame *frame, const struct textlcd_setup *setup,
				const struct textlcd_style *style)
{
	u8 *function = &frame->reg[TEXTLCD_REG_FUNCTION];
	u8 *control = &frame->reg[TEXTLCD_REG_CONTROL];

	frame->reg[TEXTLCD_REG_ENTRY] = TEXTLCD_ENTRY | TEXTLCD_ENTRY_INCREMENT;

	*control = TEXTLCD_CONTROL;
	if (style->display)
		*control |= TEXTLCD_CONTROL_DISPLAY;
	if (style->cursor && frame->cursor >= 0)
		*control |= TEXTLCD_CONTROL_CURSOR;
	if (style->blink && frame->cursor >= 0)
		*control |= TEXTLCD_CONTROL_BLINK;

	if (setup->fixed_function)
		return;

	*function &= ~(TEXTLCD_FUNCTION_TWO_LINES | TEXTLCD_FUNCTION_TALL);
	if (style->two_lines)
		*function |= TEXTLCD_FUNCTION_TWO_LINES;
	if (style->large_font)
		*function |= TEXTLCD_FUNCTION_TALL;
}

static void textlcd_frame_extended(struct textlcd_frame *frame, const struct textlcd_scene *scene)
{
	u8 *power = &frame->reg[TEXTLCD_REG_POWER];
	unsigned int icon;

	*power = (*power & ~TEXTLCD_EXT_POWER_CONTRAST) | scene->contrast >> 4;
	frame->reg[TEXTLCD_REG_CONTRAST] = TEXTLCD_EXT_CONTRAST |
					   (scene->contrast & TEXTLCD_EXT_CONTRAST_LOW);

	bitmap_set(frame->ram_used, TEXTLCD_ICON_RAM, TEXTLCD_ICON_RAM_SIZE);
	for_each_set_bit(icon, scene->icons, TEXTLCD_ICONS) {
		frame->ram[TEXTLCD_ICON_RAM + icon / TEXTLCD_DOT_COLUMNS] |= textlcd_icon_dot(icon);
		*power |= TEXTLCD_EXT_POWER_ICONS;
	}
}

void textlcd_frame_build(struct textlcd_frame *frame, const struct textlcd_geometry *geometry,
			 unsigned int chip, const struct textlcd_setup *setup,
			 const struct textlcd_scene *scene, const struct textlcd_picture *picture)
{
	memset(frame, 0, sizeof(*frame));
	memcpy(frame->reg, setup->reg, sizeof(frame->reg));
	frame->regs_used = setup->regs_used;

	textlcd_frame_cells(frame, geometry, chip, &scene->view, picture);
	textlcd_frame_glyphs(frame, picture);
	textlcd_frame_modes(frame, setup, &scene->view.style);
	if (setup->regs_used & BIT(TEXTLCD_REG_POWER))
		textlcd_frame_extended(frame, scene);
}
