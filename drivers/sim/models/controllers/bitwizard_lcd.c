// SPDX-License-Identifier: GPL-2.0
/* How a BitWizard board's firmware drives its HD44780, through a buffer */

#include <linux/bitfield.h>
#include <linux/string.h>

#include "bitwizard.h"

#define SIM_BW_CURSOR_LINE	GENMASK(7, 5)
#define SIM_BW_CURSOR_POSITION	GENMASK(4, 0)

static void sim_bw_instruct(struct sim_panel *panel, s64 time, u8 instruction)
{
	struct sim_bitwizard *board = panel->state;

	if (sim_opcode(instruction) & (SIM_CLEAR | SIM_HOME | SIM_SET_CGRAM | SIM_SET_DDRAM))
		board->past_row_end = false;
	sim_controller_execute(panel, panel->controller, time, false, instruction);
}

void sim_bw_init_lcd(struct sim_panel *panel, s64 time)
{
	sim_bw_instruct(panel, time, SIM_FUNCTION | SIM_FUNCTION_TWO_LINES);
	sim_bw_instruct(panel, time, SIM_ENTRY | SIM_ENTRY_INCREMENT);
	sim_bw_instruct(panel, time, SIM_CLEAR);
	sim_bw_instruct(panel, time, SIM_CONTROL | SIM_CONTROL_DISPLAY);
}

static void sim_bw_move(struct sim_panel *panel, s64 time, unsigned int line, unsigned int position)
{
	struct sim_bitwizard *board = panel->state;
	u8 address = line % 2 * SIM_SECOND_LINE + position;

	if (line >= SIM_BW_LINES)
		sim_misuse(panel, time, "cursor moved to line %u", line);
	if (line >= 2)
		address += sim_bw_setting(board->eeprom.columns, panel->columns);
	sim_bw_instruct(panel, time, SIM_SET_DDRAM | address);
}

static void sim_bw_print(struct sim_panel *panel, s64 time, u8 code)
{
	struct sim_controller *ctl = panel->controller;
	struct sim_bitwizard *board = panel->state;

	if (board->past_row_end)
		sim_misuse(panel, time, "text ran past the end of a row, where it may wrap or not");

	board->past_row_end = false;
	for (unsigned int i = 0; i < panel->segments; i++)
		if (ctl->target == SIM_DDRAM && ctl->increment &&
		    ctl->address == panel->offsets[i] + panel->segment_width - 1)
			board->past_row_end = true;

	sim_controller_execute(panel, ctl, time, true, code);
}

unsigned int sim_bw_line(const struct sim_bitwizard *board, unsigned int line, const u8 **text)
{
	const u8 *end;

	*text = board->eeprom.lines + line * SIM_BW_LINE_LENGTH;
	end = memchr(*text, SIM_BW_ERASED, SIM_BW_LINE_LENGTH);
	return end ? end - *text : SIM_BW_LINE_LENGTH;
}

void sim_bw_greet(struct sim_panel *panel, s64 time)
{
	struct sim_bitwizard *board = panel->state;
	u8 *ddram = panel->controller->ddram;

	if (board->eeprom.lines[0] == SIM_BW_ERASED) {
		memcpy(ddram, board->ident, strlen(board->ident));
		return;
	}

	for (unsigned int row = 0; row < panel->rows; row++) {
		const u8 *text;
		unsigned int length = sim_bw_line(board, row, &text);

		memcpy(ddram + panel->offsets[row], text, min(length, panel->segment_width));
	}
}

static void sim_bw_run(struct sim_panel *panel, s64 time, const struct sim_bw_job *job)
{
	switch (job->port) {
	case SIM_BW_TEXT:
		sim_bw_print(panel, time, job->value);
		break;
	case SIM_BW_COMMAND:
		sim_bw_instruct(panel, time, job->value);
		break;
	case SIM_BW_CLEAR:
		sim_bw_instruct(panel, time, SIM_CLEAR);
		break;
	case SIM_BW_CURSOR:
		sim_bw_move(panel, time, FIELD_GET(SIM_BW_CURSOR_LINE, job->value),
			    FIELD_GET(SIM_BW_CURSOR_POSITION, job->value));
		break;
	case SIM_BW_REINIT:
		sim_bw_init_lcd(panel, time);
		break;
	}
}

/* Drains the buffer at the panel's speed. */
void sim_bw_catch_up(struct sim_panel *panel, s64 now)
{
	struct sim_bitwizard *board = panel->state;
	struct sim_bw_job job;

	while (kfifo_peek(&board->buffer, &job)) {
		s64 time = max(job.time, panel->controller->busy_until);

		if (time > now)
			break;
		kfifo_skip(&board->buffer);
		sim_bw_run(panel, time, &job);
	}
}

void sim_bw_enqueue(struct sim_panel *panel, s64 time, u8 value)
{
	struct sim_bitwizard *board = panel->state;
	struct sim_bw_job job = { time, board->port, value };

	if (kfifo_put(&board->buffer, job))
		return;

	panel->counters.overruns++;
	panel->counters.dropped++;
	sim_misuse(panel, time, "%02X overran the buffer", value);
}
