// SPDX-License-Identifier: GPL-2.0
/* Init sequences: their stored form, their checks, and the state that they leave */

#include <kunit/test.h>

#include "../drivers/controllers/st7032.h"
#include "../drivers/render/sequence.h"

#define CMD	TEXTLCD_CMD
#define DATA	TEXTLCD_DATA
#define NIBBLE	TEXTLCD_NIBBLE

#define SEQUENCE(width, ...) \
	(&(const struct textlcd_sequence){ \
		(const u32[]){ __VA_ARGS__ }, sizeof((u32[]){ __VA_ARGS__ }) / sizeof(u32), width })

static const struct textlcd_controller plain;

static void expect_fault(struct kunit *test, const struct textlcd_sequence *sequence,
			 unsigned int step, const char *words)
{
	struct textlcd_chip chip;
	unsigned int bad_step;
	const char *fault;

	textlcd_chip_init(&chip, &plain, false);
	fault = textlcd_sequence_check(sequence, &chip, &bad_step);

	KUNIT_ASSERT_NOT_NULL_MSG(test, fault, "expected \"%s\"", words);
	KUNIT_EXPECT_NOT_NULL_MSG(test, strstr(fault, words), "\"%s\" lacks \"%s\"", fault, words);
	KUNIT_EXPECT_EQ_MSG(test, bad_step, step, "%s", fault);
}

static void follow(struct kunit *test, const struct textlcd_sequence *sequence,
		   const struct textlcd_controller *controller, struct textlcd_chip *chip)
{
	unsigned int bad_step;

	textlcd_chip_init(chip, controller, false);
	KUNIT_ASSERT_NULL(test, textlcd_sequence_check(sequence, chip, &bad_step));
}

/* Compiled device trees hold these numbers. */
static void the_encoding_never_changes(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, TEXTLCD_CMD(0x28), 0x01000028);
	KUNIT_EXPECT_EQ(test, TEXTLCD_DATA(0x41), 0x02000041);
	KUNIT_EXPECT_EQ(test, TEXTLCD_NIBBLE(3), 0x03000003);
	KUNIT_EXPECT_EQ(test, TEXTLCD_DELAY_US(194), 0x040000c2);
	KUNIT_EXPECT_EQ(test, TEXTLCD_DELAY_MS(200), 0x04030d40);
}

static void each_fault_names_its_step(struct kunit *test)
{
	expect_fault(test, SEQUENCE(0, CMD(1), 0x28), 1, "unknown op");
	expect_fault(test, SEQUENCE(0, 0x05000000), 0, "unknown op");
	expect_fault(test, SEQUENCE(0, CMD(0x100)), 0, "out of range");
	expect_fault(test, SEQUENCE(0, CMD(1), DATA(0x100)), 1, "out of range");
	expect_fault(test, SEQUENCE(4, NIBBLE(0x10)), 0, "out of range");
	expect_fault(test, SEQUENCE(0, NIBBLE(3)), 0, "parallel");
	expect_fault(test, SEQUENCE(0, DATA(1)), 0, "before any instruction");
	expect_fault(test, SEQUENCE(0, TEXTLCD_DELAY_MS(5000), TEXTLCD_DELAY_US(1)), 1, "5 s");
	expect_fault(test, SEQUENCE(4, NIBBLE(3), DATA(1)), 1, "in step");
	expect_fault(test, SEQUENCE(4, NIBBLE(3), NIBBLE(3)), 1, "8-bit mode");
	expect_fault(test, SEQUENCE(4, CMD(0x28), CMD(0x0c)), 1, "halfway");
	expect_fault(test, SEQUENCE(8, CMD(0x38), CMD(0x28)), 1, "4-bit mode");
}

static void the_step_limit_is_exact(struct kunit *test)
{
	u32 *steps = kunit_kcalloc(test, 1025, sizeof(*steps), GFP_KERNEL);
	struct textlcd_sequence sequence = { steps, 1024 };
	struct textlcd_chip chip;

	KUNIT_ASSERT_NOT_NULL(test, steps);
	memset32(steps, CMD(0x0c), 1025);
	follow(test, &sequence, &plain, &chip);

	sequence.count++;
	expect_fault(test, &sequence, 1024, "1024 steps");
}

static void the_two_tables_are_told_apart(struct kunit *test)
{
	struct textlcd_chip chip;

	follow(test, SEQUENCE(0, CMD(0x39), CMD(0x1c), CMD(0x5d), CMD(0x7c), CMD(0x6a),
			      CMD(0x42), DATA(0x10), CMD(0x38), CMD(0x78), DATA(0xff)),
	       &textlcd_st7032, &chip);

	/* Bias, contrast, power and follower */
	KUNIT_EXPECT_MEMEQ(test, &chip.reg[TEXTLCD_FIRST_OWN_REG], "\x1c\x7c\x5d\x6a", 4);
	KUNIT_EXPECT_EQ(test, chip.ram[TEXTLCD_ICON_RAM + 2], 0x10);
	KUNIT_EXPECT_EQ(test, chip.ram[TEXTLCD_CGRAM + 7 * 8], 0x1f);
}

static void text_straight_after_a_clear_is_not_relied_on(struct kunit *test)
{
	struct textlcd_chip chip;

	follow(test, SEQUENCE(0, CMD(0x38), CMD(0x01), DATA('A')), &plain, &chip);

	KUNIT_EXPECT_EQ(test, chip.ram[0], 'A');
	KUNIT_EXPECT_FALSE(test, test_bit(0, chip.ram_known));
}

static void an_opening_of_bytes_is_sent_as_nibbles(struct kunit *test)
{
	static const struct textlcd_action want[] = {
		{ NIBBLE(3), true, 4100 },
		{ NIBBLE(3), false, 100 },
		{ NIBBLE(3) },
		{ NIBBLE(2) },
		{ CMD(0x01), true },
	};
	struct textlcd_chip chip;
	struct textlcd_player player = { SEQUENCE(4, CMD(0x33), CMD(0x32), CMD(0x01)), &chip };
	struct textlcd_action action;
	unsigned int i;

	textlcd_chip_init(&chip, &plain, false);

	for (i = 0; i < ARRAY_SIZE(want); i++) {
		KUNIT_ASSERT_TRUE(test, textlcd_player_next(&player, &action));
		KUNIT_EXPECT_EQ(test, action.step, want[i].step);
		KUNIT_EXPECT_EQ(test, action.slow, want[i].slow);
		KUNIT_EXPECT_EQ(test, action.min_busy_us, want[i].min_busy_us);
	}
	KUNIT_EXPECT_FALSE(test, textlcd_player_next(&player, &action));
}

static struct kunit_case sequence_cases[] = {
	KUNIT_CASE(the_encoding_never_changes),
	KUNIT_CASE(each_fault_names_its_step),
	KUNIT_CASE(the_step_limit_is_exact),
	KUNIT_CASE(the_two_tables_are_told_apart),
	KUNIT_CASE(text_straight_after_a_clear_is_not_relied_on),
	KUNIT_CASE(an_opening_of_bytes_is_sent_as_nibbles),
	{}
};

static struct kunit_suite sequence_suite = {
	.name = "textlcd-sequence",
	.test_cases = sequence_cases,
};

kunit_test_suite(sequence_suite);
