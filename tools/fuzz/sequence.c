// SPDX-License-Identifier: GPL-2.0
/* Any list of cells is refused at a real step, or else plays within the limits. */

#include <assert.h>

#include "../../drivers/render/sequence.h"

static void play(const struct textlcd_sequence *sequence, const struct textlcd_chip *checked)
{
	struct textlcd_chip chip;
	struct textlcd_player player = { .sequence = sequence, .chip = &chip };
	struct textlcd_action action;
	unsigned int actions = 0;
	u64 delay_us = 0;

	textlcd_chip_init(&chip, checked->dialect);

	while (textlcd_player_next(&player, &action)) {
		unsigned int op = textlcd_step_op(action.step);
		u32 arg = textlcd_step_arg(action.step);

		actions++;
		textlcd_player_before_data(&player);
		if (op == TEXTLCD_OP_DELAY)
			delay_us += arg;
		else if (op == TEXTLCD_OP_NIBBLE)
			assert(sequence->bus_width && arg <= 0xf);
		else
			assert((op == TEXTLCD_OP_CMD || op == TEXTLCD_OP_DATA) && arg <= 0xff);
		assert(chip.address < TEXTLCD_RAM_SIZE);
	}

	assert(sequence->count <= 1024 && actions <= 2 * sequence->count && delay_us <= 5000000);
	assert(!memcmp(&chip, checked, sizeof(chip)));
}

/*
 * The first byte chooses the bus and the dialect. It also says whether a step
 * is a whole cell, or two bytes that are valid often enough to reach deep.
 */
int fuzz_one(const u8 *data, size_t size)
{
	struct textlcd_sequence sequence;
	struct textlcd_dialect dialect;
	struct textlcd_chip chip;
	unsigned int bad_step, i;
	size_t width;
	u32 *steps;

	if (size < 1 + sizeof(u32))
		return 0;

	width = data[0] & 0x80 ? sizeof(u32) : 2;
	dialect = (struct textlcd_dialect){
		.extended = data[0] & 0x40,
		.linear = data[0] & 0x20,
		.vendor_instruction = data[0] & 0x10 ? 0xf8 : 0,
	};
	sequence.bus_width = (data[0] & 0xf) % 3 * 4;
	sequence.count = (size - 1) / width;
	steps = calloc(sequence.count, sizeof(*steps));
	sequence.steps = steps;

	for (i = 0, data++; i < sequence.count; i++, data += width) {
		if (width == sizeof(u32))
			memcpy(&steps[i], data, width);
		else
			steps[i] = TEXTLCD_STEP(1 + data[0] % 4, data[1]);
	}

	textlcd_chip_init(&chip, &dialect);
	if (textlcd_sequence_check(&sequence, &chip, &bad_step))
		assert(bad_step < sequence.count);
	else
		play(&sequence, &chip);

	free(steps);

	return 0;
}
