// SPDX-License-Identifier: GPL-2.0
/* Follows the bytes that a controller is sent, to know what it holds without reading it */

#include <linux/string.h>

#include "chip.h"

/* What the datasheets give for the state after reset */
static const u8 textlcd_reset_regs[TEXTLCD_REGS] = {
	[TEXTLCD_REG_FUNCTION]	= TEXTLCD_FUNCTION | TEXTLCD_FUNCTION_8BIT,
	[TEXTLCD_REG_ENTRY]	= TEXTLCD_ENTRY | TEXTLCD_ENTRY_INCREMENT,
	[TEXTLCD_REG_CONTROL]	= TEXTLCD_CONTROL,
	[TEXTLCD_REG_BIAS]	= TEXTLCD_EXT_BIAS | 4,
	[TEXTLCD_REG_CONTRAST]	= TEXTLCD_EXT_CONTRAST,
	[TEXTLCD_REG_POWER]	= TEXTLCD_EXT_POWER | 2,
	[TEXTLCD_REG_FOLLOWER]	= TEXTLCD_EXT_FOLLOWER | 2,
};

/* The guess is a controller fresh from reset, and none of it is relied on. */
void textlcd_chip_init(struct textlcd_chip *chip, const struct textlcd_dialect *dialect)
{
	memset(chip, 0, sizeof(*chip));
	chip->dialect = dialect;
	memset(chip->ram, ' ', TEXTLCD_DDRAM_SIZE);
	memcpy(chip->reg, textlcd_reset_regs, sizeof(chip->reg));
}

void textlcd_chip_forget(struct textlcd_chip *chip)
{
	bitmap_zero(chip->ram_known, TEXTLCD_RAM_SIZE);
	chip->regs_known = 0;
	chip->address_known = false;
	chip->just_addressed = false;
	chip->unshifted = false;
}

unsigned int textlcd_chip_next_address(const struct textlcd_chip *chip, unsigned int address)
{
	unsigned int next = address + 1;

	if (next == TEXTLCD_RAM_SIZE)
		return TEXTLCD_ICON_RAM;
	if (next == TEXTLCD_ICON_RAM)
		return TEXTLCD_CGRAM;
	if (next == TEXTLCD_CGRAM)
		return 0;
	if (chip->dialect->linear)
		return next;

	if (!(chip->reg[TEXTLCD_REG_FUNCTION] & TEXTLCD_FUNCTION_TWO_LINES))
		return next == 2 * TEXTLCD_LINE_LENGTH ? 0 : next;
	if (next == TEXTLCD_LINE_LENGTH)
		return TEXTLCD_SECOND_LINE;

	return next == TEXTLCD_SECOND_LINE + TEXTLCD_LINE_LENGTH ? 0 : next;
}

u8 textlcd_address_instruction(unsigned int address)
{
	if (address >= TEXTLCD_ICON_RAM)
		return TEXTLCD_EXT_SET_ICON | (address - TEXTLCD_ICON_RAM);
	if (address >= TEXTLCD_CGRAM)
		return TEXTLCD_SET_CGRAM | (address - TEXTLCD_CGRAM);

	return TEXTLCD_SET_DDRAM | address;
}

static void textlcd_chip_set(struct textlcd_chip *chip, enum textlcd_reg reg, u8 byte)
{
	chip->reg[reg] = byte;
	chip->regs_known |= BIT(reg);
}

static void textlcd_chip_seek(struct textlcd_chip *chip, unsigned int address)
{
	chip->address = address;
	chip->address_known = true;
	chip->just_addressed = true;
}

/* Only init sequences step backwards, so its jumps are not worth following. */
static void textlcd_chip_step(struct textlcd_chip *chip, bool forwards)
{
	if (forwards)
		chip->address = textlcd_chip_next_address(chip, chip->address);
	else if (chip->address % TEXTLCD_SECOND_LINE)
		chip->address--;
	else
		chip->address_known = false;
}

static void textlcd_chip_clear(struct textlcd_chip *chip)
{
	memset(chip->ram, ' ', TEXTLCD_DDRAM_SIZE);
	bitmap_set(chip->ram_known, 0, TEXTLCD_DDRAM_SIZE);
	chip->reg[TEXTLCD_REG_ENTRY] |= TEXTLCD_ENTRY_INCREMENT;
	chip->unshifted = true;

	/* Some clones keep their address. */
	chip->address = 0;
	chip->address_known = false;
}

static void textlcd_chip_function(struct textlcd_chip *chip, u8 byte)
{
	/* Past the first line, the two modes put the same memory at different addresses. */
	if ((byte ^ chip->reg[TEXTLCD_REG_FUNCTION]) & TEXTLCD_FUNCTION_TWO_LINES) {
		bitmap_clear(chip->ram_known, TEXTLCD_LINE_LENGTH,
			     TEXTLCD_DDRAM_SIZE - TEXTLCD_LINE_LENGTH);
		chip->address_known = false;
	}

	textlcd_chip_set(chip, TEXTLCD_REG_FUNCTION, byte);
}

/* Returns false for the instructions that both tables share. */
static bool textlcd_chip_extended(struct textlcd_chip *chip, u8 byte)
{
	switch (byte & TEXTLCD_EXT_OPCODE) {
	case TEXTLCD_EXT_BIAS:
		textlcd_chip_set(chip, TEXTLCD_REG_BIAS, byte);
		return true;
	case TEXTLCD_EXT_SET_ICON:
		textlcd_chip_seek(chip, TEXTLCD_ICON_RAM + byte % TEXTLCD_ICON_RAM_SIZE);
		return true;
	case TEXTLCD_EXT_POWER:
		textlcd_chip_set(chip, TEXTLCD_REG_POWER, byte);
		return true;
	case TEXTLCD_EXT_FOLLOWER:
		textlcd_chip_set(chip, TEXTLCD_REG_FOLLOWER, byte);
		return true;
	case TEXTLCD_EXT_CONTRAST:
		textlcd_chip_set(chip, TEXTLCD_REG_CONTRAST, byte);
		return true;
	default:
		return false;
	}
}

void textlcd_chip_instruction(struct textlcd_chip *chip, u8 byte)
{
	chip->just_addressed = false;

	if (byte && byte == chip->dialect->vendor_instruction) {
		textlcd_chip_set(chip, TEXTLCD_REG_VENDOR, byte);
		chip->address_known = false;
		return;
	}

	if (chip->dialect->extended &&
	    (chip->reg[TEXTLCD_REG_FUNCTION] & TEXTLCD_FUNCTION_EXTENDED) &&
	    textlcd_chip_extended(chip, byte))
		return;

	switch (textlcd_opcode(byte)) {
	case TEXTLCD_CLEAR:
		textlcd_chip_clear(chip);
		break;
	case TEXTLCD_HOME:
		chip->address = 0;
		chip->address_known = true;
		chip->unshifted = true;
		break;
	case TEXTLCD_ENTRY:
		textlcd_chip_set(chip, TEXTLCD_REG_ENTRY, byte);
		break;
	case TEXTLCD_CONTROL:
		textlcd_chip_set(chip, TEXTLCD_REG_CONTROL, byte);
		break;
	case TEXTLCD_SHIFT:
		if (byte & TEXTLCD_SHIFT_DISPLAY)
			chip->unshifted = false;
		else
			textlcd_chip_step(chip, byte & TEXTLCD_SHIFT_RIGHT);
		break;
	case TEXTLCD_FUNCTION:
		textlcd_chip_function(chip, byte);
		break;
	case TEXTLCD_SET_CGRAM:
		textlcd_chip_seek(chip, TEXTLCD_CGRAM + byte % TEXTLCD_CGRAM_SIZE);
		break;
	case TEXTLCD_SET_DDRAM:
		textlcd_chip_seek(chip, byte % TEXTLCD_DDRAM_SIZE);
		break;
	}
}

void textlcd_chip_data(struct textlcd_chip *chip, u8 byte)
{
	u8 entry = chip->reg[TEXTLCD_REG_ENTRY];
	bool text = chip->address < TEXTLCD_CGRAM;

	chip->ram[chip->address] = text ? byte : byte & TEXTLCD_DOTS;
	if (chip->address_known)
		__set_bit(chip->address, chip->ram_known);
	else
		bitmap_clear(chip->ram_known, 0, TEXTLCD_DDRAM_SIZE);

	if (text && (entry & TEXTLCD_ENTRY_SHIFT))
		chip->unshifted = false;
	chip->just_addressed = false;
	textlcd_chip_step(chip, entry & TEXTLCD_ENTRY_INCREMENT);
}
