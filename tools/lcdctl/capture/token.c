// SPDX-License-Identifier: GPL-2.0
/* What stands between the spaces of a file that is too large to hold. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "token.h"

#define LONGEST_CHARACTER	4
#define DOS_END_OF_FILE		0x1a

static void check_size(const struct input *in, long long size)
{
	if (size > MAX_CAPTURE_MIB << 20)
		errx(EXIT_BAD_INPUT,
		     "%s: larger than %d MiB; export a shorter time, or only the panel's channels",
		     in->name, MAX_CAPTURE_MIB);
}

void tokens_start(struct tokens *tokens, struct input *in, bool head_only)
{
	struct stat status;

	*tokens = (struct tokens){
		.in = in,
		.decoder = { .next = (void *)in->text, .end = (void *)(in->text + in->size) },
		.bytes_read = in->size,
		.head_only = head_only,
		.next_line = 1,
	};
	detect_encoding(&tokens->decoder);
	if (!head_only && !fstat(fileno(in->file), &status))
		check_size(in, status.st_size);
}

static void refill(struct tokens *tokens)
{
	struct decoder *d = &tokens->decoder;
	struct input *in = tokens->in;
	size_t left = d->end - d->next, size;

	if (tokens->head_only || feof(in->file))
		return;
	memmove(in->text, d->next, left);
	size = fread(in->text + left, 1, MAX_TEXT_SIZE - left, in->file);
	if (ferror(in->file))
		err(EXIT_FAILURE, "%s", in->name);
	tokens->bytes_read += size;
	check_size(in, tokens->bytes_read);
	d->next = (void *)in->text;
	d->end = d->next + left + size;
}

static bool read_character(struct tokens *tokens, unsigned int *c)
{
	struct decoder *d = &tokens->decoder;

	if (d->end - d->next < LONGEST_CHARACTER)
		refill(tokens);
	if (d->end - d->next < d->unit)
		return false;

	*c = d->unit == 1 && *d->next < 0x80 ? *d->next++ : next_character(d);
	if (*c == '\r' || (*c == '\n' && tokens->previous != '\r'))
		tokens->next_line++;
	tokens->previous = *c;
	return true;
}

static bool is_space(unsigned int c)
{
	return c == ' ' || (c >= '\t' && c <= '\r') || c == 0xa0 || c == BYTE_ORDER_MARK ||
	       c == DOS_END_OF_FILE;
}

/* Returns the number of bytes. */
static int put_utf8(char *out, unsigned int c)
{
	int more = (c >= 0x80) + (c >= 0x800) + (c >= 0x10000);

	for (int i = more; i; i--, c >>= 6)
		out[i] = 0x80 | (c & 0x3f);
	out[0] = more ? (0xff80 >> more | c) & 0xff : c;
	return more + 1;
}

static void check_text(const struct tokens *tokens, unsigned int c)
{
	if (c < ' ' && !tokens->head_only)
		input_fail(tokens->in, tokens->next_line,
			   "the byte 0x%02x is not text; the file is damaged", c);
}

bool tokens_next(struct tokens *tokens)
{
	size_t length = 0;
	unsigned int c;

	while (read_character(tokens, &c)) {
		if (is_space(c)) {
			if (length)
				break;
			continue;
		}
		check_text(tokens, c);
		if (!length)
			tokens->line = tokens->next_line;
		if (length + LONGEST_CHARACTER < sizeof(tokens->text))
			length += put_utf8(tokens->text + length, c);
	}
	tokens->text[length] = '\0';
	return length;
}

bool tokens_next_line(struct tokens *tokens, char *line, size_t size)
{
	size_t length = 0;
	unsigned int c;

	while (read_character(tokens, &c)) {
		if (length && (c == '\r' || c == '\n'))
			break;
		if (!is_space(c))
			check_text(tokens, c);
		else if (!length)
			continue;
		else if (c != '\t')
			c = ' ';

		if (!length)
			tokens->line = tokens->next_line;
		if (length + LONGEST_CHARACTER < size)
			length += put_utf8(line + length, c);
	}
	line[length] = '\0';
	return length;
}
