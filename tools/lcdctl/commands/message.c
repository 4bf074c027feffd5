// SPDX-License-Identifier: GPL-2.0
/* lcdctl message: a marquee, through a row's files in sysfs. */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "../argument.h"
#include "../display.h"
#include "../file.h"
#include "../words.h"
#include "commands.h"

#define MAX_MESSAGE	4094
#define USUAL_GAP	4
#define USUAL_PAUSE_MS	1500

struct line {
	const struct display *lcd;
	int row;
};

static char *file_of(const struct line *line, const char *name)
{
	return format("linedisp.%d/%s", line->row, name);
}

static int get_number(const struct line *line, const char *name)
{
	char value[VALUE_SIZE];

	if (!display_get(line->lcd, file_of(line, name), value))
		errx(EXIT_FAILURE, "the running driver is older than this lcdctl; reboot");
	return atoi(value);
}

/* The driver keeps the value while the panel is offline, so that is not the end. */
static void set_text(const struct line *line, const char *name, const char *value)
{
	if (!display_try_set(line->lcd, file_of(line, name), value) && errno != EIO)
		display_fail(line->lcd, name);
}

static void set_number(const struct line *line, const char *name, int value)
{
	set_text(line, name, format("%d", value));
}

/* @text ends in a newline. */
static bool has_message(const struct line *line, const char *text)
{
	char *path = format(CLASS_DIR "/%s/%s", line->lcd->name, file_of(line, "message"));
	size_t length;
	char *message = read_file(path, &length);

	if (!message)
		display_fail(line->lcd, "message");
	return length == strlen(text) && !memcmp(message, text, length);
}

static void move_window(const struct line *line, int first, int last)
{
	if (get_number(line, "first_column") == first && get_number(line, "last_column") == last)
		return;

	/* A message would follow each change of its window, and draw over other text. */
	if (!has_message(line, "\n"))
		set_text(line, "message", "\n");
	set_number(line, "first_column", 0);
	set_number(line, "last_column", last);
	set_number(line, "first_column", first);
}

void cmd_message(const struct request *req)
{
	struct display lcd = display_find(req->display);
	struct line line = { .lcd = &lcd };
	char *text = join_words(req->args);
	int column = 0, width;

	if (req->row)
		line.row = parse_argument("the row", req->row, lcd.rows - 1);
	if (req->column)
		column = parse_argument("the column", req->column, lcd.columns - 1);
	width = lcd.columns - column;
	if (req->width)
		width = parse_argument("the width", req->width, width);
	if (!width)
		errx(EXIT_USAGE, "the width must be at least 1");
	if (strlen(text) > MAX_MESSAGE)
		errx(EXIT_USAGE, "a message has at most %d bytes", MAX_MESSAGE);
	blank_controls(text);
	text = format("%s\n", text);

	move_window(&line, column, column + width - 1);
	if (!get_number(&line, "scroll_gap"))
		set_number(&line, "scroll_gap", USUAL_GAP);
	if (!get_number(&line, "scroll_pause_ms"))
		set_number(&line, "scroll_pause_ms", USUAL_PAUSE_MS);

	/* A row without a message reads as an empty one, though it may hold other text. */
	if (*text == '\n' || !has_message(&line, text) || display_is_offline(&lcd))
		display_set(&lcd, file_of(&line, "message"), text);
}
