// SPDX-License-Identifier: GPL-2.0

#include "us2066.h"

#define REGULATOR	0x71
#define SELECT_ROM	0x72
#define LEAVE_OLED_SET	0x78
#define ENTER_OLED_SET	0x79

/* The OLED commands that a value follows */
static const char *oled_command(unsigned int byte)
{
	switch (byte) {
	case 0x23:
		return "US2066: fade and blink";
	case 0x81:
		return "US2066: contrast";
	case 0xd5:
		return "US2066: clock";
	case 0xd9:
		return "US2066: phase lengths";
	case 0xda:
		return "US2066: segment layout";
	case 0xdb:
		return "US2066: VCOMH level";
	case 0xdc:
		return "US2066: VSL and GPIO";
	default:
		return NULL;
	}
}

/* As glyph addresses, the first three would start in the middle of a glyph. */
static const char *extended_instruction(const struct us2066 *chip, unsigned int byte)
{
	switch (byte) {
	case REGULATOR:
		return "US2066: regulator";
	case SELECT_ROM:
		return "US2066: ROM and number of glyphs";
	case ENTER_OLED_SET:
		return "US2066: enter the OLED commands";
	}
	if (!chip->seen)
		return NULL;

	switch (byte) {
	case 0x04 ... 0x07:
		return "US2066: direction of the picture";
	case 0x08 ... 0x0f:
		return byte & 1 ? "US2066: 3 or 4 rows" : "US2066: 1 or 2 rows";
	case 0x10 ... 0x1f:
		return "US2066: double height or scrolling rows";
	case LEAVE_OLED_SET:
		return "US2066: leave the OLED commands";
	case 0x80 ... 0xff:
		return "US2066: amount of scrolling";
	default:
		return NULL;
	}
}

const char *us2066_meaning(const struct us2066 *chip, const struct step *step)
{
	if (chip->waiting && step->op == (chip->oled_set ? TEXTLCD_OP_CMD : TEXTLCD_OP_DATA))
		return "its value";
	if (!chip->re || step->op != TEXTLCD_OP_CMD)
		return NULL;
	if (chip->oled_set && step->arg != LEAVE_OLED_SET)
		return oled_command(step->arg) ?: "US2066: an OLED command";
	return extended_instruction(chip, step->arg);
}

void us2066_follow(struct us2066 *chip, const struct step *step)
{
	bool is_value = chip->waiting && (chip->oled_set || step->op == TEXTLCD_OP_DATA);
	unsigned int byte = step->arg;

	chip->seen = true;
	chip->waiting = 0;
	if (is_value)
		return;

	if (byte == ENTER_OLED_SET || byte == LEAVE_OLED_SET)
		chip->oled_set = byte == ENTER_OLED_SET;
	else if (chip->oled_set ? !!oled_command(byte) : byte == REGULATOR || byte == SELECT_ROM)
		chip->waiting = byte;
}
