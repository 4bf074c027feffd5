/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_TOKEN_H
#define LCDCTL_TOKEN_H

#include "../encoding.h"
#include "../input.h"

#define MAX_CAPTURE_MIB	256

struct tokens {
	struct input *in;
	struct decoder decoder;
	size_t bytes_read;
	bool head_only;		/* only look: read no further, and object to nothing */
	unsigned int previous;
	int next_line;
	int line;
	char text[128];		/* UTF-8; the end of a longer token is left off */
};

/* @in is fresh from input_open(). Unless @head_only is set, its text is overwritten. */
void tokens_start(struct tokens *tokens, struct input *in, bool head_only);
/* Returns false at the end of the file. */
bool tokens_next(struct tokens *tokens);
/* Reads the next line that is not blank instead, into @line. */
bool tokens_next_line(struct tokens *tokens, char *line, size_t size);

#endif
