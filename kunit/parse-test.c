// SPDX-License-Identifier: GPL-2.0
/* Names, numbers and lists as people type and save them */

#include <kunit/test.h>

/* It allocates, so it is not among the parts that the fuzzers share. */
#include "../drivers/device/parse.c"

static int name(const char *buf)
{
	static const char *const names[] = { "utf-8", "a00", "a02" };

	return textlcd_parse_name(buf, names, ARRAY_SIZE(names));
}

static int decimal(const char *buf)
{
	unsigned int value;
	int ret = textlcd_parse_number(buf, 10, &value);

	return ret ? ret : value;
}

static void a_name_has_many_spellings(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, name("UTF8"), 0);
	KUNIT_EXPECT_EQ(test, name("utf_8\r\n"), 0);
	KUNIT_EXPECT_EQ(test, name(TEXTLCD_UTF8_BOM "\t A02 \t\n\n"), 2);
}

static void part_of_a_name_is_none(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, name(""), -EINVAL);
	KUNIT_EXPECT_EQ(test, name("-"), -EINVAL);
	KUNIT_EXPECT_EQ(test, name("a0"), -EINVAL);
	KUNIT_EXPECT_EQ(test, name("a000"), -EINVAL);
	KUNIT_EXPECT_EQ(test, name("a00\na02"), -EINVAL);
}

static void a_number_may_have_space_around_it_only(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, decimal("30\r\n"), 30);
	KUNIT_EXPECT_EQ(test, decimal(TEXTLCD_UTF8_BOM "  030\t"), 30);
	KUNIT_EXPECT_EQ(test, decimal(" \r\n"), -EINVAL);
	KUNIT_EXPECT_EQ(test, decimal("3 0"), -EINVAL);
	KUNIT_EXPECT_EQ(test, decimal("-30"), -EINVAL);
	KUNIT_EXPECT_EQ(test, decimal("4294967296\r\n"), -ERANGE);
}

static void a_list_is_trimmed_too(struct kunit *test)
{
	unsigned long bits;

	KUNIT_EXPECT_EQ(test, textlcd_parse_list(TEXTLCD_UTF8_BOM "0, 2-3\r\n", &bits, 8), 0);
	KUNIT_EXPECT_EQ(test, bits, 0x0d);
	KUNIT_EXPECT_EQ(test, textlcd_parse_list("4294967296", &bits, 8), -ERANGE);
}

static struct kunit_case parse_cases[] = {
	KUNIT_CASE(a_name_has_many_spellings),
	KUNIT_CASE(part_of_a_name_is_none),
	KUNIT_CASE(a_number_may_have_space_around_it_only),
	KUNIT_CASE(a_list_is_trimmed_too),
	{}
};

static struct kunit_suite parse_suite = {
	.name = "textlcd-parse",
	.test_cases = parse_cases,
};

kunit_test_suite(parse_suite);
