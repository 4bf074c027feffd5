// SPDX-License-Identifier: GPL-2.0
/* lcdctl refuses any capture, or else makes a sequence of it that the driver accepts. */

#include <assert.h>
#include <stdio.h>

#include "../../drivers/render/sequence.h"
#include "../../kunit/pipeline.h"
#include "capture-lcdctl.h"

#define OPTION_SIZE	32

enum form { WHOLE_FILE, OPTION, FILE_BODY, LEVELS, WRITES, FORMS };

/* The first channel is the one that clocks. */
static const char * const buses[][12] = {
	{ "E", "D4", "D5", "D6", "D7", "RS", "RW" },
	{ "E", "DB4", "DB5", "DB6", "DB7", "RS", "RW", "DB0", "DB1", "DB2", "DB3" },
	{ "SCK", "MOSI", "RS", "CS" },
	{ "SCK", "MOSI", "RS" },
	{ "CLK", "DATA", "STB" },
};

static bool as_csv;

static void print_header(FILE *file, const char * const *names)
{
	fputs(as_csv ? "Time [us]" : "$timescale 1 us $end\n", file);
	for (int i = 0; names[i]; i++) {
		if (as_csv)
			fprintf(file, ",%s", names[i]);
		else
			fprintf(file, "$var wire 1 %c %s $end\n", '!' + i, names[i]);
	}
	fputs(as_csv ? "\n" : "$enddefinitions $end\n", file);
}

static void print_levels(FILE *file, const char * const *names, u64 time, unsigned int levels)
{
	fprintf(file, "%s%llu", as_csv ? "" : "#", (unsigned long long)time);
	for (int i = 0; names[i]; i++) {
		if (as_csv)
			fprintf(file, ",%u", levels >> i & 1);
		else
			fprintf(file, " %u%c", levels >> i & 1, '!' + i);
	}
	fputc('\n', file);
}

/* Two bytes are the levels and the time until the next; WRITES adds a pulse of the clock. */
static void draw(FILE *file, const char * const *names, enum form form, const u8 *data, size_t size)
{
	u64 time = 0;

	print_header(file, names);
	if (form == FILE_BODY) {
		fwrite(data, 1, size, file);
		return;
	}

	for (; size >= 2; size -= 2, data += 2) {
		unsigned int levels = data[0] | data[1] << 8;

		if (form == WRITES) {
			levels &= ~1;
			print_levels(file, names, time++, levels);
			print_levels(file, names, time++, levels | 1);
		}
		print_levels(file, names, time, levels);
		time += 1 << (data[1] >> 3) % 24;
	}
}

static void check(const struct encoded *encoded)
{
	const struct textlcd_sequence sequence = {
		.steps = encoded->cells,
		.count = encoded->count,
		.bus_width = encoded->bus_width,
	};
	struct textlcd_chip chip;
	unsigned int bad_step;

	textlcd_chip_init(&chip, test_panels->controller, false);
	assert(!textlcd_sequence_check(&sequence, &chip, &bad_step));
}

/* The first byte chooses the format, the bus and how much of the file is given. */
int fuzz_one(const u8 *data, size_t size)
{
	char option[OPTION_SIZE + 1] = "", *text;
	static struct encoded encoded;
	enum form form;
	size_t length;
	FILE *file;

	if (size < 2)
		return 0;

	form = data[0] % FORMS;
	as_csv = data[0] & 0x80;
	if (form == WHOLE_FILE) {
		run_lcdctl(data + 1, size - 1, NULL, &encoded);
	} else {
		const char * const *names = buses[data[0] / FORMS % ARRAY_SIZE(buses)];

		if (form == OPTION)
			memcpy(option, data + 1, min(size - 1, (size_t)OPTION_SIZE));
		file = open_memstream(&text, &length);
		draw(file, names, form, data + 1, size - 1);
		fclose(file);
		run_lcdctl(text, length, option, &encoded);
		free(text);
	}

	if (encoded.count)
		check(&encoded);

	return 0;
}
