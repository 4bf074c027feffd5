// SPDX-License-Identifier: GPL-2.0
/* What is on the screen first and last, and what follows from a user changing it */

#include <linux/utsname.h>

#include "../text/terminal.h"
#include "textlcd.h"

static void textlcd_adopt_modes(struct textlcd_style *style, const struct textlcd_setup *setup)
{
	u8 function = setup->reg[TEXTLCD_REG_FUNCTION];
	u8 control = setup->reg[TEXTLCD_REG_CONTROL];

	style->display = control & TEXTLCD_CONTROL_DISPLAY;
	style->cursor = control & TEXTLCD_CONTROL_CURSOR;
	style->blink = control & TEXTLCD_CONTROL_BLINK;
	style->two_lines = function & TEXTLCD_FUNCTION_TWO_LINES;
	style->large_font = function & TEXTLCD_FUNCTION_TALL;
}

/* The node's own glyphs come before those that its init sequence loads. */
static void textlcd_adopt_glyphs(struct textlcd_style *style, const struct textlcd_chip *chip,
				 const struct textlcd_config *config)
{
	unsigned int glyph, row;

	for (glyph = 0; glyph < TEXTLCD_GLYPHS; glyph++) {
		for (row = 0; row < TEXTLCD_GLYPH_ROWS; row++) {
			unsigned int address = TEXTLCD_CGRAM + glyph * TEXTLCD_GLYPH_ROWS + row;

			if (glyph < config->glyphs)
				style->glyph[glyph][row] = config->glyph[glyph][row] & TEXTLCD_DOTS;
			else if (test_bit(address, chip->ram_known))
				style->glyph[glyph][row] = chip->ram[address];
			else
				continue;
			style->glyphs_defined |= BIT(glyph);
		}
	}
}

static void textlcd_adopt_icons(unsigned long *icons, const struct textlcd_chip *chip)
{
	const u8 *ram = &chip->ram[TEXTLCD_ICON_RAM];
	unsigned int icon;

	for (icon = 0; icon < TEXTLCD_ICONS; icon++)
		__assign_bit(icon, icons, ram[icon / TEXTLCD_DOT_COLUMNS] & textlcd_icon_dot(icon));
}

/* Returns false if the init sequence leaves the glass blank. */
static bool textlcd_adopt_text(struct textlcd_screen *screen, const struct textlcd_chip *chip)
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

/* Start from what the init sequence will leave, so that nothing of it is undone. */
void textlcd_content_init(struct textlcd *lcd)
{
	const struct textlcd_chip *chip = &lcd->panel.chip[0];
	struct textlcd_screen *screen = &lcd->screen;

	textlcd_screen_init(screen, &lcd->config.geometry);
	screen->double_height = lcd->wire->controller->extended;
	textlcd_adopt_modes(&screen->style, &lcd->panel.setup);
	textlcd_adopt_glyphs(&screen->style, chip, &lcd->config);
	textlcd_adopt_icons(lcd->icons, chip);
	screen->initial = screen->style;

	if (lcd->config.greeting) {
		textlcd_terminal_write_all(screen, lcd->config.greeting);
	} else if (!textlcd_adopt_text(screen, chip)) {
		textlcd_terminal_write_all(screen, "Linux ");
		textlcd_terminal_write_all(screen, init_utsname()->release);
	}

	screen->initial = screen->style;
	lcd->greeting = true;
	textlcd_backlight_follow_screen(lcd);
}

/* Every change that a user makes to the screen lies between these two. */
void textlcd_edit_begin(struct textlcd *lcd)
{
	lockdep_assert_held(&lcd->lock);

	if (lcd->greeting)
		textlcd_screen_clear(&lcd->screen);
	lcd->greeting = false;
	lcd->screen.touched_rows = 0;
	lcd->screen.events = 0;
}

void textlcd_edit_end(struct textlcd *lcd)
{
	u8 events = lcd->screen.events;

	if ((events & TEXTLCD_EVENT_NOT_UTF8) && !lcd->encoding_hinted) {
		lcd->encoding_hinted = true;
		dev_notice(&lcd->dev,
			   "bytes that are not UTF-8 show as ROM codes; for Windows-1252 or Latin-1, write cp1252 to /sys/class/textlcd/%s/encoding\n",
			   dev_name(&lcd->dev));
	}
	if (events & TEXTLCD_EVENT_REINIT)
		lcd->worker.reinit = true;

	textlcd_end_messages(lcd, lcd->screen.touched_rows);
	textlcd_backlight_follow_screen(lcd);
	textlcd_changed(lcd);
}

void textlcd_write_farewell(struct textlcd *lcd)
{
	const char *farewell = lcd->farewell ?: lcd->config.farewell;

	if (!*farewell)
		return;

	/* Nothing will be there to end a flash. */
	lcd->backlight.flash_until = TEXTLCD_NEVER;
	lcd->screen.encoding = TEXTLCD_ENCODING_UTF8;

	textlcd_edit_begin(lcd);
	textlcd_terminal_write_all(&lcd->screen, farewell);
	textlcd_edit_end(lcd);
}
