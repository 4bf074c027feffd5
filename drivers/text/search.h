/* SPDX-License-Identifier: GPL-2.0 */
/* Searching the generated tables, whose entries start with a sorted u32 key. */
#ifndef TEXTLCD_TABLES_SEARCH_H
#define TEXTLCD_TABLES_SEARCH_H

#include <linux/bsearch.h>
#include <linux/types.h>

struct textlcd_pair {
	u32 key;
	u32 value;
};

static inline int textlcd_compare_keys(const void *key, const void *entry)
{
	u32 a = *(const u32 *)key;
	u32 b = *(const u32 *)entry;

	return (a > b) - (a < b);
}

/* The value of @key, or 0 if it has none. */
static inline u32 textlcd_pair_value(const struct textlcd_pair *pairs,
				     size_t count, u32 key)
{
	const struct textlcd_pair *pair;

	pair = bsearch(&key, pairs, count, sizeof(*pairs), textlcd_compare_keys);

	return pair ? pair->value : 0;
}

#endif
