// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "encoding.h"
#include "file.h"
#include "json.h"

const char *json_string(const char *text)
{
	struct decoder d = { .unit = 1 };
	const char *json = "";

	if (!text)
		return "null";

	for (d.next = (void *)text, d.end = d.next + strlen(text); d.next < d.end;) {
		const unsigned char *start = d.next;

		next_character(&d);
		if (d.next == start + 1 && (*start < ' ' || *start > '~' || strchr("\"\\", *start)))
			json = format("%s\\u%04x", json, *start);
		else
			json = format("%s%.*s", json, (int)(d.next - start), start);
	}
	return format("\"%s\"", json);
}
