/* SPDX-License-Identifier: GPL-2.0 */
/* What each command takes, and its help */

#ifndef LCDCTL_TABLE_H
#define LCDCTL_TABLE_H

#include "../lcdctl.h"

struct command {
	const char *name;
	void (*run)(const struct request *req);
	/* The letters of its options */
	const char *options;
	int min_args;
	int max_args;
	const char *synopsis;
	const char *summary;
	const char *example;
	/* Whole lines, or NULL */
	const char *details;
};

/* Exits if there is no such command. */
const struct command *find_command(const char *name);
/* For one command, or for all if @name is NULL */
void print_help(const char *name);

#endif
