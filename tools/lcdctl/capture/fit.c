// SPDX-License-Identifier: GPL-2.0
/* Makes an init sequence of a capture, which may be longer than the driver allows. */

#include <err.h>
#include <limits.h>

#include "fit.h"
#include "replay.h"

/* An ST7032's supply needs 200 ms, the longest wait that a datasheet asks for. */
#define SHORTENED_WAIT_US	250000
/* Eight glyphs or a screenful, with a wait for each byte */
#define LONGEST_RUN		160

static unsigned int shortened(const struct step *step, unsigned int longest_us)
{
	return step->op == TEXTLCD_OP_DELAY && step->arg > longest_us ? longest_us : step->arg;
}

/* How many of the steps fit, if no wait is longer than @longest_us? */
static int count_fitting(const struct step *steps, int count, unsigned int longest_us)
{
	unsigned long long delay_us = 0;
	int i;

	for (i = 0; i < count && i < MAX_STEPS; i++) {
		if (steps[i].op == TEXTLCD_OP_DELAY)
			delay_us += shortened(&steps[i], longest_us);
		if (delay_us > MAX_DELAY_US)
			break;
	}
	return i;
}

/* Shortens no more than it takes to keep as many steps as possible. */
static unsigned int choose_longest_wait(const struct step *steps, int count)
{
	static const unsigned int choices[] = { UINT_MAX, 2000000, 1000000, 500000 };
	int most = count_fitting(steps, count, SHORTENED_WAIT_US);

	for (size_t i = 0; i < ARRAY_SIZE(choices); i++)
		if (count_fitting(steps, count, choices[i]) == most)
			return choices[i];
	return SHORTENED_WAIT_US;
}

/* Rather than inside a glyph or a row of text, cuts before the instruction that began it. */
static int cut_before_instruction(const struct step *steps, int count)
{
	for (int i = count; i > 0 && i > count - LONGEST_RUN; i--)
		if (steps[i].op == TEXTLCD_OP_CMD)
			return i;
	return count;
}

/* A sequence that ends inside a wake-up leaves the controller out of step. */
static int end_after_byte(const struct step *steps, int count)
{
	while (count && steps[count - 1].op != TEXTLCD_OP_CMD &&
	       steps[count - 1].op != TEXTLCD_OP_DATA)
		count--;
	return count;
}

/* The driver knows the second line only by its own address. */
static void name_second_line(const struct capture *cap, const struct replay *replay,
			     struct step *step)
{
	if (step->op != TEXTLCD_OP_CMD || step->arg != (INSTR_DDRAM | LINE_LENGTH) ||
	    replay->address != SECOND_LINE)
		return;
	input_note(&cap->in, step->line, "an HD44780 takes address 0x28 as 0x40; wrote that");
	step->arg = INSTR_DDRAM | SECOND_LINE;
}

/*
 * What a controller does with such text is not defined, and clones differ. Of the waits
 * around it, the longest stays.
 */
static void drop_text_without_cells(struct capture *cap, bool plain_hd44780)
{
	struct step *kept = cap->steps + cap->start_up, *end = cap->steps + cap->step_count;
	bool lost = false, noted = false;
	struct replay replay;

	replay_start(&replay, cap, plain_hd44780);
	for (const struct step *step = kept; step < end; step++) {
		if (step->op == TEXTLCD_OP_DATA && lost) {
			if (!noted)
				input_note(&cap->in, step->line,
					   "an HD44780 has no address 0x%02x; left out the text for such addresses",
					   replay.address);
			noted = true;
		} else if (step->op == TEXTLCD_OP_DELAY && kept[-1].op == TEXTLCD_OP_DELAY) {
			if (step->arg > kept[-1].arg)
				kept[-1] = *step;
		} else {
			replay_step(&replay, step);
			lost = replay.chip.memory == MEMORY_TEXT && !replay_address_exists(&replay);
			*kept = *step;
			name_second_line(cap, &replay, kept++);
		}
	}
	cap->step_count = kept - cap->steps;
}

const struct sequence *fit_capture(struct capture *cap, bool plain_hd44780)
{
	int count, fitting, kept, waits = 0;
	static struct sequence seq;
	const struct step *steps;
	unsigned int longest_us;

	if (cap->start_up < 0)
		errx(EXIT_BAD_INPUT,
		     "%s: the capture has no start-up to make an init sequence of; record from power-on",
		     cap->in.name);
	drop_text_without_cells(cap, plain_hd44780);
	steps = cap->steps + cap->start_up;
	count = cap->step_count - cap->start_up;
	longest_us = choose_longest_wait(steps, count);
	fitting = count_fitting(steps, count, longest_us);
	kept = fitting < count ? cut_before_instruction(steps, fitting) : count;
	kept = end_after_byte(steps, kept);
	if (!kept)
		input_fail(&cap->in, steps->line, "the start-up stops before its function set");
	if (cap->start_up)
		input_note(&cap->in, steps->line,
			   "the start-up begins here; left out what is before it");

	seq = (struct sequence){ .in = cap->in };
	for (const struct step *step = steps; step < steps + kept; step++) {
		unsigned int arg = shortened(step, longest_us);

		if (arg != step->arg && !waits++)
			input_note(&cap->in, step->line,
				   "the driver allows %d s of waits in all; shortened each one of over %u ms to that, from here on",
				   MAX_DELAY_US / 1000000, longest_us / 1000);
		sequence_add(&seq, step->op, arg);
	}

	if (fitting < count)
		input_note(&cap->in, steps[kept].line,
			   "the driver allows %d steps and %d s of waits; left out the last %d steps, from here on",
			   MAX_STEPS, MAX_DELAY_US / 1000000, count - kept);
	else if (kept < count)
		input_note(&cap->in, steps[kept].line,
			   "left out a wake-up that no instruction follows");
	return &seq;
}
