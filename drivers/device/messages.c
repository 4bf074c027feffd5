// SPDX-License-Identifier: GPL-2.0
/* The message of each row, and when it next steps */

#include <linux/overflow.h>
#include <linux/slab.h>

#include "textlcd.h"

#define TEXTLCD_DEFAULT_STEP_MS	500

void textlcd_messages_init(struct textlcd *lcd)
{
	const struct textlcd_geometry *geometry = &lcd->config.geometry;
	unsigned int row;

	for (row = 0; row < geometry->rows; row++)
		lcd->line[row] = (struct textlcd_line){
			.window = { .row = row, .last = geometry->columns - 1 },
			.step_ms = TEXTLCD_DEFAULT_STEP_MS,
		};
}

void textlcd_messages_free(struct textlcd *lcd)
{
	unsigned int row;

	for (row = 0; row < TEXTLCD_MAX_ROWS; row++)
		kvfree(lcd->line[row].message);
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

static bool textlcd_line_scrolls(const struct textlcd_line *line)
{
	return line->message && textlcd_marquee_moves(&line->message->marquee, &line->window) &&
	       line->step_ms;
}

/* Set the time of the next step, for a message that came to its position at @since. */
void textlcd_plan_step(struct textlcd_line *line, ktime_t since)
{
	line->step_at = ktime_add_ms(since, line->step_ms);
	if (line->message && !line->message->marquee.position)
		line->step_at = ktime_add_ms(line->step_at, line->pause_ms);
}

/* Draw the line's message from its start. */
void textlcd_start_message(struct textlcd *lcd, struct textlcd_line *line)
{
	line->message->marquee.position = 0;
	textlcd_marquee_draw(&line->message->marquee, &line->window, &lcd->screen);
	textlcd_plan_step(line, ktime_get());
}

void textlcd_end_touched_messages(struct textlcd *lcd)
{
	unsigned int row;

	for (row = 0; row < lcd->config.geometry.rows; row++) {
		struct textlcd_line *line = &lcd->line[row];

		if (line->message && textlcd_window_touched(&line->window, &lcd->screen)) {
			kvfree(line->message);
			line->message = NULL;
		}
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

		if (!textlcd_line_scrolls(line) || ktime_before(now, line->step_at))
			continue;

		textlcd_marquee_step(&line->message->marquee, &line->window, &lcd->screen);

		/* Steps keep their rhythm, but those that a slow panel has missed are dropped. */
		textlcd_plan_step(line, line->step_at);
		if (ktime_before(line->step_at, now))
			textlcd_plan_step(line, now);
	}
}

ktime_t textlcd_messages_deadline(const struct textlcd *lcd)
{
	ktime_t deadline = TEXTLCD_NEVER;
	unsigned int row;

	for (row = 0; row < lcd->config.geometry.rows; row++)
		if (textlcd_line_scrolls(&lcd->line[row]))
			deadline = min(deadline, lcd->line[row].step_at);

	return deadline;
}
