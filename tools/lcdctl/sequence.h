/* SPDX-License-Identifier: GPL-2.0 */
/* An init sequence on its way from text to text. */

#ifndef LCDCTL_SEQUENCE_H
#define LCDCTL_SEQUENCE_H

#include <dt-bindings/auxdisplay/textlcd.h>

#include "input.h"

/* The driver's limits */
#define MAX_STEPS	1024
#define MAX_DELAY_US	5000000

/* A byte whose listing does not give the level of RS */
#define OP_UNMARKED	0

#define INSTR_CLEAR	0x01
#define INSTR_HOME	0x02
#define INSTR_ENTRY	0x04
#define INSTR_DISPLAY	0x08
#define INSTR_SHIFT	0x10
#define INSTR_FUNCTION	0x20
#define INSTR_CGRAM	0x40
#define INSTR_DDRAM	0x80

#define DISPLAY_ON	0x04
#define FUNCTION_8_BIT	0x10

/* What the remark beside a byte suggests */
enum hint {
	HINT_NONE,
	HINT_CHARACTER,
	HINT_WORDS,
	HINT_INSTRUCTION,
};

struct step {
	int op;
	unsigned int arg;
	int line;
	enum hint hint;
	bool called_data;	/* its remark speaks of data or RS */
	bool lone_digit;	/* a nibble without that word before it */
	bool guessed;
};

struct sequence {
	struct input in;
	struct step steps[MAX_STEPS];
	int count;
	unsigned int delay_us;
};

enum memory {
	MEMORY_TEXT,
	MEMORY_GLYPHS,
	MEMORY_ICONS,
};

/* As much of the controller's state as gives the next step its meaning */
struct controller {
	bool plain_hd44780;
	bool extended;
	enum memory memory;
	unsigned int address;
};

struct step *sequence_add(struct sequence *seq, int op, unsigned int arg);

void parse_listing(struct sequence *seq);
bool is_device_tree(const char *text);
void parse_device_tree(struct sequence *seq);
void resolve_rs(struct sequence *seq, const struct request *req);

/* The highest bit that is set names an instruction: one of INSTR_*, or 0. */
unsigned int instruction_of(unsigned int byte);
bool is_address(const struct controller *chip, unsigned int byte);
void controller_follow(struct controller *chip, const struct step *step);
void explain(const struct controller *chip, const struct step *step);

#endif
