/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_EXPLAIN_H
#define LCDCTL_EXPLAIN_H

#include "us2066.h"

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

enum memory {
	MEMORY_TEXT,
	MEMORY_GLYPHS,
	MEMORY_ICONS,
};

/* As much of the controller's state as gives the next step its meaning */
struct controller {
	bool plain_hd44780;
	bool extended;
	struct us2066 us2066;
	enum memory memory;
	unsigned int address;
};

/* The highest bit that is set names an instruction: one of INSTR_*, or 0. */
unsigned int instruction_of(unsigned int byte);
bool is_address(const struct controller *chip, unsigned int byte);
void controller_follow(struct controller *chip, const struct step *step);
void explain(const struct controller *chip, const struct step *step);

#endif
