// SPDX-License-Identifier: GPL-2.0
/* Makes the hardware show a view. All bus traffic starts here. */

#include <linux/minmax.h>

#include "../render/diff.h"
#include "../render/sequence.h"
#include "panel.h"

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

static int textlcd_panel_recover(struct textlcd_panel *panel)
{
	struct textlcd_wire *wire = panel->wire;

	return wire->backend->recover ? wire->backend->recover(wire) : 0;
}

/* Play one of the controller's own lists of steps, unless @write_steps is NULL. */
static noinline_for_stack int
textlcd_panel_play_own(struct textlcd_panel *panel,
		       unsigned int (*write_steps)(u32 *steps, const struct textlcd_spec *spec))
{
	struct textlcd_spec spec = panel->config->spec;
	u32 steps[TEXTLCD_MAX_OWN_STEPS];
	struct textlcd_sequence sequence = { .steps = steps, .bus_width = spec.bus_width };

	spec.function = panel->chip[0].reg[TEXTLCD_REG_FUNCTION];
	if (write_steps)
		sequence.count = write_steps(steps, &spec);

	return textlcd_panel_play(panel, &sequence);
}

static int textlcd_panel_start(struct textlcd_panel *panel)
{
	struct textlcd_wire *wire = panel->wire;
	int ret;

	ret = wire->backend->reset ? wire->backend->reset(wire) : 0;
	if (ret)
		return ret;
	textlcd_sleep_until(ktime_add_ms(ktime_get(), wire->controller->power_on_ms));

	ret = textlcd_panel_recover(panel);
	if (ret)
		return ret;

	ret = textlcd_panel_play_own(panel, wire->controller->switch_off);
	if (ret)
		return ret;

	textlcd_panel_expect_reset(panel);
	ret = textlcd_panel_play(panel, &panel->config->sequence);
	panel->chip[1] = panel->chip[0];

	return ret;
}

/* Forget what the controllers hold, apart from the registers in @kept. */
static void textlcd_panel_forget(struct textlcd_panel *panel, u32 kept)
{
	struct textlcd_chip *chip;

	for (chip = panel->chip; chip < panel->chip + TEXTLCD_MAX_CHIPS; chip++) {
		u32 known = chip->regs_known & kept;

		textlcd_chip_forget(chip);
		chip->regs_known = known;
	}
}

/* Get back into step. Nothing that would be visible is sent to a panel that may be healthy. */
static int textlcd_panel_resync(struct textlcd_panel *panel)
{
	const struct textlcd_controller *controller = panel->wire->controller;
	bool full;
	int ret;

	ret = textlcd_panel_recover(panel);
	if (ret)
		return ret;

	full = panel->state == TEXTLCD_PANEL_DOUBTED || panel->wire->lost_power;
	if (full || !controller->switch_off) {
		ret = textlcd_panel_play_own(panel, controller->switch_off);
		if (!ret)
			ret = textlcd_panel_play_own(panel, controller->resync);
	}
	textlcd_panel_forget(panel, full ? 0 : controller->dark_regs);

	return ret;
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

/* Sends the settings that belong to the backend, such as the backlight and the contrast. */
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

/* The wire gets the light's levels first, since a backend may send them with every byte. */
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
	int ret = 0;

	textlcd_panel_want_light(panel, settings);
	panel->unfinished = false;

	if (panel->state != TEXTLCD_PANEL_TRUSTED) {
		panel->light_due = true;
		ret = panel->state == TEXTLCD_PANEL_COLD ? textlcd_panel_start(panel) :
							   textlcd_panel_resync(panel);
	}
	if (!ret)
		ret = textlcd_panel_update(panel, view, settings);

	/* A cold panel stays cold on an error, since a queue may have lost its init sequence. */
	if (ret)
		textlcd_panel_distrust(panel, TEXTLCD_PANEL_DOUBTED);
	else
		panel->state = TEXTLCD_PANEL_TRUSTED;

	return ret;
}
