/* SPDX-License-Identifier: GPL-2.0 */
/* The whole way from bytes to a glass, with no I/O, for KUnit and the fuzzer */

#ifndef TEXTLCD_TEST_PIPELINE_H
#define TEXTLCD_TEST_PIPELINE_H

#include "../drivers/render/diff.h"
#include "../drivers/text/terminal.h"

struct test_panel {
	const char *name;
	u8 columns, rows, chips, slots;
	u32 offsets[TEXTLCD_MAX_ROWS];
	unsigned int offset_count;
	const char *rom;
	const struct textlcd_controller *controller;
	struct textlcd_costs costs;
};

/* A controller that decodes instructions by itself, so as not to share a mistake with chip.c */
struct test_controller {
	u8 ddram[128];
	u8 cgram[64];
	u8 icons[16];
	u8 *memory;
	unsigned int address;
	u8 function;
	u8 control;
	u8 contrast;
};

/* The shape of a cell: a ROM code, or TEST_DOTS and forty dots */
#define TEST_DOTS	BIT_ULL(63)

struct test_pipeline {
	const struct test_panel *panel;
	struct textlcd_geometry geometry;
	struct textlcd_terminal terminal;
	struct textlcd_screen screen;
	struct textlcd_charset charset;
	struct textlcd_setup setup;
	struct textlcd_view view;
	struct textlcd_settings settings;
	struct textlcd_codes codes;
	struct textlcd_image image;
	struct textlcd_chip chip[TEXTLCD_MAX_CHIPS];
	struct test_controller controller[TEXTLCD_MAX_CHIPS];
	u64 before[TEXTLCD_MAX_CELLS];
	/* What the last flush sent, as in "80:41,42" for an address and two bytes, while it fits */
	char wire[256];
};

enum {
	TEST_16X2,
	TEST_20X4,
	TEST_40X4,
	TEST_SPLIT_16X1,
	TEST_NEC,
	TEST_BROTHER,
	TEST_ST7032,
	TEST_NO_SLOTS,
	TEST_BITWIZARD,
	TEST_PANELS
};

extern const struct test_panel test_panels[TEST_PANELS];

void test_pipeline_init(struct test_pipeline *pipe, const struct test_panel *panel);
void test_pipeline_write(struct test_pipeline *pipe, const char *bytes, size_t len);
const char *test_pipeline_flush(struct test_pipeline *pipe);
void test_pipeline_forget(struct test_pipeline *pipe);
u64 test_pipeline_shape(const struct test_pipeline *pipe, unsigned int cell);
u64 test_font_shape(u32 ch);

#endif
