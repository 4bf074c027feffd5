// SPDX-License-Identifier: GPL-2.0
/* lcdctl encode and decode. */

#include <err.h>

#include "../capture/capture.h"
#include "../capture/fit.h"
#include "../capture/screen.h"
#include "../explain.h"
#include "../listing/devicetree.h"
#include "../listing/listing.h"
#include "../listing/rs.h"
#include "../listing/wakeup.h"
#include "../refusal.h"
#include "commands.h"

static const struct sequence *read_sequence(const struct input *in, const struct request *req)
{
	static struct sequence seq;

	seq.in = *in;
	input_to_text(&seq.in);
	if (req->channels || req->size)
		errx(EXIT_USAGE, "--%s is for a capture, and %s is neither a VCD nor a CSV file",
		     req->channels ? "channels" : "size", in->name);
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

static void print_steps(const struct step *steps, int count, const struct request *req,
			const struct style *style)
{
	struct controller chip = { .plain_hd44780 = req->plain_hd44780 };

	for (const struct step *step = steps; step < steps + count; step++) {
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
	static struct capture cap;
	const struct sequence *seq;

	cap.in = input_open(req->args[0]);
	if (is_capture(&cap)) {
		capture_read(&cap, req->channels);
		seq = fit_capture(&cap, req->plain_hd44780);
	} else {
		seq = read_sequence(&cap.in, req);
		warn_of_refusal(seq);
	}

	puts("textlcd,init-sequence = <");
	print_steps(seq->steps, seq->count, req, &source);
	puts(">;");
}

void cmd_decode(const struct request *req)
{
	static const struct style listing = { print_words, "", 9, "- ", "" };
	struct screen_size size = screen_size(req->size);
	static struct capture cap;

	cap.in = input_open(req->args[0]);
	if (is_capture(&cap)) {
		capture_read(&cap, req->channels);
		print_steps(cap.steps, cap.step_count, req, &listing);
		print_screen(&cap, size, req->plain_hd44780);
	} else {
		const struct sequence *seq = read_sequence(&cap.in, req);

		print_steps(seq->steps, seq->count, req, &listing);
	}
}
