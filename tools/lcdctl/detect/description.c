// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "../file.h"
#include "description.h"

#define SPACE		" \t\r\n"

static int find(const struct description *description, const char *name)
{
	int i = 0;

	while (i < description->count && strcmp(description->property[i].name, name))
		i++;
	return i;
}

const char *description_get(const struct description *description, const char *name)
{
	int i = find(description, name);

	return i == description->count ? NULL : description->property[i].value ?: "";
}

int description_number(const struct description *description, const char *name, int fallback)
{
	const char *value = description_get(description, name);

	return value ? strtol(value, NULL, 0) : fallback;
}

bool description_equals(const struct description *a, const struct description *b)
{
	for (int i = 0; i < a->count; i++) {
		const char *value = description_get(b, a->property[i].name);

		if (!value || strcmp(value, a->property[i].value ?: ""))
			return false;
	}
	return a->count == b->count;
}

void description_set(struct description *description, const char *name, const char *value)
{
	int i = find(description, name);

	if (i == MAX_PROPERTIES)
		errx(EXIT_FAILURE, "a display has too many properties");
	description->property[i] = (struct property){ .name = name, .value = value };
	description->count += i == description->count;
}

void description_unset(struct description *description, const char *name)
{
	int i = find(description, name);

	if (i < description->count)
		memmove(&description->property[i], &description->property[i + 1],
			(--description->count - i) * sizeof(struct property));
}

int description_line(const struct description *description, const char *name)
{
	return description->property[find(description, name)].line;
}

/* name='a value' is quoted too. Any other apostrophe is a letter, as in Bob's. */
static char quote_of(const char *text)
{
	const char *value = text + strcspn(text, "=" SPACE), *end;

	if (strncmp(value, "='", 2))
		return '"';
	end = value + 2 + strcspn(value + 2, "'\"\n");
	return *end == '\'' && strchr(SPACE, end[1]) ? '\'' : '"';
}

/* Copies the word at *@text without its quotes. Returns NULL if they are not closed. */
static char *take_word(const char **text)
{
	char *word = format("%s", *text), *end = word, quote = quote_of(*text);
	bool quoted = false;

	for (; **text && (quoted ? **text != '\n' : !strchr(SPACE, **text)); ++*text)
		if (**text == quote)
			quoted = !quoted;
		else
			*end++ = **text;
	*end = '\0';
	return quoted ? NULL : word;
}

static const char *take_property(struct description *description, const char **text, int line)
{
	char *value = take_word(text), *name = strsep(&value, "=");

	if (!name)
		return "a quotation mark is not closed";
	if (!*name)
		return "there is a space before an =";
	if (description_get(description, name))
		return format("%s is given twice", name);
	if (description->count == MAX_PROPERTIES)
		return "there are too many words";
	description->property[description->count++] = (struct property){ name, value, line };
	return NULL;
}

const char *description_parse(struct description *description, const char *text)
{
	const char *fault = NULL;
	int line = 1;

	*description = (struct description){ .remarks = "" };
	for (text = skip_byte_order_mark(text); *text && !fault;) {
		if (strchr(SPACE, *text)) {
			line += *text++ == '\n';
		} else if (*text == '#') {
			description->remarks = format("%s%.*s\n", description->remarks,
						      (int)strcspn(text, "\r\n"), text);
			text += strcspn(text, "\n");
		} else {
			fault = take_property(description, &text, line);
		}
	}
	return fault ? format("%s, on line %d", fault, line) : NULL;
}

char *description_text(const struct description *description)
{
	char *text = format("%s", "");

	for (int i = 0; i < description->count; i++) {
		const char *value = description->property[i].value;
		const char *quote = value && strpbrk(value, SPACE) ? "\"" : "";
		char *before = text;

		text = format("%s%s%s%s%s%s\n", before, description->property[i].name,
			      value ? "=" : "", quote, value ?: "", quote);
		free(before);
	}
	return text;
}
