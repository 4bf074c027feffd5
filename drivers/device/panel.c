// SPDX-License-Identifier: GPL-2.0
/* Makes the hardware show a view. All bus traffic starts here. */

#include <linux/build_bug.h>
#include <linux/minmax.h>

#include "../render/diff.h"
#include "../render/sequence.h"
#include "panel.h"

static_assert(sizeof_field(struct textlcd_patch, data) <= TEXTLCD_MAX_RUN);

static void textlcd_panel_expect_reset(struct textlcd_panel *panel)
{
	const struct textlcd_controller *controller = panel->wire->controller;

	textlcd_chip_init(&panel->chip[0], controller, !panel->config->geometry.standard ||
			  controller->function_use == TEXTLCD_FUNCTION_HIDDEN);
}

static struct textlcd_costs textlcd_wire_costs(const struct textlcd_wire *wire)
{
	const struct textlcd_timing *timing = &wire->timing;
	u32 seek = max(timing->instruction_ns, wire->byte_ns) + timing->nibble_ns + wire->seek_ns;

	return (struct textlcd_costs){
		.data = max(timing->data_ns, wire->byte_ns) + timing->nibble_ns,
		.seek = seek,
		.clear = timing->clear_ns + seek,
	};
}

static int textlcd_panel_read_fields(struct textlcd_panel *panel)
{
	const struct textlcd_field_property *property = panel->wire->controller->properties;

	for (; property && property->name; property++) {
		u32 value = textlcd_field_get(panel->setup.reg, property->field);
		u32 max = property->field.mask >> __ffs(property->field.mask);
		int ret;

		ret = textlcd_read_property(panel->wire->dev, property->name, 0, max, &value);
		if (ret)
			return ret;
		textlcd_field_set(panel->setup.reg, property->field, value);
	}

	return 0;
}

/* Checks the init sequence with no bus traffic, and leaves chip[0] as the sequence would. */
int textlcd_panel_init(struct textlcd_panel *panel, struct textlcd_wire *wire,
		       const struct textlcd_config *config)
{
	const char *fault;
	unsigned int step;

	*panel = (struct textlcd_panel){
		.wire = wire,
		.config = config,
		.costs = textlcd_wire_costs(wire),
		.charset.slots = config->slots,
		.state = TEXTLCD_PANEL_COLD,
	};

	textlcd_panel_expect_reset(panel);
	fault = textlcd_sequence_check(&config->sequence, &panel->chip[0], &step);
	if (fault)
		return dev_err_probe(wire->dev, -EINVAL,
				     "textlcd,init-sequence: step %u (0x%08x): %s\n",
				     step + 1, config->sequence.steps[step], fault);

	textlcd_setup_learn(&panel->setup, &panel->chip[0], &config->spec);

	return textlcd_panel_read_fields(panel);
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
		return wire->backend->nibble(wire, byte, busy_ns);
	default:
		if (!wire->data_follows || !textlcd_player_before_data(player))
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

static int textlcd_panel_start(struct textlcd_panel *panel)
{
	struct textlcd_wire *wire = panel->wire;
	int ret;

	ret = wire->backend->reset ? wire->backend->reset(wire) : 0;
	if (ret)
		return ret;
	textlcd_sleep_until(ktime_add_ms(ktime_get(), wire->controller->power_on_ms));

	textlcd_panel_expect_reset(panel);
	ret = textlcd_panel_recover(panel);
	if (ret)
		return ret;

	ret = textlcd_panel_play(panel, &panel->config->sequence);
	panel->chip[1] = panel->chip[0];

	return ret;
}

/* Get back into step without changing anything that the eye can see. */
static noinline_for_stack int textlcd_panel_resync(struct textlcd_panel *panel)
{
	const struct textlcd_controller *controller = panel->wire->controller;
	struct textlcd_spec spec = panel->config->spec;
	u32 steps[TEXTLCD_MAX_OWN_STEPS];
	struct textlcd_sequence resync = { .steps = steps, .bus_width = spec.bus_width };
	int ret;

	spec.function = panel->chip[0].reg[TEXTLCD_REG_FUNCTION];
	if (controller->resync)
		resync.count = controller->resync(steps, &spec);

	ret = textlcd_panel_recover(panel);
	if (ret)
		return ret;

	ret = textlcd_panel_play(panel, &resync);
	textlcd_chip_forget(&panel->chip[0]);
	textlcd_chip_forget(&panel->chip[1]);

	return ret;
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

static int textlcd_panel_send(struct textlcd_panel *panel, struct textlcd_chip *chip,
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

static noinline_for_stack int textlcd_panel_draw(struct textlcd_panel *panel,
						 const struct textlcd_view *view,
						 const struct textlcd_settings *settings)
{
	const struct textlcd_geometry *geometry = &panel->config->geometry;
	struct textlcd_codes codes;
	struct textlcd_image image;
	unsigned int chip;
	int ret;

	panel->charset.rom = settings->rom;
	panel->charset.reserved = textlcd_slots_paired(panel->wire->controller, &view->style);
	textlcd_charset_render(&panel->charset, view, textlcd_cells(geometry), &codes);

	for (chip = 0; chip < geometry->chips; chip++) {
		panel->wire->chip_mask = BIT(chip);
		textlcd_image_init(&image, &panel->setup, settings);
		textlcd_image_draw(&image, &panel->setup, geometry, chip, view, &codes);
		ret = textlcd_panel_send(panel, &panel->chip[chip], &image);
		if (ret)
			return ret;
	}

	return 0;
}

/* What the backend controls beside the controller */
static int textlcd_panel_adjust(struct textlcd_panel *panel,
				const struct textlcd_settings *settings)
{
	struct textlcd_wire *wire = panel->wire;
	const struct textlcd_backend *backend = wire->backend;
	int ret;

	if (backend->set_backlight && panel->light_due) {
		ret = backend->set_backlight(wire);
		if (ret)
			return ret;
		panel->light_due = false;
	}

	if (backend->set_contrast && settings->contrast >= 0) {
		ret = backend->set_contrast(wire, settings->contrast, settings->contrast_asked);
		if (ret)
			return ret;
	}

	return backend->commit ? backend->commit(wire) : 0;
}

static int textlcd_panel_update(struct textlcd_panel *panel, const struct textlcd_view *view,
				const struct textlcd_settings *settings)
{
	int ret;

	ret = textlcd_panel_draw(panel, view, settings);
	if (ret)
		return ret;

	ret = textlcd_panel_adjust(panel, settings);
	if (ret)
		return ret;

	return textlcd_panel_finish(panel);
}

/*
 * The next repair may take this much longer than the last. It may have more
 * glyphs to load, and a panel that has just got power may miss all of it, and
 * then take time to light.
 */
ktime_t textlcd_panel_repair_margin(const struct textlcd_panel *panel)
{
	const struct textlcd_controller *controller = panel->wire->controller;
	unsigned int glyph_bytes = panel->config->slots * (TEXTLCD_GLYPH_ROWS + 1);
	u64 glyphs_ns = (u64)glyph_bytes * panel->config->geometry.chips *
			(panel->costs.data + panel->costs.seek);

	return ktime_add_ms(glyphs_ns, controller->power_on_ms + controller->light_ms);
}

/* A backend may need these for any byte that it sends. */
static void textlcd_panel_want_light(struct textlcd_panel *panel,
				     const struct textlcd_settings *settings)
{
	struct textlcd_wire *wire = panel->wire;
	unsigned int channel;

	panel->light_due |= wire->brightness != settings->brightness;
	wire->brightness = settings->brightness;

	for (channel = 0; channel < TEXTLCD_CHANNELS; channel++) {
		u8 level = settings->brightness ? settings->colour[channel] : 0;

		panel->light_due |= wire->colour[channel] != level;
		wire->colour[channel] = level;
	}
}

int textlcd_panel_show(struct textlcd_panel *panel, const struct textlcd_view *view,
		       const struct textlcd_settings *settings)
{
	int ret;

	textlcd_panel_want_light(panel, settings);
	panel->unfinished = false;

	if (panel->state != TEXTLCD_PANEL_TRUSTED) {
		panel->light_due = true;
		ret = panel->state == TEXTLCD_PANEL_COLD ? textlcd_panel_start(panel) :
							   textlcd_panel_resync(panel);
		if (ret)
			return ret;
	}

	/* A cold panel stays cold on an error, since a queue may have lost its init sequence. */
	ret = textlcd_panel_update(panel, view, settings);
	if (ret)
		textlcd_panel_distrust(panel, TEXTLCD_PANEL_DOUBTED);
	else
		panel->state = TEXTLCD_PANEL_TRUSTED;

	return ret;
}
