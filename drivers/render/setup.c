// SPDX-License-Identifier: GPL-2.0
/* What an init sequence leaves in a controller, which the driver then keeps */

#include <linux/string.h>

#include "setup.h"

static bool textlcd_repeats(const struct textlcd_chip *chip, unsigned int reg)
{
	enum textlcd_repeat repeat = chip->controller->registers[reg].repeat;

	return repeat == TEXTLCD_REPEAT_ALWAYS ||
	       (repeat == TEXTLCD_REPEAT_IF_SET && textlcd_chip_knows(chip, reg));
}

/*
 * @chip has followed the init sequence. Any register that the sequence did not set comes
 * from @spec.
 */
void textlcd_setup_learn(struct textlcd_setup *setup, const struct textlcd_chip *chip,
			 const struct textlcd_spec *spec)
{
	const struct textlcd_controller *controller = chip->controller;
	u8 *function = &setup->reg[TEXTLCD_REG_FUNCTION];
	unsigned int reg;

	setup->controller = controller;
	setup->rom = spec->rom;
	memcpy(setup->reg, chip->reg, sizeof(setup->reg));

	if (!textlcd_chip_knows(chip, TEXTLCD_REG_FUNCTION))
		*function = spec->function | (spec->bus_width ? 0 : TEXTLCD_FUNCTION_8BIT);
	*function &= ~controller->table_bits;
	if (!textlcd_chip_knows(chip, TEXTLCD_REG_CONTROL))
		setup->reg[TEXTLCD_REG_CONTROL] |= TEXTLCD_CONTROL_DISPLAY;

	setup->regs_used = BIT(TEXTLCD_REG_ENTRY) | BIT(TEXTLCD_REG_CONTROL);
	if (controller->function_use == TEXTLCD_FUNCTION_FREE ||
	    controller->function_use == TEXTLCD_FUNCTION_FIXED)
		setup->regs_used |= BIT(TEXTLCD_REG_FUNCTION);
	for (reg = TEXTLCD_FIRST_OWN_REG; reg < controller->register_count; reg++)
		if (textlcd_repeats(chip, reg))
			setup->regs_used |= BIT(reg);
}

void textlcd_adopt_style(struct textlcd_style *style, const struct textlcd_setup *setup,
			 const struct textlcd_chip *chip)
{
	u8 function = setup->reg[TEXTLCD_REG_FUNCTION];
	u8 control = setup->reg[TEXTLCD_REG_CONTROL];
	unsigned int address = TEXTLCD_CGRAM;

	style->display = control & TEXTLCD_CONTROL_DISPLAY;
	style->cursor = control & TEXTLCD_CONTROL_CURSOR;
	style->blink = control & TEXTLCD_CONTROL_BLINK;
	style->two_lines = function & TEXTLCD_FUNCTION_TWO_LINES;
	style->large_font = function & TEXTLCD_FUNCTION_TALL;

	for_each_set_bit_from(address, chip->ram_known, TEXTLCD_ICON_RAM) {
		unsigned int glyph = (address - TEXTLCD_CGRAM) / TEXTLCD_GLYPH_ROWS;

		style->glyph[glyph][address % TEXTLCD_GLYPH_ROWS] = chip->ram[address];
		style->glyphs_defined |= BIT(glyph);
	}
}

void textlcd_adopt_icons(unsigned long *icons, const struct textlcd_chip *chip)
{
	const u8 *ram = &chip->ram[TEXTLCD_ICON_RAM];
	unsigned int icon;

	for (icon = 0; icon < TEXTLCD_ICONS; icon++)
		__assign_bit(icon, icons, ram[icon / TEXTLCD_DOT_COLUMNS] & textlcd_icon_dot(icon));
}

/* Returns false if the init sequence leaves the glass blank. */
bool textlcd_adopt_text(struct textlcd_screen *screen, const struct textlcd_chip *chip)
{
	bool any = false;
	unsigned int cell;

	for (cell = 0; cell < textlcd_cells_per_chip(screen->geometry); cell++) {
		u8 code = chip->ram[screen->geometry->address[cell]];

		if (code != ' ') {
			screen->cell[cell] = TEXTLCD_RAW | code;
			any = true;
		}
	}

	return any;
}
