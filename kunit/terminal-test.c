// SPDX-License-Identifier: GPL-2.0
/* What each control character, escape and encoding does to the screen */

#include <kunit/test.h>

#include "fixture.h"

/* @screen has | between rows and no trailing spaces. @cursor is a cell. */
struct script {
	const char *input;
	const char *screen;
	int cursor;
};

#define FULL	"0123456789abcdef"

static void check_screen(struct kunit *test, struct test_pipeline *pipe,
			 const struct script *script, size_t len)
{
	const struct textlcd_geometry *geometry = &pipe->geometry;
	struct textlcd_view *view = &pipe->view;
	char text[20 * 4 * TEXTLCD_UTF8_MAX + 4];
	unsigned int row;
	size_t end = 0;

	textlcd_screen_view(&pipe->screen, view);

	for (row = 0; row < geometry->rows; row++) {
		end += textlcd_cells_to_text(&view->cell[row * geometry->columns],
					     geometry->columns, textlcd_rom_find("a00"),
					     text + end);
		while (end && text[end - 1] == ' ')
			end--;
		text[end++] = '|';
	}
	text[end - 1] = '\0';

	KUNIT_EXPECT_STREQ_MSG(test, text, script->screen, "after \"%*pE\"", (int)len,
			       script->input);
	KUNIT_EXPECT_EQ_MSG(test, view->cursor, script->cursor, "after \"%*pE\"", (int)len,
			    script->input);
}

static void start_stream(struct test_pipeline *pipe)
{
	memset(&pipe->terminal, 0, sizeof(pipe->terminal));
	textlcd_screen_reset(&pipe->screen);
}

static void check_script(struct kunit *test, struct test_pipeline *pipe,
			 const struct script *script, size_t len)
{
	start_stream(pipe);
	textlcd_terminal_write_last(&pipe->terminal, &pipe->screen, script->input, len);
	textlcd_terminal_end(&pipe->terminal, &pipe->screen);
	check_screen(test, pipe, script, len);
}

static void check_scripts(struct kunit *test, struct test_pipeline *pipe,
			  const struct script *script)
{
	for (; script->input; script++)
		check_script(test, pipe, script, strlen(script->input));
}

static void control_characters_in_page_mode(struct kunit *test)
{
	static const struct script scripts[] = {
		{ "one\ntwo\n", "one|two", 0 },
		{ "long one\ntwo\nx\n", "x|two", 16 },
		{ "one\r\ntwo", "one|two", 19 },
		{ "one\r\r\ntwo", "one|two", 19 },
		{ "abc\rX", "Xbc|", 1 },
		{ FULL "dropped", FULL "|", 15 },
		{ FULL "\nX", FULL "|X", 17 },
		{ FULL "\r\nX", FULL "|X", 17 },
		{ "abc\b", "ab|", 2 },
		{ "abc\r\b", " bc|", 0 },
		{ FULL "\bX", "0123456789abcdeX|", 15 },
		{ "a\tb", "a b|", 3 },
		{ "one\ntwo\fX", "X|", 1 },
		{ "\1\x0b", "\1\3|", 2 },
		{}
	};

	check_scripts(test, test_pipeline_new(test, TEST_16X2), scripts);
}

static void scrolling_waits_for_more_text(struct kunit *test)
{
	static const struct script scripts[] = {
		{ "one\ntwo\n", "one|two", 16 },
		{ "one\ntwo\nthree\n", "two|three", 16 },
		{ "one\ntwo\n\nX", "|X", 17 },
		{ FULL "X", FULL "|X", 17 },
		{ FULL "\nX", FULL "|X", 17 },
		{ FULL FULL, FULL "|" FULL, 31 },
		{ "one\n" FULL "X", FULL "|X", 17 },
		{ "one\ntwo\n\e[31m\e[K\e[1G", "one|two", 16 },
		{ "one\ntwo\n\e[HX", "Xne|two", 1 },
		{}
	};
	struct test_pipeline *pipe = test_pipeline_new(test, TEST_16X2);

	pipe->screen.scroll = true;
	check_scripts(test, pipe, scripts);
}

static void blank_lines_spare_their_write_in_page_mode(struct kunit *test)
{
	static const struct script scripts[] = {
		{ "one\ntwo\n\n", "one|two", 0 },
		{ "one\ntwo\n\n\n", "one|two", 0 },
		{ "one\r\ntwo\r\n\r\n\r\n", "one|two", 0 },
		{ "one\ntwo\n \t ", "one|two", 0 },
		{ "one\n\n\n\n", "one|", 0 },
		{ "one\n  ", "one|", 18 },
		{ "one\ntwo\n\nX", "|Xwo", 17 },
		{ "one\ntwo\n\n\xdf", "|°wo", 17 },
		{ "one\r  ", "  e|", 2 },
		{ "one\f\n\n\n", "|", 16 },
		{ "\t\n\n\n", "|", 16 },
		{}
	};
	static const struct script utf16 = { "\xff\xfex\0\n\0y\0\n\0\n\0 \0", "x|y", 0 };
	struct test_pipeline *pipe = test_pipeline_new(test, TEST_16X2);

	check_scripts(test, pipe, scripts);
	check_script(test, pipe, &utf16, 14);
}

static void blank_lines_spare_their_write_in_scroll_mode(struct kunit *test)
{
	static const struct script scripts[] = {
		{ "one\ntwo\n\n\n", "one|two", 16 },
		{ "one\ntwo\nthree\r\n\r\n  ", "two|three", 16 },
		{ "\ntwo\n\n\n", "two|", 16 },
		{ "one\n                    \r\n", "one|", 31 },
		{ "one\n                \r\n", "one|", 16 },
		{}
	};
	struct test_pipeline *pipe = test_pipeline_new(test, TEST_16X2);

	pipe->screen.scroll = true;
	check_scripts(test, pipe, scripts);
}

static void ansi_sequences(struct kunit *test)
{
	static const struct script scripts[] = {
		{ "\e[2;3HX", "|  X", 19 },
		{ "\e[;3fX", "  X|", 3 },
		{ "\e[99;99999999999HX", "|               X", 31 },
		{ "\e[B\e[3Cx\e[A\e[2Dy", "  y|   x", 3 },
		{ FULL "\e[DX", "0123456789abcdXf|", 15 },
		{ "\e[4G\e[2dX", "|   X", 20 },
		{ "abcd\nefgh\e[1;3H\e[J", "ab|", 2 },
		{ "abcd\nefgh\e[2;2H\e[1J", "|  gh", 17 },
		{ "abcd\e[2J", "|", 0 },
		{ "abcd\e[3J", "abcd|", 4 },
		{ "abcd\e[3G\e[K", "ab|", 2 },
		{ "abcd\e[3G\e[1K", "   d|", 2 },
		{ "abcd\nx\e[A\e[2K", "|x", 1 },
		{ FULL "\e[K", FULL "|", 15 },
		{ "a\e7\nb\e8c", "ac|b", 2 },
		{ "a\e[s\nb\e[uc", "ac|b", 2 },
		{ "abc\ecX", "X|", 1 },
		{}
	};

	check_scripts(test, test_pipeline_new(test, TEST_16X2), scripts);
}

static void unknown_escapes_are_skipped_whole(struct kunit *test)
{
	static const struct script scripts[] = {
		{ "\e[31mERROR \e[0mdisk", "ERROR disk|", 10 },
		{ "\e[38;2;255;255;255;48;2;255;255;255;1;4mX", "X|", 1 },
		{ "\e]0;a title\aX\e]8;;link\e\\Y", "XY|", 2 },
		{ "\e]never ends\nX", "|X", 17 },
		{ "\e(B\e=\e[?1049h\e[2 q\e[1LX", "X|", 1 },
		{ "\e[LzX", "X|", 1 },
		{ "\e[1\e[2CX", "  X|", 3 },
		{ "\e[äX", "äX|", 2 },
		{}
	};

	check_scripts(test, test_pipeline_new(test, TEST_16X2), scripts);
}

static void mainline_codes(struct kunit *test)
{
	static const struct script scripts[] = {
		{ "\e[Lx3y1;X", "|   X", 20 },
		{ "\e[Ly1x9x2;X", "|  X", 19 },
		{ "ab\e[Ly1;X", "ab|  X", 19 },
		{ "\e[Lx99y99;X", "|               X", 31 },
		{ "\e[Lx;\e[Lxy1;\e[Lx1z2;X", "X|", 1 },
		{ "abc\e[Ll\e[LlX\e[LrY", "aXcY|", 4 },
		{ "abcd\e[Lx1;\e[Lk", "a|", 1 },
		{ "abc\ndef\e[LL", "bc|ef", 18 },
		{ "abc\e[LR\e[LR", "  abc|", 5 },
		{ "abc\e[H\e[LL", "bc|", -1 },
		{ "\e[LL\fabc", "abc|", 3 },
		{ "abc\ndef\e[Ln", "abc|", -1 },
		{ "abc\ndef\e[Ln\e[LN", "abc|def", 19 },
		{ "abc\e[LR\e[LIX", "X|", 1 },
		{}
	};

	check_scripts(test, test_pipeline_new(test, TEST_16X2), scripts);
}

static void a_shift_carries_row_two_into_row_zero(struct kunit *test)
{
	static const struct script script = {
		"Aa\nBb\nCc\nDd\e[LL",
		"a                  C|b                  D|c                  A|d                  B",
		61
	};

	check_script(test, test_pipeline_new(test, TEST_20X4), &script, strlen(script.input));
}

static void a_short_glyph_keeps_its_other_rows(struct kunit *test)
{
	static const u8 want[] = { 0x1f, 0x0a, 3, 4, 5, 6, 7, 8 };
	struct test_pipeline *pipe = test_pipeline_new(test, TEST_16X2);

	textlcd_terminal_write_all(&pipe->screen, "\e[LG20102030405060708;\e[LG2fF0a;\e[LG8ff;");

	KUNIT_EXPECT_MEMEQ(test, pipe->screen.style.glyph[2], want, sizeof(want));
	KUNIT_EXPECT_EQ(test, pipe->screen.style.glyphs_defined, BIT(2));
}

static void utf8_and_stray_bytes(struct kunit *test)
{
	static const struct script scripts[] = {
		{ "\xef\xbb\xbfx\xe2\x80\x8by", "xy|", 2 },
		{ "e\xcc\x81x", "éx|", 2 },
		{ "e\n\xcc\x81", "e|", 16 },
		{ FULL "e\xcc\x81", FULL "|", 15 },
		{ "ガx", "ガx|", 3 },
		{ "カ\xe3\x82\x99x", "ガx|", 3 },
		{ "30\337C", "30°C|", 4 },
		{ "30\xdf", "30°|", 3 },
		{ "\xe1\xef\xf5", "äöü|", 3 },
		{ "\xff\xff", "██|", 2 },
		{ "\xdf°", "°°|", 2 },
		{}
	};

	check_scripts(test, test_pipeline_new(test, TEST_16X2), scripts);
}

static void utf16_in_both_orders(struct kunit *test)
{
	static const struct script little = { "\xff\xfe\xe4\0\n\0\x3d\xd8\0\xde", "ä|😀", 17 };
	static const struct script big = { "\xfe\xff\0\xe4\0\n\xd8\x3d\xde\0", "ä|😀", 17 };
	static const struct script unpaired = {
		"\xfe\xff\xd8\x3d\0x\xde\0", "\xef\xbf\xbdx\xef\xbf\xbd|", 3
	};
	struct test_pipeline *pipe = test_pipeline_new(test, TEST_16X2);

	check_script(test, pipe, &little, 10);
	check_script(test, pipe, &big, 10);
	check_script(test, pipe, &unpaired, 8);
}

/* In the input, | is a pause, and what stands between < and > comes from another file. */
static void check_pauses(struct kunit *test, struct test_pipeline *pipe,
			 const struct script *script)
{
	for (; script->input; script++) {
		struct textlcd_terminal other = {}, *terminal = &pipe->terminal;
		const char *at;

		start_stream(pipe);
		for (at = script->input; *at; at++) {
			if (*at == '|')
				textlcd_terminal_guess(terminal, &pipe->screen);
			else if (*at == '<')
				terminal = &other;
			else if (*at == '>')
				terminal = &pipe->terminal;
			else
				textlcd_terminal_write_last(terminal, &pipe->screen, at, 1);
		}
		check_screen(test, pipe, script, strlen(script->input));
	}
}

static void a_pause_shows_waiting_bytes_as_rom_codes(struct kunit *test)
{
	static const struct script scripts[] = {
		{ "21\xdf", "21|", 2 },
		{ "21\xdf|", "21°|", 3 },
		{ "21\xdf||x", "21°x|", 4 },
		{ "\xe1\xb1|", "äｱ|", 2 },
		{ "\xe1|\xb1|x", "äｱx|", 3 },
		{ "\xff|", "█|", 1 },
		{ "\xff|\xff", "██|", 2 },
		{ "\e[1\xdf|m", "°m|", 2 },
		{ "\e]0;\xdf|\ax", "x|", 1 },
		{ "abc\r\xdf|\n", "°|", 16 },
		{ "e\xdf|\xcc\x81", "e°|", 2 },
		{ FULL "\xdf|\nx", FULL "|x", 17 },
		{ "\xdf|<x>y", "°xy|", 3 },
		{ "\xdf\f21\xdf", "21°|", 3 },
		{}
	};

	check_pauses(test, test_pipeline_new(test, TEST_16X2), scripts);
}

static void a_late_character_takes_the_place_of_its_bytes(struct kunit *test)
{
	static const struct script page[] = {
		{ "21\xc2|\xb0x", "21°x|", 4 },
		{ "abcd\r\xf0|\x9f|\x98|\x80", "😀bcd|", 1 },
		{ "ab\e[De\xcc|\x81", "aé|", 2 },
		{ "\xef|\xbb|\xbfx", "x|", 1 },
		{ "\xff|\xfe\x16\x04", "Ж|", 1 },
		{ "0123456789abcde\xe2\x82|\xac", "0123456789abcde€|", 15 },
		{ "\xc2|<x\ny>\xb0z", "°x|yz", 18 },
		{ "\xc2|<\fx>\xb0", "x°|", 2 },
		{ "\xc2x\xc2\xb0\xc2", "ﾂx°|", 3 },
		{}
	};
	static const struct script scroll[] = {
		{ "one\ntwo\n\xc2|\xb0", "two|°", 17 },
		{ "0123456789abcde\xe2\x82|\xac\nx", "0123456789abcde€|x", 17 },
		{ "one\n0123456789abcde\xe2\x82|\xac", "one|0123456789abcde€", 31 },
		{}
	};
	struct test_pipeline *pipe = test_pipeline_new(test, TEST_16X2);

	check_pauses(test, pipe, page);
	pipe->screen.scroll = true;
	check_pauses(test, pipe, scroll);
}

static void only_what_reaches_a_cell_touches_it(struct kunit *test)
{
	static const struct {
		const char *input;
		const char *cells;
	} cases[] = {
		{ "\e[3;1H\e[LC\r", "" },
		{ "ab\e[1;9Hc", "0-1,8" },
		{ "x\n", "0-19" },
		{ "\e[3;5H\e[K", "44-59" },
		{ "\e[3;1H\e[J", "40-79" },
		{ "\f", "0-79" },
	};
	struct test_pipeline *pipe = test_pipeline_new(test, TEST_20X4);
	char touched[32];
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		textlcd_screen_clear(&pipe->screen);
		bitmap_zero(pipe->screen.touched, TEXTLCD_MAX_CELLS);
		textlcd_terminal_write_all(&pipe->screen, cases[i].input);
		snprintf(touched, sizeof(touched), "%*pbl", TEXTLCD_MAX_CELLS,
			 pipe->screen.touched);
		KUNIT_EXPECT_STREQ(test, touched, cases[i].cells);
	}
}

static void check_line(struct kunit *test, const char *input, const char *want)
{
	char text[32 * TEXTLCD_UTF8_MAX + 1];
	u32 cells[32];
	size_t count;

	KUNIT_ASSERT_LE(test, strlen(input), ARRAY_SIZE(cells));
	count = textlcd_text_to_cells(input, strlen(input), cells);
	text[textlcd_cells_to_text(cells, count, textlcd_rom_find("a00"), text)] = '\0';

	KUNIT_EXPECT_STREQ(test, text, want);
}

static void a_line_loses_its_escapes(struct kunit *test)
{
	check_line(test, "\e[31mred \e[0m", "red ");
	check_line(test, "a\e]0;tïtle\ab\e(Bc\e7", "abc");
	check_line(test, "\e[L+a\e[Lx1y1;b\e[LG01f;c", "abc");
	check_line(test, "a\e[1äb\e[", "aäb");
	check_line(test, "\e]never ends\nx", " x");
	check_line(test, "\e[m", "");
}

static void a_line_loses_the_blank_lines_after_it(struct kunit *test)
{
	check_line(test, "a \r\n\r\n \t", "a ");
	check_line(test, "a\n\e[0m", "a");
	check_line(test, "a\n\nb", "a  b");
}

static struct kunit_case terminal_cases[] = {
	KUNIT_CASE(control_characters_in_page_mode),
	KUNIT_CASE(scrolling_waits_for_more_text),
	KUNIT_CASE(blank_lines_spare_their_write_in_page_mode),
	KUNIT_CASE(blank_lines_spare_their_write_in_scroll_mode),
	KUNIT_CASE(ansi_sequences),
	KUNIT_CASE(unknown_escapes_are_skipped_whole),
	KUNIT_CASE(mainline_codes),
	KUNIT_CASE(a_shift_carries_row_two_into_row_zero),
	KUNIT_CASE(a_short_glyph_keeps_its_other_rows),
	KUNIT_CASE(utf8_and_stray_bytes),
	KUNIT_CASE(utf16_in_both_orders),
	KUNIT_CASE(a_pause_shows_waiting_bytes_as_rom_codes),
	KUNIT_CASE(a_late_character_takes_the_place_of_its_bytes),
	KUNIT_CASE(only_what_reaches_a_cell_touches_it),
	KUNIT_CASE(a_line_loses_its_escapes),
	KUNIT_CASE(a_line_loses_the_blank_lines_after_it),
	{}
};

static struct kunit_suite terminal_suite = {
	.name = "textlcd-terminal",
	.test_cases = terminal_cases,
};

kunit_test_suite(terminal_suite);
