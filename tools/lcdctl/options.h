/* SPDX-License-Identifier: GPL-2.0 */
/* The options of all commands */

#ifndef LCDCTL_OPTIONS_H
#define LCDCTL_OPTIONS_H

#include "lcdctl.h"

/* Fills in @req, and returns the letters of the options that were given. */
const char *parse_options(int argc, char **argv, struct request *req);
/* Prints a line of help for each option whose letter is in @letters. */
void print_options(const char *letters);

#endif
