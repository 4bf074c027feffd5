// SPDX-License-Identifier: GPL-2.0
/* lcdctl: the command line. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands/table.h"
#include "options.h"

static void run_command(struct request *req, char **words, int count, const char *given)
{
	const struct command *command = find_command(words[0]);
	size_t accepted = strspn(given, command->options);

	if (given[accepted])
		errx(EXIT_USAGE, "%s takes no option -%c; try 'lcdctl help %s'", command->name,
		     given[accepted], command->name);
	if (count - 1 < command->min_args || count - 1 > command->max_args)
		errx(EXIT_USAGE, "usage: lcdctl %s %s", command->name, command->synopsis);

	req->args = words + 1;
	command->run(req);
}

int main(int argc, char **argv)
{
	struct request req = { .bus = ANY, .address = ANY };
	const char *given = parse_options(argc, argv, &req);

	if (req.help)
		print_help(argv[optind]);
	else
		run_command(&req, argv + optind, argc - optind, given);

	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "standard output");
	return EXIT_SUCCESS;
}
