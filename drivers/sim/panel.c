// SPDX-License-Identifier: GPL-2.0
/* Passes bus events to a panel's model, unless it is off or a fault stops them */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "history.h"
#include "panel.h"

static bool sim_panel_listens(const struct sim_panel *panel)
{
	return panel->powered && !panel->faults.absent;
}

/* Returns true on the call that takes @remaining to 0. */
static bool sim_count_down(unsigned int *remaining)
{
	return *remaining && !--*remaining;
}

/* Excuses what follows from a fault, until the driver has set the panel up again. */
void sim_panel_disturb(struct sim_panel *panel)
{
	panel->disturbances++;
	for (unsigned int i = 0; i < panel->controllers; i++)
		panel->controller[i].recovery = SIM_NEEDS_SYNC;
}

bool sim_panel_loses_pulse(struct sim_panel *panel)
{
	if (!sim_count_down(&panel->faults.lose_in))
		return false;

	sim_panel_disturb(panel);
	return true;
}

/* Brings the model up to the present, and returns that time. */
s64 sim_panel_catch_up(struct sim_panel *panel)
{
	s64 now = max_t(s64, ktime_get_ns(), panel->latest);

	if (panel->powered && panel->model->catch_up)
		panel->model->catch_up(panel, now);
	return now;
}

void sim_panel_set_backlight(struct sim_panel *panel, u8 level)
{
	if (panel->backlight != level)
		panel->counters.backlight_changes++;
	panel->backlight = level;
}

void sim_panel_set_colour(struct sim_panel *panel, struct sim_colour colour)
{
	if (memcmp(&panel->colour, &colour, sizeof(colour)))
		panel->counters.backlight_changes++;
	panel->colour = colour;
	panel->backlight = colour.red || colour.green || colour.blue;
}

/* The power_down callback of a board whose backlight shares its supply */
void sim_panel_darken(struct sim_panel *panel)
{
	panel->colour = (struct sim_colour) { };
	panel->backlight = 0;
}

void sim_panel_check_clock(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time,
			   u32 max_hz)
{
	if (xfer->hz > max_hz)
		sim_violation(panel, time, false, "clock was %u Hz, above %u", xfer->hz, max_hz);
}

/* For a chip that reads on the rising edge, at which modes 1 and 2 change the data */
void sim_panel_check_spi_mode(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time)
{
	if (xfer->spi_mode == 1 || xfer->spi_mode == 2)
		sim_violation(panel, time, false, "SPI mode was %u, not 0 or 3", xfer->spi_mode);
}

/* A pin that is high feeds an unpowered controller through its protection diode. */
void sim_panel_check_supply(struct sim_panel *panel, s64 time)
{
	const struct sim_pwm_input *pwm = &panel->contrast_pwm;

	if (pwm->wire && READ_ONCE(pwm->wire->duty[pwm->channel]) &&
	    !(panel->pins & BIT(SIM_PIN_SUPPLY)))
		sim_violation(panel, time, false, "the contrast pin was high with the supply off");
}

void sim_panel_power(struct sim_panel *panel, s64 time, bool on)
{
	/* Only bus traffic is counted, so the counters are restored after power-up. */
	struct sim_counters counters = panel->counters;

	panel->powered = on;
	panel->selected = false;
	panel->light_selected = false;
	sim_log(panel, time, SIM_LOG_POWER, on, 0);

	if (on) {
		for (unsigned int i = 0; i < panel->controllers; i++)
			sim_controller_power_up(&panel->controller[i], time);
		panel->model->power_up(panel, time);
	} else if (panel->model->power_down) {
		panel->model->power_down(panel);
	}

	panel->counters = counters;
	sim_panel_check_supply(panel, time);
	sim_history_record(panel, time);
}

static void sim_panel_pins_locked(struct sim_panel *panel, s64 time, u32 pins)
{
	u32 old = panel->pins, changed;

	pins = (pins & panel->wired_pins) | (panel->idle_pins & ~panel->wired_pins);
	changed = old ^ pins;
	if (!changed)
		return;

	panel->pins = pins;
	panel->latest = max(panel->latest, time);

	if (changed & BIT(SIM_PIN_BACKLIGHT))
		sim_panel_set_backlight(panel, !!(pins & BIT(SIM_PIN_BACKLIGHT)) !=
					       panel->backlight_active_low);

	if (changed & BIT(SIM_PIN_SUPPLY))
		sim_panel_power(panel, time, pins & BIT(SIM_PIN_SUPPLY));
	else if (sim_panel_listens(panel) && panel->model->pins)
		panel->model->pins(panel, time, old);
}

void sim_panel_pins(struct sim_panel *panel, s64 time, u32 pins)
{
	unsigned long flags;

	spin_lock_irqsave(&panel->lock, flags);
	sim_panel_pins_locked(panel, time, pins);
	spin_unlock_irqrestore(&panel->lock, flags);
}

void sim_panel_lines(struct sim_panel *panel, s64 time, u64 levels, u64 driven)
{
	u32 pins = panel->idle_pins;

	for (unsigned long rest = panel->wired_pins; rest; rest &= rest - 1) {
		unsigned int pin = __ffs(rest);
		u64 line = BIT_ULL(panel->line[pin]);

		if (levels & line)
			pins |= BIT(pin);
		else if (driven & line)
			pins &= ~BIT(pin);
	}

	sim_panel_pins(panel, time, pins);
}

static void sim_panel_count_byte(struct sim_panel *panel, s64 time)
{
	panel->latest = max(panel->latest, time);
	panel->counters.bus_bytes++;
}

/* Accounts for a byte on the bus, and returns whether it gets through. */
static bool sim_panel_carries_byte(struct sim_panel *panel, s64 time)
{
	sim_panel_count_byte(panel, time);

	if (sim_count_down(&panel->faults.fail_byte_in))
		panel->failing = true;
	if (panel->failing)
		sim_panel_disturb(panel);
	return !panel->failing;
}

static void sim_panel_deselect(struct sim_panel *panel, s64 time)
{
	if (panel->selected && panel->model->stop)
		panel->model->stop(panel, time);
	if (panel->light_selected)
		panel->light->stop(panel, time);
	panel->selected = false;
	panel->light_selected = false;
	panel->failing = false;
}

static bool sim_panel_select_light(struct sim_panel *panel, const struct sim_transfer *xfer,
				   s64 time)
{
	if (!panel->light || panel->faults.light_absent ||
	    !panel->light->has_address(panel, xfer->address))
		return false;

	panel->counters.bus_reads += xfer->read;
	if (!panel->light->start(panel, xfer, time))
		return false;

	panel->counters.transfers++;
	sim_panel_count_byte(panel, time);
	panel->light_selected = true;
	return true;
}

static bool sim_panel_select(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time)
{
	sim_panel_deselect(panel, time);
	if (!sim_panel_listens(panel))
		return false;
	if (panel->mux && !(READ_ONCE(panel->mux->connected) & BIT(panel->mux_channel)))
		return false;
	if (xfer->address != panel->bus_address)
		return sim_panel_select_light(panel, xfer, time);

	panel->counters.transfers++;
	panel->counters.bus_reads += xfer->read;
	if (panel->faults.fail_transfers) {
		panel->faults.fail_transfers--;
		panel->failing = true;
	}

	if (panel->bus == SIM_BUS_I2C && !sim_panel_carries_byte(panel, time))
		return false;

	panel->selected = !panel->model->start || panel->model->start(panel, xfer, time);
	return panel->selected;
}

bool sim_panel_start(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time)
{
	unsigned long flags;
	bool acked;

	spin_lock_irqsave(&panel->lock, flags);
	acked = sim_panel_select(panel, xfer, time);
	spin_unlock_irqrestore(&panel->lock, flags);

	return acked;
}

static int sim_panel_exchange(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time,
			      u8 byte)
{
	if (panel->bus == SIM_BUS_I2C && !xfer->read && (panel->selected || panel->light_selected))
		panel->counters.bus_writes++;

	if (panel->light_selected) {
		sim_panel_count_byte(panel, time);
		return panel->light->byte(panel, xfer, time, byte);
	}

	if (!panel->selected)
		return SIM_SILENT;
	if (!sim_panel_carries_byte(panel, time))
		return -EIO;
	if (!panel->model->parallel && sim_panel_loses_pulse(panel))
		return SIM_SILENT;

	return panel->model->byte(panel, xfer, time, byte);
}

int sim_panel_byte(struct sim_panel *panel, const struct sim_transfer *xfer, s64 time, u8 byte)
{
	unsigned long flags;
	int answer;

	spin_lock_irqsave(&panel->lock, flags);
	answer = sim_panel_exchange(panel, xfer, time, byte);
	spin_unlock_irqrestore(&panel->lock, flags);

	return answer;
}

void sim_panel_stop(struct sim_panel *panel, s64 time)
{
	unsigned long flags;

	spin_lock_irqsave(&panel->lock, flags);
	sim_panel_deselect(panel, time);
	spin_unlock_irqrestore(&panel->lock, flags);
}
