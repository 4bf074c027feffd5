// SPDX-License-Identifier: GPL-2.0
/* The US2066's three command sets */

#include <linux/bitfield.h>
#include <linux/seq_file.h>

#include "us2066.h"

/* The function set's own bits. Bits 2 and 0 change their meaning with RE. */
#define SIM_US_DH_OR_BE		BIT(2)
#define SIM_US_RE		BIT(1)
#define SIM_US_IS_OR_REV	BIT(0)

/* With RE set */
#define SIM_US_FW		BIT(2)
#define SIM_US_BW		BIT(1)
#define SIM_US_NW		BIT(0)
#define SIM_US_UD		GENMASK(3, 2)
#define SIM_US_SHIFT_PER_LINE	BIT(0)
#define SIM_US_ALL_LINES	GENMASK(3, 0)
#define SIM_US_SCROLL		GENMASK(5, 0)
#define SIM_US_LEAVE_OLED_SET	0x78
#define SIM_US_ENTER_OLED_SET	0x79

/* In arguments */
#define SIM_US_REGULATOR_ON	0x5c
#define SIM_US_ROM		GENMASK(3, 2)
#define SIM_US_OPR		GENMASK(1, 0)
#define SIM_US_PHASE2		GENMASK(7, 4)
#define SIM_US_VCOMH_HIGHEST	0x40
#define SIM_US_FADE_MODE	GENMASK(5, 4)

/* From the first display-on to light, with a low supply and a high one */
#define SIM_US_LIGHT_NS		(100 * NSEC_PER_MSEC)
#define SIM_US_LIGHT_5V_NS	(200 * NSEC_PER_MSEC)

static const struct {
	const char *name;
	u8 instruction;
	u8 reset;
	u8 zeros;		/* bits of the argument that must be 0 */
} sim_us_pairs[SIM_US_SETTINGS] = {
	[SIM_US_REGULATOR]	= { "regulator", 0x71, SIM_US_REGULATOR_ON },
	[SIM_US_CHARACTERS]	= { "characters", 0x72 },
	[SIM_US_CONTRAST]	= { "contrast", 0x81, 0x7f },
	[SIM_US_CLOCK]		= { "clock", 0xd5, 0x70 },
	[SIM_US_PHASE]		= { "phase", 0xd9, 0x78 },
	[SIM_US_SEG_PINS]	= { "seg_pins", 0xda, 0x10, 0xcf },
	[SIM_US_VCOMH]		= { "vcomh", 0xdb, 0x20, 0x8f },
	[SIM_US_VSL_GPIO]	= { "vsl_gpio", 0xdc, 0x00, 0x7c },
	[SIM_US_FADE]		= { "fade", 0x23, 0x00 },
};

static bool sim_us_takes_data(enum sim_us_setting which)
{
	return which < SIM_US_CONTRAST;
}

static void sim_us_apply_settings(struct sim_panel *panel)
{
	static const u8 glyph_codes[] = { SIM_GLYPH_CODES, 8, 6, 0 };
	struct sim_us2066 *chip = panel->state;
	u8 characters = chip->setting[SIM_US_CHARACTERS];
	unsigned int rom = SIM_ROM_US2066_A + FIELD_GET(SIM_US_ROM, characters);

	panel->rom = min_t(unsigned int, rom, SIM_ROM_US2066_C);
	panel->glyph_codes = glyph_codes[characters & SIM_US_OPR];
	panel->contrast = chip->setting[SIM_US_CONTRAST];
}

/*
 * Pins choose the first direction and glyph count. The model starts with values that no
 * driver wants, so a driver has to set them.
 */
void sim_us_reset_settings(struct sim_panel *panel)
{
	struct sim_us2066 *chip = panel->state;

	chip->re = false;
	chip->is = false;
	chip->sd = false;
	chip->pending = SIM_US_SETTINGS;

	for (unsigned int i = 0; i < SIM_US_SETTINGS; i++)
		chip->setting[i] = sim_us_pairs[i].reset;
	chip->setting[SIM_US_CHARACTERS] =
		FIELD_PREP(SIM_US_ROM, chip->strapped_rom - SIM_ROM_US2066_A) | SIM_US_OPR;
	chip->strayed = 0;
	chip->needs_clear = false;
	sim_us_apply_settings(panel);

	chip->direction = chip->upright ^ (SIM_US_BDC | SIM_US_BDS);
	chip->six_dots = false;
	chip->inverse_cursor = false;
	chip->more_lines = false;
	chip->double_height = false;
	chip->double_rows = FIELD_MAX(SIM_US_UD);
	chip->shift_per_line = false;
	chip->shift_enable = SIM_US_ALL_LINES;
	chip->scroll_enable = SIM_US_ALL_LINES;
	chip->scroll = 0;
	chip->glyph_blink = false;
	chip->reverse = false;
	memset(chip->line_shift, 0, sizeof(chip->line_shift));

	chip->lit_from = S64_MAX;
	panel->unbiased = true;
}

static bool sim_us_argument_is_valid(enum sim_us_setting which, u8 value)
{
	if (value & sim_us_pairs[which].zeros)
		return false;

	switch (which) {
	case SIM_US_REGULATOR:
		return !value || value == SIM_US_REGULATOR_ON;
	case SIM_US_CHARACTERS:
		return (value & SIM_US_ROM) != SIM_US_ROM;
	case SIM_US_PHASE:
		return value & SIM_US_PHASE2;
	case SIM_US_VCOMH:
		return value <= SIM_US_VCOMH_HIGHEST;
	case SIM_US_FADE:
		return FIELD_GET(SIM_US_FADE_MODE, value) != 1;
	default:
		return true;
	}
}

/*
 * The model cannot judge a value by its effect on the OLED. It trusts one from
 * a driver that knew which command set it was in, and no other.
 */
static void sim_us_take_argument(struct sim_panel *panel, s64 time, bool is_data, u8 value)
{
	struct sim_us2066 *chip = panel->state;
	enum sim_us_setting which = chip->pending;
	u8 instruction = sim_us_pairs[which].instruction;
	bool trusted = false;

	/* Inferred: the next byte is the argument, even if it is of the wrong kind. */
	if (is_data != sim_us_takes_data(which))
		sim_misuse(panel, time, "the argument of %02X came as %s", instruction,
			   is_data ? "data" : "an instruction");
	else if (!sim_us_argument_is_valid(which, value))
		sim_misuse(panel, time, "%02X is not an argument of %02X", value, instruction);
	else
		trusted = chip->entered == panel->disturbances;

	if (which == SIM_US_CHARACTERS) {
		if (panel->controller->display)
			sim_misuse(panel, time, "ROM selection %02X while the display is on",
				   value);
		chip->needs_clear = trusted;
	}

	if (trusted || value != chip->setting[which])
		__assign_bit(which, &chip->strayed, !trusted);

	chip->setting[which] = value;
	chip->pending = SIM_US_SETTINGS;
	sim_us_apply_settings(panel);
	sim_us_catch_up(panel, time);
}

/* Takes an instruction that opens a pair, or that enters or leaves the OLED command set. */
static void sim_us_extension(struct sim_panel *panel, s64 time, u8 byte)
{
	struct sim_us2066 *chip = panel->state;

	if (byte == SIM_US_LEAVE_OLED_SET || byte == SIM_US_ENTER_OLED_SET) {
		chip->sd = byte == SIM_US_ENTER_OLED_SET;
		chip->entered = panel->disturbances;
		return;
	}

	for (unsigned int i = 0; i < SIM_US_SETTINGS; i++) {
		if (byte == sim_us_pairs[i].instruction && chip->sd != sim_us_takes_data(i)) {
			chip->pending = i;
			return;
		}
	}

	sim_misuse(panel, time, "%02X is not in the %s command set", byte,
		   chip->sd ? "OLED" : "extended");
}

static void sim_us_arrange_lines(struct sim_us2066 *chip, struct sim_controller *ctl)
{
	ctl->grid = (struct sim_grid) { .length = 20, .stride = 0x20 };
	if (chip->more_lines)
		ctl->grid.lines = ctl->two_lines ? 4 : 3;
}

static void sim_us_function(struct sim_panel *panel, struct sim_controller *ctl, s64 time, u8 byte)
{
	struct sim_us2066 *chip = panel->state;

	ctl->two_lines = byte & SIM_FUNCTION_TWO_LINES;
	sim_us_arrange_lines(chip, ctl);

	chip->re = byte & SIM_US_RE;
	if (chip->re) {
		chip->glyph_blink = byte & SIM_US_DH_OR_BE;
		chip->reverse = byte & SIM_US_IS_OR_REV;
		chip->entered = panel->disturbances;
		return;
	}

	chip->double_height = byte & SIM_US_DH_OR_BE;
	chip->is = byte & SIM_US_IS_OR_REV;
	if (chip->double_height && !ctl->two_lines && !chip->more_lines)
		sim_misuse(panel, time, "function set %02X: one line of double height", byte);
	sim_controller_synced(ctl);
}

static void sim_us_shift_options(struct sim_panel *panel, u8 byte)
{
	struct sim_us2066 *chip = panel->state;

	if (!chip->is) {
		chip->double_rows = FIELD_GET(SIM_US_UD, byte);
		chip->shift_per_line = byte & SIM_US_SHIFT_PER_LINE;
	} else if (chip->shift_per_line) {
		sim_us_enable_shift(panel, byte & SIM_US_ALL_LINES);
	} else {
		chip->scroll_enable = byte & SIM_US_ALL_LINES;
	}
}

/* The instructions with RE set, other than clear and the function set */
static void sim_us_extended(struct sim_panel *panel, struct sim_controller *ctl, s64 time, u8 byte)
{
	struct sim_us2066 *chip = panel->state;

	switch (sim_opcode(byte)) {
	case 0:
		break;
	case SIM_ENTRY:
		chip->direction = byte & (SIM_US_BDC | SIM_US_BDS);
		break;
	case SIM_CONTROL:
		chip->six_dots = byte & SIM_US_FW;
		chip->inverse_cursor = byte & SIM_US_BW;
		chip->more_lines = byte & SIM_US_NW;
		sim_us_arrange_lines(chip, ctl);
		break;
	case SIM_SHIFT:
		sim_us_shift_options(panel, byte);
		break;
	case SIM_SET_DDRAM:
		chip->scroll = byte & SIM_US_SCROLL;
		break;
	default:
		sim_us_extension(panel, time, byte);
	}
}

/* Returns false for the instructions that it shares with the HD44780. */
static bool sim_us_fundamental(struct sim_panel *panel, s64 time, u8 byte)
{
	struct sim_us2066 *chip = panel->state;
	bool high = chip->millivolts >= SIM_US_HIGH_SUPPLY_MV;

	switch (sim_opcode(byte)) {
	case SIM_CLEAR:
		bitmap_zero(chip->miswritten, SIM_DDRAM_SIZE);
		chip->needs_clear = false;
		fallthrough;
	case SIM_HOME:
		memset(chip->line_shift, 0, sizeof(chip->line_shift));
		return false;
	case SIM_CONTROL:
		if (!(byte & SIM_CONTROL_DISPLAY))
			return false;
		if (chip->needs_clear)
			sim_misuse(panel, time, "display-on with no clear after a ROM selection");
		chip->needs_clear = false;
		if (chip->lit_from == S64_MAX)
			chip->lit_from = time + (high ? SIM_US_LIGHT_5V_NS : SIM_US_LIGHT_NS);
		return false;
	case SIM_SHIFT:
	case SIM_SET_CGRAM:
		if (chip->is)
			sim_misuse(panel, time, "%02X means nothing while IS is set", byte);
		return chip->is;
	default:
		return false;
	}
}

bool sim_us_instruction(struct sim_panel *panel, struct sim_controller *ctl, s64 time, u8 byte)
{
	struct sim_us2066 *chip = panel->state;

	if (chip->pending != SIM_US_SETTINGS)
		sim_us_take_argument(panel, time, false, byte);
	else if (chip->sd)
		sim_us_extension(panel, time, byte);
	else if (sim_opcode(byte) == SIM_FUNCTION)
		sim_us_function(panel, ctl, time, byte);
	else if (chip->re && byte != SIM_CLEAR)
		sim_us_extended(panel, ctl, time, byte);
	else
		return sim_us_fundamental(panel, time, byte);
	return true;
}

bool sim_us_data(struct sim_panel *panel, struct sim_controller *ctl, s64 time, u8 byte)
{
	struct sim_us2066 *chip = panel->state;

	if (chip->pending != SIM_US_SETTINGS) {
		sim_us_take_argument(panel, time, true, byte);
		return true;
	}

	if (chip->sd) {
		sim_misuse(panel, time, "data %02X in the OLED command set", byte);
		return true;
	}

	/* The mapping of the segments acts on data as it is written. */
	if (ctl->target == SIM_DDRAM)
		__assign_bit(ctl->address, chip->miswritten,
			     byte != ' ' && sim_us_maps_segments_wrongly(chip));
	return false;
}

void sim_us_show_registers(struct sim_panel *panel, struct seq_file *s)
{
	struct sim_us2066 *chip = panel->state;
	u8 characters = chip->setting[SIM_US_CHARACTERS];

	seq_printf(s, "re=%d\nis=%d\nsd=%d\n", chip->re, chip->is, chip->sd);
	seq_printf(s, "pending=%u\n",
		   chip->pending == SIM_US_SETTINGS ? 0 : sim_us_pairs[chip->pending].instruction);
	seq_printf(s, "n=%d\nnw=%d\n", panel->controller->two_lines, chip->more_lines);
	seq_printf(s, "fw=%d\nbw=%d\n", chip->six_dots, chip->inverse_cursor);
	seq_printf(s, "be=%d\nrev=%d\n", chip->glyph_blink, chip->reverse);
	seq_printf(s, "bdc=%d\n", !!(chip->direction & SIM_US_BDC));
	seq_printf(s, "bds=%d\n", !!(chip->direction & SIM_US_BDS));
	seq_printf(s, "dh=%d\nud=%u\n", chip->double_height, chip->double_rows);
	seq_printf(s, "shift_per_line=%d\n", chip->shift_per_line);
	seq_printf(s, "shift_enable=%u\n", chip->shift_enable);
	seq_printf(s, "scroll_enable=%u\nscroll=%u\n", chip->scroll_enable, chip->scroll);
	seq_printf(s, "rom=%lu\n", FIELD_GET(SIM_US_ROM, characters));
	seq_printf(s, "opr=%lu\n", FIELD_GET(SIM_US_OPR, characters));

	for (unsigned int i = 0; i < SIM_US_SETTINGS; i++)
		seq_printf(s, "%s=%u\n", sim_us_pairs[i].name, chip->setting[i]);
	seq_printf(s, "strayed=%u\n", (unsigned int)hweight_long(chip->strayed));
}
