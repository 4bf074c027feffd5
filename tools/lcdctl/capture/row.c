// SPDX-License-Identifier: GPL-2.0

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "row.h"

/* A spreadsheet puts a comment that has a comma in quotes. */
bool is_comment(const char *line)
{
	line += *line == '"';
	return *line == ';' || *line == '#' || !strncmp(line, "//", 2);
}

/* Beside the other two, a comma is a decimal one. */
char separator_of(const char *line)
{
	if (strchr(line, '\t'))
		return '\t';
	return strchr(line, ';') ? ';' : ',';
}

void split(struct row *row, char separator)
{
	char *in = row->text, *out = row->text;

	row->count = 0;
	for (int index = 0; *in && index < MAX_FIELDS; index++) {
		bool quoted = false;

		row->field[index] = out;
		for (in += strspn(in, " "); *in && (quoted || *in != separator); in++)
			if (*in == '"')
				quoted = !quoted;
			else
				*out++ = *in;
		in += !!*in;
		while (out > row->field[index] && out[-1] == ' ')
			out--;
		if (out > row->field[index])
			row->count = index + 1;
		*out++ = '\0';
	}
}

void split_copy(struct row *row, const char *line, char separator)
{
	snprintf(row->text, sizeof(row->text), "%s", line);
	split(row, separator);
}

double number_in(const char *text)
{
	char copy[64], *end;
	double number;

	*stpncpy(copy, text, sizeof(copy) - 1) = '\0';
	if (strchr(copy, ','))
		*strchr(copy, ',') = '.';
	number = strtod(copy, &end);
	return end == copy || *end || strpbrk(copy, "xX") || !isfinite(number) ? NAN : number;
}

bool is_level(const char *text)
{
	return *text && strchr("01xXzZ", *text) && !text[1];
}

bool has_levels(const struct row *row)
{
	int levels = 0;

	for (int i = 0; i < row->count; i++) {
		const char *text = row->field[i];

		if (!is_level(text) && (isnan(number_in(text)) || (i && !strpbrk(text, ".,"))))
			return false;
		levels += is_level(text) && i;
	}
	return levels >= 2 || (levels && strpbrk(*row->field, ".,"));
}
