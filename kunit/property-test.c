// SPDX-License-Identifier: GPL-2.0
/* What must hold for any input, tried on seeded random scripts */

#include <kunit/test.h>
#include <linux/module.h>
#include <linux/prandom.h>

#include "fixture.h"

#define SCRIPT_MAX	160

static unsigned int seed = 1;
module_param(seed, uint, 0444);
MODULE_PARM_DESC(seed, "Seed of the random scripts");

static const char *const tokens[] = {
	"a", "Zz", " ", "    ", "0123456789", "\n", "\r", "\r\n", "\b", "\t", "\f",
	"\1", "\2\3", "\4\5\6\7", "\x0b", "\x7f", "\xdf", "\xff", "\xe2\x82",
	"°", "ä", "ąćę", "łńóśźż",
	"ЖЩЮЯ", "жДдйи", "нмтвь", "ệê", "⁻¹", "x\xcc\x84",
	"λψξ", "▁▂▃▄▅▆▇", "\\~", "ガぱ", "😀",
	"e\xcc\x81", "\xcc\x88", "\xe3\x82\x99", "\xef\xbb\xbf",
	"\e[H", "\e[2;3H", "\e[9;99f", "\e[A", "\e[2B", "\e[3C", "\e[D", "\e[5G", "\e[2d",
	"\e[J", "\e[1J", "\e[K", "\e[1K", "\e[2K", "\e7", "\e8", "\e[?25h", "\e[?25l",
	"\e[1;31m", "\e]0;title\a", "\e(B", "\e", "\e[",
	"\e[LD", "\e[Ld", "\e[LC", "\e[Lc", "\e[LB", "\e[Lb", "\e[Ll", "\e[Lr", "\e[Lk",
	"\e[LL", "\e[LR", "\e[LF", "\e[Lf", "\e[LN", "\e[Ln", "\e[LI", "\e[Lx3y1;", "\e[Ly0;",
	"\e[LG0040e1f04040404;", "\e[LG11f1f;", "\e[LG10102030405060708;", "\e[LG71b;",
};

static unsigned int below(struct rnd_state *rng, unsigned int limit)
{
	return prandom_u32_state(rng) % limit;
}

/* Mostly whole tokens, since random bytes alone would hardly ever make an escape */
static size_t make_script(struct rnd_state *rng, char *script, unsigned int count)
{
	size_t len = 0;

	while (count--) {
		const char *token = tokens[below(rng, ARRAY_SIZE(tokens))];

		if (len + strlen(token) > SCRIPT_MAX)
			break;

		if (below(rng, 16)) {
			memcpy(script + len, token, strlen(token));
			len += strlen(token);
		} else {
			script[len++] = below(rng, 2) ? 0 : below(rng, 256);
		}
	}

	return len;
}

static void feed_in_two(struct textlcd_screen *screen, const char *script, size_t len, size_t cut)
{
	struct textlcd_terminal terminal = {};

	textlcd_terminal_write(&terminal, screen, script, cut);
	/* The device clears these between writes. */
	bitmap_zero(screen->touched, TEXTLCD_MAX_CELLS);
	screen->events = 0;
	textlcd_terminal_write(&terminal, screen, script + cut, len - cut);
	textlcd_terminal_end(&terminal, screen);
	bitmap_zero(screen->touched, TEXTLCD_MAX_CELLS);
	screen->events = 0;
}

static void splitting_a_stream_changes_nothing(struct kunit *test)
{
	struct textlcd_screen *screen = kunit_kcalloc(test, 3, sizeof(*screen), GFP_KERNEL);
	struct textlcd_screen *start = screen, *whole = screen + 1, *split = screen + 2;
	struct test_pipeline *pipe = test_pipeline_new(test, TEST_20X4);
	char script[SCRIPT_MAX];
	struct rnd_state rng;
	unsigned int round;

	KUNIT_ASSERT_NOT_NULL(test, screen);
	prandom_seed_state(&rng, seed);

	for (round = 0; round < 96; round++) {
		size_t len = make_script(&rng, script, 16), cut;

		if (round % 8 == 7)
			memcpy(script, round % 16 == 7 ? "\xff\xfe" : "\xfe\xff", 2);

		memcpy(start, &pipe->screen, sizeof(*start));
		start->scroll = round % 2;
		start->encoding = round % 5 < 3 ? round % 5 : TEXTLCD_ENCODING_UTF8;
		memcpy(whole, start, sizeof(*start));
		feed_in_two(whole, script, len, 0);

		for (cut = 1; cut <= len; cut++) {
			memcpy(split, start, sizeof(*start));
			feed_in_two(split, script, len, cut);
			KUNIT_ASSERT_EQ_MSG(test, memcmp(split, whole, sizeof(*whole)), 0,
					    "\"%*pE\" cut at %zu", (int)len, script, cut);
		}
	}
}

/* The pipeline judges the glass after every operation, and again at the end. */
static void the_diff_reaches_the_image_by_right_shapes(struct kunit *test)
{
	const struct test_panel *panel = test->param_value;
	struct test_pipeline *pipe = test_pipeline_new(test, panel - test_panels);
	char script[SCRIPT_MAX];
	struct rnd_state rng;
	unsigned int round;

	prandom_seed_state(&rng, seed + (panel - test_panels));

	for (round = 0; round < 200; round++) {
		size_t len = make_script(&rng, script, 1 + below(&rng, 12));
		const char *fault;

		if (!below(&rng, 16))
			pipe->screen.scroll = !pipe->screen.scroll;
		if (!below(&rng, 16))
			pipe->settings.contrast = below(&rng, 64);
		if (!below(&rng, 16))
			test_pipeline_forget(pipe);

		test_pipeline_write(pipe, script, len);
		fault = test_pipeline_flush(pipe);
		KUNIT_ASSERT_NULL_MSG(test, fault, "%s, in round %u: \"%*pE\" sent %s",
				      fault, round, (int)len, script, pipe->wire);

		KUNIT_ASSERT_NULL(test, test_pipeline_flush(pipe));
		KUNIT_ASSERT_STREQ_MSG(test, pipe->wire, "", "the same frame again costs bytes");
	}
}

static void panel_name(const struct test_panel *panel, char *name)
{
	strscpy(name, panel->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(panel, test_panels, panel_name);

static struct kunit_case property_cases[] = {
	KUNIT_CASE(splitting_a_stream_changes_nothing),
	KUNIT_CASE_PARAM(the_diff_reaches_the_image_by_right_shapes, panel_gen_params),
	{}
};

static struct kunit_suite property_suite = {
	.name = "textlcd-properties",
	.test_cases = property_cases,
};

kunit_test_suite(property_suite);
