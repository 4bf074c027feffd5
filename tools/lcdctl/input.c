// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "input.h"

#define MAX_INPUT	(1024UL * 1024)
#define BYTE_ORDER_MARK	0xfeff

struct decoder {
	const unsigned char *next;
	const unsigned char *end;
	int unit;		/* bytes: 1 for UTF-8, 2 for UTF-16, 4 for UTF-32 */
	bool big_endian;
};

static unsigned int peek_unit(const struct decoder *d)
{
	unsigned int c = 0;

	for (int i = 0; i < d->unit; i++)
		c = c << 8 | d->next[d->big_endian ? i : d->unit - 1 - i];
	return c;
}

/* Wide text starts with a byte-order mark, or else with a character below U+0100. */
static void detect_encoding(struct decoder *d)
{
	for (d->unit = 4; d->unit > 1; d->unit /= 2) {
		if (d->end - d->next < d->unit)
			continue;
		for (int order = 0; order < 2; order++) {
			unsigned int c;

			d->big_endian = order;
			c = peek_unit(d);
			if (c == BYTE_ORDER_MARK || (c && c < 0x100))
				return;
		}
	}
}

static unsigned int from_windows_1252(unsigned int byte)
{
	if (byte == 0x93 || byte == 0x94)
		return '"';
	return byte >= 0x95 && byte <= 0x97 ? '-' : byte;
}

/* A byte that is not UTF-8 can matter only as a space, dash, quote or micro sign. */
static unsigned int next_character(struct decoder *d)
{
	unsigned int first = peek_unit(d), c;
	int more = (first >= 0xc2) + (first >= 0xe0) + (first >= 0xf0);

	d->next += d->unit;
	if (d->unit > 1)
		return first;
	if (!more || d->end - d->next < more)
		return from_windows_1252(first);

	c = first & (0x3f >> more);
	for (int i = 0; i < more; i++) {
		if ((d->next[i] & 0xc0) != 0x80)
			return first;
		c = c << 6 | (d->next[i] & 0x3f);
	}
	d->next += more;
	return c;
}

/* Returns 0 for a character that takes no room. */
static char to_ascii(unsigned int c)
{
	switch (c) {
	case ' ' ... '~':
		return c;
	case '\n': case '\r': case '\v': case '\f': case 0x2028: case 0x2029:
		return '\n';
	case '\t': case 0xa0: case 0x2000 ... 0x200a: case 0x202f: case 0x3000:
		return ' ';
	case 0x1a: case 0xad: case 0x200b ... 0x200f: case 0x2060: case BYTE_ORDER_MARK:
		return 0;
	case 0xb5: case 0x3bc:			/* micro */
		return 'u';
	case 0x2010 ... 0x2015: case 0x2022: case 0x2212:
		return '-';
	case 0x2265:				/* at least */
		return '>';
	case 0x2248:				/* about */
		return '~';
	case 0xd7:				/* times */
		return 'x';
	case 0x2018: case 0x2019:
		return '\'';
	case 0x201c ... 0x201e:
		return '"';
	case 0x2588: case 0x25a0: case 0x25cf:	/* block, square, disc */
		return '#';
	case 0xb7: case 0x2591: case 0x25a1:	/* dot, shade, hollow square */
		return '.';
	case 0xff01 ... 0xff5e:			/* full-width ASCII */
		return c - 0xff01 + '!';
	default:
		return '?';
	}
}

/* Text that was saved from a terminal has colour codes; @d is just past an ESC. */
static bool skip_colour_code(struct decoder *d)
{
	struct decoder ahead = *d;

	for (int i = 0; ahead.end - ahead.next >= ahead.unit; i++) {
		unsigned int c = next_character(&ahead);

		if (i && (c == 'm' || c == 'K')) {
			*d = ahead;
			return true;
		}
		if (i ? c < '0' || c > ';' : c != '[')
			break;
	}
	return false;
}

/* Works in place, as no character grows. */
static void convert(struct input *in, size_t size)
{
	struct decoder d = { .next = (void *)in->text, .end = (void *)(in->text + size) };
	unsigned int previous = 0;
	char *out = in->text;

	detect_encoding(&d);
	while (d.end - d.next >= d.unit) {
		unsigned int c = next_character(&d);

		if (!c)
			errx(EXIT_BAD_INPUT, "%s: this is not a text file", in->name);
		if (c == '\033' && skip_colour_code(&d))
			continue;
		if (to_ascii(c) && !(c == '\n' && previous == '\r'))
			*out++ = to_ascii(c);
		previous = c;
	}
	*out = '\0';
}

struct input input_read(const char *path)
{
	bool named = path && strcmp(path, "-");
	struct input in = { .name = named ? path : "stdin", .text = malloc(MAX_INPUT + 1) };
	FILE *file = named ? fopen(path, "r") : stdin;
	size_t size;

	if (!file || !in.text)
		err(EXIT_FAILURE, "%s", in.name);
	size = fread(in.text, 1, MAX_INPUT + 1, file);
	if (ferror(file))
		err(EXIT_FAILURE, "%s", in.name);
	if (size > MAX_INPUT)
		errx(EXIT_BAD_INPUT, "%s: larger than 1 MiB", in.name);
	fclose(file);

	convert(&in, size);
	in.unread = in.text;
	return in;
}

char *input_next_line(struct input *in)
{
	char *line = strsep(&in->unread, "\n");

	if (!line)
		return NULL;
	for (size_t n = strlen(line); n && line[n - 1] == ' '; n--)
		line[n - 1] = '\0';
	in->line++;
	return line;
}

static void report(const struct input *in, int line, const char *format, va_list args)
{
	fprintf(stderr, "%s:%d: ", in->name, line);
	vfprintf(stderr, format, args);
	fputc('\n', stderr);
}

void input_note(const struct input *in, int line, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	report(in, line, format, args);
	va_end(args);
}

void input_fail(const struct input *in, int line, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	report(in, line, format, args);
	va_end(args);
	exit(EXIT_BAD_INPUT);
}
