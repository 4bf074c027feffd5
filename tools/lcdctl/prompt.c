// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <err.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lcdctl.h"
#include "prompt.h"

static atomic_int interrupted;

static void note_signal(int number)
{
	interrupted = number;
}

void exit_at_next_question(void)
{
	static const int signals[] = { SIGINT, SIGTERM, SIGHUP, SIGPIPE };
	struct sigaction action = { .sa_handler = note_signal };

	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		sigaction(signals[i], &action, NULL);
}

static const char *read_answer(const char *question, const char *choices)
{
	static char line[128];
	size_t length = 0;
	ssize_t count = 0;
	char c;

	printf("%s %s", question, choices);
	fflush(stdout);
	/* Without a buffer, keys that are typed ahead are left for the contrast's tuner. */
	while (!interrupted && (count = read(STDIN_FILENO, &c, 1)) == 1 && c != '\n')
		if (length < sizeof(line) - 1 && (length || !isspace((unsigned char)c)))
			line[length++] = c;

	if (count != 1 || !isatty(STDIN_FILENO))
		putchar('\n');
	if (interrupted)
		errx(EXIT_FAILURE, "interrupted");

	while (length && isspace((unsigned char)line[length - 1]))
		length--;
	line[length] = '\0';
	if (!strcasecmp(line, "q") || !strcasecmp(line, "quit"))
		errx(EXIT_FAILURE, "stopped; run the command again to start afresh");
	return count == 1 || length ? line : NULL;
}

static void give_up(void)
{
	errx(EXIT_FAILURE, "there is no answer; run this in a terminal, or give --yes");
}

const char *ask(const char *question)
{
	const char *answer = read_answer(question, "");

	if (!answer)
		give_up();
	return answer;
}

/* Returns EOF if there is no answer. */
static int read_yes_no(const char *question, bool fallback)
{
	const char *answer;

	while ((answer = read_answer(question, fallback ? "[Y/n] " : "[y/N] "))) {
		if (!*answer)
			return fallback;
		if (!strcasecmp(answer, "y") || !strcasecmp(answer, "yes"))
			return true;
		if (!strcasecmp(answer, "n") || !strcasecmp(answer, "no"))
			return false;
		printf("'%s' is not understood. Please answer y or n, or q to stop.\n", answer);
	}
	return EOF;
}

bool ask_yes_no(const char *question, bool fallback)
{
	int answer = read_yes_no(question, fallback);

	if (answer == EOF)
		give_up();
	return answer;
}

bool ask_consent(const char *question)
{
	return read_yes_no(question, false) == true;
}

bool ask_go_ahead(bool yes)
{
	if (yes || ask_yes_no("Go ahead?", true))
		return true;
	puts("No file has been changed.");
	return false;
}
