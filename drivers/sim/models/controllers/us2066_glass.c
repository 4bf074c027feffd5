// SPDX-License-Identifier: GPL-2.0
/* What the US2066's settings do to its glass */

#include "../../address.h"
#include "../../glass.h"
#include "../../history.h"
#include "us2066.h"

#define SIM_US_FADING		BIT(5)
#define SIM_US_EXTERNAL_VSL	BIT(7)
#define SIM_US_MAX_SCROLL	48

/* The model's module has no circuit for an external VSL, and a fade ends in the dark. */
static bool sim_us_is_dark(const struct sim_us2066 *chip, s64 time)
{
	if (chip->millivolts >= SIM_US_HIGH_SUPPLY_MV && !chip->setting[SIM_US_REGULATOR])
		return true;

	return time < chip->lit_from || (chip->setting[SIM_US_FADE] & SIM_US_FADING) ||
	       (chip->setting[SIM_US_VSL_GPIO] & SIM_US_EXTERNAL_VSL);
}

void sim_us_catch_up(struct sim_panel *panel, s64 time)
{
	bool dark = sim_us_is_dark(panel->state, time);

	if (dark == panel->unbiased)
		return;

	panel->unbiased = dark;
	sim_history_record(panel, time);
}

static unsigned int sim_us_line_shift(const struct sim_panel *panel, unsigned int line)
{
	const struct sim_us2066 *chip = panel->state;

	if (!(chip->shift_enable & BIT(line)))
		return chip->line_shift[line];
	return (chip->line_shift[line] + panel->controller->shift) % SIM_SHIFT_PERIOD;
}

/* Chooses the lines that later shifts move, and leaves every line where it is. */
void sim_us_enable_shift(struct sim_panel *panel, u8 lines)
{
	struct sim_us2066 *chip = panel->state;

	for (unsigned int line = 0; line < SIM_US_LINES; line++) {
		unsigned int shift = sim_us_line_shift(panel, line);

		if (lines & BIT(line))
			shift += SIM_SHIFT_PERIOD - panel->controller->shift;
		chip->line_shift[line] = shift % SIM_SHIFT_PERIOD;
	}

	chip->shift_enable = lines;
}

bool sim_us_maps_segments_wrongly(const struct sim_us2066 *chip)
{
	return chip->setting[SIM_US_SEG_PINS] != chip->seg_wiring ||
	       ((chip->direction ^ chip->upright) & SIM_US_BDS);
}

static unsigned int sim_us_scrolled_dots(const struct sim_us2066 *chip, unsigned int line)
{
	if (!(chip->scroll_enable & BIT(line)))
		return 0;
	return min_t(unsigned int, chip->scroll, SIM_US_MAX_SCROLL);
}

static unsigned int sim_us_stride(const struct sim_controller *ctl)
{
	if (ctl->grid.lines)
		return ctl->grid.stride;
	return ctl->two_lines ? SIM_SECOND_LINE : SIM_DDRAM_SIZE;
}

int sim_us_cell_address(struct sim_panel *panel, unsigned int row, unsigned int column)
{
	const struct sim_controller *ctl = panel->controller;
	struct sim_us2066 *chip = panel->state;
	unsigned int stride = sim_us_stride(ctl);
	unsigned int lines = ctl->grid.lines ?: SIM_DDRAM_SIZE / stride;
	u8 turned = chip->direction ^ chip->upright;

	if (turned & SIM_US_BDC)
		row = panel->rows - 1 - row;
	if (turned & SIM_US_BDS)
		column = panel->columns - 1 - column;
	if (row >= lines)
		return -1;

	column += sim_us_line_shift(panel, row) + sim_us_scrolled_dots(chip, row) / SIM_DOT_COLUMNS;
	return row * stride + column % sim_line_length(panel, ctl);
}

/* The settings whose look the model does not draw */
static bool sim_us_is_garbled(const struct sim_us2066 *chip, unsigned int line)
{
	return chip->strayed || chip->six_dots || chip->double_height || chip->inverse_cursor ||
	       chip->glyph_blink || chip->setting[SIM_US_SEG_PINS] != chip->seg_wiring ||
	       sim_us_scrolled_dots(chip, line) % SIM_DOT_COLUMNS;
}

u16 sim_us_distortion(struct sim_panel *panel, unsigned int address)
{
	struct sim_us2066 *chip = panel->state;
	u8 turned = chip->direction ^ chip->upright;
	u16 distortion = 0;

	if (sim_us_is_garbled(chip, address / sim_us_stride(panel->controller)))
		return SIM_CELL_GARBLED;

	if (turned & SIM_US_BDS)
		distortion |= SIM_CELL_MIRRORED;
	else if (test_bit(address, chip->miswritten))
		return SIM_CELL_GARBLED;
	if (turned & SIM_US_BDC)
		distortion |= SIM_CELL_UPSIDE_DOWN;
	if (chip->reverse)
		distortion |= SIM_CELL_INVERSE;
	return distortion;
}
