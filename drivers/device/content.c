// SPDX-License-Identifier: GPL-2.0
/* The greeting, the farewell, and the bookkeeping around each edit of the screen */

#include <linux/bitmap.h>
#include <linux/utsname.h>

#include "../text/terminal.h"
#include "encoding.h"
#include "textlcd.h"

/* The node's own glyphs replace those that its init sequence loads. */
static void textlcd_load_glyphs(struct textlcd_style *style, const struct textlcd_config *config)
{
	unsigned int glyph, row;

	for (glyph = 0; glyph < config->glyphs; glyph++) {
		for (row = 0; row < TEXTLCD_GLYPH_ROWS; row++)
			style->glyph[glyph][row] = config->glyph[glyph][row] & TEXTLCD_DOTS;
		style->glyphs_defined |= BIT(glyph);
	}
}

/* Start from what the init sequence will leave, so that nothing of it is undone. */
void textlcd_content_init(struct textlcd *lcd)
{
	const struct textlcd_chip *chip = &lcd->panel.chip[0];
	struct textlcd_screen *screen = &lcd->screen;

	textlcd_screen_init(screen, &lcd->config.geometry);
	screen->double_height = lcd->wire->controller->double_height;
	textlcd_adopt_style(&screen->style, &lcd->panel.setup, chip);
	textlcd_load_glyphs(&screen->style, &lcd->config);
	textlcd_adopt_icons(lcd->icons, chip);
	screen->initial = screen->style;

	if (lcd->config.greeting) {
		textlcd_terminal_write_all(screen, lcd->config.greeting);
	} else if (!textlcd_adopt_text(screen, chip)) {
		textlcd_terminal_write_all(screen, "Linux ");
		textlcd_terminal_write_all(screen, init_utsname()->release);
	}

	/* These are set only now, since the greeting is always UTF-8 in page mode. */
	screen->encoding = lcd->config.encoding;
	screen->scroll = lcd->config.scroll;

	screen->initial = screen->style;
	lcd->greeting = true;
	textlcd_backlight_follow_screen(lcd);
}

/*
 * Probe loads no code page, since its module may be on a file system that is not
 * mounted yet. Each writer tries instead, until one succeeds.
 */
void textlcd_load_code_page(struct textlcd *lcd)
{
	const struct textlcd_code_page *page;
	enum textlcd_encoding encoding;

	scoped_guard(mutex, &lcd->lock)
		encoding = lcd->screen.encoding;

	page = textlcd_get_code_page(encoding);
	if (!page)
		return;

	guard(mutex)(&lcd->lock);

	if (lcd->screen.encoding != encoding)
		return;

	if (!IS_ERR(page)) {
		lcd->screen.code_page = page;
	} else if (!lcd->encoding_hinted) {
		lcd->encoding_hinted = true;
		dev_warn(&lcd->dev, "bytes outside ASCII show as ROM codes until nls_%s loads\n",
			 textlcd_encoding_name(encoding));
	}
}

/* Every change that a user makes to the screen lies between these two. */
void textlcd_edit_begin(struct textlcd *lcd)
{
	lockdep_assert_held(&lcd->lock);

	textlcd_timeout_note_edit(&lcd->timeout, &lcd->screen);
	if (lcd->greeting)
		textlcd_screen_clear(&lcd->screen);
	lcd->greeting = false;
	bitmap_zero(lcd->screen.touched, TEXTLCD_MAX_CELLS);
	lcd->screen.events = 0;
}

void textlcd_edit_end(struct textlcd *lcd)
{
	u8 events = lcd->screen.events;

	if ((events & TEXTLCD_EVENT_NOT_UTF8) && !lcd->encoding_hinted) {
		lcd->encoding_hinted = true;
		dev_notice(&lcd->dev,
			   "bytes that are not UTF-8 show as ROM codes; for other text, write cp1252, cp1251 or koi8-r to /sys/class/textlcd/%s/encoding\n",
			   dev_name(&lcd->dev));
	}
	if (events & TEXTLCD_EVENT_REINIT)
		lcd->worker.reinit = true;

	textlcd_end_touched_messages(lcd);
	textlcd_backlight_follow_screen(lcd);
}

void textlcd_write_farewell(struct textlcd *lcd)
{
	const char *farewell = lcd->farewell ?: lcd->config.farewell;

	if (!*farewell)
		return;

	/* The worker will have stopped before a flash ends. */
	lcd->backlight.flash_until = TEXTLCD_NEVER;
	textlcd_timeout_restart(&lcd->timeout);
	lcd->screen.encoding = TEXTLCD_ENCODING_UTF8;
	lcd->screen.code_page = NULL;

	textlcd_edit_begin(lcd);
	textlcd_terminal_write_all(&lcd->screen, farewell);
	textlcd_edit_end(lcd);
}
