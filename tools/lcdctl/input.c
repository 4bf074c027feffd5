// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "encoding.h"
#include "input.h"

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

struct input input_open(const char *path)
{
	bool named = path && strcmp(path, "-");
	struct input in = { .name = named ? path : "stdin", .text = malloc(MAX_TEXT_SIZE + 1) };

	in.file = named ? fopen(path, "r") : stdin;
	if (!in.file || !in.text)
		err(EXIT_FAILURE, "%s", in.name);
	in.size = fread(in.text, 1, MAX_TEXT_SIZE + 1, in.file);
	if (ferror(in.file))
		err(EXIT_FAILURE, "%s", in.name);
	return in;
}

void input_to_text(struct input *in)
{
	if (in->size > MAX_TEXT_SIZE)
		errx(EXIT_BAD_INPUT, "%s: larger than 1 MiB", in->name);
	fclose(in->file);

	convert(in, in->size);
	in->unread = in->text;
}

struct input input_read(const char *path)
{
	struct input in = input_open(path);

	input_to_text(&in);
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
