// SPDX-License-Identifier: GPL-2.0
/* The HD44780's registers, memory and instructions, which every model has */

#include <linux/log2.h>
#include <linux/prandom.h>
#include <linux/string.h>

#include "address.h"
#include "history.h"
#include "panel.h"

#define SIM_POWER_ON_NS		(40 * NSEC_PER_MSEC)

/* Stands for an undefined byte. Neither half looks like idle or shorted pins. */
#define SIM_GARBAGE		0x5a

unsigned int sim_opcode(u8 instruction)
{
	return instruction ? rounddown_pow_of_two(instruction) : 0;
}

static void sim_controller_busy(struct sim_controller *ctl, s64 until, const char *with)
{
	ctl->busy_until = until;
	ctl->busy_with = with;
}

void sim_controller_reset(struct sim_controller *ctl, s64 time)
{
	ctl->target = SIM_DDRAM;
	ctl->address = 0;
	ctl->old_address = 0;
	ctl->data_register = SIM_GARBAGE;
	ctl->shift = 0;
	ctl->eight_bit = true;
	ctl->two_lines = false;
	ctl->grid = (struct sim_grid) { };
	ctl->tall = false;
	ctl->display = false;
	ctl->underline = false;
	ctl->blink = false;
	ctl->increment = true;
	ctl->autoshift = false;
	ctl->holds_half = false;
	sim_controller_busy(ctl, time + SIM_POWER_ON_NS, "power-on");
}

void sim_controller_power_up(struct sim_controller *ctl, s64 time)
{
	struct rnd_state noise;

	/* A fixed seed keeps a failing test repeatable. */
	prandom_seed_state(&noise, ctl->index);
	prandom_bytes_state(&noise, ctl->ddram, sizeof(ctl->ddram));
	prandom_bytes_state(&noise, ctl->cgram, sizeof(ctl->cgram));
	prandom_bytes_state(&noise, ctl->icons, sizeof(ctl->icons));
	sim_controller_reset(ctl, time);
}

/* Notes that the controller and the driver agree on where each byte begins. */
void sim_controller_synced(struct sim_controller *ctl)
{
	if (ctl->recovery == SIM_NEEDS_SYNC)
		ctl->recovery = SIM_NEEDS_ENTRY_MODE;
}

static void sim_controller_shift(struct sim_panel *panel, struct sim_controller *ctl, s64 time,
				 bool left)
{
	if (panel->sparse)
		sim_misuse(panel, time, "a display shift, whose effect on this panel is unknown");
	if (!panel->model->no_home)
		ctl->shift = (ctl->shift + (left ? 1 : SIM_SHIFT_PERIOD - 1)) % SIM_SHIFT_PERIOD;
}

/*
 * Loads the data register. Only a new address, a cursor shift or a read does so, and a
 * read after anything else is stale.
 */
static void sim_controller_fetch(struct sim_panel *panel, struct sim_controller *ctl)
{
	if (ctl->target == SIM_CGRAM)
		ctl->data_register = ctl->cgram[ctl->address];
	else if (sim_address_exists(panel, ctl))
		ctl->data_register = ctl->ddram[ctl->address];
	else
		ctl->data_register = SIM_GARBAGE;
}

static void sim_controller_move(struct sim_panel *panel, struct sim_controller *ctl, bool right)
{
	sim_address_step(panel, ctl, right);
	if (ctl->target == SIM_DDRAM)
		sim_controller_fetch(panel, ctl);
}

static void sim_controller_write(struct sim_panel *panel, struct sim_controller *ctl, s64 time,
				 u8 byte)
{
	ctl->data_register = byte;

	switch (ctl->target) {
	case SIM_DDRAM:
		if (!sim_address_exists(panel, ctl))
			sim_misuse(panel, time, "data for address %02X, which has no known cell",
				   ctl->address);
		ctl->ddram[ctl->address] = byte;
		if (ctl->autoshift)
			sim_controller_shift(panel, ctl, time, ctl->increment);
		break;
	case SIM_CGRAM:
		if (panel->sparse && ctl->address / SIM_GLYPH_ROWS >= panel->glyph_slots)
			sim_misuse(panel, time, "data for glyph %u, which the panel lacks",
				   ctl->address / SIM_GLYPH_ROWS);
		ctl->cgram[ctl->address] = byte;
		break;
	case SIM_ICONS:
		ctl->icons[ctl->address] = byte;
		break;
	}

	sim_address_step(panel, ctl, ctl->increment);
}

static void sim_controller_clear(struct sim_panel *panel, struct sim_controller *ctl)
{
	panel->counters.clears++;
	memset(ctl->ddram, ' ', sizeof(ctl->ddram));
	if (!panel->clear_keeps_address)
		ctl->address = 0;
	ctl->target = SIM_DDRAM;
	ctl->shift = 0;
	ctl->increment = true;
}

static void sim_controller_home(struct sim_panel *panel, struct sim_controller *ctl, s64 time)
{
	if (panel->model->no_home) {
		sim_misuse(panel, time, "home, whose effect on this panel is unknown");
		return;
	}

	ctl->target = SIM_DDRAM;
	ctl->address = 0;
	ctl->shift = 0;
}

static void sim_controller_instruct(struct sim_panel *panel, struct sim_controller *ctl, s64 time,
				    u8 byte)
{
	switch (sim_opcode(byte)) {
	case SIM_CLEAR:
		sim_controller_clear(panel, ctl);
		sim_controller_busy(ctl, time + panel->timing.clear_ns, "clear");
		break;
	case SIM_HOME:
		sim_controller_home(panel, ctl, time);
		sim_controller_busy(ctl, time + panel->timing.home_ns, "home");
		break;
	case SIM_ENTRY:
		ctl->increment = byte & SIM_ENTRY_INCREMENT;
		ctl->autoshift = byte & SIM_ENTRY_SHIFT;
		if (ctl->recovery == SIM_NEEDS_ENTRY_MODE)
			ctl->recovery = SIM_NEEDS_ADDRESS;
		break;
	case SIM_CONTROL:
		if (ctl->display && !(byte & SIM_CONTROL_DISPLAY))
			panel->counters.display_offs++;
		ctl->display = byte & SIM_CONTROL_DISPLAY;
		ctl->underline = byte & SIM_CONTROL_UNDERLINE;
		ctl->blink = byte & SIM_CONTROL_BLINK;
		break;
	case SIM_SHIFT:
		if (byte & SIM_SHIFT_DISPLAY)
			sim_controller_shift(panel, ctl, time, !(byte & SIM_SHIFT_RIGHT));
		else
			sim_controller_move(panel, ctl, byte & SIM_SHIFT_RIGHT);
		break;
	case SIM_FUNCTION:
		ctl->eight_bit = byte & SIM_FUNCTION_8BIT;
		ctl->two_lines = byte & SIM_FUNCTION_TWO_LINES;
		ctl->tall = (byte & SIM_FUNCTION_TALL) && !ctl->two_lines;
		break;
	case SIM_SET_CGRAM:
		ctl->target = SIM_CGRAM;
		ctl->address = byte % SIM_CGRAM_SIZE;
		sim_controller_fetch(panel, ctl);
		break;
	case SIM_SET_DDRAM:
		ctl->target = SIM_DDRAM;
		ctl->address = sim_address_taken(panel, ctl, byte % SIM_DDRAM_SIZE);
		sim_controller_fetch(panel, ctl);
		if (ctl->recovery == SIM_NEEDS_ADDRESS)
			ctl->recovery = SIM_RECOVERED;
		break;
	}
}

/* Acts on a byte, whether or not the controller was busy. */
void sim_controller_execute(struct sim_panel *panel, struct sim_controller *ctl, s64 time,
			    bool is_data, u8 byte)
{
	const struct sim_model *model = panel->model;

	ctl->old_address = ctl->address;

	if (is_data) {
		panel->counters.data++;
		sim_controller_busy(ctl, time + panel->timing.data_ns, "data");
		if (!model->data || !model->data(panel, ctl, time, byte))
			sim_controller_write(panel, ctl, time, byte);
	} else {
		panel->counters.instructions++;
		sim_controller_busy(ctl, time + panel->timing.instruction_ns, "an instruction");
		if (!model->instruction || !model->instruction(panel, ctl, time, byte))
			sim_controller_instruct(panel, ctl, time, byte);
	}

	panel->counters.last_byte_ns = time;
	sim_history_record(panel, time);
}

/* While the controller is busy, records @value as dropped and returns false. */
bool sim_controller_ready(struct sim_panel *panel, struct sim_controller *ctl, s64 time, u8 value)
{
	if (time >= ctl->busy_until)
		return true;

	panel->counters.dropped++;
	sim_log(panel, time, SIM_LOG_DROP, value, ctl->index);
	sim_misuse(panel, time, "%02X came %lld ns early, while busy with %s",
		   value, ctl->busy_until - time, ctl->busy_with);
	return false;
}

/* Returns the byte for a read that begins at @time. */
u8 sim_controller_output(const struct sim_controller *ctl, s64 time, bool is_data)
{
	if (time < ctl->busy_until)
		return is_data ? SIM_GARBAGE : SIM_BUSY_FLAG | ctl->old_address;
	return is_data ? ctl->data_register : ctl->address;
}

/* A whole data byte has been read. That takes as long as a write, but shifts no display. */
void sim_controller_end_read(struct sim_panel *panel, struct sim_controller *ctl, s64 time)
{
	ctl->old_address = ctl->address;
	sim_address_step(panel, ctl, ctl->increment);
	sim_controller_fetch(panel, ctl);
	sim_controller_busy(ctl, time + panel->timing.data_ns, "a read");
}

void sim_controller_receive(struct sim_panel *panel, struct sim_controller *ctl, s64 time,
			    bool is_data, u8 byte)
{
	if (!sim_controller_ready(panel, ctl, time, byte))
		return;

	sim_log(panel, time, is_data ? SIM_LOG_DATA : SIM_LOG_CMD, byte, ctl->index);
	sim_controller_execute(panel, ctl, time, is_data, byte);
}
