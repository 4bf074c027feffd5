/* SPDX-License-Identifier: GPL-2.0 */
/* As much of the kernel as the core's I/O-free parts use. It stands for every kernel header. */

#ifndef TEXTLCD_FUZZ_KERNEL_H
#define TEXTLCD_FUZZ_KERNEL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef uint8_t u8;
typedef uint16_t u16;
typedef uint32_t u32;
typedef unsigned long long u64;

#include <asm-generic/errno-base.h>
#include <ctype.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define BITS_PER_LONG		(8 * sizeof(long))
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define BIT(n)			(1UL << (n))
#define BIT_ULL(n)		((u64)BIT(n))
#define GENMASK(high, low)	((2UL << (high)) - BIT(low))

#define min(a, b)		({ __auto_type _a = (a); __auto_type _b = (b); _a < _b ? _a : _b; })
#define max(a, b)		({ __auto_type _c = (a); __auto_type _d = (b); _c > _d ? _c : _d; })
#define min_t(type, a, b)	min((type)(a), (type)(b))
#define max_t(type, a, b)	max((type)(a), (type)(b))
#define swap(a, b)		({ __auto_type _e = &(a); __auto_type _f = &(b); \
				   __auto_type _g = *_e; *_e = *_f; *_f = _g; })
#define hweight8(byte)		__builtin_popcount(byte)
#define clamp(x, low, high)	min(max(x, low), high)

#define DECLARE_BITMAP(name, bits) unsigned long name[((bits) - 1) / BITS_PER_LONG + 1]
#define for_each_set_bit_from(bit, map, end) \
	for (unsigned int *_at = &(bit); advance_to_set_bit(map, end, _at); ++*_at)
#define for_each_set_bit(bit, map, end) \
	for (unsigned int *_at = memset(&(bit), 0, sizeof(*_at)); \
	     advance_to_set_bit(map, end, _at); ++*_at)

static inline unsigned long __fls(unsigned long word)
{
	return BITS_PER_LONG - 1 - __builtin_clzl(word);
}

static inline unsigned long __ffs(unsigned long word)
{
	return __builtin_ctzl(word);
}

static inline bool test_bit(unsigned int bit, const unsigned long *map)
{
	return map[bit / BITS_PER_LONG] & BIT(bit % BITS_PER_LONG);
}

static inline void __set_bit(unsigned int bit, unsigned long *map)
{
	map[bit / BITS_PER_LONG] |= BIT(bit % BITS_PER_LONG);
}

static inline void __assign_bit(unsigned int bit, unsigned long *map, bool value)
{
	map[bit / BITS_PER_LONG] &= ~BIT(bit % BITS_PER_LONG);
	if (value)
		__set_bit(bit, map);
}

static inline bool __test_and_set_bit(unsigned int bit, unsigned long *map)
{
	bool was_set = test_bit(bit, map);

	__set_bit(bit, map);

	return was_set;
}

static inline bool advance_to_set_bit(const unsigned long *map, unsigned int end, unsigned int *bit)
{
	while (*bit < end && !test_bit(*bit, map))
		++*bit;

	return *bit < end;
}

static inline void bitmap_set(unsigned long *map, unsigned int bit, unsigned int count)
{
	while (count--)
		__set_bit(bit++, map);
}

static inline void bitmap_clear(unsigned long *map, unsigned int bit, unsigned int count)
{
	for (; count--; bit++)
		map[bit / BITS_PER_LONG] &= ~BIT(bit % BITS_PER_LONG);
}

static inline void bitmap_zero(unsigned long *map, unsigned int bits)
{
	memset(map, 0, ((bits - 1) / BITS_PER_LONG + 1) * sizeof(*map));
}

static inline void memset32(u32 *words, u32 value, size_t count)
{
	while (count--)
		*words++ = value;
}

int hex2bin(u8 *bytes, const char *digits, size_t count);
int utf8_to_utf32(const u8 *bytes, int len, u32 *ch);
int utf32_to_utf8(u32 ch, u8 *bytes, int room);

#endif
