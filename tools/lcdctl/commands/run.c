// SPDX-License-Identifier: GPL-2.0
/* lcdctl run: a program with the display as its terminal. */

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "../display.h"
#include "commands.h"

static void export_number(const char *name, int number)
{
	char value[VALUE_SIZE];

	snprintf(value, sizeof(value), "%d", number);
	setenv(name, value, 1);
}

void cmd_run(const struct request *req)
{
	struct display lcd = display_find(req->display);

	display_warn_offline(&lcd);
	if (dup2(display_open(&lcd, O_WRONLY | O_CLOEXEC), STDOUT_FILENO) < 0)
		err(EXIT_FAILURE, NULL);

	/* ncurses asks only a tty for its size, and would take that of standard error. */
	export_number("LINES", lcd.rows);
	export_number("COLUMNS", lcd.columns);
	setenv("TERM", "textlcd", 1);

	execvp(req->args[0], req->args);
	err(EXIT_FAILURE, "%s", req->args[0]);
}
