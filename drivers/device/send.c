// SPDX-License-Identifier: GPL-2.0
/* Sends sequences and patches to a panel's wire, each with the wait that it needs */

#include <linux/build_bug.h>
#include <linux/minmax.h>

#include "panel.h"

static_assert(sizeof_field(struct textlcd_patch, data) <= TEXTLCD_MAX_RUN);

int textlcd_panel_finish(struct textlcd_panel *panel)
{
	struct textlcd_wire *wire = panel->wire;

	return wire->backend->finish ? wire->backend->finish(wire) : 0;
}

static u32 textlcd_busy_ns(const struct textlcd_wire *wire, bool slow)
{
	return max(wire->timing.instruction_ns, slow ? wire->timing.clear_ns : 0);
}

/* Start the wait for the high voltage, if the last byte has switched it on. */
static void textlcd_watch_voltage(struct textlcd_panel *panel, const struct textlcd_chip *chip,
				  bool was_on)
{
	if (!was_on && textlcd_chip_has_high_voltage(chip))
		panel->settled = ktime_add_ms(ktime_get(), chip->controller->settle_ms);
}

static int textlcd_panel_instruction(struct textlcd_panel *panel, u8 byte, u32 busy_ns,
				     bool switches_on)
{
	if (switches_on)
		textlcd_sleep_until(panel->settled);

	return panel->wire->backend->instruction(panel->wire, byte, busy_ns);
}

static int textlcd_panel_act(struct textlcd_panel *panel, const struct textlcd_player *player,
			     const struct textlcd_action *action)
{
	struct textlcd_wire *wire = panel->wire;
	u32 busy_ns = max_t(u32, textlcd_busy_ns(wire, action->slow),
			    action->min_busy_us * NSEC_PER_USEC);
	u32 arg = textlcd_step_arg(action->step);
	u8 byte = arg;
	int ret = 0;

	switch (textlcd_step_op(action->step)) {
	case TEXTLCD_OP_CMD:
		return textlcd_panel_instruction(panel, byte, busy_ns, action->switches_on);
	case TEXTLCD_OP_DATA:
		return wire->backend->data(wire, &byte, 1);
	case TEXTLCD_OP_NIBBLE:
		return wire->backend->nibble(wire, byte & TEXTLCD_NIBBLE_RS, byte & 0xf, busy_ns);
	default:
		if (!wire->data_follows || !textlcd_player_before_data(player))
			ret = textlcd_panel_finish(panel);
		if (!ret)
			textlcd_sleep_until(ktime_add_us(ktime_get(), arg));
		return ret;
	}
}

/* Play a sequence to all of the panel's controllers at once, with chip[0] following it. */
int textlcd_panel_play(struct textlcd_panel *panel, const struct textlcd_sequence *sequence)
{
	struct textlcd_player player = { .sequence = sequence, .chip = &panel->chip[0] };
	bool was_on = textlcd_chip_has_high_voltage(player.chip);
	struct textlcd_action action;
	int ret;

	panel->wire->chip_mask = GENMASK(panel->config->geometry.chips - 1, 0);

	while (textlcd_player_next(&player, &action)) {
		ret = textlcd_panel_act(panel, &player, &action);
		if (ret)
			return ret;

		textlcd_watch_voltage(panel, player.chip, was_on);
		was_on = textlcd_chip_has_high_voltage(player.chip);
	}

	return 0;
}

/*
 * A repair cannot tell whether power was lost, so it has to wait for the high
 * voltage to settle before it repeats display-on. Text is not held up by that,
 * though a change to the cursor is, since that instruction says display-on too.
 */
static bool textlcd_can_wait(const struct textlcd_panel *panel, const struct textlcd_chip *chip,
			     const struct textlcd_patch *patch)
{
	return !patch->len && textlcd_chip_switches_on(chip, patch->instruction) &&
	       patch->instruction == chip->reg[TEXTLCD_REG_CONTROL] &&
	       ktime_before(ktime_get(), panel->settled);
}

static int textlcd_panel_patch(struct textlcd_panel *panel, const struct textlcd_chip *chip,
			       const struct textlcd_patch *patch)
{
	struct textlcd_wire *wire = panel->wire;
	u8 byte = patch->instruction;

	if (patch->len)
		return wire->backend->data(wire, patch->data, patch->len);

	return textlcd_panel_instruction(panel, byte, textlcd_busy_ns(wire, textlcd_is_slow(byte)),
					 textlcd_chip_switches_on(chip, byte));
}

int textlcd_panel_send(struct textlcd_panel *panel, struct textlcd_chip *chip,
		       const struct textlcd_image *image)
{
	struct textlcd_patch patch;
	unsigned int count = 0;

	/* On a bus with a strobe, data has to follow an instruction of the same update. */
	chip->just_addressed = false;

	while (textlcd_diff_next(chip, image, &panel->costs, &patch)) {
		bool was_on = textlcd_chip_has_high_voltage(chip);
		int ret;

		if (dev_WARN_ONCE(panel->wire->dev, ++count > TEXTLCD_MAX_PATCHES,
				  "an update does not end\n"))
			return -ELOOP;

		if (textlcd_can_wait(panel, chip, &patch)) {
			panel->unfinished = true;
			break;
		}

		ret = textlcd_panel_patch(panel, chip, &patch);
		if (ret)
			return ret;

		textlcd_diff_apply(chip, &patch);
		textlcd_watch_voltage(panel, chip, was_on);
	}

	return 0;
}
