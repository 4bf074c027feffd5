// SPDX-License-Identifier: GPL-2.0
/* lcdctl encode and decode. */

#include <err.h>
#include <stdlib.h>

#include "sequence.h"

struct step *sequence_add(struct sequence *seq, int op, unsigned int arg)
{
	if (seq->count == MAX_STEPS)
		input_fail(&seq->in, seq->in.line, "an init sequence has at most %d steps",
			   MAX_STEPS);
	if (op == TEXTLCD_OP_DELAY) {
		if (arg > MAX_DELAY_US - seq->delay_us)
			input_fail(&seq->in, seq->in.line,
				   "the delays add up to more than the %d s that the driver allows",
				   MAX_DELAY_US / 1000000);
		seq->delay_us += arg;
	}
	seq->steps[seq->count] = (struct step){ .op = op, .arg = arg, .line = seq->in.line };
	return &seq->steps[seq->count++];
}

static bool is_command(const struct step *step, const struct step *end, unsigned int mask,
		       unsigned int value)
{
	return step < end && step->op == TEXTLCD_OP_CMD && (step->arg & mask) == value;
}

static struct step *skip_delays(struct step *step, const struct step *end)
{
	while (step < end && step->op == TEXTLCD_OP_DELAY)
		step++;
	return step;
}

/*
 * Listings often write the wake-up of a 4-bit bus as the controller sees it: 30 30 30 20 and
 * a 4-bit function set. Sent as bytes, two pulses each, that would lose the nibble phase.
 */
static void find_wake_up_nibbles(struct sequence *seq)
{
	struct step *end = seq->steps + seq->count;

	for (struct step *first = seq->steps; first < end; first++) {
		struct step *last = first;

		while (is_command(last, end, 0xff, INSTR_FUNCTION | FUNCTION_8_BIT))
			last = skip_delays(last + 1, end);
		if (last == first || !is_command(last, end, 0xff, INSTR_FUNCTION) ||
		    !is_command(skip_delays(last + 1, end), end, 0xf0, INSTR_FUNCTION))
			continue;

		input_note(&seq->in, first->line,
			   "the 30s and the 20 on line %d wake a 4-bit bus; taken as nibbles",
			   last->line);
		for (; first <= last; first = skip_delays(first + 1, end)) {
			first->op = TEXTLCD_OP_NIBBLE;
			first->arg >>= 4;
		}
	}
}

/* Outside a wake-up, a lone digit is more often a byte that has lost its leading zero. */
static void note_stray_nibbles(const struct sequence *seq)
{
	const struct step *end = seq->steps + seq->count;
	bool after_byte = false, noted = false;
	int run = 0;

	for (const struct step *step = seq->steps; step < end; step++) {
		bool wakes;

		if (step->op == TEXTLCD_OP_DELAY)
			continue;
		if (step->op != TEXTLCD_OP_NIBBLE) {
			after_byte = true;
			noted = false;
			run = 0;
			continue;
		}

		/* A WS0010 is brought into step with zeroes. */
		wakes = step->arg == 0 || step->arg == 3 ||
			(step->arg == 2 && (run || !after_byte));
		run++;
		if (wakes || noted || !step->lone_digit)
			continue;
		input_note(&seq->in, step->line,
			   "%X is taken as one enable pulse; write the byte as 0%X",
			   step->arg, step->arg);
		noted = true;
	}
}

static const struct sequence *read_sequence(const struct request *req)
{
	static struct sequence seq;

	seq.in = input_read(req->args[0]);
	if (is_device_tree(seq.in.text)) {
		parse_device_tree(&seq);
	} else {
		parse_listing(&seq);
		note_stray_nibbles(&seq);
		resolve_rs(&seq, req);
		find_wake_up_nibbles(&seq);
	}
	if (!seq.count)
		errx(EXIT_BAD_INPUT, "%s: found no bytes, nibbles or delays", seq.in.name);
	return &seq;
}

static int print_macro(const struct step *step)
{
	switch (step->op) {
	case TEXTLCD_OP_CMD:
		return printf("TEXTLCD_CMD(0x%02x)", step->arg);
	case TEXTLCD_OP_DATA:
		return printf("TEXTLCD_DATA(0x%02x)", step->arg);
	case TEXTLCD_OP_NIBBLE:
		return printf("TEXTLCD_NIBBLE(0x%x)", step->arg);
	default:
		if (step->arg % 1000)
			return printf("TEXTLCD_DELAY_US(%u)", step->arg);
		return printf("TEXTLCD_DELAY_MS(%u)", step->arg / 1000);
	}
}

/* In the form of a listing, so that encode reads it back */
static int print_words(const struct step *step)
{
	switch (step->op) {
	case TEXTLCD_OP_CMD:
		return printf("cmd %02X", step->arg);
	case TEXTLCD_OP_DATA:
		return printf("data %02X", step->arg);
	case TEXTLCD_OP_NIBBLE:
		return printf("nibble %X", step->arg);
	default:
		if (step->arg % 1000)
			return printf("wait %u us", step->arg);
		return printf("wait %u ms", step->arg / 1000);
	}
}

struct style {
	int (*print)(const struct step *step);
	const char *indent;
	int width;
	const char *open_remark;
	const char *close_remark;
};

static void print_steps(const struct sequence *seq, const struct request *req,
			const struct style *style)
{
	struct controller chip = { .plain_hd44780 = req->plain_hd44780 };

	for (const struct step *step = seq->steps; step < seq->steps + seq->count; step++) {
		int width;

		fputs(style->indent, stdout);
		width = style->print(step);
		if (step->op != TEXTLCD_OP_DELAY) {
			printf("%*s%s", style->width - width, "", style->open_remark);
			explain(&chip, step);
			printf("%s%s", step->guessed ? " (RS guessed)" : "", style->close_remark);
		}
		putchar('\n');
		controller_follow(&chip, step);
	}
}

void cmd_encode(const struct request *req)
{
	static const struct style source = { print_macro, "\t", 20, "/* ", " */" };
	const struct sequence *seq = read_sequence(req);

	puts("textlcd,init-sequence = <");
	print_steps(seq, req, &source);
	puts(">;");
}

void cmd_decode(const struct request *req)
{
	static const struct style listing = { print_words, "", 9, "- ", "" };

	print_steps(read_sequence(req), req, &listing);
}
