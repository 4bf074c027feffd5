// SPDX-License-Identifier: GPL-2.0
/* Drives the core's stages into a controller, and judges its glass after every patch */

#include <linux/kernel.h>
#include <linux/string.h>

#include "../drivers/controllers/st7032.h"
#include "../drivers/render/font.h"
#include "../drivers/render/resolve.h"
#include "pipeline.h"

#define GPIO_COSTS	.costs = { 61, 53, 2213 }
#define PLAIN		.controller = &plain, GPIO_COSTS

static const struct textlcd_controller plain;
static const struct textlcd_controller without_home = { .no_home = true };
static const struct textlcd_controller with_rows_apart = { .rows_apart = true };

const struct test_panel test_panels[TEST_PANELS] = {
	[TEST_16X2] = { "16x2", 16, 2, 1, 8, .rom = "a00", PLAIN },
	[TEST_20X4] = { "20x4", 20, 4, 1, 8, .rom = "a00", PLAIN },
	[TEST_40X4] = { "40x4", 40, 4, 2, 8, .rom = "a02", PLAIN },
	[TEST_SPLIT_16X1] = { "split 16x1", 16, 1, 1, 8, { 0x00, 0x40 }, 2, .rom = "a00", PLAIN },
	[TEST_NEC] = { "NEC", 24, 3, 1, 8, { 0x00, 0x20, 0x40 }, 3, .rom = "a00", PLAIN },
	[TEST_BROTHER] = { "Brother", 16, 1, 1, 4, .rom = "ascii",
		.controller = &without_home, .costs = { 1, 1, 25 } },
	[TEST_ST7032] = { "ST7032", 16, 2, 1, 6, .rom = "st7032",
		.controller = &textlcd_st7032, GPIO_COSTS },
	[TEST_NO_SLOTS] = { "no slots", 8, 2, 1, 0, .rom = "a00", PLAIN },
	[TEST_BITWIZARD] = { "BitWizard", 20, 4, 1, 8, .rom = "a00",
		.controller = &with_rows_apart, .costs = { 1, 5, 32 } },
};

static bool is_st7032(const struct test_pipeline *pipe)
{
	return pipe->panel->controller == &textlcd_st7032;
}

static void controller_instruction(struct test_controller *c, u8 byte, bool extended)
{
	bool second_table = extended && (c->function & 1);

	if (byte >= 0x80) {
		c->memory = c->ddram;
		c->address = byte - 0x80;
	} else if (byte >= 0x70 && second_table) {
		c->contrast = (c->contrast & 0x30) | (byte & 0x0f);
	} else if (byte >= 0x50 && second_table) {
		if (byte < 0x60)
			c->contrast = (c->contrast & 0x0f) | (byte & 3) << 4;
	} else if (byte >= 0x40) {
		c->memory = second_table ? c->icons : c->cgram;
		c->address = byte - 0x40;
	} else if (byte >= 0x20) {
		c->function = byte;
	} else if (byte >= 0x08 && byte < 0x10) {
		c->control = byte;
	} else if (byte == 0x02) {
		c->memory = c->ddram;
		c->address = 0;
	} else if (byte == 0x01) {
		/* Like the clones, it keeps its address. */
		memset(c->ddram, ' ', sizeof(c->ddram));
	}
}

static void controller_data(struct test_controller *c, u8 byte, bool linear)
{
	c->memory[c->address++] = byte;

	if (c->memory != c->ddram)
		c->address %= c->memory == c->cgram ? 64 : 16;
	else if (!linear && (c->function & 0x08) && c->address % 0x40 == 40)
		c->address = c->address < 0x40 ? 0x40 : 0;
	else
		c->address %= 128;
}

static u64 dots_shape(const u8 *rows)
{
	u64 shape = 0;
	int row;

	for (row = 0; row < 8; row++)
		shape = shape << 5 | (rows[row] & 0x1f);

	return TEST_DOTS | shape;
}

u64 test_font_shape(u32 ch)
{
	u8 rows[8];

	return textlcd_font_glyph(ch, rows) ? dots_shape(rows) : 0;
}

static const struct test_controller *controller_of(const struct test_pipeline *pipe,
						   unsigned int cell)
{
	return &pipe->controller[cell / textlcd_cells_per_chip(&pipe->geometry)];
}

u64 test_pipeline_shape(const struct test_pipeline *pipe, unsigned int cell)
{
	const struct test_controller *c = controller_of(pipe, cell);
	unsigned int address = pipe->geometry.address[cell];
	u8 code = c->ddram[address];

	if (!(c->function & 0x08) && address >= 0x40)
		return ' ';

	return code < 0x10 ? dots_shape(&c->cgram[code % 8 * 8]) : code;
}

/* The best that a cell can show, given a slot if it needs one */
static u64 true_shape(const struct test_pipeline *pipe, unsigned int cell)
{
	const u32 *text = pipe->view.cell;
	struct textlcd_reading reading;
	u32 ch = text[cell];
	u8 joined[2];

	if (ch & TEXTLCD_RAW)
		return (u8)ch < 0x10 ? dots_shape(pipe->view.style.glyph[ch % 8]) : (u8)ch;
	if (cell && textlcd_joins_next(pipe->settings.rom, text + cell - 1, joined))
		return joined[1];
	if (cell + 1 < textlcd_cells(&pipe->geometry) &&
	    textlcd_joins_next(pipe->settings.rom, text + cell, joined))
		return joined[0];

	for (reading = textlcd_first_reading(ch); reading.ch; textlcd_next_reading(&reading)) {
		int code = textlcd_rom_code(pipe->settings.rom, reading.ch);

		if (code >= 0)
			return code;
		if (test_font_shape(reading.ch))
			return test_font_shape(reading.ch);
	}

	return '?';
}

/* Its plain code, or the glyph of a character on the way there */
static bool is_stand_in(const struct test_pipeline *pipe, unsigned int cell, u64 shape, u8 fallback)
{
	u32 ch = pipe->view.cell[cell];
	struct textlcd_reading reading;

	for (reading = textlcd_first_reading(ch); reading.ch; textlcd_next_reading(&reading))
		if (shape == test_font_shape(reading.ch))
			return true;

	return shape == textlcd_plain_code(pipe->settings.rom, ch, fallback);
}

/* It lost its slot in an earlier view, and does without so as not to flicker. */
static bool is_barred(struct test_pipeline *pipe, unsigned int cell)
{
	const struct textlcd_want *want;
	u8 code;

	want = textlcd_find_want(&pipe->charset.ranking,
				 textlcd_resolve(pipe->settings.rom, pipe->view.cell[cell], &code));

	return want && want->barred;
}

static bool shows_wrong_shape(const struct test_pipeline *pipe)
{
	unsigned int cell;

	for (cell = 0; cell < textlcd_cells(&pipe->geometry); cell++) {
		u64 shape = test_pipeline_shape(pipe, cell);

		if (shape != pipe->before[cell] && shape != true_shape(pipe, cell) &&
		    !is_stand_in(pipe, cell, shape, ' ') && !is_stand_in(pipe, cell, shape, '?'))
			return true;
	}

	return false;
}

static const char *judge_cells(struct test_pipeline *pipe)
{
	bool short_of_slots = false;
	unsigned int cell, shown = 0;

	for (cell = 0; cell < textlcd_cells(&pipe->geometry); cell++) {
		u64 shape = test_pipeline_shape(pipe, cell);
		u8 address = pipe->geometry.address[cell];
		u32 ch = pipe->view.cell[cell];

		if (shape & TEST_DOTS)
			shown |= BIT(controller_of(pipe, cell)->ddram[address]);
		if (shape == true_shape(pipe, cell))
			continue;
		if (!is_stand_in(pipe, cell, shape, '?'))
			return "a cell ends up with the wrong shape";
		if (textlcd_is_user_glyph(ch) && ch % 8 < pipe->panel->slots)
			return "a user glyph did not get its slot";
		short_of_slots |= !is_barred(pipe, cell);
	}

	if (shown >> pipe->panel->slots)
		return "a cell shows a slot that the panel lacks";
	if (short_of_slots && !pipe->charset.reserved && shown != (1 << pipe->panel->slots) - 1)
		return "a stand-in shows while a slot is free";

	return NULL;
}

static const char *judge_modes(const struct test_pipeline *pipe)
{
	const struct textlcd_view *view = &pipe->view;
	u8 function = 0x20 | view->style.two_lines << 3 | view->style.large_font << 2;
	unsigned int chip;

	for (chip = 0; chip < pipe->geometry.chips; chip++) {
		const struct test_controller *c = &pipe->controller[chip];
		bool here = view->cursor >= 0 && controller_of(pipe, view->cursor) == c;
		u8 cursor = here ? view->style.cursor << 1 | view->style.blink : 0;

		if (c->control != (0x08 | view->style.display << 2 | cursor))
			return "display control is wrong";
		if (c->function != function)
			return "the function set is wrong";
		if (cursor &&
		    (c->memory != c->ddram || c->address != pipe->geometry.address[view->cursor]))
			return "the cursor is in the wrong place";
		if (is_st7032(pipe) && c->contrast != pipe->settings.contrast)
			return "the contrast is wrong";
	}

	return NULL;
}

static void record(struct test_pipeline *pipe, const char *before, u8 byte)
{
	size_t len = strlen(pipe->wire);

	snprintf(pipe->wire + len, sizeof(pipe->wire) - len, "%s%02x", len ? before : "", byte);
}

static const char *flush_chip(struct test_pipeline *pipe, unsigned int index)
{
	struct test_controller *c = &pipe->controller[index];
	struct textlcd_chip *chip = &pipe->chip[index];
	struct textlcd_patch patch;
	unsigned int patches = 0, i;

	chip->just_addressed = false;

	while (textlcd_diff_next(chip, &pipe->image, &pipe->panel->costs, &patch)) {
		if (patches++ == TEXTLCD_MAX_PATCHES)
			return "the diff does not end";

		if (!patch.len) {
			record(pipe, " ", patch.instruction);
			controller_instruction(c, patch.instruction, is_st7032(pipe));
		}
		for (i = 0; i < patch.len; i++) {
			record(pipe, i ? "," : ":", patch.data[i]);
			controller_data(c, patch.data[i], !pipe->geometry.standard);
		}
		textlcd_diff_apply(chip, &patch);

		if (shows_wrong_shape(pipe))
			return "a cell shows a wrong shape between two patches";
	}

	return NULL;
}

/* Returns NULL, or what went wrong. */
const char *test_pipeline_flush(struct test_pipeline *pipe)
{
	const struct textlcd_style *style = &pipe->view.style;
	unsigned int cells = textlcd_cells(&pipe->geometry), i;
	const char *fault = NULL;

	pipe->wire[0] = '\0';
	for (i = 0; i < cells; i++)
		pipe->before[i] = test_pipeline_shape(pipe, i);

	textlcd_screen_view(&pipe->screen, &pipe->view);
	pipe->charset.reserved = textlcd_slots_paired(pipe->panel->controller, style);
	textlcd_charset_render(&pipe->charset, &pipe->view, cells, &pipe->codes);

	for (i = 0; i < pipe->geometry.chips && !fault; i++) {
		textlcd_image_init(&pipe->image, &pipe->setup, &pipe->settings);
		textlcd_image_draw(&pipe->image, &pipe->setup, &pipe->geometry, i, &pipe->view,
				   &pipe->codes);
		fault = flush_chip(pipe, i);
	}

	if (!fault)
		fault = judge_cells(pipe);
	if (!fault)
		fault = judge_modes(pipe);

	return fault;
}

void test_pipeline_write(struct test_pipeline *pipe, const char *bytes, size_t len)
{
	textlcd_terminal_write(&pipe->terminal, &pipe->screen, bytes, len);
}

/* As before a repair */
void test_pipeline_forget(struct test_pipeline *pipe)
{
	unsigned int i;

	for (i = 0; i < pipe->geometry.chips; i++)
		textlcd_chip_forget(&pipe->chip[i]);
}

/* Leaves a blank panel, with garbage in its glyph memory, that is up to date. */
void test_pipeline_init(struct test_pipeline *pipe, const struct test_panel *panel)
{
	const struct textlcd_spec spec = { .function = TEXTLCD_FUNCTION, .bus_width = 4 };
	struct textlcd_geometry *geometry = &pipe->geometry;
	u32 offsets[TEXTLCD_MAX_ROWS];
	unsigned int i;

	memset(pipe, 0, sizeof(*pipe));
	pipe->panel = panel;
	geometry->columns = panel->columns;
	geometry->rows = panel->rows;
	geometry->chips = panel->chips;
	textlcd_geometry_default_offsets(geometry, panel->columns, offsets);
	textlcd_geometry_map(geometry, panel->offset_count ? panel->offsets : offsets,
			     panel->offset_count ?: panel->rows);

	pipe->settings.rom = textlcd_rom_find(panel->rom);
	pipe->charset.rom = pipe->settings.rom;
	pipe->charset.slots = panel->slots;
	textlcd_screen_init(&pipe->screen, geometry);
	pipe->screen.double_height = panel->controller->double_height;

	for (i = 0; i < geometry->chips; i++) {
		struct test_controller *c = &pipe->controller[i];

		textlcd_chip_init(&pipe->chip[i], panel->controller, !geometry->standard);
		memset(c->ddram, ' ', sizeof(c->ddram));
		memset(c->cgram, 0x15, sizeof(c->cgram));
		c->memory = c->ddram;
	}

	textlcd_setup_learn(&pipe->setup, &pipe->chip[0], &spec);
	test_pipeline_flush(pipe);
}
