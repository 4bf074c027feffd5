// SPDX-License-Identifier: GPL-2.0
/* What an update costs on the wire, and who gets the glyph slots */

#include <kunit/test.h>

#include "fixture.h"

static const char *send(struct kunit *test, struct test_pipeline *pipe, const char *text)
{
	const char *fault;

	test_pipeline_write(pipe, text, strlen(text));
	fault = test_pipeline_flush(pipe);
	KUNIT_ASSERT_NULL_MSG(test, fault, "%s", fault);

	return pipe->wire;
}

static void a_tick_is_one_address_and_one_byte(struct kunit *test)
{
	struct test_pipeline *pipe = test_pipeline_new(test, TEST_16X2);

	send(test, pipe, "\f12:00:00\nFriday");
	KUNIT_EXPECT_STREQ(test, send(test, pipe, "\f12:00:01\nFriday"), "87:31");
}

static void cells_go_in_memory_order(struct kunit *test)
{
	static const char seams[] = "\e[1;20Ha\e[3;1Hb\e[3;20Hc\e[2;1Hd";

	KUNIT_EXPECT_STREQ(test, send(test, test_pipeline_new(test, TEST_20X4), seams),
			   "93:61,62 a7:63,64");
	KUNIT_EXPECT_STREQ(test, send(test, test_pipeline_new(test, TEST_BITWIZARD), seams),
			   "93:61 94:62 a7:63 c0:64");
	KUNIT_EXPECT_STREQ(test, send(test, test_pipeline_new(test, TEST_NEC), "\e[2;8Hab"),
			   "a7:61,62");
}

static void a_gap_is_resent_when_that_is_cheaper(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, send(test, test_pipeline_new(test, TEST_16X2), "a b"),
			   "80:61 82:62");
	KUNIT_EXPECT_STREQ(test, send(test, test_pipeline_new(test, TEST_BROTHER), "a b  c"),
			   "80:61,20,62 85:63");
}

static void clear_is_used_only_when_cheap_and_unseen(struct kunit *test)
{
	static const char full[] = "\faaaaaaaaaaaaaaaaaaaa\nbbbbbbbbbbbbbbbbbbbb\n"
				   "cccccccccccccccccccc\nddddddddddddddddddd";
	struct test_pipeline *pipe = test_pipeline_new(test, TEST_20X4);

	send(test, pipe, full);
	KUNIT_EXPECT_STREQ(test, send(test, pipe, "\f\e[4;20HX"), "01 e7:58");
	KUNIT_EXPECT_STREQ(test, send(test, pipe, "\f"), "e7:20");

	send(test, pipe, full);
	KUNIT_EXPECT_MEMEQ(test, send(test, pipe, "\fa"), "81:20", 5);

	send(test, pipe, full);
	test_pipeline_forget(pipe);
	KUNIT_EXPECT_MEMEQ(test, send(test, pipe, "\f"), "28 06 02 80:20", 14);
}

static void a_user_glyph_is_redrawn_in_place(struct kunit *test)
{
	struct test_pipeline *pipe = test_pipeline_new(test, TEST_16X2);

	send(test, pipe, "\1");
	KUNIT_EXPECT_STREQ(test, send(test, pipe, "\e[LG11f;"), "48:1f,00,00,00,00,00,00,00");
}

static void a_user_glyph_lends_its_slot_and_takes_it_back(struct kunit *test)
{
	struct test_pipeline *pipe = test_pipeline_new(test, TEST_BROTHER);

	send(test, pipe, "\e[LG31f;ąćęł");
	KUNIT_EXPECT_EQ(test, test_pipeline_shape(pipe, 3), test_font_shape(0x142));

	send(test, pipe, "\3");
	KUNIT_EXPECT_EQ(test, test_pipeline_shape(pipe, 4), TEST_DOTS | 0x1fULL << 35);
	KUNIT_EXPECT_EQ(test, test_pipeline_shape(pipe, 3), 'l');

	send(test, pipe, "\b");
	KUNIT_EXPECT_EQ(test, test_pipeline_shape(pipe, 3), test_font_shape(0x142));
}

static void a_glyph_that_comes_back_is_not_loaded_again(struct kunit *test)
{
	struct test_pipeline *pipe = test_pipeline_new(test, TEST_16X2);

	send(test, pipe, "\fż");
	send(test, pipe, "\fą");
	KUNIT_EXPECT_STREQ(test, send(test, pipe, "\fż"), "80:07");
}

static void contrast_goes_through_the_second_table(struct kunit *test)
{
	struct test_pipeline *pipe = test_pipeline_new(test, TEST_ST7032);

	pipe->settings.contrast = 40;
	KUNIT_EXPECT_STREQ(test, send(test, pipe, ""), "29 78 52 28");
}

static struct kunit_case diff_cases[] = {
	KUNIT_CASE(a_tick_is_one_address_and_one_byte),
	KUNIT_CASE(cells_go_in_memory_order),
	KUNIT_CASE(a_gap_is_resent_when_that_is_cheaper),
	KUNIT_CASE(clear_is_used_only_when_cheap_and_unseen),
	KUNIT_CASE(a_user_glyph_is_redrawn_in_place),
	KUNIT_CASE(a_user_glyph_lends_its_slot_and_takes_it_back),
	KUNIT_CASE(a_glyph_that_comes_back_is_not_loaded_again),
	KUNIT_CASE(contrast_goes_through_the_second_table),
	{}
};

static struct kunit_suite diff_suite = {
	.name = "textlcd-diff",
	.test_cases = diff_cases,
};

kunit_test_suite(diff_suite);
