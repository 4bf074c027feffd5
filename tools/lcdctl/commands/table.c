// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <limits.h>
#include <string.h>

#include "../options.h"
#include "commands.h"
#include "table.h"

#define FROM_STDIN	"Without FILE, standard input is read."

static void cmd_help(const struct request *req)
{
	print_help(req->args[0]);
}

static const struct command commands[] = {
	{ "detect", cmd_detect, "bayj", 0, 0, "",
	  "find displays on I2C, and say what they are",
	  "sudo lcdctl detect --bus 1",
	  "It asks before it writes to a device, since that may be a relay board." },
	{ "setup", cmd_setup, "bayBsoR", 0, 0, "",
	  "detect a display, bring it up and keep it",
	  "sudo lcdctl setup --yes --address 0x27 --size 20x4",
	  "Without --yes it asks what the panel shows, and q stops it." },
	{ "apply", cmd_apply, "b", 0, 0, "",
	  "make the displays of /etc/textlcd",
	  "sudo lcdctl apply", NULL },
	{ "report", cmd_report, "", 0, 0, "",
	  "print one page for a bug report",
	  "sudo lcdctl report > report.txt", NULL },
	{ "list", cmd_list, "j", 0, 0, "",
	  "list the displays",
	  "lcdctl list --json", NULL },
	{ "show", cmd_show, "d", 0, 0, "",
	  "print the screen",
	  "lcdctl show --display 1", NULL },
	{ "watch", cmd_watch, "d", 0, 0, "",
	  "print the screen whenever it changes",
	  "lcdctl watch", NULL },
	{ "write", cmd_write, "drxA", 1, INT_MAX, "TEXT...",
	  "show text",
	  "lcdctl write --align centre Hello 'big world'",
	  "Each TEXT is a row of a new screen. With --row they are the words of that row.\n"
	  "With --column alone, only the text's own cells change.\n"
	  "Control characters show as spaces. Put -- before text that starts with a dash." },
	{ "message", cmd_message, "drxw", 1, INT_MAX, "TEXT...",
	  "show text that scrolls if it is too long",
	  "lcdctl message --column 6 'Blue Monday by New Order'",
	  "It keeps scrolling until other text is written over it.\n"
	  "The same text again leaves it running." },
	{ "clear", cmd_clear, "d", 0, 0, "",
	  "clear the screen",
	  "lcdctl clear", NULL },
	{ "contrast", cmd_contrast, "d", 0, 1, "[VALUE]",
	  "print or set the contrast",
	  "lcdctl contrast 40", NULL },
	{ "tune", cmd_tune, "d", 0, 0, "",
	  "set the contrast with the arrow keys",
	  "lcdctl tune", NULL },
	{ "backlight", cmd_backlight, "d", 0, 1, "[STATE]",
	  "print or set the backlight",
	  "lcdctl backlight off",
	  "STATE is on, off, a level, or a colour such as red or '#ff8000'." },
	{ "keys", cmd_keys, "d", 0, 0, "",
	  "print each key's name as it is pressed",
	  "key=$(lcdctl keys | head -n 1)", NULL },
	{ "glyph", cmd_glyph, "d", 1, 2, "SLOT [FILE]",
	  "load glyph 0-7 from rows like .#.#.",
	  "printf '%s\\n' .#.#. '#####' .###. ..#.. | lcdctl glyph 0", FROM_STDIN },
	{ "bar", cmd_bar, "dr", 1, 2, "PERCENT [LABEL]",
	  "draw a bar across a row",
	  "lcdctl bar --row 1 62 'CPU '", NULL },
	{ "big", cmd_big, "drH", 1, 1, "DIGITS",
	  "draw digits two to four rows high",
	  "lcdctl big --height 4 \"$(date +%H:%M)\"",
	  "DIGITS may also hold spaces and the signs - : and ." },
	{ "pattern", cmd_pattern, "d", 1, 1, "rom|rows",
	  "find out a panel's ROM or row map",
	  "lcdctl pattern rom", NULL },
	{ "run", cmd_run, "d", 1, INT_MAX, "-- PROGRAM...",
	  "run a curses program on it",
	  "lcdctl run -- tput cup 1 4", NULL },
	{ "encode", cmd_encode, "gcpC", 0, 1, "[FILE]",
	  "a listing or capture to an init sequence",
	  "echo '3 3 3 2 28 0C 01 48d 69d' | lcdctl encode", FROM_STDIN },
	{ "decode", cmd_decode, "gcpCs", 0, 1, "[FILE]",
	  "explain a listing, capture or sequence",
	  "lcdctl decode --size 20x4 panel.vcd", FROM_STDIN },
	{ "help", cmd_help, "", 0, 1, "[COMMAND]",
	  "print a command's options, with an example",
	  "lcdctl help write", NULL },
};

const struct command *find_command(const char *name)
{
	if (!name)
		errx(EXIT_USAGE, "no command given; try 'lcdctl --help'");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(commands[i].name, name))
			return &commands[i];
	errx(EXIT_USAGE, "unknown command '%s'; try 'lcdctl --help'", name);
}

static void print_command(const struct command *command)
{
	printf("lcdctl %s: %s\n\n", command->name, command->summary);
	printf("Usage: lcdctl %s%s%s%s\n", command->name, *command->options ? " [OPTION]..." : "",
	       *command->synopsis ? " " : "", command->synopsis);
	if (command->details)
		printf("\n%s\n", command->details);
	if (*command->options)
		puts("\nOptions:");
	print_options(command->options);
	printf("\nExample:\n  %s\n", command->example);
}

void print_help(const char *name)
{
	if (name) {
		print_command(find_command(name));
		return;
	}

	puts("Usage: lcdctl [OPTION]... COMMAND [ARGUMENT]...\n\nCommands:");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		printf("  %-9s %-16s %s\n", commands[i].name, commands[i].synopsis,
		       commands[i].summary);
	puts("\nOptions:");
	print_options("dhV");
	puts("\n'lcdctl help COMMAND' gives that command's own options.\n"
	     "Exit status: 0 done, 1 the display or a file failed, 2 bad usage, 3 bad input.");
}
