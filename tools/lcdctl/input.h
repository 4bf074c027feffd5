/* SPDX-License-Identifier: GPL-2.0 */
/* A text file, however an editor or the clipboard left it, as plain ASCII. */

#ifndef LCDCTL_INPUT_H
#define LCDCTL_INPUT_H

#include <stdnoreturn.h>

#include "lcdctl.h"

#define MAX_TEXT_SIZE	(1024UL * 1024)

struct input {
	const char *name;
	char *text;		/* printable ASCII and \n; the caller frees it */
	char *unread;
	int line;		/* of the last input_next_line(), from 1 */
	FILE *file;
	size_t size;		/* of what input_open() read */
};

/* NULL and "-" are standard input. */
struct input input_read(const char *path);
/* The same in two halves. Between them, the text is the file's first bytes as they are. */
struct input input_open(const char *path);
void input_to_text(struct input *in);
/* Cuts the next line out of the text, without its trailing spaces. */
char *input_next_line(struct input *in);

/* Both print "FILE:LINE: message"; input_fail() then exits. */
void input_note(const struct input *in, int line, const char *format, ...);
noreturn void input_fail(const struct input *in, int line, const char *format, ...);

#endif
