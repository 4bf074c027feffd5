// SPDX-License-Identifier: GPL-2.0

#include "file.h"
#include "words.h"

char *join_words(char **words)
{
	char *text = *words;

	while (*++words)
		text = format("%s %s", text, *words);
	return text;
}

void blank_controls(char *text)
{
	for (; *text; text++)
		if ((unsigned char)*text < ' ' || *text == '\x7f')
			*text = ' ';
}
