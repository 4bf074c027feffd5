// SPDX-License-Identifier: GPL-2.0
/* Parses sysfs values, and ignores white space and a byte-order mark around them */

#include <linux/bitmap.h>
#include <linux/cleanup.h>
#include <linux/ctype.h>
#include <linux/kstrtox.h>
#include <linux/slab.h>
#include <linux/string.h>

#include <textlcd/parse.h>

#define TEXTLCD_UTF8_BOM	"\xef\xbb\xbf"
#define TEXTLCD_SEPARATORS	"-_ "

/* A copy of @buf with no byte-order mark, and no white space at either end */
static char *textlcd_trimmed(const char *buf)
{
	char *copy;

	buf += str_has_prefix(buf, TEXTLCD_UTF8_BOM);
	copy = kstrdup(skip_spaces(buf), GFP_KERNEL);

	return copy ? strim(copy) : NULL;
}

static bool textlcd_same_name(const char *a, const char *b)
{
	for (;; a++, b++) {
		a += strspn(a, TEXTLCD_SEPARATORS);
		b += strspn(b, TEXTLCD_SEPARATORS);
		if (tolower(*a) != tolower(*b))
			return false;
		if (!*a)
			return true;
	}
}

/* Returns the index in @names, or an error. Case and separators do not count. */
int textlcd_parse_name(const char *buf, const char *const *names, size_t count)
{
	char *name __free(kfree) = textlcd_trimmed(buf);
	size_t i;

	if (!name)
		return -ENOMEM;

	for (i = 0; i < count; i++)
		if (textlcd_same_name(name, names[i]))
			return i;

	return -EINVAL;
}

int textlcd_parse_number(const char *buf, unsigned int base, unsigned int *number)
{
	char *digits __free(kfree) = textlcd_trimmed(buf);

	if (!digits)
		return -ENOMEM;

	return kstrtouint(digits, base, number);
}

/* A list such as "0,10-14", of numbers below @count */
int textlcd_parse_list(const char *buf, unsigned long *bits, unsigned int count)
{
	char *list __free(kfree) = textlcd_trimmed(buf);
	int ret;

	if (!list)
		return -ENOMEM;

	ret = bitmap_parselist(list, bits, count);

	return ret == -EOVERFLOW ? -ERANGE : ret;
}
