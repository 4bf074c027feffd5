// SPDX-License-Identifier: GPL-2.0
/* lcdctl pattern: pictures that tell what an unknown panel is. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "../rom.h"
#include "commands.h"

#define MAX_OFFSETS	16
/* The rows of every known panel start at a multiple of this. */
#define MARK_SPACING	4

static void show_rom_pattern(const struct display *lcd)
{
	show_rom_codes(lcd);

	printf("%s shows the codes 5C 7E B1 E0. Find the line that matches the panel:\n\n",
	       lcd->name);
	for (int i = 0; i < ROM_LOOKS; i++)
		printf("  %s   %s\n", rom_looks[i].look, rom_looks[i].name);
	printf("\nA dot stands for any shape.\n"
	       "Write that name to " CLASS_DIR "/%s/rom, and keep it in textlcd,rom.\n", lcd->name);
}

/* The address of each equal part of the screen; returns how many. */
static int get_offsets(const struct display *lcd, unsigned int offsets[MAX_OFFSETS])
{
	char value[VALUE_SIZE], *rest = value;
	int count = 0;

	if (!display_get(lcd, "row_offsets", value))
		errx(EXIT_FAILURE, "the loaded textlcd module is older than lcdctl; reboot");
	while (*rest && count < MAX_OFFSETS)
		offsets[count++] = strtoul(rest, &rest, 16);
	return count;
}

static void show_row_pattern(const struct display *lcd)
{
	unsigned int offsets[MAX_OFFSETS];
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
