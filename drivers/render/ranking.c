// SPDX-License-Identifier: GPL-2.0
/*
 * Puts the shapes that a view needs in the order in which they get slots.
 *
 * The worst stand-in comes first. On its own, that would make a letter flip back
 * and forth as a marquee or a blinking sign brings a worse one on and off the
 * screen. So a letter that loses its slot stays without, for as long as the
 * screen changes only a little at a time.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "../text/text.h"
#include "../text/unicode.h"
#include "font.h"
#include "ranking.h"

/*
 * A change is small if no more shapes than this appear or disappear. A marquee's step adds
 * at most one in each row.
 */
#define TEXTLCD_SMALL_CHANGE	TEXTLCD_MAX_ROWS

static u16 textlcd_font_key(u32 shape)
{
	return shape & TEXTLCD_RAW ? 0 : shape;
}

/*
 * Returns where this cell was in the last view, or -1 if it is new. In a marquee it was
 * one place to the right.
 */
static int textlcd_earlier_cell(const struct textlcd_ranking *ranking, u32 shape,
				unsigned int cell, unsigned int count)
{
	u16 key = textlcd_font_key(shape);

	if (ranking->last[cell] == key)
		return cell;

	return cell + 1 < count && ranking->last[cell + 1] == key ? cell + 1 : -1;
}

static bool textlcd_is_small_change(const struct textlcd_ranking *ranking, const u32 *shapes,
				    unsigned int count)
{
	int before = 0, stayed = 0, came = 0;
	unsigned int cell;

	for (cell = 0; cell < count; cell++) {
		before += !!ranking->last[cell];
		if (!textlcd_font_key(shapes[cell]))
			continue;
		if (textlcd_earlier_cell(ranking, shapes[cell], cell, count) < 0)
			came++;
		else
			stayed++;
	}

	return came <= TEXTLCD_SMALL_CHANGE && before - stayed <= TEXTLCD_SMALL_CHANGE;
}

struct textlcd_want *textlcd_find_want(struct textlcd_ranking *ranking, u32 shape)
{
	unsigned int i;

	for (i = 0; i < ranking->count; i++)
		if (ranking->want[i].shape == shape)
			return &ranking->want[i];

	return NULL;
}

static void textlcd_gather_wants(struct textlcd_ranking *ranking, const u32 *shapes,
				 unsigned int count)
{
	unsigned int cell;

	ranking->count = 0;

	for (cell = 0; cell < count; cell++) {
		struct textlcd_want *want;
		int earlier;

		if (!textlcd_font_key(shapes[cell]))
			continue;

		want = textlcd_find_want(ranking, shapes[cell]);
		if (!want && ranking->count == TEXTLCD_MAX_WANTS)
			continue;
		if (!want) {
			want = &ranking->want[ranking->count++];
			*want = (struct textlcd_want){ .shape = shapes[cell] };
		}

		earlier = textlcd_earlier_cell(ranking, shapes[cell], cell, count);
		want->holds |= earlier >= 0 && test_bit(earlier, ranking->had_slot);
		want->cells++;
	}
}

/* A small letter can use the slot of its capital, and an accented letter that of its base. */
static void textlcd_grade_cell(struct textlcd_ranking *ranking, struct textlcd_want *want,
			       const struct textlcd_rom *rom, u32 cell)
{
	enum textlcd_grade grade = TEXTLCD_OTHER, plain_grade = TEXTLCD_OTHER;
	struct textlcd_reading reading;

	for (reading = textlcd_first_reading(cell); reading.ch; textlcd_next_reading(&reading)) {
		struct textlcd_want *other;

		if (textlcd_rom_code(rom, reading.ch) >= 0) {
			plain_grade = reading.grade;
			break;
		}

		other = textlcd_find_want(ranking, textlcd_font_shape(reading.ch));
		if (other && other != want)
			grade = min(grade, reading.grade);
	}

	want->grade = max_t(u8, want->grade, min(grade, plain_grade));
	want->plain_grade = max_t(u8, want->plain_grade, plain_grade);
}

static void textlcd_bar_losers(struct textlcd_ranking *ranking, bool small_change)
{
	unsigned int i;

	for (i = 0; i < TEXTLCD_MAX_LOSERS; i++) {
		struct textlcd_want *want = textlcd_find_want(ranking, ranking->loser[i]);

		if (want && small_change) {
			want->barred = ranking->barred & BIT(i);
		} else {
			ranking->loser[i] = 0;
			ranking->barred &= ~BIT(i);
		}
	}
}

static u32 textlcd_merit(const struct textlcd_want *want)
{
	return want->grade << 24 | want->plain_grade << 16 | want->holds << 8 | want->cells;
}

/* Unlike sort(), this keeps equals in reading order. */
static void textlcd_sort_wants(struct textlcd_ranking *ranking)
{
	struct textlcd_want *want = ranking->want;
	unsigned int i, j;

	for (i = 1; i < ranking->count; i++)
		for (j = i; j && textlcd_merit(&want[j]) > textlcd_merit(&want[j - 1]); j--)
			swap(want[j], want[j - 1]);
}

void textlcd_rank(struct textlcd_ranking *ranking, const struct textlcd_rom *rom,
		  const u32 *cells, const u32 *shapes, unsigned int count)
{
	bool small_change = textlcd_is_small_change(ranking, shapes, count);
	struct textlcd_want placed[TEXTLCD_GLYPHS], *want;
	unsigned int cell, i, kept = 0;

	for (i = 0; i < ranking->count && small_change; i++)
		if (ranking->want[i].placed)
			placed[kept++] = ranking->want[i];

	textlcd_gather_wants(ranking, shapes, count);
	textlcd_bar_losers(ranking, small_change);

	for (cell = 0; cell < count; cell++) {
		want = shapes[cell] ? textlcd_find_want(ranking, shapes[cell]) : NULL;
		if (want)
			textlcd_grade_cell(ranking, want, rom, cells[cell]);
	}

	/* A letter does not give up its slot for a capital that may only be passing. */
	for (i = 0; i < kept; i++) {
		want = textlcd_find_want(ranking, placed[i].shape);
		if (want && want->holds)
			want->grade = max(want->grade, placed[i].grade);
	}

	textlcd_sort_wants(ranking);
}

/*
 * A user glyph may be shown only briefly, so a shape that loses its slot to one is not
 * barred the first time.
 */
static void textlcd_note_loser(struct textlcd_ranking *ranking, u32 shape, bool to_user)
{
	int i, spare = -1;

	for (i = 0; i < TEXTLCD_MAX_LOSERS; i++) {
		if (ranking->loser[i] == shape) {
			ranking->barred |= BIT(i);
			return;
		}
		if (!ranking->loser[i])
			spare = i;
	}

	if (spare < 0)
		return;
	ranking->loser[spare] = shape;
	if (!to_user)
		ranking->barred |= BIT(spare);
}

void textlcd_note_losers(struct textlcd_ranking *ranking, const u32 *shapes, unsigned int count)
{
	const struct textlcd_want *want;
	bool user_glyphs = false;
	unsigned int cell;

	for (cell = 0; cell < count; cell++) {
		want = shapes[cell] ? textlcd_find_want(ranking, shapes[cell]) : NULL;
		ranking->last[cell] = textlcd_font_key(shapes[cell]);
		__assign_bit(cell, ranking->had_slot, want && want->placed);
		user_glyphs |= !!(shapes[cell] & TEXTLCD_RAW);
	}

	/*
	 * A letter whose stand-in would read as another letter is never barred, even if it
	 * then flickers.
	 */
	for (want = ranking->want; want < ranking->want + ranking->count; want++)
		if (want->holds && !want->placed && want->plain_grade < TEXTLCD_OTHER)
			textlcd_note_loser(ranking, want->shape, user_glyphs);
}
