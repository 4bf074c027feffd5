// SPDX-License-Identifier: GPL-2.0
/* Plays steps into a controller's text memory. */

#include <string.h>

#include "replay.h"

#define ENTRY_SHIFT		0x01
#define ENTRY_INCREMENT		0x02
#define SHIFT_RIGHT		0x04
#define SHIFT_DISPLAY		0x08
#define FUNCTION_TWO_LINES	0x08

static void move_cursor(struct replay *replay, int by)
{
	int last = replay->one_line ? CELLS - 1 : SECOND_LINE + LINE_LENGTH - 1;
	int from = replay->address;

	if (from == (by > 0 ? last : 0))
		replay->address = last - from;
	else if (!replay->one_line && from == (by > 0 ? LINE_LENGTH - 1 : SECOND_LINE))
		replay->address = SECOND_LINE + LINE_LENGTH - 1 - from;
	else
		replay->address = (from + by + MEMORY_SIZE) % MEMORY_SIZE;
}

static void shift_left(struct replay *replay, int by)
{
	replay->shift = (replay->shift + by + CELLS) % CELLS;
}

static void go_home(struct replay *replay)
{
	replay->address = 0;
	replay->address_known = true;
	replay->shift = 0;
}

static void play_instruction(struct replay *replay, unsigned int byte)
{
	switch (instruction_of(byte)) {
	case INSTR_CLEAR:
		memset(replay->text, ' ', sizeof(replay->text));
		replay->cleared = true;
		replay->unplaced = 0;
		replay->nowhere = 0;
		replay->direction = 1;
		go_home(replay);
		break;
	case INSTR_HOME:
		go_home(replay);
		break;
	case INSTR_ENTRY:
		replay->direction = byte & ENTRY_INCREMENT ? 1 : -1;
		replay->shifts_on_write = byte & ENTRY_SHIFT;
		break;
	case INSTR_DISPLAY:
		replay->off = !(byte & DISPLAY_ON);
		replay->switched = true;
		break;
	case INSTR_SHIFT:
		if (replay->chip.extended)
			break;
		if (byte & SHIFT_DISPLAY)
			shift_left(replay, byte & SHIFT_RIGHT ? -1 : 1);
		else
			move_cursor(replay, byte & SHIFT_RIGHT ? 1 : -1);
		break;
	case INSTR_FUNCTION:
		replay->one_line = !(byte & FUNCTION_TWO_LINES);
		break;
	case INSTR_DDRAM:
		replay->address = byte - INSTR_DDRAM;
		/* A real HD44780 was measured to do this. */
		if (replay->parallel && !replay->one_line && replay->address == LINE_LENGTH)
			replay->address = SECOND_LINE;
		replay->address_known = true;
		break;
	}
}

bool replay_address_exists(const struct replay *replay)
{
	if (replay->one_line)
		return replay->address < CELLS;
	return replay->address % SECOND_LINE < LINE_LENGTH;
}

static void play_text(struct replay *replay, unsigned int byte)
{
	if (!replay->address_known) {
		replay->unplaced++;
		return;
	}
	if (replay_address_exists(replay))
		replay->text[replay->address] = byte;
	else
		replay->nowhere++;
	move_cursor(replay, replay->direction);
	if (replay->shifts_on_write)
		shift_left(replay, replay->direction);
}

void replay_start(struct replay *replay, const struct capture *cap, bool plain_hd44780)
{
	*replay = (struct replay){ .chip.plain_hd44780 = plain_hd44780, .direction = 1 };
	replay->parallel = cap->bus_width;
	memset(replay->text, ' ', sizeof(replay->text));
}

void replay_step(struct replay *replay, const struct step *step)
{
	bool plain = !us2066_meaning(&replay->chip.us2066, step);

	if (plain && step->op == TEXTLCD_OP_CMD)
		play_instruction(replay, step->arg);
	else if (plain && step->op == TEXTLCD_OP_DATA && replay->chip.memory == MEMORY_TEXT)
		play_text(replay, step->arg);
	controller_follow(&replay->chip, step);
}
