// SPDX-License-Identifier: GPL-2.0
/* lcdctl write and clear. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "../argument.h"
#include "../display.h"
#include "../encoding.h"
#include "../words.h"
#include "commands.h"

/* Each is the number of halves of the spare cells that come before the text. */
enum alignment { LEFT, CENTRE, RIGHT };

/* The cells from a column to the end of a row */
struct field {
	int column;
	int cells;
	enum alignment alignment;
	/* The cells that the text does not fill are erased. */
	bool padded;
	bool utf8;
};

static enum alignment parse_alignment(const char *text)
{
	if (!text || !strcmp(text, "left"))
		return LEFT;
	if (!strcmp(text, "centre") || !strcmp(text, "center"))
		return CENTRE;
	if (strcmp(text, "right"))
		errx(EXIT_USAGE, "--align takes left, centre or right, not '%s'", text);
	return RIGHT;
}

/* In scroll mode the driver would wrap a long text, so it is cut here. */
static void put_text(FILE *out, const struct field *field, int row, char *text)
{
	int spare, before;

	blank_controls(text);
	if (field->utf8) {
		text[bytes_in_cells(text, field->cells)] = '\0';
		spare = field->cells - count_cells(text);
	} else {
		text[strnlen(text, field->cells)] = '\0';
		spare = field->cells - strlen(text);
	}

	before = spare * field->alignment / 2;
	put_goto(out, row, field->column);
	fprintf(out, "%*s%s%*s", before, "", text, field->padded ? spare - before : 0, "");
}

void cmd_write(const struct request *req)
{
	struct field field = {
		.alignment = parse_alignment(req->align),
		.padded = req->align || !req->column,
	};
	struct display lcd = display_find(req->display);
	int row = req->row ? parse_argument("the row", req->row, lcd.rows - 1) : 0, count = 0;
	char encoding[VALUE_SIZE];
	FILE *out;

	if (req->column)
		field.column = parse_argument("the column", req->column, lcd.columns - 1);
	field.cells = lcd.columns - field.column;
	field.utf8 = display_get(&lcd, "encoding", encoding) && !strcmp(encoding, "utf-8");

	while (req->args[count])
		count++;
	if (!req->row && count > lcd.rows)
		errx(EXIT_USAGE,
		     "each argument is a row, and %s has %d; put a row's words in quotes",
		     lcd.name, lcd.rows);

	out = display_begin(&lcd);
	if (!req->row && !req->column)
		fputc('\f', out);
	if (req->row)
		put_text(out, &field, row, join_words(req->args));
	else
		for (; row < count; row++)
			put_text(out, &field, row, req->args[row]);
	display_commit(&lcd, out);
}

void cmd_clear(const struct request *req)
{
	struct display lcd = display_find(req->display);
	FILE *out = display_begin(&lcd);

	fputc('\f', out);
	display_commit(&lcd, out);
}
