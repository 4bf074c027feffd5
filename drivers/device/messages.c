// SPDX-License-Identifier: GPL-2.0
/* The message of each row, and when it next steps */

#include <linux/overflow.h>
#include <linux/slab.h>

#include "textlcd.h"

#define TEXTLCD_DEFAULT_STEP_MS	500

void textlcd_messages_init(struct textlcd *lcd)
{
	unsigned int row;

	for (row = 0; row < TEXTLCD_MAX_ROWS; row++)
		lcd->line[row].step_ms = TEXTLCD_DEFAULT_STEP_MS;
}

/* Free it with kvfree(). */
struct textlcd_message *textlcd_message_new(const char *text, size_t len)
{
	struct textlcd_message *message;

	message = kvmalloc(size_add(struct_size(message, cell, len), len), GFP_KERNEL);
	if (!message)
		return NULL;

	message->text = memcpy(&message->cell[len], text, len);
	message->len = len;
	message->marquee = (struct textlcd_marquee){
		.count = textlcd_text_to_cells(text, len, message->cell),
		.cell = message->cell,
	};

	return message;
}

static bool textlcd_line_scrolls(const struct textlcd *lcd, const struct textlcd_line *line)
{
	return line->message && textlcd_marquee_moves(&line->message->marquee, &lcd->screen) &&
	       line->step_ms;
}

/* Show *@message in a row. It is swapped for the row's old one, which the caller frees. */
void textlcd_swap_message(struct textlcd *lcd, unsigned int row, struct textlcd_message **message)
{
	struct textlcd_line *line = &lcd->line[row];

	swap(line->message, *message);
	line->step_at = ktime_add_ms(ktime_get(), line->step_ms);
	textlcd_marquee_draw(&line->message->marquee, &lcd->screen, row);
}

void textlcd_end_messages(struct textlcd *lcd, unsigned long rows)
{
	unsigned int row;

	for_each_set_bit(row, &rows, TEXTLCD_MAX_ROWS) {
		kvfree(lcd->line[row].message);
		lcd->line[row].message = NULL;
	}
}

void textlcd_step_messages(struct textlcd *lcd, ktime_t now)
{
	unsigned int row;

	/* The last update before a stop leaves the text where it is. */
	if (lcd->state != TEXTLCD_RUNNING)
		return;

	for (row = 0; row < lcd->config.geometry.rows; row++) {
		struct textlcd_line *line = &lcd->line[row];

		if (!textlcd_line_scrolls(lcd, line) || ktime_before(now, line->step_at))
			continue;

		textlcd_marquee_step(&line->message->marquee, &lcd->screen, row);

		/* Keep time, but never race to make up for a panel that was too slow. */
		line->step_at = ktime_add_ms(line->step_at, line->step_ms);
		if (ktime_before(line->step_at, now))
			line->step_at = ktime_add_ms(now, line->step_ms);
	}
}

ktime_t textlcd_messages_deadline(const struct textlcd *lcd)
{
	ktime_t deadline = TEXTLCD_NEVER;
	unsigned int row;

	for (row = 0; row < lcd->config.geometry.rows; row++)
		if (textlcd_line_scrolls(lcd, &lcd->line[row]))
			deadline = min(deadline, lcd->line[row].step_at);

	return deadline;
}
