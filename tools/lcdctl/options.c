// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <getopt.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "argument.h"
#include "file.h"
#include "options.h"

static const struct {
	char letter;
	const char *name;
	const char *value;
	const char *help;
} options[] = {
	{ 'd', "display", "NAME", "a number, lcdN, a path or a label (default: the first)" },
	{ 'b', "bus", "N", "only the bus i2c-N" },
	{ 'a', "address", "HEX", "only this address" },
	{ 'y', "yes", NULL, "ask nothing, and write to whatever answers" },
	{ 'B', "board", "NAME", "the kind of board, where it cannot be detected" },
	{ 's', "size", "CxR", "the panel's columns and rows, such as 20x4" },
	{ 'o', "once", NULL, "change no file" },
	{ 'R', "remove", NULL, "undo what setup has done" },
	{ 'r', "row", "ROW", "the row to start in, counted from 0" },
	{ 'x', "column", "COLUMN", "the column to start in, counted from 0" },
	{ 'w', "width", "CELLS", "how many cells to take (default: the rest of the row)" },
	{ 'A', "align", "SIDE", "left, centre or right" },
	{ 'H', "height", "ROWS", "2, 3 or 4 (default: 2)" },
	{ 'j', "json", NULL, "print JSON" },
	{ 'g', "guess", NULL, "guess which unmarked bytes are data" },
	{ 'c', "commands", NULL, "take every unmarked byte as an instruction" },
	{ 'p', "plain", NULL, "the controller has only an HD44780's instructions" },
	{ 'C', "channels", "MAP", "a capture's channels, as rs=NAME,e=NAME,..." },
	{ 'h', "help", NULL, "print this help" },
	{ 'V', "version", NULL, "print the version" },
};

void print_options(const char *letters)
{
	for (size_t i = 0; i < ARRAY_SIZE(options); i++) {
		const char *name = options[i].name, *value = options[i].value;

		if (strchr(letters, options[i].letter))
			printf("  -%c, --%-14s %s\n", options[i].letter,
			       value ? format("%s=%s", name, value) : name, options[i].help);
	}
}

static void take_option(struct request *req, int letter)
{
	switch (letter) {
	case 'd':
		req->display = optarg;
		break;
	case 'b':
		req->bus = parse_argument("the bus", optarg, SHRT_MAX);
		break;
	case 'a':
		req->address = parse_address(optarg);
		break;
	case 'B':
		req->board = optarg;
		break;
	case 's':
		req->size = optarg;
		break;
	case 'y':
		req->yes = true;
		break;
	case 'o':
		req->once = true;
		break;
	case 'R':
		req->remove = true;
		break;
	case 'r':
		req->row = optarg;
		break;
	case 'x':
		req->column = optarg;
		break;
	case 'w':
		req->width = optarg;
		break;
	case 'A':
		req->align = optarg;
		break;
	case 'H':
		req->height = optarg;
		break;
	case 'j':
		req->json = true;
		break;
	case 'g':
		req->rs_policy = RS_GUESS;
		break;
	case 'c':
		req->rs_policy = RS_COMMANDS;
		break;
	case 'p':
		req->plain_hd44780 = true;
		break;
	case 'C':
		if (req->channels)
			errx(EXIT_USAGE, "give --channels once, with commas in its list");
		req->channels = optarg;
		break;
	case 'h':
		req->help = true;
		break;
	case 'V':
		puts("lcdctl " VERSION);
		exit(EXIT_SUCCESS);
	default:
		errx(EXIT_USAGE, "try 'lcdctl --help'");
	}
}

const char *parse_options(int argc, char **argv, struct request *req)
{
	struct option names[ARRAY_SIZE(options) + 1] = { };
	char letters[2 * ARRAY_SIZE(options) + 1] = "", *end = letters;
	static char given[ARRAY_SIZE(options) + 1];
	int letter;

	for (size_t i = 0; i < ARRAY_SIZE(options); i++) {
		names[i] = (struct option){
			.name = options[i].name,
			.has_arg = options[i].value ? required_argument : no_argument,
			.val = options[i].letter,
		};
		end += sprintf(end, "%c%s", options[i].letter, options[i].value ? ":" : "");
	}

	while ((letter = getopt_long(argc, argv, letters, names, NULL)) != -1) {
		take_option(req, letter);
		if (!strchr(given, letter))
			given[strlen(given)] = letter;
	}
	if (strchr(given, 'g') && strchr(given, 'c'))
		errx(EXIT_USAGE, "--guess and --commands exclude each other");
	return given;
}
