// SPDX-License-Identifier: GPL-2.0
/* Follows the bytes that a controller is sent, to know what it holds without reading it */

#include <linux/string.h>

#include "chip.h"

const struct textlcd_table *textlcd_table(const struct textlcd_controller *controller,
					  unsigned int table)
{
	static const struct textlcd_table only_table;

	return controller->tables ? &controller->tables[table] : &only_table;
}

/* The controller's own register that @instruction sets in @table, or 0 */
unsigned int textlcd_register_of(const struct textlcd_controller *controller, unsigned int table,
				 u8 instruction)
{
	unsigned int reg;

	for (reg = TEXTLCD_FIRST_OWN_REG; reg < controller->register_count; reg++) {
		const struct textlcd_register *own = &controller->registers[reg];

		if (own->table == table && own->opcode == (instruction & ~own->bits))
			return reg;
	}

	return 0;
}

/*
 * Returns the table that the function set selects, together with @enter if that is not 0.
 * Returns 0 if there is none.
 */
static unsigned int textlcd_chip_find_table(const struct textlcd_chip *chip, u8 enter)
{
	const struct textlcd_controller *controller = chip->controller;
	u8 function = chip->reg[TEXTLCD_REG_FUNCTION] & controller->table_bits;
	unsigned int table;

	for (table = 0; table < controller->table_count; table++)
		if (controller->tables[table].function == function &&
		    controller->tables[table].enter == enter)
			return table;

	return 0;
}

/* The record starts as a controller after reset, with everything marked as unknown. */
void textlcd_chip_init(struct textlcd_chip *chip, const struct textlcd_controller *controller,
		       bool linear)
{
	unsigned int reg;

	memset(chip, 0, sizeof(*chip));
	chip->controller = controller;
	chip->linear = linear;
	memset(chip->ram, ' ', TEXTLCD_DDRAM_SIZE);

	chip->reg[TEXTLCD_REG_FUNCTION] = TEXTLCD_FUNCTION | TEXTLCD_FUNCTION_8BIT;
	chip->reg[TEXTLCD_REG_CONTROL] = TEXTLCD_CONTROL;
	chip->reg[TEXTLCD_REG_ENTRY] = TEXTLCD_ENTRY | TEXTLCD_ENTRY_INCREMENT;
	for (reg = TEXTLCD_FIRST_OWN_REG; reg < controller->register_count; reg++)
		chip->reg[reg] = controller->registers[reg].reset;
}

/*
 * Marks everything as unknown, except that a controller that has just been resynchronised
 * takes shared instructions.
 */
void textlcd_chip_forget(struct textlcd_chip *chip)
{
	bitmap_zero(chip->ram_known, TEXTLCD_RAM_SIZE);
	chip->regs_known = 0;
	chip->table = textlcd_chip_find_table(chip, 0);
	chip->awaiting = 0;
	chip->address_known = false;
	chip->just_addressed = false;
	chip->unshifted = false;
}

bool textlcd_chip_has_high_voltage(const struct textlcd_chip *chip)
{
	struct textlcd_field field = chip->controller->high_voltage;

	return textlcd_chip_knows(chip, field.reg) && (chip->reg[field.reg] & field.mask);
}

/* Would @instruction, sent next, switch the display on or leave it on? */
bool textlcd_chip_switches_on(const struct textlcd_chip *chip, u8 instruction)
{
	return textlcd_opcode(instruction) == TEXTLCD_CONTROL &&
	       (instruction & TEXTLCD_CONTROL_DISPLAY) && !chip->awaiting &&
	       !textlcd_register_of(chip->controller, chip->table, instruction);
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
	if (chip->linear || chip->controller->long_lines)
		return next;

	if (!(chip->reg[TEXTLCD_REG_FUNCTION] & TEXTLCD_FUNCTION_TWO_LINES))
		return next == 2 * TEXTLCD_LINE_LENGTH ? 0 : next;
	if (next == TEXTLCD_LINE_LENGTH)
		return TEXTLCD_SECOND_LINE;

	return next == TEXTLCD_SECOND_LINE + TEXTLCD_LINE_LENGTH ? 0 : next;
}

u8 textlcd_chip_address_instruction(const struct textlcd_chip *chip, unsigned int address)
{
	if (address >= TEXTLCD_ICON_RAM)
		return chip->controller->icon_address | (address - TEXTLCD_ICON_RAM);
	if (address >= TEXTLCD_CGRAM)
		return TEXTLCD_SET_CGRAM | (address - TEXTLCD_CGRAM);

	return TEXTLCD_SET_DDRAM | address;
}

static void textlcd_chip_set(struct textlcd_chip *chip, unsigned int reg, u8 byte)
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

/*
 * Advances the address counter. Only init sequences step backwards, so the jumps between
 * lines are not tracked in that direction.
 */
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
	chip->clear_due = false;
	chip->unshifted = true;

	/* Some clones do not reset their address on a clear, so it counts as unknown. */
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
	chip->table = textlcd_chip_find_table(chip, 0);
}

/* Returns false unless @byte is the value that a register was waiting for. */
static bool textlcd_chip_take_value(struct textlcd_chip *chip, enum textlcd_argument kind, u8 byte)
{
	unsigned int reg = chip->awaiting;

	chip->awaiting = 0;
	if (!reg || chip->controller->registers[reg].argument != kind)
		return false;

	textlcd_chip_set(chip, reg, byte);
	if (chip->controller->dark_regs & BIT(reg))
		chip->clear_due = true;

	return true;
}

static void textlcd_chip_own_register(struct textlcd_chip *chip, unsigned int reg, u8 byte)
{
	const struct textlcd_register *own = &chip->controller->registers[reg];

	if (own->argument == TEXTLCD_IN_OPCODE)
		textlcd_chip_set(chip, reg, byte);
	else
		chip->awaiting = reg;

	/* Data moves the address counter, and so may a byte that is a shared instruction too. */
	if (own->argument == TEXTLCD_IN_NEXT_DATA || !own->table)
		chip->address_known = false;
}

/* Returns false if @byte is a shared instruction. */
static bool textlcd_chip_own_instruction(struct textlcd_chip *chip, u8 byte)
{
	const struct textlcd_controller *controller = chip->controller;
	const struct textlcd_table *table = textlcd_table(controller, chip->table);
	unsigned int reg = textlcd_register_of(controller, chip->table, byte);
	unsigned int entered = byte ? textlcd_chip_find_table(chip, byte) : 0;
	unsigned int icon = byte - controller->icon_address;

	if (reg)
		textlcd_chip_own_register(chip, reg, byte);
	else if (entered)
		chip->table = entered;
	else if (table->leave && byte == table->leave)
		chip->table = textlcd_chip_find_table(chip, 0);
	else if (chip->table && chip->table == controller->icon_table &&
		 icon < TEXTLCD_ICON_RAM_SIZE)
		textlcd_chip_seek(chip, TEXTLCD_ICON_RAM + icon);
	else
		return table->leave;

	return true;
}

void textlcd_chip_instruction(struct textlcd_chip *chip, u8 byte)
{
	chip->just_addressed = false;

	if (textlcd_chip_take_value(chip, TEXTLCD_IN_NEXT_INSTRUCTION, byte) ||
	    textlcd_chip_own_instruction(chip, byte))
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

	if (textlcd_chip_take_value(chip, TEXTLCD_IN_NEXT_DATA, byte))
		return;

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
