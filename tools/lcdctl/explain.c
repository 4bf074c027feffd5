// SPDX-License-Identifier: GPL-2.0
/* What each step means to an HD44780, an ST7032 or a US2066. */

#include "explain.h"

#define FUNCTION_EXTENDED	0x01
#define FUNCTION_RE		0x02

/* In the ST7032's extended table, these take the place of the glyph address. */
#define ST7032_ICON_ADDRESS	0x40
#define ST7032_POWER		0x50
#define ST7032_FOLLOWER		0x60

unsigned int instruction_of(unsigned int byte)
{
	while (byte & (byte - 1))
		byte &= byte - 1;
	return byte;
}

bool is_address(const struct controller *chip, unsigned int byte)
{
	if (instruction_of(byte) == INSTR_CGRAM)
		return !chip->extended || (byte & 0xf0) == ST7032_ICON_ADDRESS;
	return byte & INSTR_DDRAM;
}

void controller_follow(struct controller *chip, const struct step *step)
{
	unsigned int instruction = instruction_of(step->arg);

	if (us2066_meaning(&chip->us2066, step)) {
		us2066_follow(&chip->us2066, step);
		return;
	}
	if (step->op == TEXTLCD_OP_DATA)
		chip->address++;
	if (step->op != TEXTLCD_OP_CMD)
		return;

	if (instruction == INSTR_FUNCTION) {
		chip->extended = !chip->plain_hd44780 && step->arg & FUNCTION_EXTENDED;
		chip->us2066.re = !chip->plain_hd44780 && step->arg & FUNCTION_RE;
	} else if (instruction == INSTR_CLEAR || instruction == INSTR_HOME) {
		chip->memory = MEMORY_TEXT;
		chip->address = 0;
	} else if (is_address(chip, step->arg)) {
		if (instruction == INSTR_DDRAM)
			chip->memory = MEMORY_TEXT;
		else
			chip->memory = chip->extended ? MEMORY_ICONS : MEMORY_GLYPHS;
		chip->address = step->arg - instruction;
	}
}

static const char *on_off(unsigned int bit)
{
	return bit ? "on" : "off";
}

static void explain_function_set(const struct controller *chip, unsigned int byte)
{
	printf("%d-bit bus, %s, %s", byte & FUNCTION_8_BIT ? 8 : 4,
	       byte & 0x08 ? "2 lines" : "1 line", byte & 0x04 ? "tall font" : "5x8 font");
	if (!chip->plain_hd44780 && byte & FUNCTION_EXTENDED)
		printf(", ST7032 extensions");
}

static void explain_extended(unsigned int byte)
{
	switch (byte & 0xf0) {
	case INSTR_SHIFT:
		printf("bias 1/%d, oscillator setting %u", byte & 0x08 ? 4 : 5, byte & 0x07);
		break;
	case ST7032_ICON_ADDRESS:
		printf("icon address %u", byte & 0x0f);
		break;
	case ST7032_POWER:
		printf("icons %s, booster %s, contrast %u + low bits",
		       on_off(byte & 0x08), on_off(byte & 0x04), (byte & 0x03) << 4);
		break;
	case ST7032_FOLLOWER:
		printf("follower %s, ratio setting %u", on_off(byte & 0x08), byte & 0x07);
		break;
	default:
		printf("contrast low bits %u", byte & 0x0f);
	}
}

static void explain_instruction(const struct controller *chip, unsigned int byte)
{
	unsigned int instruction = instruction_of(byte), arg = byte - instruction;

	if (chip->extended && (instruction == INSTR_SHIFT || instruction == INSTR_CGRAM)) {
		explain_extended(byte);
		return;
	}

	switch (instruction) {
	case INSTR_CLEAR:
		printf("clear");
		break;
	case INSTR_HOME:
		printf("home");
		break;
	case INSTR_ENTRY:
		printf("write %s, %s", arg & 0x02 ? "left to right" : "right to left",
		       arg & 0x01 ? "shifting the display" : "no shift");
		break;
	case INSTR_DISPLAY:
		printf("display %s, cursor %s, blink %s",
		       on_off(arg & DISPLAY_ON), on_off(arg & 0x02), on_off(arg & 0x01));
		break;
	case INSTR_SHIFT:
		printf("%s %s", arg & 0x08 ? "shift the display" : "move the cursor",
		       arg & 0x04 ? "right" : "left");
		break;
	case INSTR_FUNCTION:
		explain_function_set(chip, byte);
		break;
	case INSTR_CGRAM:
		printf("go to glyph %u, row %u", arg / GLYPH_ROWS, arg % GLYPH_ROWS);
		break;
	case INSTR_DDRAM:
		printf("go to address 0x%02x", arg);
		break;
	default:
		printf("no operation");
	}
}

static void explain_data(const struct controller *chip, unsigned int byte)
{
	if (chip->memory == MEMORY_TEXT) {
		if (byte < GLYPH_SLOTS)
			printf("glyph %u", byte);
		else if (byte >= ' ' && byte <= '}' && byte != '\\')
			printf("'%c'", byte);
		else
			printf("ROM character");
		return;
	}

	for (int x = GLYPH_COLUMNS - 1; x >= 0; x--)
		putchar(byte >> x & 1 ? '#' : '.');
	if (byte >> GLYPH_COLUMNS)
		printf(" and bits that do not show");
}

void explain(const struct controller *chip, const struct step *step)
{
	const char *meaning = us2066_meaning(&chip->us2066, step);

	if (meaning)
		fputs(meaning, stdout);
	else if (step->op == TEXTLCD_OP_CMD)
		explain_instruction(chip, step->arg);
	else if (step->op == TEXTLCD_OP_DATA)
		explain_data(chip, step->arg);
	else if (instruction_of(step->arg << 4) == INSTR_FUNCTION)
		printf("%d-bit bus", step->arg << 4 & FUNCTION_8_BIT ? 8 : 4);
	else
		printf("one enable pulse");
}
