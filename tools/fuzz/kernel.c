// SPDX-License-Identifier: GPL-2.0
/* The kernel's library functions that the core calls, made of libc's */

#include "kernel.h"

#include <locale.h>
#include <wchar.h>

#define LAST_CHARACTER	0x10ffff

int fuzz_init(int *argc, char ***argv)
{
	if (!setlocale(LC_CTYPE, "C.UTF-8")) {
		fputs("the C.UTF-8 locale is missing\n", stderr);
		exit(EXIT_FAILURE);
	}

	return 0;
}

int hex2bin(u8 *bytes, const char *digits, size_t count)
{
	for (; count--; digits += 2) {
		char pair[3] = {};

		if (!isxdigit(digits[0]) || !isxdigit(digits[1]))
			return -EINVAL;
		*bytes++ = strtoul(memcpy(pair, digits, 2), NULL, 16);
	}

	return 0;
}

int utf8_to_utf32(const u8 *bytes, int len, u32 *ch)
{
	mbstate_t state = {};
	wchar_t wide;
	int used = mbrtowc(&wide, (const char *)bytes, len, &state);

	if (used < 0 || wide > LAST_CHARACTER)
		return -EINVAL;
	*ch = wide;

	return used;
}

/* The core adds the result to a length, so a character that has none is a finding. */
int utf32_to_utf8(u32 ch, u8 *bytes, int room)
{
	char encoded[MB_LEN_MAX];
	int len = wctomb(encoded, ch);

	if (len < 0 || len > room)
		abort();
	memcpy(bytes, encoded, len);

	return len;
}
