// SPDX-License-Identifier: GPL-2.0
/* lcdctl pattern: pictures that tell what an unknown panel is. */

#include <arpa/inet.h>
#include <err.h>
#include <linux/types.h>
#include <stdlib.h>
#include <string.h>

#include "display.h"

#define NODE		"device/of_node/"
#define MAX_OFFSETS	16
#define SECOND_LINE	0x40
#define CONTROLLER_CELLS 80
/* The rows of every known panel start at a multiple of this. */
#define MARK_SPACING	4

static void show_rom_pattern(const struct display *lcd)
{
	FILE *out = display_begin(lcd);
	char encoding[VALUE_SIZE];

	display_get(lcd, "encoding", encoding);
	display_set(lcd, "encoding", "raw");
	fputs("\fROM \x5c\x7e\xb1\xe0", out);
	fflush(out);
	display_set(lcd, "encoding", encoding);
	display_commit(lcd, out);

	printf("%s shows the codes 5C 7E B1 E0. Find the line that matches the panel:\n\n"
	       "  ROM ¥→ｱα   a00\n"
	       "  ROM \\~±à   a02\n"
	       "  ROM ¥→ｱá   st7032\n"
	       "  ROM ..ЯД   cyrillic, whatever the first two are\n"
	       "  all else   ascii\n\n"
	       "Write that name to /sys/class/textlcd/%s/rom, and keep it in textlcd,rom.\n",
	       lcd->name, lcd->name);
}

/* The address of each equal part of the screen, as the driver was told; returns how many. */
static int get_offsets(const struct display *lcd, __u32 offsets[MAX_OFFSETS])
{
	ssize_t size = display_get_bytes(lcd, NODE "textlcd,row-offsets", offsets,
					 MAX_OFFSETS * sizeof(*offsets));
	int count = size / (ssize_t)sizeof(*offsets);
	__u32 third_row;

	if (count > 0) {
		for (int i = 0; i < count; i++)
			offsets[i] = ntohl(offsets[i]);
		return count;
	}

	if (lcd->columns * lcd->rows > CONTROLLER_CELLS)
		third_row = 0;		/* on a second controller */
	else if (display_get_bytes(lcd, NODE "internal-buffer-width", &third_row,
				   sizeof(third_row)) == sizeof(third_row))
		third_row = ntohl(third_row);
	else
		third_row = lcd->columns;

	for (int row = 0; row < lcd->rows; row++)
		offsets[row] = row % 2 * SECOND_LINE + row / 2 * third_row;
	return lcd->rows;
}

static void show_row_pattern(const struct display *lcd)
{
	__u32 offsets[MAX_OFFSETS];
	int parts = get_offsets(lcd, offsets);
	int length = lcd->columns * lcd->rows / parts;
	char text[MAX_ROWS][MAX_COLUMNS + 1] = { };
	FILE *out = display_begin(lcd);

	fputc('\f', out);
	for (int row = 0; row < lcd->rows; row++) {
		for (int x = 0; x < lcd->columns; x++) {
			int cell = row * lcd->columns + x;
			unsigned int address = offsets[cell / length] + cell % length;
			char mark[MARK_SPACING + 1];

			snprintf(mark, sizeof(mark), "%02X..",
				 (address - address % MARK_SPACING) & 0xff);
			text[row][x] = mark[address % MARK_SPACING];
		}
		put_goto(out, row, 0);
		fputs(text[row], out);
	}
	display_commit(lcd, out);

	printf("Every fourth cell of %s now gives its own address. The panel should show:\n\n",
	       lcd->name);
	for (int row = 0; row < lcd->rows; row++)
		printf("  %s\n", text[row]);
	puts("\nIf it differs, the numbers that start its rows are its textlcd,row-offsets.\n"
	     "If a part is blank, describe it as 40x2 for now: that fills all its memory.");
}

void cmd_pattern(const struct request *req)
{
	bool rom = !strcmp(req->args[0], "rom");
	struct display lcd;

	if (!rom && strcmp(req->args[0], "rows"))
		errx(EXIT_USAGE, "the patterns are 'rom' and 'rows', not '%s'", req->args[0]);

	lcd = display_find(req->display);
	if (rom)
		show_rom_pattern(&lcd);
	else
		show_row_pattern(&lcd);
}
