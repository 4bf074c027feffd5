// SPDX-License-Identifier: GPL-2.0
/* Any bytes, written to any panel, must give the right glass by right shapes. */

#include "../../kunit/pipeline.h"

static struct test_pipeline pipeline;

static void flush(void)
{
	const char *fault = test_pipeline_flush(&pipeline);

	if (fault) {
		fprintf(stderr, "%s: %s\n", pipeline.panel->name, fault);
		abort();
	}
}

/* The buffers have exactly the sizes that the driver's have. */
static void read_back_as_message(const char *bytes, size_t len)
{
	u32 *cells = malloc(len * sizeof(*cells));
	size_t count = textlcd_text_to_cells(bytes, len, cells);
	char *text = malloc(count * TEXTLCD_UTF8_MAX);

	textlcd_cells_to_text(cells, count, pipeline.settings.rom, text);
	free(text);
	free(cells);
}

/* The first three bytes choose the panel, its settings and the length of a write. */
int fuzz_one(const u8 *data, size_t size)
{
	static struct textlcd_code_page code_page;
	char text[TEXTLCD_MAX_CELLS * TEXTLCD_UTF8_MAX];
	size_t at, part;

	if (size < 3)
		return 0;

	test_pipeline_init(&pipeline, &test_panels[data[0] % TEST_PANELS]);
	pipeline.screen.scroll = data[1] & 0x80;
	pipeline.screen.encoding = data[1] % (TEXTLCD_ENCODING_CP1251 + 1);
	if (pipeline.screen.encoding == TEXTLCD_ENCODING_CP1251) {
		/* Any letters will do, and these include a combining mark. */
		for (at = 0; at < ARRAY_SIZE(code_page.ch); at++)
			code_page.ch[at] = 0x0405 + at;
		pipeline.screen.code_page = &code_page;
	}

	for (at = 3; at < size; at += part) {
		part = min(size - at, data[2] + 16U);
		textlcd_terminal_write_last(&pipeline.terminal, &pipeline.screen,
					    (const char *)data + at, part);
		if (data[1] & 0x20)
			textlcd_terminal_guess(&pipeline.terminal, &pipeline.screen);
		if ((data[1] & 0x40) && at % 3 == 0)
			test_pipeline_forget(&pipeline);
		flush();
	}
	textlcd_terminal_end(&pipeline.terminal, &pipeline.screen);
	flush();

	textlcd_cells_to_text(pipeline.screen.cell, textlcd_cells(&pipeline.geometry),
			      pipeline.settings.rom, text);
	read_back_as_message((const char *)data + 3, size - 3);

	return 0;
}
