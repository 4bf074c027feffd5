// SPDX-License-Identifier: GPL-2.0
/* Checks init sequences, and steps through them */

#include <linux/kernel.h>

#include "sequence.h"

/* How long the first pulses keep a parallel controller busy, from its datasheet */
static const u32 textlcd_wake_us[] = { 4100, 100 };

unsigned int textlcd_copy_steps(u32 *steps, const u32 *list, unsigned int count)
{
	unsigned int copied = 0, i;

	for (i = 0; i < count; i++)
		if (list[i] != TEXTLCD_NO_STEP)
			steps[copied++] = list[i];

	return copied;
}

static bool textlcd_player_in_step(const struct textlcd_player *player)
{
	return player->four_bit == (player->sequence->bus_width == 4) && !player->holding;
}

static void textlcd_player_note_width(struct textlcd_player *player, u8 instruction)
{
	if (player->sequence->bus_width && textlcd_opcode(instruction) == TEXTLCD_FUNCTION)
		player->four_bit = !(instruction & TEXTLCD_FUNCTION_8BIT);
}

static void textlcd_player_instruction(struct textlcd_player *player, u8 byte,
				       struct textlcd_action *action)
{
	action->slow = textlcd_is_slow(byte);
	action->switches_on = textlcd_chip_switches_on(player->chip, byte);
	textlcd_chip_instruction(player->chip, byte);
	textlcd_player_note_width(player, byte);
}

static void textlcd_player_nibble(struct textlcd_player *player, u8 nibble,
				  struct textlcd_action *action)
{
	if (!player->four_bit) {
		/*
		 * In 8-bit mode a nibble is a whole instruction, whose low half is
		 * whatever D0-D3 float at.
		 */
		textlcd_chip_forget(player->chip);
		textlcd_player_note_width(player, nibble << 4);
	} else if (player->holding) {
		player->holding = false;
		textlcd_player_instruction(player, player->held << 4 | nibble, action);
	} else {
		player->holding = true;
		player->held = nibble;
	}
}

/*
 * Until a 4-bit controller is in step, each half of an instruction may be
 * executed alone and needs a busy time of its own. That makes the popular
 * opening 33 32 work.
 */
static u32 textlcd_player_fetch(struct textlcd_player *player)
{
	u32 step = player->sequence->steps[player->next];

	if (player->mid_step) {
		player->mid_step = false;
		step = TEXTLCD_NIBBLE(step & 0xf);
	} else if (textlcd_step_op(step) == TEXTLCD_OP_CMD && player->sequence->bus_width == 4 &&
		   !textlcd_player_in_step(player)) {
		player->mid_step = true;
		return TEXTLCD_NIBBLE(textlcd_step_arg(step) >> 4);
	}

	player->next++;

	return step;
}

/* Returns false at the end of the sequence. */
bool textlcd_player_next(struct textlcd_player *player, struct textlcd_action *action)
{
	if (player->next == player->sequence->count)
		return false;

	*action = (struct textlcd_action){ .step = textlcd_player_fetch(player) };

	switch (textlcd_step_op(action->step)) {
	case TEXTLCD_OP_CMD:
		textlcd_player_instruction(player, action->step, action);
		break;
	case TEXTLCD_OP_NIBBLE:
		textlcd_player_nibble(player, action->step, action);
		break;
	case TEXTLCD_OP_DATA:
		textlcd_chip_data(player->chip, action->step);
		return true;
	default:
		return true;
	}

	if (player->sequence->bus_width && player->pulses < ARRAY_SIZE(textlcd_wake_us)) {
		/* The first pulse may complete a home instruction that was half sent. */
		action->slow |= !player->pulses;
		action->min_busy_us = textlcd_wake_us[player->pulses];
	}
	player->pulses++;

	return true;
}

/* Returns true if the next step is data, which has to go in the same transfer. */
bool textlcd_player_before_data(const struct textlcd_player *player)
{
	unsigned int i;

	for (i = player->next; i < player->sequence->count; i++) {
		unsigned int op = textlcd_step_op(player->sequence->steps[i]);

		if (op != TEXTLCD_OP_DELAY)
			return op == TEXTLCD_OP_DATA;
	}

	return false;
}

static const char *textlcd_step_fault(const struct textlcd_player *player, u32 *delay_us)
{
	u32 step = player->sequence->steps[player->next];
	u32 arg = textlcd_step_arg(step);

	if (player->next == TEXTLCD_MAX_STEPS)
		return "more than 1024 steps";

	switch (textlcd_step_op(step)) {
	case TEXTLCD_OP_CMD:
		return arg > 0xff ? "instruction is out of range (0-0xff)" : NULL;
	case TEXTLCD_OP_DATA:
		if (arg > 0xff)
			return "data is out of range (0-0xff)";
		if (!player->pulses)
			return "data comes before any instruction";
		return textlcd_player_in_step(player) ? NULL :
		       "data comes before the controller is in step with the 4-bit bus";
	case TEXTLCD_OP_NIBBLE:
		if (!player->sequence->bus_width)
			return "a nibble needs a parallel bus";
		return arg > 0xf ? "nibble is out of range (0-0xf)" : NULL;
	case TEXTLCD_OP_DELAY:
		*delay_us += arg;
		return *delay_us > TEXTLCD_MAX_DELAY_US ? "more than 5 s of delay in all" : NULL;
	default:
		return "unknown op";
	}
}

/**
 * textlcd_sequence_check() - play a sequence with no wire
 * @sequence: at least one step
 * @chip: fresh from textlcd_chip_init(); left as the sequence would leave it
 * @bad_step: receives the index of the step that is at fault
 *
 * Return: NULL, or what is wrong with that step.
 */
const char *textlcd_sequence_check(const struct textlcd_sequence *sequence,
				   struct textlcd_chip *chip, unsigned int *bad_step)
{
	struct textlcd_player player = { .sequence = sequence, .chip = chip };
	struct textlcd_action action;
	u32 delay_us = 0;

	while (player.next < sequence->count) {
		const char *fault = textlcd_step_fault(&player, &delay_us);

		*bad_step = player.next;
		if (fault)
			return fault;

		textlcd_player_next(&player, &action);
		if (player.four_bit && sequence->bus_width == 8)
			return "selects 4-bit mode on an 8-bit bus";
	}

	if (player.holding)
		return "ends halfway through a byte; begin with nibbles 3, 3, 3, 2";
	if (!textlcd_player_in_step(&player))
		return "ends in 8-bit mode on a 4-bit bus; begin with nibbles 3, 3, 3, 2";

	return NULL;
}
