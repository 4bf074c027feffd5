// SPDX-License-Identifier: GPL-2.0
/* Lays a view and the settings out in one controller's memory and registers */

#include <linux/string.h>

#include "image.h"

static void textlcd_image_cells(struct textlcd_image *image,
				const struct textlcd_geometry *geometry, unsigned int chip,
				const struct textlcd_view *view,
				const struct textlcd_codes *codes)
{
	unsigned int count = textlcd_cells_per_chip(geometry);
	unsigned int cell;

	image->cursor = -1;

	for (cell = chip * count; cell < (chip + 1) * count; cell++) {
		unsigned int address = geometry->address[cell];

		image->ram[address] = codes->code[cell];
		image->stand_in[address] = codes->stand_in[cell];
		__set_bit(address, image->ram_used);
		if (cell % geometry->columns == 0)
			__set_bit(address, image->row_starts);
		if ((int)cell == view->cursor && (view->style.cursor || view->style.blink))
			image->cursor = address;
	}
}

static void textlcd_image_glyphs(struct textlcd_image *image, const struct textlcd_codes *codes)
{
	unsigned int slot;

	memcpy(&image->ram[TEXTLCD_CGRAM], codes->glyph, TEXTLCD_CGRAM_SIZE);
	image->in_place = codes->in_place;

	for (slot = 0; slot < TEXTLCD_GLYPHS; slot++) {
		unsigned int address = TEXTLCD_CGRAM + slot * TEXTLCD_GLYPH_ROWS;

		__set_bit(address, image->row_starts);
		if (codes->slots_used & BIT(slot))
			bitmap_set(image->ram_used, address, TEXTLCD_GLYPH_ROWS);
	}
}

static void textlcd_image_modes(struct textlcd_image *image, const struct textlcd_setup *setup,
				const struct textlcd_style *style)
{
	u8 *function = &image->reg[TEXTLCD_REG_FUNCTION];
	u8 *control = &image->reg[TEXTLCD_REG_CONTROL];

	image->reg[TEXTLCD_REG_ENTRY] = TEXTLCD_ENTRY | TEXTLCD_ENTRY_INCREMENT;

	*control = TEXTLCD_CONTROL;
	if (style->display)
		*control |= TEXTLCD_CONTROL_DISPLAY;
	if (style->cursor && image->cursor >= 0)
		*control |= TEXTLCD_CONTROL_CURSOR;
	if (style->blink && image->cursor >= 0)
		*control |= TEXTLCD_CONTROL_BLINK;

	if (setup->controller->function_use != TEXTLCD_FUNCTION_FREE)
		return;

	*function &= ~(TEXTLCD_FUNCTION_TWO_LINES | TEXTLCD_FUNCTION_TALL);
	if (style->two_lines)
		*function |= TEXTLCD_FUNCTION_TWO_LINES;
	if (style->large_font)
		*function |= TEXTLCD_FUNCTION_TALL;
}

static void textlcd_image_icons(struct textlcd_image *image, const unsigned long *icons,
				struct textlcd_request *request)
{
	unsigned int icon;

	bitmap_set(image->ram_used, TEXTLCD_ICON_RAM, TEXTLCD_ICON_RAM_SIZE);
	for_each_set_bit(icon, icons, TEXTLCD_ICONS) {
		image->ram[TEXTLCD_ICON_RAM + icon / TEXTLCD_DOT_COLUMNS] |= textlcd_icon_dot(icon);
		request->icons = true;
	}
}

/* An image of the registers and the icons, with no text yet */
void textlcd_image_init(struct textlcd_image *image, const struct textlcd_setup *setup,
			const struct textlcd_settings *settings)
{
	const struct textlcd_controller *controller = setup->controller;
	struct textlcd_request request = {
		.contrast = settings->contrast,
		.rom = settings->rom->name,
		.first_rom = setup->rom,
	};

	memset(image, 0, sizeof(*image));
	memcpy(image->reg, setup->reg, sizeof(image->reg));
	image->regs_used = setup->regs_used;

	if (controller->icon_table)
		textlcd_image_icons(image, settings->icons, &request);
	if (controller->apply)
		controller->apply(image->reg, &request);
}

/* Add the part of @view that controller number @chip shows. */
void textlcd_image_draw(struct textlcd_image *image, const struct textlcd_setup *setup,
			const struct textlcd_geometry *geometry, unsigned int chip,
			const struct textlcd_view *view, const struct textlcd_codes *codes)
{
	textlcd_image_cells(image, geometry, chip, view, codes);
	textlcd_image_glyphs(image, codes);
	textlcd_image_modes(image, setup, &view->style);
}
