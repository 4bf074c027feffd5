/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_ARGUMENT_H
#define LCDCTL_ARGUMENT_H

int parse_argument(const char *what, const char *text, int max);

#endif
