// SPDX-License-Identifier: GPL-2.0
/*
 * Random scripts in mainline's language. They keep clear of the differences
 * that the manual lists, each marked "Listed" here, and of nothing else.
 */

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../programs/util.h"
#include "script.h"

static bool one_in(int chances)
{
	return !below(chances);
}

static char one_of(const char *set)
{
	return set[below(strlen(set))];
}

static void add(struct step *step, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	step->len += vsnprintf(step->bytes + step->len, STEP_BYTES - step->len, format, args);
	va_end(args);
}

static char any_character(const struct screen *screen)
{
	for (;;) {
		int code = one_in(5) ? below(GLYPHS) : below(screen->raw ? 256 : 128);

		if (code && strchr("\b\n\f\r\033", code))
			continue;
		/* Listed: in UTF-8 these two are themselves, which this ROM lacks. */
		if (screen->raw || (code != '\\' && code != '~'))
			return code;
	}
}

static void make_text(struct step *step, const struct screen *screen)
{
	int len = 1 + below(one_in(4) ? screen->columns + 4 : 5);

	step->kind = STEP_TEXT;
	while (len--)
		add(step, "%c", one_in(12) ? '\t' : any_character(screen));
}

static void make_all_glyphs(struct step *step, const struct screen *screen)
{
	(void)screen;
	step->kind = STEP_TEXT;
	for (int glyph = 0; glyph < GLYPHS; glyph++)
		add(step, "%c", glyph);
}

/* A newline also ends an escape that is under way. */
static void make_newline(struct step *step, const struct screen *screen)
{
	static const char *const unfinished[] = {
		"\033", "\033[", "\033[2", "\033[L", "\033[Lx1", "\033[LG11f1f",
	};

	(void)screen;
	step->kind = STEP_NEWLINE;
	step->column = 0;
	add(step, "%s\n", one_in(6) ? unfinished[below(COUNT(unfinished))] : "");
}

/* Listed: a position outside the screen is clamped. */
static void make_goto(struct step *step, const struct screen *screen)
{
	static const char *const malformed[] = { "x;", "y;", "xy0;", "x1yy0;", "x1 ;", "y0x-1;" };

	add(step, "\033[L");
	if (one_in(10)) {
		add(step, "%s", malformed[below(COUNT(malformed))]);
		return;
	}

	step->kind = STEP_GOTO;
	for (int parts = 1 + below(3); parts; parts--) {
		if (one_in(2)) {
			step->column = screen->columns - 1;
			if (!one_in(4))
				step->column -= below(screen->columns);
			add(step, "x%0*d", 1 + below(3), step->column);
		} else {
			step->row = below(screen->rows);
			add(step, "y%0*d", 1 + below(3), step->row);
		}
	}
	add(step, ";");
}

/* Listed: a glyph ends at the first character that is not a hex digit. */
static void make_glyph(struct step *step, const struct screen *screen)
{
	int digits = one_in(3) ? below(19) : 16;

	(void)screen;
	step->kind = STEP_IN_PLACE;
	add(step, "\033[LG%d", below(GLYPHS + 1));
	while (digits--)
		add(step, "%c", one_of("0123456789abcdefABCDEF"));
	add(step, ";");
}

static void make_mode(struct step *step, const struct screen *screen)
{
	(void)screen;
	/* More often on than off, or there would be little to see */
	add(step, "\033[L%c", one_of("DDDDdCCCcBBb++-"));
}

static void make_function(struct step *step, const struct screen *screen)
{
	char code = one_of(screen->rows > 1 ? "NNNnFf" : "NnnFff");

	if (code == 'n' || code == 'N')
		step->kind = code == 'n' ? STEP_ONE_LINE : STEP_TWO_LINES;
	add(step, "\033[L%c", code);
}

static void make_shift(struct step *step, const struct screen *screen)
{
	char direction = one_of("LR");

	(void)screen;
	for (int count = one_in(3) ? 1 + below(11) : 1; count; count--)
		add(step, "\033[L%c", direction);
}

/* A step is either made by a function or given in full. Listed: none is an unknown escape. */
static const struct {
	int weight;
	void (*make)(struct step *step, const struct screen *screen);
	const char *bytes;
	enum step_kind kind;
	bool homes;
} choices[] = {
	{ 60, .make = make_text },
	{ 4, .make = make_all_glyphs },
	{ 14, .make = make_newline },
	{ 18, .make = make_goto },
	{ 8, .make = make_glyph },
	{ 20, .make = make_mode },
	{ 6, .make = make_function },
	{ 8, .make = make_shift },
	{ 6, NULL, "\r", STEP_RETURN, false },
	{ 10, NULL, "\b", STEP_BACKSPACE, false },
	{ 2, NULL, "\f", STEP_OTHER, true },
	{ 1, NULL, "\033[2J", STEP_OTHER, true },
	{ 4, NULL, "\033[H", STEP_OTHER, true },
	{ 8, NULL, "\033[Ll", STEP_LEFT, false },
	{ 8, NULL, "\033[Lr", STEP_RIGHT, false },
	{ 6, NULL, "\033[Lk", STEP_IN_PLACE, false },
	{ 2, NULL, "\033[L*", STEP_FLASH, false },
	{ 2, NULL, "", STEP_WAIT, false },
	/* Listed: ESC[LI leaves another state, and mainline's cursor slips after it. */
	{ 1, NULL, RESET, STEP_TWO_LINES, true },
};

static void make_step(struct step *step, const struct screen *screen)
{
	int total = 0, pick;
	size_t i;

	for (i = 0; i < COUNT(choices); i++)
		total += choices[i].weight;
	for (i = 0, pick = below(total); pick >= choices[i].weight; i++)
		pick -= choices[i].weight;

	*step = (struct step){ .kind = STEP_OTHER, .column = -1, .row = -1 };
	step->ends_chunk = one_in(3);
	if (choices[i].make) {
		choices[i].make(step, screen);
		return;
	}

	add(step, "%s", choices[i].bytes);
	step->kind = choices[i].kind;
	if (choices[i].homes || step->kind == STEP_RETURN)
		step->column = 0;
	if (choices[i].homes)
		step->row = 0;
}

void script_generate(struct script *script, const struct screen *screen, unsigned int seed)
{
	random_seed = ((seed * 64 + screen->columns) * 8 + screen->rows) * 2 + screen->raw;
	for (script->count = 0; script->count < SCRIPT_STEPS; script->count++)
		make_step(&script->steps[script->count], screen);
}

static struct cursor cursor_after(struct cursor cursor, const struct screen *screen,
				  const struct step *step)
{
	if (step->column >= 0)
		cursor.column = step->column;
	else if (step->kind == STEP_TEXT)
		cursor.column += step->len;
	else if (step->kind == STEP_RIGHT)
		cursor.column++;
	else if ((step->kind == STEP_LEFT || step->kind == STEP_BACKSPACE) && cursor.column)
		cursor.column--;
	if (cursor.column > screen->columns)
		cursor.column = screen->columns;

	if (step->row >= 0)
		cursor.row = step->row;
	else if (step->kind == STEP_NEWLINE)
		cursor.row = (cursor.row + 1) % screen->rows;

	if (step->kind == STEP_ONE_LINE || step->kind == STEP_TWO_LINES)
		cursor.one_line = step->kind == STEP_ONE_LINE;
	if (step->len)
		cursor.after_return = step->kind == STEP_RETURN;

	return cursor;
}

/* Moves @cursor over @step. Returns false if the step has to be left out here. */
bool script_follow(struct cursor *cursor, const struct screen *screen, const struct step *step)
{
	struct cursor next = cursor_after(*cursor, screen, step);
	bool row_is_full = cursor->column == screen->columns;

	/* Listed: \r\n is one newline. */
	if (cursor->after_return && step->bytes[0] == '\n')
		return false;
	/* Listed: the column after the last is outside the screen, so a goto clamps it. */
	if (row_is_full && step->kind == STEP_GOTO && step->column < 0)
		return false;
	/* Listed: mainline's cursor slips at a row's end, if the row goes on in its memory. */
	if (screen->rows <= 2) {
		if (row_is_full && (step->kind == STEP_BACKSPACE || step->kind == STEP_LEFT ||
				    step->kind == STEP_IN_PLACE))
			return false;
		if (!row_is_full && next.column == screen->columns && step->kind == STEP_RIGHT)
			return false;
	}
	/* Listed: in one-line mode, two of four rows lie partly outside display memory. */
	if (screen->rows > 2 && next.one_line && next.row % 2)
		return false;

	*cursor = next;
	return true;
}
