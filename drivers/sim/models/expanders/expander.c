// SPDX-License-Identifier: GPL-2.0
/* Eight pins of an expander, wired to a parallel panel by a pin map */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/seq_file.h>
#include <linux/string.h>

#include "../controllers/ws0010.h"
#include "expander.h"

#define SIM_HIGH_DATA_PINS	GENMASK(SIM_PIN_D4 + 3, SIM_PIN_D4)
/* The HD44780 has a pull-up on each of its inputs but E. */
#define SIM_PULLED_UP_PINS	(SIM_HIGH_DATA_PINS | BIT(SIM_PIN_RS) | BIT(SIM_PIN_RW))
#define SIM_READ_PINS		(BIT(SIM_PIN_RW) | BIT(SIM_PIN_E))

/* What each cell of pin-map is wired to */
static const u8 sim_expander_roles[SIM_EXPANDER_PINS] = {
	SIM_PIN_RS, SIM_PIN_RW, SIM_PIN_E, SIM_PIN_BACKLIGHT,
	SIM_PIN_D4, SIM_PIN_D4 + 1, SIM_PIN_D4 + 2, SIM_PIN_D4 + 3,
};

/* Returns the expander's pins that are wired to these pins of the panel. */
u8 sim_expander_mask(const struct sim_expander *chip, u32 panel_pins)
{
	u8 mask = 0;

	if (chip->rw_grounded)
		panel_pins &= ~BIT(SIM_PIN_RW);
	for (unsigned int i = 0; i < SIM_EXPANDER_PINS; i++)
		if (panel_pins & BIT(sim_expander_roles[i]))
			mask |= BIT(chip->pin_map[i]);
	return mask;
}

static u32 sim_expander_panel_pins(const struct sim_panel *panel)
{
	const struct sim_expander *chip = panel->state;
	u32 pins = 0;

	for (unsigned int i = 0; i < SIM_EXPANDER_PINS; i++)
		if (chip->outputs & BIT(chip->pin_map[i]))
			pins |= BIT(sim_expander_roles[i]);
	if (chip->rw_grounded)
		pins &= ~BIT(SIM_PIN_RW);
	return sim_miswiring_to_panel(&panel->faults.wiring, pins);
}

static bool sim_expander_is_reading(const struct sim_panel *panel)
{
	return (sim_expander_panel_pins(panel) & SIM_READ_PINS) == SIM_READ_PINS;
}

/* Returns the panel's pins. */
static u32 sim_expander_set_outputs(struct sim_panel *panel, u8 outputs)
{
	struct sim_expander *chip = panel->state;
	u32 pins;

	chip->outputs = outputs;
	pins = sim_expander_panel_pins(panel);
	if (!panel->has_colour)
		sim_panel_set_backlight(panel, !!(pins & BIT(SIM_PIN_BACKLIGHT)) !=
					       panel->backlight_active_low);
	return pins;
}

/* @rw_grounded describes the board of @default_map, so a pin-map overrides it. */
int sim_expander_probe(struct sim_panel *panel, const u32 default_map[SIM_EXPANDER_PINS],
		       bool rw_grounded)
{
	static const char * const controllers[] = { "hd44780", "ws0010" };
	struct sim_expander *chip = panel->state;
	unsigned int used = 0, controller = 0;
	int ret;

	memcpy(chip->pin_map, default_map, sizeof(chip->pin_map));
	device_property_read_u32_array(panel->dev, "pin-map", chip->pin_map, SIM_EXPANDER_PINS);

	for (unsigned int i = 0; i < SIM_EXPANDER_PINS; i++)
		if (chip->pin_map[i] < SIM_EXPANDER_PINS)
			used |= BIT(chip->pin_map[i]);
	if (hweight8(used) != SIM_EXPANDER_PINS)
		return dev_err_probe(panel->dev, -EINVAL, "pin-map must hold each of 0 to 7\n");

	chip->rw_grounded = device_property_read_bool(panel->dev, "rw-grounded") ||
			    (rw_grounded && !device_property_present(panel->dev, "pin-map"));
	chip->backlight_fet = device_property_read_bool(panel->dev, "backlight-fet");
	panel->has_backlight = true;
	panel->has_expander = true;

	ret = sim_miswiring_read(&panel->faults.wiring, panel->dev);
	if (ret)
		return ret;

	ret = sim_panel_read_choice(panel, "controller", controllers, ARRAY_SIZE(controllers),
				    &controller);
	if (ret)
		return ret;

	ret = sim_parallel_probe(panel);
	if (ret)
		return ret;

	chip->ws0010 = controller == 1;
	if (chip->ws0010)
		sim_ws0010_convert(panel);
	return 0;
}

void sim_expander_power_up(struct sim_panel *panel, s64 time, u8 outputs)
{
	struct sim_expander *chip = panel->state;

	sim_expander_set_outputs(panel, outputs);
	if (chip->ws0010)
		sim_ws0010_power_up(panel, time);
	else
		sim_parallel_power_up(panel, time);
}

/* No driver can avoid this edge, so it breaks no rule, but a ready controller acts on it. */
static void sim_expander_end_drift(struct sim_panel *panel, s64 time)
{
	struct sim_expander *chip = panel->state;
	struct sim_enable *enable = chip->bus.enable;

	if (time >= panel->controller->busy_until) {
		unsigned int wake_ups = enable->wake_ups;

		sim_expander_stray_pulse(panel, panel->controller, time);
		enable->wake_ups = wake_ups;
	}

	chip->outputs &= ~sim_expander_mask(chip, BIT(SIM_PIN_E));
	chip->enable_adrift = false;
}

/* Logs the new levels of the eight pins, and passes their edges to the panel. */
void sim_expander_drive(struct sim_panel *panel, s64 time, u8 outputs)
{
	struct sim_expander *chip = panel->state;
	u32 old;

	if (chip->enable_adrift && !(outputs & sim_expander_mask(chip, BIT(SIM_PIN_E))))
		sim_expander_end_drift(panel, time);

	old = sim_expander_panel_pins(panel);
	sim_log(panel, time, SIM_LOG_PINS, outputs, 0);
	sim_parallel_pins(panel, time, old, sim_expander_set_outputs(panel, outputs));
}

/* Returns the expander's pins at the far end of these data lines of the panel. */
static u8 sim_expander_data_mask(const struct sim_panel *panel, u8 lines)
{
	return sim_expander_mask(panel->state,
				 sim_miswiring_to_expander(&panel->faults.wiring, lines));
}

/* A transistor's base draws more than a weak pull-up gives. A gate or a bare LED does not. */
static u8 sim_expander_sense_backlight(const struct sim_panel *panel, u8 levels)
{
	const struct sim_expander *chip = panel->state;
	u8 light = sim_expander_mask(chip, BIT(SIM_PIN_BACKLIGHT));

	if (chip->backlight_fet || panel->has_colour)
		return levels;
	return panel->backlight_active_low ? levels | light : levels & ~light;
}

/*
 * Returns what the expander reads on its pins, given the @levels that they would
 * have with nothing attached. Only a short overcomes a pin that is @driven.
 */
u8 sim_expander_sense(struct sim_panel *panel, u8 levels, u8 driven)
{
	const struct sim_miswiring *wiring = &panel->faults.wiring;
	struct sim_expander *chip = panel->state;
	u8 whole = SIM_HIGH_DATA_PINS & ~wiring->open;
	u8 sensed = sim_expander_sense_backlight(panel, levels);

	sensed |= sim_expander_mask(chip, SIM_PULLED_UP_PINS & ~SIM_HIGH_DATA_PINS);
	sensed |= sim_expander_data_mask(panel, whole);
	if (sim_expander_is_reading(panel))
		sensed &= ~sim_expander_data_mask(panel, whole & ~chip->bus.enable->output);

	sensed = (sensed & ~driven) | (levels & driven);
	sensed |= sim_expander_data_mask(panel, wiring->high);
	return sensed & ~sim_expander_data_mask(panel, wiring->low);
}

bool sim_expander_instruction(struct sim_panel *panel, struct sim_controller *ctl, s64 time,
			      u8 byte)
{
	struct sim_expander *chip = panel->state;

	return chip->ws0010 && sim_ws0010_instruction(panel, ctl, time, byte);
}

void sim_expander_stray_pulse(struct sim_panel *panel, struct sim_controller *ctl, s64 time)
{
	sim_parallel_cycle(panel, ctl, time, sim_expander_panel_pins(panel));
}

void sim_expander_show_registers(struct sim_panel *panel, struct seq_file *s)
{
	struct sim_expander *chip = panel->state;

	seq_printf(s, "pins=%u\n", chip->outputs);
	if (chip->ws0010)
		sim_ws0010_show_registers(panel, s);
}

/* Returns the levels of undriven pins. E keeps its charge, and a pull-up opens only a FET. */
u8 sim_push_pull_floating(struct sim_panel *panel, u8 pulled_up)
{
	struct sim_expander *chip = panel->state;
	u8 light = sim_expander_mask(chip, BIT(SIM_PIN_BACKLIGHT));
	u8 levels = pulled_up | sim_expander_mask(chip, SIM_PULLED_UP_PINS);

	levels |= chip->outputs & sim_expander_mask(chip, BIT(SIM_PIN_E));
	if (panel->backlight_active_low)
		return levels | light;
	return chip->backlight_fet ? levels : levels & ~light;
}

void sim_push_pull_power_up(struct sim_panel *panel, s64 time, u8 levels)
{
	struct sim_expander *chip = panel->state;

	sim_expander_power_up(panel, time, levels);
	chip->enable_adrift = levels & sim_expander_mask(chip, BIT(SIM_PIN_E));
	chip->fighting = false;
}

void sim_push_pull_drive(struct sim_panel *panel, s64 time, u8 levels, u8 driven)
{
	struct sim_expander *chip = panel->state;
	u8 enable = sim_expander_mask(chip, BIT(SIM_PIN_E));
	bool fighting;

	if (levels & enable & ~driven)
		chip->enable_adrift = true;

	sim_expander_drive(panel, time, levels);

	fighting = sim_expander_is_reading(panel) &&
		   (driven & sim_expander_mask(chip, SIM_HIGH_DATA_PINS));
	if (fighting && !chip->fighting)
		sim_misuse(panel, time, "a read cycle while the expander drives the data pins");
	chip->fighting = fighting;
}
