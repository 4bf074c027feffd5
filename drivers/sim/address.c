// SPDX-License-Identifier: GPL-2.0
/* Which addresses a controller has, and how its address counter moves among them */

#include "address.h"
#include "panel.h"

unsigned int sim_line_length(const struct sim_panel *panel, const struct sim_controller *ctl)
{
	if (panel->sparse)
		return SIM_DDRAM_SIZE;
	if (ctl->grid.lines)
		return ctl->grid.length;
	if (ctl->two_lines || (ctl->tall && panel->model->double_height))
		return panel->line_length;
	return 2 * panel->line_length;
}

bool sim_address_exists(const struct sim_panel *panel, const struct sim_controller *ctl)
{
	unsigned int address = ctl->address;

	if (panel->sparse) {
		for (unsigned int i = 0; i < panel->segments; i++)
			if (address - panel->offsets[i] < panel->segment_width)
				return true;
		return false;
	}

	if (ctl->grid.lines)
		return address / ctl->grid.stride < ctl->grid.lines &&
		       address % ctl->grid.stride < ctl->grid.length;

	if (ctl->two_lines)
		address %= SIM_SECOND_LINE;
	return address < sim_line_length(panel, ctl);
}

/* A real HD44780 was seen to take the address just past its first line as its second. */
u8 sim_address_taken(const struct sim_panel *panel, const struct sim_controller *ctl, u8 address)
{
	bool as_hitachis = panel->model->parallel && !panel->sparse &&
			   panel->line_length == SIM_LINE_LENGTH;

	if (as_hitachis && ctl->two_lines && address == SIM_LINE_LENGTH)
		return SIM_SECOND_LINE;
	return address;
}

static u8 sim_next_in_grid(const struct sim_grid *grid, u8 address, bool forward)
{
	unsigned int line = address / grid->stride, position = address % grid->stride;

	if (forward && position == grid->length - 1)
		return (line + 1) % grid->lines * grid->stride;
	if (!forward && !position)
		return (line + grid->lines - 1) % grid->lines * grid->stride + grid->length - 1;
	return (address + (forward ? 1 : -1)) % SIM_DDRAM_SIZE;
}

static u8 sim_next_cell(const struct sim_panel *panel, const struct sim_controller *ctl,
			bool forward)
{
	unsigned int last = sim_line_length(panel, ctl) - 1;
	unsigned int line = 0, other_line = 0;

	if (ctl->grid.lines)
		return sim_next_in_grid(&ctl->grid, ctl->address, forward);

	if (ctl->two_lines && !panel->sparse) {
		line = ctl->address & SIM_SECOND_LINE;
		other_line = line ^ SIM_SECOND_LINE;
	}

	if (forward && ctl->address == line + last)
		return other_line;
	if (!forward && ctl->address == line)
		return other_line + last;
	return (ctl->address + (forward ? 1 : -1)) % SIM_DDRAM_SIZE;
}

/* Moves the address counter by one. */
void sim_address_step(struct sim_panel *panel, struct sim_controller *ctl, bool forward)
{
	unsigned int size = ctl->target == SIM_CGRAM ? SIM_CGRAM_SIZE : SIM_ICON_SIZE;

	if (ctl->target == SIM_DDRAM)
		ctl->address = sim_next_cell(panel, ctl, forward);
	else
		ctl->address = (ctl->address + (forward ? 1 : size - 1)) % size;
}
