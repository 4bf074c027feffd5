// SPDX-License-Identifier: GPL-2.0
/* Any list of cells is refused at a real step, or else plays within the limits. */

#include <assert.h>

#include "../../drivers/render/diff.h"
#include "../../drivers/render/sequence.h"
#include "../../kunit/pipeline.h"

/* Whatever state a sequence leaves, the first update ends. */
static void update(struct textlcd_chip *chip, unsigned int bus_width)
{
	struct textlcd_geometry geometry = { .columns = 16, .rows = 2, .chips = 1 };
	const struct textlcd_spec spec = { .function = TEXTLCD_FUNCTION, .bus_width = bus_width };
	const struct textlcd_settings settings = { .rom = textlcd_roms };
	const struct textlcd_costs costs = { 1, 1, 25 };
	struct textlcd_view view = { .style.two_lines = true, .style.cursor = true };
	struct textlcd_codes codes = {};
	struct textlcd_setup setup;
	struct textlcd_image image;
	struct textlcd_patch patch;
	unsigned int patches = 0;

	textlcd_geometry_map(&geometry, (const u32[]){ 0x00, 0x40 }, 2);
	memset(codes.code, 'x', sizeof(codes.code));
	textlcd_setup_learn(&setup, chip, &spec);
	textlcd_image_init(&image, &setup, &settings);
	textlcd_image_draw(&image, &setup, &geometry, 0, &view, &codes);

	while (textlcd_diff_next(chip, &image, &costs, &patch)) {
		assert(patches++ < TEXTLCD_MAX_PATCHES);
		textlcd_diff_apply(chip, &patch);
	}
}

static void play(const struct textlcd_sequence *sequence, const struct textlcd_chip *checked)
{
	struct textlcd_chip chip;
	struct textlcd_player player = { .sequence = sequence, .chip = &chip };
	struct textlcd_action action;
	unsigned int actions = 0;
	u64 delay_us = 0;

	textlcd_chip_init(&chip, checked->controller, checked->linear);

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
	update(&chip, sequence->bus_width);
}

/*
 * The first two bytes choose the bus and the controller, and whether a step is
 * a whole cell, or two bytes that are valid often enough to reach deep.
 */
int fuzz_one(const u8 *data, size_t size)
{
	const struct test_panel *panel;
	struct textlcd_sequence sequence;
	struct textlcd_chip chip;
	unsigned int bad_step, i;
	size_t width;
	u32 *steps;

	if (size < 2 + sizeof(u32))
		return 0;

	width = data[0] & 0x80 ? sizeof(u32) : 2;
	panel = &test_panels[data[1] % TEST_PANELS];
	textlcd_chip_init(&chip, panel->controller, data[0] & 0x20);
	sequence.bus_width = (data[0] & 0xf) % 3 * 4;
	sequence.count = (size - 2) / width;
	steps = calloc(sequence.count, sizeof(*steps));
	sequence.steps = steps;

	for (i = 0, data += 2; i < sequence.count; i++, data += width) {
		if (width == sizeof(u32))
			memcpy(&steps[i], data, width);
		else
			steps[i] = TEXTLCD_STEP(1 + data[0] % 4, data[1]);
	}

	if (textlcd_sequence_check(&sequence, &chip, &bad_step))
		assert(bad_step < sequence.count);
	else
		play(&sequence, &chip);

	free(steps);

	return 0;
}
