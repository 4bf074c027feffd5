/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_IMAGE_H
#define TEXTLCD_IMAGE_H

#include <linux/bitmap.h>
#include <linux/types.h>

#include "charset.h"
#include "chip.h"
#include "setup.h"

/**
 * struct textlcd_settings - what a user sets apart from the screen
 * @rom: the panel's character ROM
 * @icons: the segments that are lit
 * @brightness: of the backlight
 * @colour: its red, green and blue while it is lit
 * @contrast: the contrast, or negative to leave it to the hardware
 * @contrast_asked: a user chose @contrast
 */
struct textlcd_settings {
	const struct textlcd_rom *rom;
	DECLARE_BITMAP(icons, TEXTLCD_ICONS);
	unsigned int brightness;
	u8 colour[3];
	int contrast;
	bool contrast_asked;
};

/**
 * struct textlcd_image - what one controller should hold
 * @ram: its memories
 * @ram_used: bit for each byte of @ram that matters
 * @row_starts: bit for the first address of each row and glyph
 * @stand_in: a ROM code for each cell to show while its slot is being loaded
 * @in_place: bit for each slot that keeps its user glyph, and so may change while shown
 * @reg: its registers
 * @regs_used: bit for each of @reg that matters
 * @cursor: the address of a visible cursor, or -1
 */
struct textlcd_image {
	u8 ram[TEXTLCD_RAM_SIZE];
	DECLARE_BITMAP(ram_used, TEXTLCD_RAM_SIZE);
	DECLARE_BITMAP(row_starts, TEXTLCD_RAM_SIZE);
	u8 stand_in[TEXTLCD_DDRAM_SIZE];
	u8 in_place;
	u8 reg[TEXTLCD_REGS];
	u32 regs_used;
	int cursor;
};

void textlcd_image_init(struct textlcd_image *image, const struct textlcd_setup *setup,
			const struct textlcd_settings *settings);
void textlcd_image_draw(struct textlcd_image *image, const struct textlcd_setup *setup,
			const struct textlcd_geometry *geometry, unsigned int chip,
			const struct textlcd_view *view, const struct textlcd_codes *codes);

#endif
