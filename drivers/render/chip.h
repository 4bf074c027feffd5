/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_CHIP_H
#define TEXTLCD_CHIP_H

#include <linux/bitmap.h>
#include <linux/types.h>

#include <textlcd/instructions.h>

#include "../text/geometry.h"

/* Display, glyph and icon memory, laid end to end */
#define TEXTLCD_CGRAM		TEXTLCD_DDRAM_SIZE
#define TEXTLCD_CGRAM_SIZE	(TEXTLCD_GLYPHS * TEXTLCD_GLYPH_ROWS)
#define TEXTLCD_ICON_RAM	(TEXTLCD_CGRAM + TEXTLCD_CGRAM_SIZE)
#define TEXTLCD_ICON_RAM_SIZE	16
#define TEXTLCD_RAM_SIZE	(TEXTLCD_ICON_RAM + TEXTLCD_ICON_RAM_SIZE)

#define TEXTLCD_ICONS		(TEXTLCD_ICON_RAM_SIZE * TEXTLCD_DOT_COLUMNS)

/* Each register is kept as the instruction that sets it. */
enum textlcd_reg {
	TEXTLCD_REG_FUNCTION,
	TEXTLCD_REG_VENDOR,
	TEXTLCD_REG_ENTRY,
	TEXTLCD_REG_CONTROL,
	/* The extended set, in the order of the datasheet's start-up */
	TEXTLCD_REG_BIAS,
	TEXTLCD_REG_CONTRAST,
	TEXTLCD_REG_POWER,
	TEXTLCD_REG_FOLLOWER,
	TEXTLCD_REGS
};

/**
 * struct textlcd_dialect - how one panel departs from a plain HD44780
 * @vendor_instruction: one with a meaning of its own, or 0
 * @extended: has the ST7032's second instruction table
 * @linear: the memory map or mode is not known, so no address is taken to jump
 * @no_home: the home instruction cannot be trusted
 * @rows_apart: a run of data must not leave its row or glyph
 * @data_cost: of a data byte, in any unit
 * @seek_cost: of an address between two runs
 * @clear_cost: of the clear instruction
 */
struct textlcd_dialect {
	u8 vendor_instruction;
	bool extended;
	bool linear;
	bool no_home;
	bool rows_apart;
	u32 data_cost;
	u32 seek_cost;
	u32 clear_cost;
};

/**
 * struct textlcd_chip - what a controller is believed to hold
 * @dialect: its kind
 * @ram: its memories. A byte that is not known is still the best guess.
 * @ram_known: bit for each byte of @ram that can be relied on
 * @reg: its registers
 * @regs_known: bit for each of @reg that can be relied on
 * @address: its address counter, as an index into @ram
 * @address_known: @address can be relied on
 * @just_addressed: the last thing sent was an address
 * @unshifted: the display shift is known to be zero
 */
struct textlcd_chip {
	const struct textlcd_dialect *dialect;
	u8 ram[TEXTLCD_RAM_SIZE];
	DECLARE_BITMAP(ram_known, TEXTLCD_RAM_SIZE);
	u8 reg[TEXTLCD_REGS];
	u8 regs_known;
	u8 address;
	bool address_known;
	bool just_addressed;
	bool unshifted;
};

static inline bool textlcd_chip_knows(const struct textlcd_chip *chip, enum textlcd_reg reg)
{
	return chip->regs_known & BIT(reg);
}

void textlcd_chip_init(struct textlcd_chip *chip, const struct textlcd_dialect *dialect);
void textlcd_chip_forget(struct textlcd_chip *chip);
unsigned int textlcd_chip_next_address(const struct textlcd_chip *chip, unsigned int address);
u8 textlcd_address_instruction(unsigned int address);
void textlcd_chip_instruction(struct textlcd_chip *chip, u8 byte);
void textlcd_chip_data(struct textlcd_chip *chip, u8 byte);

#endif
