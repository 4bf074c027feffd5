/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_ARGUMENT_H
#define LCDCTL_ARGUMENT_H

int parse_argument(const char *what, const char *text, int max);
/* Reads COLUMNSxROWS, such as 16x2. */
void parse_size(const char *text, int *columns, int *rows);

#endif
