/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SCRIPT_H
#define SCRIPT_H

#include <stdbool.h>
#include <stddef.h>

#define SCRIPT_STEPS	80
#define STEP_BYTES	48
#define GLYPHS		8

struct screen {
	int columns;
	int rows;
	bool raw;	/* otherwise the encoding is UTF-8, and the text ASCII */
};

enum step_kind {
	STEP_TEXT,
	STEP_NEWLINE,
	STEP_RETURN,
	STEP_BACKSPACE,
	STEP_LEFT,
	STEP_RIGHT,
	STEP_GOTO,
	STEP_IN_PLACE,	/* mainline then sends the cursor's address again */
	STEP_ONE_LINE,
	STEP_TWO_LINES,
	STEP_FLASH,
	STEP_WAIT,	/* until a flash is over */
	STEP_OTHER,
};

struct step {
	enum step_kind kind;
	char bytes[STEP_BYTES];
	size_t len;
	int column;	/* where it puts the cursor, or -1 */
	int row;	/* likewise */
	bool ends_chunk;
};

struct script {
	struct step steps[SCRIPT_STEPS];
	int count;
};

/* As much of mainline's state as it takes to see a known difference coming */
struct cursor {
	int column;
	int row;
	bool one_line;
	bool after_return;
};

/* Leaves both drivers in the same state, whatever came before */
#define RESET	"\033[LI\033[H\033[Lc\033[Lb\033[L+"

void script_generate(struct script *script, const struct screen *screen, unsigned int seed);
bool script_follow(struct cursor *cursor, const struct screen *screen, const struct step *step);

#endif
