// SPDX-License-Identifier: GPL-2.0
/* Makes the hardware show a scene. All bus traffic starts here. */

#include <linux/bitfield.h>
#include <linux/build_bug.h>
#include <linux/minmax.h>

#include "../render/diff.h"
#include "../render/sequence.h"
#include "panel.h"

/* From the ST7032's voltage follower going on until the display may */
#define TEXTLCD_SETTLE_MS	200

/* An update writes each byte of memory at most twice, each time with an address at worst. */
#define TEXTLCD_MAX_PATCHES		(5 * TEXTLCD_RAM_SIZE)

static_assert(sizeof_field(struct textlcd_patch, data) <= TEXTLCD_MAX_RUN);

static void textlcd_panel_learn_setup(struct textlcd_panel *panel)
{
	const struct textlcd_controller *controller = panel->wire->controller;
	const struct textlcd_chip *chip = &panel->chip[0];
	struct textlcd_setup *setup = &panel->setup;
	u8 *function = &setup->reg[TEXTLCD_REG_FUNCTION];

	memcpy(setup->reg, chip->reg, sizeof(setup->reg));
	setup->fixed_function = controller->fixed_function || controller->hidden_function;
	setup->regs_used = BIT(TEXTLCD_REG_ENTRY) | BIT(TEXTLCD_REG_CONTROL);

	if (!textlcd_chip_knows(chip, TEXTLCD_REG_FUNCTION)) {
		*function = TEXTLCD_FUNCTION;
		if (panel->wire->bus_width != 4)
			*function |= TEXTLCD_FUNCTION_8BIT;
		if (panel->config->geometry.two_lines)
			*function |= TEXTLCD_FUNCTION_TWO_LINES;
	}
	if (!textlcd_chip_knows(chip, TEXTLCD_REG_CONTROL))
		setup->reg[TEXTLCD_REG_CONTROL] |= TEXTLCD_CONTROL_DISPLAY;

	if (!setup->fixed_function)
		setup->regs_used |= BIT(TEXTLCD_REG_FUNCTION) |
				    (chip->regs_known & BIT(TEXTLCD_REG_VENDOR));
	if (controller->extended) {
		setup->regs_used |= GENMASK(TEXTLCD_REGS - 1, TEXTLCD_REG_BIAS);
		*function &= ~TEXTLCD_FUNCTION_EXTENDED;
	}
	if (panel->config->follower_ratio <= TEXTLCD_EXT_FOLLOWER_RATIO)
		u8p_replace_bits(&setup->reg[TEXTLCD_REG_FOLLOWER], panel->config->follower_ratio,
				 TEXTLCD_EXT_FOLLOWER_RATIO);
}

/* Checks the init sequence with no bus traffic, and leaves chip[0] as the sequence would. */
int textlcd_panel_init(struct textlcd_panel *panel, struct textlcd_wire *wire,
		       const struct textlcd_config *config)
{
	const struct textlcd_controller *controller = wire->controller;
	u32 seek_cost = max(wire->timing.instruction_ns, wire->byte_ns) + wire->seek_ns +
			wire->timing.nibble_ns;
	const char *fault;
	unsigned int step;

	*panel = (struct textlcd_panel){
		.wire = wire,
		.config = config,
		.dialect = {
			.vendor_instruction = controller->vendor_instruction,
			.extended = controller->extended,
			.linear = !config->geometry.standard || controller->hidden_function,
			.no_home = controller->no_home,
			.rows_apart = controller->rows_apart,
			.data_cost = max(wire->timing.data_ns, wire->byte_ns) +
				     wire->timing.nibble_ns,
			.seek_cost = seek_cost,
			.clear_cost = wire->timing.clear_ns + seek_cost,
		},
		.charset.slots = config->slots,
		.state = TEXTLCD_PANEL_COLD,
	};

	textlcd_chip_init(&panel->chip[0], &panel->dialect);
	fault = textlcd_sequence_check(&config->sequence, &panel->chip[0], &step);
	if (fault)
		return dev_err_probe(wire->dev, -EINVAL,
				     "textlcd,init-sequence: step %u (0x%08x): %s\n",
				     step + 1, config->sequence.steps[step], fault);

	textlcd_panel_learn_setup(panel);

	return 0;
}

static int textlcd_panel_finish(struct textlcd_panel *panel)
{
	struct textlcd_wire *wire = panel->wire;

	return wire->backend->finish ? wire->backend->finish(wire) : 0;
}

static int textlcd_panel_recover(struct textlcd_panel *panel)
{
	struct textlcd_wire *wire = panel->wire;

	return wire->backend->recover ? wire->backend->recover(wire) : 0;
}

static u32 textlcd_busy_ns(const struct textlcd_wire *wire, bool slow)
{
	return max(wire->timing.instruction_ns, slow ? wire->timing.clear_ns : 0);
}

static bool textlcd_follower_on(const struct textlcd_chip *chip)
{
	return textlcd_chip_knows(chip, TEXTLCD_REG_FOLLOWER) &&
	       (chip->reg[TEXTLCD_REG_FOLLOWER] & TEXTLCD_EXT_FOLLOWER_ON);
}

static void textlcd_watch_follower(struct textlcd_panel *panel, const struct textlcd_chip *chip,
				   bool was_on)
{
	if (!was_on && textlcd_follower_on(chip))
		panel->settled = ktime_add_ms(ktime_get(), TEXTLCD_SETTLE_MS);
}

static bool textlcd_switches_on(u8 instruction)
{
	return textlcd_opcode(instruction) == TEXTLCD_CONTROL &&
	       (instruction & TEXTLCD_CONTROL_DISPLAY);
}

static int textlcd_panel_instruction(struct textlcd_panel *panel, u8 byte, u32 busy_ns)
{
	if (textlcd_switches_on(byte))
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
		return textlcd_panel_instruction(panel, byte, busy_ns);
	case TEXTLCD_OP_DATA:
		return wire->backend->data(wire, &byte, 1);
	case TEXTLCD_OP_NIBBLE:
		return wire->backend->nibble(wire, byte, busy_ns);
	default:
		/* A serial bus holds no bytes back, but may have a frame to keep open. */
		if (wire->bus_width || !textlcd_player_before_data(player))
			ret = textlcd_panel_finish(panel);
		if (!ret)
			textlcd_sleep_until(ktime_add_us(ktime_get(), arg));
		return ret;
	}
}

/* Play a sequence to all of the panel's controllers at once, with chip[0] following it. */
static int textlcd_panel_play(struct textlcd_panel *panel, const struct textlcd_sequence *sequence)
{
	struct textlcd_player player = { .sequence = sequence, .chip = &panel->chip[0] };
	bool was_on = textlcd_follower_on(player.chip);
	struct textlcd_action action;
	int ret;

	panel->wire->chip_mask = GENMASK(panel->config->geometry.chips - 1, 0);

	while (textlcd_player_next(&player, &action)) {
		ret = textlcd_panel_act(panel, &player, &action);
		if (ret)
			return ret;

		textlcd_watch_follower(panel, player.chip, was_on);
		was_on = textlcd_follower_on(player.chip);
	}

	return 0;
}

static int textlcd_panel_start(struct textlcd_panel *panel)
{
	struct textlcd_wire *wire = panel->wire;
	int ret;

	ret = wire->backend->reset ? wire->backend->reset(wire) : 0;
	if (ret)
		return ret;
	textlcd_sleep_until(ktime_add_ms(ktime_get(), wire->controller->power_on_ms));

	textlcd_chip_init(&panel->chip[0], &panel->dialect);
	ret = textlcd_panel_recover(panel) ?: textlcd_panel_play(panel, &panel->config->sequence);
	panel->chip[1] = panel->chip[0];

	return ret;
}

/* Get back into step without changing anything that the eye can see. */
static int textlcd_panel_resync(struct textlcd_panel *panel)
{
	struct textlcd_wire *wire = panel->wire;
	u32 steps[TEXTLCD_MAX_WAKE_STEPS];
	struct textlcd_sequence wake = { .steps = steps, .bus_width = wire->bus_width };
	const u32 *step;
	int ret;

	for (step = wire->controller->init; textlcd_step_op(*step) == TEXTLCD_OP_NIBBLE; step++) {
		/* On eight lines a 3 is a whole function set, so it can keep the present mode. */
		if (wire->bus_width == 8 && *step == TEXTLCD_GO_8BIT)
			steps[wake.count++] = TEXTLCD_CMD(panel->chip[0].reg[TEXTLCD_REG_FUNCTION]);
		else if (wire->bus_width == 4 || *step != TEXTLCD_GO_4BIT)
			steps[wake.count++] = *step;
	}

	if (wire->bus_width == 4 && wire->controller->resync) {
		wake.steps = wire->controller->resync;
		wake.count = wire->controller->resync_len;
	}

	ret = textlcd_panel_recover(panel) ?: textlcd_panel_play(panel, &wake);
	textlcd_chip_forget(&panel->chip[0]);
	textlcd_chip_forget(&panel->chip[1]);

	return ret;
}

/*
 * A repair cannot tell whether power was lost, so it has to wait for the supply
 * to settle before it repeats display-on. Text is not held up by that, though a
 * change to the cursor is, since that also says display-on.
 */
static bool textlcd_can_wait(const struct textlcd_panel *panel, const struct textlcd_chip *chip,
			     const struct textlcd_patch *patch)
{
	return !patch->len && textlcd_switches_on(patch->instruction) &&
	       patch->instruction == chip->reg[TEXTLCD_REG_CONTROL] &&
	       ktime_before(ktime_get(), panel->settled);
}

static int textlcd_panel_send(struct textlcd_panel *panel, struct textlcd_chip *chip,
			      const struct textlcd_image *image)
{
	struct textlcd_wire *wire = panel->wire;
	unsigned int patches = 0;
	struct textlcd_patch patch;

	/* Every update opens with an address, as a framed bus requires. */
	chip->just_addressed = false;

	while (textlcd_diff_next(chip, image, &patch)) {
		bool was_on = textlcd_follower_on(chip);
		int ret;

		if (dev_WARN_ONCE(wire->dev, ++patches > TEXTLCD_MAX_PATCHES, "an update does not end\n"))
			return -ELOOP;

		if (textlcd_can_wait(panel, chip, &patch)) {
			panel->unfinished = true;
			break;
		}

		if (patch.len) {
			ret = wire->backend->data(wire, patch.data, patch.len);
		} else {
			u32 busy_ns = textlcd_busy_ns(wire, textlcd_is_slow(patch.instruction));

			ret = textlcd_panel_instruction(panel, patch.instruction, busy_ns);
		}
		if (ret)
			return ret;

		textlcd_diff_apply(chip, &patch);
		textlcd_watch_follower(panel, chip, was_on);
	}

	return 0;
}

/* In an HD44780's 5x10 font a character takes two slots, which only a user can arrange. */
static bool textlcd_slots_paired(const struct textlcd_panel *panel,
				 const struct textlcd_style *style)
{
	return style->large_font && !style->two_lines && !panel->dialect.extended &&
	       !panel->setup.fixed_function;
}

static noinline_for_stack int textlcd_panel_draw(struct textlcd_panel *panel,
						 const struct textlcd_scene *scene)
{
	const struct textlcd_geometry *geometry = &panel->config->geometry;
	struct textlcd_codes codes;
	struct textlcd_image image;
	unsigned int chip;
	int ret = 0;

	panel->charset.rom = scene->rom;
	panel->charset.reserved = textlcd_slots_paired(panel, &scene->view.style);
	textlcd_charset_render(&panel->charset, &scene->view, textlcd_cells(geometry), &codes);

	for (chip = 0; chip < geometry->chips && !ret; chip++) {
		panel->wire->chip_mask = BIT(chip);
		textlcd_image_build(&image, geometry, chip, &panel->setup, scene, &codes);
		ret = textlcd_panel_send(panel, &panel->chip[chip], &image);
	}

	return ret;
}

/* What the backend controls beside the controller */
static int textlcd_panel_adjust(struct textlcd_panel *panel, const struct textlcd_scene *scene)
{
	struct textlcd_wire *wire = panel->wire;
	int ret;

	if (wire->backend->set_backlight && panel->brightness != scene->brightness) {
		ret = wire->backend->set_backlight(wire);
		if (ret)
			return ret;
		panel->brightness = scene->brightness;
	}

	if (wire->backend->set_contrast && scene->contrast >= 0) {
		ret = wire->backend->set_contrast(wire, scene->contrast, scene->contrast_asked);
		if (ret)
			return ret;
	}

	return wire->backend->commit ? wire->backend->commit(wire) : 0;
}

/*
 * Beyond the time that the last repair took, what the next may need: a fault
 * can leave the panel deaf through a whole repair, and more glyphs may be shown.
 */
ktime_t textlcd_panel_repair_margin(const struct textlcd_panel *panel)
{
	unsigned int glyph_bytes = panel->config->slots * (TEXTLCD_GLYPH_ROWS + 1);
	u64 glyphs_ns = (u64)glyph_bytes * panel->config->geometry.chips *
			(panel->dialect.data_cost + panel->dialect.seek_cost);

	return ktime_add_ms(glyphs_ns, panel->wire->controller->power_on_ms);
}

int textlcd_panel_show(struct textlcd_panel *panel, const struct textlcd_scene *scene)
{
	int ret;

	panel->wire->brightness = scene->brightness;
	panel->unfinished = false;

	if (panel->state != TEXTLCD_PANEL_TRUSTED) {
		panel->brightness = -1;
		ret = panel->state == TEXTLCD_PANEL_COLD ? textlcd_panel_start(panel) :
							   textlcd_panel_resync(panel);
		if (ret)
			return ret;
	}

	ret = textlcd_panel_draw(panel, scene) ?:
	      textlcd_panel_adjust(panel, scene) ?:
	      textlcd_panel_finish(panel);

	/* A bus that holds bytes back may have lost the end of the init sequence. */
	if (!ret)
		panel->state = TEXTLCD_PANEL_TRUSTED;
	else
		textlcd_panel_distrust(panel, TEXTLCD_PANEL_DOUBTED);

	return ret;
}
