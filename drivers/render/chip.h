/* SPDX-License-Identifier: GPL-2.0 */

#ifndef TEXTLCD_CHIP_H
#define TEXTLCD_CHIP_H

#include <linux/bitmap.h>
#include <linux/types.h>

#include <textlcd/controller.h>

#include "../text/geometry.h"

/* Display, glyph and icon memory, laid end to end */
#define TEXTLCD_CGRAM		TEXTLCD_DDRAM_SIZE
#define TEXTLCD_CGRAM_SIZE	(TEXTLCD_GLYPHS * TEXTLCD_GLYPH_ROWS)
#define TEXTLCD_ICON_RAM	(TEXTLCD_CGRAM + TEXTLCD_CGRAM_SIZE)
#define TEXTLCD_ICON_RAM_SIZE	16
#define TEXTLCD_RAM_SIZE	(TEXTLCD_ICON_RAM + TEXTLCD_ICON_RAM_SIZE)

#define TEXTLCD_ICONS		(TEXTLCD_ICON_RAM_SIZE * TEXTLCD_DOT_COLUMNS)

/**
 * struct textlcd_chip - what a controller is believed to hold
 * @controller: which kind of controller it is
 * @linear: the memory map or mode is not known, so no address is taken to jump
 * @ram: its memories. A byte that is not known is still the best guess.
 * @ram_known: bit for each byte of @ram that can be relied on
 * @reg: its registers
 * @regs_known: bit for each of @reg that can be relied on
 * @table: the instruction table in force
 * @awaiting: the register whose value comes next, or 0
 * @address: its address counter, as an index into @ram
 * @address_known: @address can be relied on
 * @just_addressed: the last thing sent was an address
 * @clear_due: a register has been set that needs a clear after it
 * @unshifted: the display shift is known to be zero
 */
struct textlcd_chip {
	const struct textlcd_controller *controller;
	bool linear;
	u8 ram[TEXTLCD_RAM_SIZE];
	DECLARE_BITMAP(ram_known, TEXTLCD_RAM_SIZE);
	u8 reg[TEXTLCD_REGS];
	u32 regs_known;
	u8 table;
	u8 awaiting;
	u8 address;
	bool address_known;
	bool just_addressed;
	bool clear_due;
	bool unshifted;
};

static inline bool textlcd_chip_knows(const struct textlcd_chip *chip, unsigned int reg)
{
	return chip->regs_known & BIT(reg);
}

/* An icon's dot. Segments are counted from the high bit of address 0. */
static inline u8 textlcd_icon_dot(unsigned int icon)
{
	return BIT(TEXTLCD_DOT_COLUMNS - 1 - icon % TEXTLCD_DOT_COLUMNS);
}

const struct textlcd_table *textlcd_table(const struct textlcd_controller *controller,
					  unsigned int table);
unsigned int textlcd_register_of(const struct textlcd_controller *controller, unsigned int table,
				 u8 instruction);

void textlcd_chip_init(struct textlcd_chip *chip, const struct textlcd_controller *controller,
		       bool linear);
void textlcd_chip_forget(struct textlcd_chip *chip);
bool textlcd_chip_has_high_voltage(const struct textlcd_chip *chip);
bool textlcd_chip_switches_on(const struct textlcd_chip *chip, u8 instruction);
unsigned int textlcd_chip_next_address(const struct textlcd_chip *chip, unsigned int address);
u8 textlcd_chip_address_instruction(const struct textlcd_chip *chip, unsigned int address);
void textlcd_chip_instruction(struct textlcd_chip *chip, u8 byte);
void textlcd_chip_data(struct textlcd_chip *chip, u8 byte);

#endif
