/* SPDX-License-Identifier: GPL-2.0 */
/* Parses sysfs values, and ignores white space and a byte-order mark around them */

#ifndef TEXTLCD_PARSE_H
#define TEXTLCD_PARSE_H

#include <linux/types.h>

int textlcd_parse_name(const char *buf, const char *const *names, size_t count);
int textlcd_parse_number(const char *buf, unsigned int base, unsigned int *number);
int textlcd_parse_list(const char *buf, unsigned long *bits, unsigned int count);

#endif
