// SPDX-License-Identifier: GPL-2.0
/*
 * Finds the next thing to send, to bring a controller closer to an image.
 *
 * It keeps no state of its own. Whatever the controller is not known to hold
 * counts as different, so an update, a repair and a restart are all one job.
 */

#include <linux/string.h>

#include "diff.h"

/**
 * struct textlcd_diff - one comparison
 * @chip: what the controller holds
 * @image: what it should hold
 * @costs: what each kind of patch costs
 * @patch: receives the next patch
 * @text_end: the end of the display memory that can be written in this mode
 * @unloaded: bit for each slot that has to be loaded
 * @blocked: bit for each of those that a cell still shows, and so cannot be loaded yet
 */
struct textlcd_diff {
	const struct textlcd_chip *chip;
	const struct textlcd_image *image;
	const struct textlcd_costs *costs;
	struct textlcd_patch *patch;
	unsigned int text_end;
	u8 unloaded;
	u8 blocked;
};

static bool textlcd_emit(struct textlcd_diff *diff, u8 instruction)
{
	diff->patch->instruction = instruction;
	diff->patch->len = 0;

	return true;
}

static bool textlcd_seek(struct textlcd_diff *diff, unsigned int address)
{
	return textlcd_emit(diff, textlcd_chip_address_instruction(diff->chip, address));
}

static bool textlcd_reg_differs(const struct textlcd_diff *diff, unsigned int reg, u8 value)
{
	return (diff->image->regs_used & BIT(reg)) &&
	       (!textlcd_chip_knows(diff->chip, reg) || diff->chip->reg[reg] != value);
}

static bool textlcd_set_reg_to(struct textlcd_diff *diff, unsigned int reg, u8 value)
{
	return textlcd_reg_differs(diff, reg, value) && textlcd_emit(diff, value);
}

static bool textlcd_set_reg(struct textlcd_diff *diff, unsigned int reg)
{
	return textlcd_set_reg_to(diff, reg, diff->image->reg[reg]);
}

static bool textlcd_holds(const struct textlcd_chip *chip, unsigned int address, u8 byte)
{
	return test_bit(address, chip->ram_known) && chip->ram[address] == byte;
}

/* The bit of the slot that a code shows, or 0 for a ROM code */
static u8 textlcd_slot_bit(u8 code)
{
	return code < TEXTLCD_FIRST_ROM_CODE ? BIT(code % TEXTLCD_GLYPHS) : 0;
}

/*
 * New dots in a slot change every cell that shows it. That is only right for a
 * cell that stays on the same user glyph, so any other such cell blocks the slot.
 */
static void textlcd_survey_slots(struct textlcd_diff *diff)
{
	const struct textlcd_image *image = diff->image;
	const struct textlcd_chip *chip = diff->chip;
	unsigned int address = TEXTLCD_CGRAM;
	u8 changing = 0;

	for_each_set_bit_from(address, image->ram_used, TEXTLCD_ICON_RAM) {
		u8 slot = BIT((address - TEXTLCD_CGRAM) / TEXTLCD_GLYPH_ROWS);

		if (!textlcd_holds(chip, address, image->ram[address]))
			diff->unloaded |= slot;
		if (chip->ram[address] != image->ram[address])
			changing |= slot;
	}
	if (!changing)
		return;

	for_each_set_bit(address, image->ram_used, diff->text_end)
		diff->blocked |= textlcd_slot_bit(chip->ram[address]) & changing &
				 ~(textlcd_slot_bit(image->ram[address]) & image->in_place);
}

/* The byte to write at @address now, or -1 if there is none */
static int textlcd_due(const struct textlcd_diff *diff, unsigned int address)
{
	u8 byte = diff->image->ram[address];

	if (!test_bit(address, diff->image->ram_used))
		return -1;

	/* A glyph goes whole, so that it is never half old and half new. */
	if (address >= TEXTLCD_CGRAM && address < TEXTLCD_ICON_RAM) {
		u8 slot = BIT((address - TEXTLCD_CGRAM) / TEXTLCD_GLYPH_ROWS);

		return diff->unloaded & ~diff->blocked & slot ? byte : -1;
	}

	/*
	 * A cell waits until its glyph is loaded. If it blocks a slot itself, it gets its
	 * stand-in now.
	 */
	if (address < TEXTLCD_CGRAM && (textlcd_slot_bit(byte) & diff->unloaded)) {
		if (!(textlcd_slot_bit(diff->chip->ram[address]) & diff->blocked))
			return -1;
		return diff->image->stand_in[address];
	}

	return textlcd_holds(diff->chip, address, byte) ? -1 : byte;
}

/* The first address from @address up to @end with a byte due, or @end */
static unsigned int textlcd_first_due(const struct textlcd_diff *diff, unsigned int address,
				      unsigned int end)
{
	for_each_set_bit_from(address, diff->image->ram_used, end)
		if (textlcd_due(diff, address) >= 0)
			break;

	return address;
}

/*
 * Follow the address counter, and resend unchanged cells between two changes if that costs
 * no more than an address.
 */
static void textlcd_gather_run(struct textlcd_diff *diff, unsigned int address, unsigned int end)
{
	const struct textlcd_chip *chip = diff->chip;
	struct textlcd_patch *patch = diff->patch;
	unsigned int gap = 0, last;

	patch->len = 0;
	do {
		int byte = textlcd_due(diff, address);

		if (byte >= 0) {
			patch->data[patch->len + gap] = byte;
			patch->len += gap + 1;
			gap = 0;
		} else if (test_bit(address, diff->image->ram_used) &&
			   test_bit(address, chip->ram_known) &&
			   (gap + 1) * diff->costs->data <= diff->costs->seek) {
			patch->data[patch->len + gap++] = chip->ram[address];
		} else {
			break;
		}

		last = address;
		address = textlcd_chip_next_address(chip, address);
	} while (address > last && address < end &&
		 !(chip->controller->rows_apart && test_bit(address, diff->image->row_starts)));
}

static bool textlcd_write_ram(struct textlcd_diff *diff, unsigned int start, unsigned int end)
{
	unsigned int address = textlcd_first_due(diff, start, end);

	if (address == end)
		return false;
	if (!diff->chip->just_addressed || diff->chip->address != address)
		return textlcd_seek(diff, address);

	textlcd_gather_run(diff, address, end);

	return true;
}

/*
 * Returns the function set under which the text is written. A change that hides a line or
 * regroups the slots waits until the cells are ready for it; any other change comes first.
 */
static u8 textlcd_working_function(const struct textlcd_diff *diff)
{
	u8 function = diff->image->reg[TEXTLCD_REG_FUNCTION];
	u8 have = diff->chip->reg[TEXTLCD_REG_FUNCTION];

	function |= have & TEXTLCD_FUNCTION_TWO_LINES;
	if (!(have & TEXTLCD_FUNCTION_TALL))
		function &= ~TEXTLCD_FUNCTION_TALL;

	return function;
}

/* Take one step towards an instruction table. Returns false once it is in force. */
static bool textlcd_select_table(struct textlcd_diff *diff, unsigned int table)
{
	const struct textlcd_controller *controller = diff->chip->controller;
	const struct textlcd_table *have = textlcd_table(controller, diff->chip->table);
	const struct textlcd_table *want = textlcd_table(controller, table);
	u8 function = textlcd_working_function(diff) | want->function;

	if (have->leave)
		return have != want && textlcd_emit(diff, have->leave);

	return textlcd_set_reg_to(diff, TEXTLCD_REG_FUNCTION, function) ||
	       (want->enter && textlcd_emit(diff, want->enter));
}

/* The second half of a register that takes two bytes */
static bool textlcd_send_value(struct textlcd_diff *diff, unsigned int reg)
{
	u8 value = diff->image->reg[reg];

	if (diff->chip->controller->registers[reg].argument == TEXTLCD_IN_NEXT_INSTRUCTION)
		return textlcd_emit(diff, value);

	diff->patch->data[0] = value;
	diff->patch->len = 1;

	return true;
}

static bool textlcd_set_own_regs(struct textlcd_diff *diff)
{
	const struct textlcd_controller *controller = diff->chip->controller;
	unsigned int reg;

	for (reg = TEXTLCD_FIRST_OWN_REG; reg < controller->register_count; reg++) {
		const struct textlcd_register *own = &controller->registers[reg];
		u8 value = diff->image->reg[reg];

		if (!textlcd_reg_differs(diff, reg, value))
			continue;

		return textlcd_select_table(diff, own->table) ||
		       textlcd_emit(diff, own->argument == TEXTLCD_IN_OPCODE ? value : own->opcode);
	}

	return false;
}

static bool textlcd_set_icons(struct textlcd_diff *diff)
{
	unsigned int table = diff->chip->controller->icon_table;

	if (!table ||
	    textlcd_first_due(diff, TEXTLCD_ICON_RAM, TEXTLCD_RAM_SIZE) == TEXTLCD_RAM_SIZE)
		return false;

	return textlcd_select_table(diff, table) ||
	       textlcd_write_ram(diff, TEXTLCD_ICON_RAM, TEXTLCD_RAM_SIZE);
}

/* Switch the display off, if a register is due that cannot be set while it is on. */
static bool textlcd_darken(struct textlcd_diff *diff)
{
	const struct textlcd_controller *controller = diff->chip->controller;
	unsigned int reg;

	if (!controller->dark_regs ||
	    !textlcd_reg_differs(diff, TEXTLCD_REG_CONTROL, TEXTLCD_CONTROL))
		return false;

	for_each_set_bit(reg, &controller->dark_regs, TEXTLCD_REGS)
		if (textlcd_reg_differs(diff, reg, diff->image->reg[reg]))
			return (controller->tables && textlcd_select_table(diff, 0)) ||
			       textlcd_emit(diff, TEXTLCD_CONTROL);

	return false;
}

/* Finds the next register or mode that has to be set before text can be written. */
static bool textlcd_prepare(struct textlcd_diff *diff)
{
	u8 entry = diff->image->reg[TEXTLCD_REG_ENTRY];

	if (diff->chip->awaiting)
		return textlcd_send_value(diff, diff->chip->awaiting);

	if (textlcd_darken(diff))
		return true;

	if (textlcd_reg_differs(diff, TEXTLCD_REG_ENTRY, entry))
		return textlcd_select_table(diff, 0) || textlcd_emit(diff, entry);

	if (textlcd_set_own_regs(diff) || textlcd_set_icons(diff) || textlcd_select_table(diff, 0))
		return true;

	if (diff->chip->clear_due)
		return textlcd_emit(diff, TEXTLCD_CLEAR);

	/* Shifts are done in software, so the controller's own has to be zero. */
	return !diff->chip->unshifted && !diff->chip->controller->no_home &&
	       textlcd_emit(diff, TEXTLCD_HOME);
}

/* What is being switched off goes before the text changes, and the rest after. */
static bool textlcd_switch_off(struct textlcd_diff *diff)
{
	u8 want = diff->image->reg[TEXTLCD_REG_CONTROL];
	u8 have = diff->chip->reg[TEXTLCD_REG_CONTROL];

	return want != have && !(want & ~have) && textlcd_emit(diff, want);
}

/* Clear only if that is cheaper, and no cell would go dark and then come back. */
static bool textlcd_clear_pays(const struct textlcd_diff *diff)
{
	unsigned int address;
	bool in_run = false;
	u32 cost = 0;

	for_each_set_bit(address, diff->image->ram_used, diff->text_end) {
		bool lit = diff->chip->ram[address] != ' ';

		if (!test_bit(address, diff->chip->ram_known) ||
		    (lit && diff->image->ram[address] != ' '))
			return false;
		if (lit)
			cost += diff->costs->data + (in_run ? 0 : diff->costs->seek);
		in_run = lit;
	}

	return cost > diff->costs->clear;
}

static bool textlcd_paint(struct textlcd_diff *diff)
{
	if (textlcd_clear_pays(diff))
		return textlcd_emit(diff, TEXTLCD_CLEAR);

	textlcd_survey_slots(diff);

	return (diff->unloaded && textlcd_write_ram(diff, TEXTLCD_CGRAM, TEXTLCD_ICON_RAM)) ||
	       textlcd_write_ram(diff, 0, diff->text_end);
}

static bool textlcd_place_cursor(struct textlcd_diff *diff)
{
	int cursor = diff->image->cursor;

	if (cursor < 0 || (diff->chip->address_known && diff->chip->address == cursor))
		return false;

	return textlcd_seek(diff, cursor);
}

/* Returns false once @chip holds @image. */
bool textlcd_diff_next(const struct textlcd_chip *chip, const struct textlcd_image *image,
		       const struct textlcd_costs *costs, struct textlcd_patch *patch)
{
	bool one_line = !chip->linear && (image->regs_used & BIT(TEXTLCD_REG_FUNCTION)) &&
			!(chip->reg[TEXTLCD_REG_FUNCTION] & TEXTLCD_FUNCTION_TWO_LINES);
	struct textlcd_diff diff = {
		.chip = chip,
		.image = image,
		.costs = costs,
		.patch = patch,
		.text_end = one_line ? TEXTLCD_SECOND_LINE : TEXTLCD_DDRAM_SIZE,
	};

	return textlcd_prepare(&diff) ||
	       textlcd_switch_off(&diff) ||
	       textlcd_paint(&diff) ||
	       textlcd_set_reg(&diff, TEXTLCD_REG_FUNCTION) ||
	       textlcd_place_cursor(&diff) ||
	       textlcd_set_reg(&diff, TEXTLCD_REG_CONTROL);
}

/* Note that @patch has been sent. */
void textlcd_diff_apply(struct textlcd_chip *chip, const struct textlcd_patch *patch)
{
	unsigned int i;

	if (!patch->len) {
		textlcd_chip_instruction(chip, patch->instruction);
		return;
	}

	for (i = 0; i < patch->len; i++)
		textlcd_chip_data(chip, patch->data[i]);
	if (chip->controller->rows_apart)
		chip->address_known = false;
}
