// SPDX-License-Identifier: GPL-2.0
/* lcdctl: the command line. */

#include <err.h>
#include <getopt.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "argument.h"
#include "lcdctl.h"

#define SHORT_OPTIONS	"d:b:a:B:s:yoRr:gcpC:hV"

struct command {
	const char *name;
	void (*run)(const struct request *req);
	const char *options;
	int min_args;
	int max_args;
	const char *synopsis;
	const char *summary;
};

static const struct command commands[] = {
	{ "detect", cmd_detect, "bay", 0, 0, "", "find displays on I2C, and say what they are" },
	{ "setup", cmd_setup, "bayBsoR", 0, 0, "", "detect a display, bring it up and keep it" },
	{ "apply", cmd_apply, "b", 0, 0, "", "make the displays of /etc/textlcd" },
	{ "report", cmd_report, "", 0, 0, "", "print one page for a bug report" },
	{ "list", cmd_list, "", 0, 0, "", "list the displays" },
	{ "show", cmd_show, "d", 0, 0, "", "print the screen" },
	{ "watch", cmd_watch, "d", 0, 0, "", "print the screen whenever it changes" },
	{ "contrast", cmd_contrast, "d", 0, 1, "[VALUE]", "print or set the contrast" },
	{ "tune", cmd_tune, "d", 0, 0, "", "set the contrast with the arrow keys" },
	{ "backlight", cmd_backlight, "d", 0, 1, "[STATE]", "print or set the backlight" },
	{ "keys", cmd_keys, "d", 0, 0, "", "print each key's name as it is pressed" },
	{ "glyph", cmd_glyph, "d", 1, 2, "SLOT [FILE]", "load glyph 0-7 from rows like .#.#." },
	{ "bar", cmd_bar, "dr", 1, 2, "PERCENT [LABEL]", "draw a bar across a row" },
	{ "big", cmd_big, "dr", 1, 1, "DIGITS", "draw digits two rows high" },
	{ "pattern", cmd_pattern, "d", 1, 1, "rom|rows", "find out a panel's ROM or row map" },
	{ "run", cmd_run, "d", 1, INT_MAX, "-- PROGRAM...", "run a curses program on it" },
	{ "encode", cmd_encode, "gcpC", 0, 1, "[FILE]", "a listing or VCD to an init sequence" },
	{ "decode", cmd_decode, "gcpCs", 0, 1, "[FILE]", "explain a listing, VCD or sequence" },
};

static const struct option long_options[] = {
	{ "display", required_argument, NULL, 'd' },
	{ "bus", required_argument, NULL, 'b' },
	{ "address", required_argument, NULL, 'a' },
	{ "board", required_argument, NULL, 'B' },
	{ "size", required_argument, NULL, 's' },
	{ "yes", no_argument, NULL, 'y' },
	{ "once", no_argument, NULL, 'o' },
	{ "remove", no_argument, NULL, 'R' },
	{ "row", required_argument, NULL, 'r' },
	{ "guess", no_argument, NULL, 'g' },
	{ "commands", no_argument, NULL, 'c' },
	{ "plain", no_argument, NULL, 'p' },
	{ "channels", required_argument, NULL, 'C' },
	{ "help", no_argument, NULL, 'h' },
	{ "version", no_argument, NULL, 'V' },
	{ }
};

static void print_help(void)
{
	puts("Usage: lcdctl [OPTION]... COMMAND [ARGUMENT]...\n\nCommands:");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		printf("  %-9s %-16s %s\n", commands[i].name, commands[i].synopsis,
		       commands[i].summary);
	puts("\nOptions:\n"
	     "  -d, --display=NAME  a number, lcdN, a path in /dev or a label (default: the first)\n"
	     "  -b, --bus=N         detect, setup, apply: only i2c-N\n"
	     "  -a, --address=HEX   detect, setup: only this address\n"
	     "  -y, --yes           detect, setup: ask nothing, and write to whatever answers\n"
	     "  -B, --board=NAME    setup: the kind of board, where it cannot be detected\n"
	     "  -s, --size=CxR      setup: the panel's size; decode: that of a capture's screen\n"
	     "  -o, --once          setup: change no file\n"
	     "  -R, --remove        setup: undo it\n"
	     "  -r, --row=ROW       bar, big: the row, counted from 0\n"
	     "  -g, --guess         encode, decode: guess which unmarked bytes are data\n"
	     "  -c, --commands      encode, decode: every unmarked byte is an instruction\n"
	     "  -p, --plain         encode, decode: the controller has no ST7032 extensions\n"
	     "  -C, --channels=MAP  encode, decode: a capture's channels, as rs=NAME,e=NAME,...\n"
	     "  -h, --help          print this help\n"
	     "  -V, --version       print the version\n"
	     "\nSTATE is on, off, a level, or a colour such as red or '#ff8000'.\n"
	     "Without FILE, standard input is read.\n"
	     "Exit status: 0 done, 1 the display or a file failed, 2 bad usage, 3 bad input.");
}

static const struct command *find_command(const char *name)
{
	if (!name)
		errx(EXIT_USAGE, "no command given; try 'lcdctl --help'");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(commands[i].name, name))
			return &commands[i];
	errx(EXIT_USAGE, "unknown command '%s'; try 'lcdctl --help'", name);
}

/* Notes the letter of each option in @given, once. */
static void parse_options(int argc, char **argv, struct request *req, char *given)
{
	int letter;

	while ((letter = getopt_long(argc, argv, SHORT_OPTIONS, long_options, NULL)) != -1) {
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
			print_help();
			exit(EXIT_SUCCESS);
		case 'V':
			puts("lcdctl " VERSION);
			exit(EXIT_SUCCESS);
		default:
			errx(EXIT_USAGE, "try 'lcdctl --help'");
		}
		if (!strchr(given, letter))
			given[strlen(given)] = letter;
	}
	if (strchr(given, 'g') && strchr(given, 'c'))
		errx(EXIT_USAGE, "--guess and --commands exclude each other");
}

int main(int argc, char **argv)
{
	char given[ARRAY_SIZE(long_options)] = "";
	const struct command *command;
	struct request req = { .bus = ANY, .address = ANY };
	size_t accepted;
	int count;

	parse_options(argc, argv, &req, given);
	command = find_command(argv[optind]);
	req.args = argv + optind + 1;
	count = argc - optind - 1;

	accepted = strspn(given, command->options);
	if (given[accepted])
		errx(EXIT_USAGE, "%s takes no option -%c", command->name, given[accepted]);
	if (count < command->min_args || count > command->max_args)
		errx(EXIT_USAGE, "usage: lcdctl %s %s", command->name, command->synopsis);

	command->run(&req);

	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "standard output");
	return EXIT_SUCCESS;
}
